# The small words that the tokeniser and the number parser need.
abbreviations: ["no", v, o, freil, best, hausnr, ltg, erh, red, vorh, ang, ausg, zähl, abs, anschl, bef, bj, bzgl, bzw, ca, co, di, dr, efh, eig, einschl, etc, evtl, exkl, fa, fam, ff, fr, gem, ggf, grdst, grundst, hr, incl, inkl, insg, insges, kd, kdin, lfd, lt, max, min, mind, mo, mon, mr, mrs, ms, nr, öff, oeff, prov, priv, sa, sog, std, stk, tel, unbef, usw, vergebl, vgl, vs, wg, wo, ziff, zus, zusätzl, zzgl, approx, z, b, u, d]
abbreviated_endings: [str, tl, rl, gl, nst]
conjunctions: [und, sowie, plus, aber, sondern, dann, danach, anschließend, außerdem, dazu, wobei, weil, wenn, falls, nachdem, obwohl, and, but, then, because, if, while]
sentence_openers: [was, wie, wieviel, und, ich, wir, der, die, das, es, er, sie, kosten, preis, bitte, danke, summe, dann, mit, what, how, and, the, we, i, please]
before_ordinal: [die, der, dem, den, das, zur, zum, am, ab, vom, bis, seit, eine, the]
farewells: [mit freundlichen grüßen, mit freundlichem gruß, freundliche grüße, viele grüße, beste grüße, liebe grüße, herzliche grüße, schöne grüße, mit besten grüßen, grüße, gruß, mfg, vg, lg, hochachtungsvoll, kind regards, best regards, regards, yours sincerely, yours faithfully, sincerely, best wishes, gesendet von meinem, von meinem iphone gesendet, sent from my]
mail_headers: [von, an, cc, gesendet, datum, from, to, sent, date]

units:
  m: [m, meter, metern, meters, metre, metres, mtr, lfm, lfdm, lm, laufmeter, laufmetern, metter, meeter, metr, mter]
  km: [km, kilometer, kilometern, kilometre, kilometres, kilometers]
  A: [a, amp, amps, ampere, amperes, amper, ampére, ampère, ampeer, ampär]
  kW: [kw, kilowatt, kilowatts, kilowat]
  MW: [mw, megawatt]
  W: [watt]
  kVA: [kva, kilovoltampere]
  days: [tag, tage, tagen, day, days]
  weeks: [woche, wochen, wo, week, weeks, wks]
  months: [monat, monate, monaten, monats, mon, month, months]
  years: [jahr, jahre, jahren, jahres, year, years]
  hours: [h, std, stunde, stunden, arbeitsstunde, arbeitsstunden, hour, hours, hr, hrs]
  minutes: [min, minute, minuten, minutes]
  times: [x, mal, stück, stk, times]
  clock: [uhr, oclock, am, pm]
  money: [€, euro, euros, eur, cent, netto, brutto, tacken, $]
  other: ["%", prozent, percent, kwp, kwh, wp, mwp, qm, m2, m3, quadratmeter, quadratmetern, sqm, square, mm, cm, zentimeter, v, volt, kv, hz, ps, grad, ha, hektar, kg, t]
  mm2: [mm2, qmm, quadrat, quadratmillimeter]
  foreign_length: [feet, foot, ft, yards, yard, fuß, schritte]
before_unit: [ganzes, ganzen, volles, vollen, whole, full, laufende, laufenden, lfd, ganze, volle, weitere, zusätzliche, running, more, extra, linear]
fractions: {anderthalb: "1.5", eineinhalb: "1.5", halbes: "0.5", halben: "0.5", halbe: "0.5", half: "0.5", dreiviertel: "0.75", viertel: "0.25", dutzend: "12", dozen: "12"}
ones: [ein, eine, einen, einem, einer, eines, a, an, one]
repeats: {once: 1, twice: 2, thrice: 3}
spans: {vierteljahr: [3, months], quartal: [3, months], halbjahr: [6, months], dreivierteljahr: [9, months], fortnight: [2, weeks], viertelstunde: [15, minutes], dreiviertelstunde: [45, minutes]}
ordinals: {erst: 1, zweit: 2, dritt: 3, viert: 4, fünft: 5, sechst: 6, first: 1, second: 2, third: 3, fourth: 4, fifth: 5, sixth: 6}
fuse_ratings: [16, 20, 25, 32, 35, 40, 50, 63, 80, 100, 125, 160, 200, 224, 225, 250, 315, 355, 400]
