# Words that mean the same to us, in the trade's German, in everyday German and in English. Model-written.
# An entry of five letters or more also matches inside a compound; a shorter one only as a word, or with * as its start.
format: 1
concepts:
  bkz: netzkosten, baukostenzusch, bkz, baukostenbeitr, netzbeitrag, ausbaubeitrag, netzkostenbeitrag, netzausbau, einmalzahlung, contribution, cost subsidy, zuschuss
  connection: anschluss, anschlüsse, connected, hausanschl, netzanschl, stromanschl, ha, zuleitung, connection, hooked up
  new-build: neubau, neuanschl, erstanschl, herstellung, bauplatz, bauherr, new house, new connection, new build
  temporary: baustrom, provisor, vorübergehend, übergangsanschl, bauanschl, auf zeit, vorläufig, kurzzeitig, temporary, provisional, site supply, site power, construction power, baustellenanschl, baustellenverteiler, baustellenstrom, vva
  site: baustelle, rohbau, bauphase, bauzeit, kran, building site, construction site, bautrupp, bauleiter
  event: festanschl, feststrom, schausteller, kirmes, fest, festverteiler, vereinsfest, dorffest, straßenfest, zeltfest, sommerfest, stadtfest, volksfest, jahrmarkt, weihnachtsmarkt, marktstand, zirkus, veranstaltung, karussell, festival, fairground, fair, event, events, kerwe
  overhead: freileitung, oberleitung, luftleitung, dachständer, dachanschl, oberirdisch, dachmast, overhead, roof pole, roof stand, drähte, mast, masten, strommast, dachleitung, stange, ständer, luftanschl
  roof: dach*, roof*, gerüst, scaffold, gaube, ziegel
  underground: erdkabel, kabelanschl, unterirdisch, erdanschl, underground, buried, verkabel, kabelnetz
  insulate: isolier, abdeck, schutzhülle, hüllen, ummantel, berührungs, insulat, shroud, covered, covers, einpack
  flashing: blech, verwahrung, manschette, einfassung, flashing
  dig: graben, gräbt, gegraben, tiefbau, erdarbeit, buddel, bagger, schipp, schachte, geschachtet, ausheb, ausgehoben, aushub, schaufel, schaufl, grube, trench, dig, digging, dug, excavat, earthwork, groundwork, civil works
  self: eigenleistung, selbst, selber, eigenregie, bauseit, eigenarbeit, myself, ourselves, diy, own work, yourself
  backfill: sand, einsand, eingesandet, sandbe, warnband, trassenband, verdicht, verfüll, auffüll, zuschütt, backfill, warning tape, compact
  refund: rückvergüt, vergüt, gutschrift, gutgeschrieben, erstattung, angerechnet, anrechn, bonus, geld zurück, sparen, saving, refund, credit, save
  discount: rabatt, nachlass, günstiger, billiger, ermäßig, discount, rebate, cheaper, bonus
  multi-utility: mehrspart, kombi*, gemeinsam, zusammen, gleichzeitig, same time, multi utility, together, joint
  gas: gas, erdgas, gasanschl, gasleitung, gaszähler, gaspreis, gashaus, gasnetz, gasheiz, gasrechnung
  water: wasseranschl, trinkwasser, abwasser, wasserzähler, wasserleitung, bauwasser, kanal*, wasserpreis, wasseruhr, wasserhaus, sewer, sewage, water connection, water meter, wasserrohr
  telecom: glasfaser, telekom, internet, breitband, telefonkabel, fernsehkabel, fibre, fiber, broadband, dsl
  district-heat: fernwärme, nahwärme, district heating
  wall-entry: mehrsparteneinführ, hauseinführ, gebäudeeinführ, wanddurchführ, mauerdurchführ, kabeldurchführ, durchführung, einführung, kabeleintritt, futterrohr, house entry, wall entry, cable entry, sleeve, lead in
  drill: bohr*, bohrung, gebohrt, durchbruch, drill, loch, hole
  wall: wand, kellerwand, mauer, wall, bodenplatte, hauswand
  tight: abdicht, dicht, dichtet, dichtheit, undicht, wasserdicht, gasdicht, feucht, nässe, tropft, leak*, watertight, sealing, bauschaum
  groundwater: grundwasser, drückend, wasserdruck, weiße wanne, wassereinwirk, groundwater, water table, 18533
  duct: leerrohr, schutzrohr, verrohr, conduit, duct*
  obstacle: bodenklasse, gestein, granit, erschwernis, fels*, steinig, bodenverhältn, untergrund, hindernis, fundament, schwierig, rock*, difficult, obstacle, düker
  crossing: kreuzung, querung, bach, gleis, bahn*, gewässer, fluss, railway, stream, river
  paved: befestigt, pflaster, asphalt, beton, verbundstein, rasen, wiese, paved, lawn, driveway, geteert
  public-ground: öffentlich, gehweg, bürgersteig, fahrbahn, straße, gemeindegrund, public ground, pavement, road, street
  plot: grundstück, garten, privatgrund, my land, property, plot, garden, acker
  length: meter, metern, länge, lfm, entfernung, strecke, metre, length, distance
  traffic: verkehrsrecht, verkehrsregel, verkehrssignal, ampel, straßensperr, traffic, road closure
  safety: baustellenabsich, baustellensich, absperr, absichern, bauzaun, verkehrssicher, fence, barrier, safety, stürzt, hineinf, reinfällt
  flat-rate: pauschal, festpreis, grundpreis, basispreis, grundbetrag, listenpreis, flat rate, fixed price, flat fee, lump sum, base price
  standard: standard, normalfall, üblich, regulär, normal, regular
  at-cost: aufwand, tatsächlich, individuell, gesondert, einzelfall, actual cost, at cost, abweich, ungewöhnlich, unusual, aufwendig, aufwändig
  included: enthalten, inklusive, inkl, inbegriffen, drin, umfass, beinhalt, includ, einschließlich, abgedeckt
  extra: extra, zusätzlich, aufpreis, zuschlag, aufschlag, mehrkosten, mehraufw, obendrauf, surcharge, additional, on top
  wish: sonderw, extraw, wünsche, spezialausf, special request, special wish, custom
  second: further, separat, zweite, zweitanschl, weitere, reserveanschl, second, another, noch mal, nochmal, erneut
  change: verlegen lassen, veränder, änder*, geändert, änderung, umleg, umverleg, versetz, umsetz, verschieb, verschoben, umbau, woanders, relocat, rerout, move, moved, moving, alter, altered
  remove: abtrenn, abgetrennt, rückbau, zurückbau, stillleg, demont, abriss, abreiß, abgerissen, abbruch, abbau, abgebaut, entfern, kappen, gekappt, remov, demoli, dismantl
  replace: tausch, auswechs, ausgewechs, gewechselt, erneuer, ersetz, replac, swap, renew, sicherungswechsel, zählerwechsel
  increase: mehrleistung, nachberechn, erhöh, verstärk, stärker, aufrüst, mehr leistung, größere, aufstock, upgrad, increase, more power, bigger
  capacity: leistung, kw, kva, kilowatt, capacity, load
  fuse: sicherung, ampere, fuse, fuses, amp, amps
  box: anschlusskasten, hak, service box, connection box, fuse box
  cabinet: anschlussschrank, anschlusssäule, außenwand, zas, cabinet, pillar
  threshold: freigrenze, grenze, ab wieviel, ab welcher, mindestbetrag, minimum, freibetrag, schwelle, sockel, befreit, zuschussfrei, bkz frei, threshold, exempt, allowance, verschont
  limit: höchst*, maximal, max, obergrenze, bis zu, maximum, up to, limit
  "free": kostenlos, gratis, umsonst, kostenfrei, unentgeltlich, gebührenfrei, free
  generation: photovolt, fotovolt, pv, solar, bhkw, blockheiz, erzeugung, eigenanlage, balkonkraft, generator, generation, chp, steckersolar, notstrom
  charger: wallbox, ladeeinricht, ladestation, ladepunkt, ladebox, elektroauto, e auto, charger, charging, ev, electric car
  appliance: wärmepumpe, sauna, durchlauferhitzer, gerät, geräte, verbrauchsgerät, klimaanlage, appliance, heat pump, nachtspeicher
  consent: zustimm, genehmig, erlaubnis, einwillig, einverständnis, approv, consent, permission
  apply: antrag, beantrag, anmeld, angemeldet, beauftrag, bestell, apply, application, order, register
  in-the-way: im weg, the way, stört
  without: ohne, without, unangekündigt, unangemeldet
  notify: melde*, gemeldet, mitteil, mitgeteilt, bescheid, informier, anzeig, benachricht, notif, report, tell, inform
  announce: ankündig, angekündigt, anzukündig, vorwarn, androh, angedroht, warning, notice, announce, warn
  form: unterlagen, paperwork, ausfüll, formular, vordruck, formlos, form, forms
  beforehand: vorher, vorab, voraus, vorlauf, frühzeitig, früh, early, bevor, before, spätestens, rechtzeitig, advance, beforehand, lead time, kurzfristig
  period: frist, wie lange, bis wann, wie schnell, werktag, wochen, tage, tagen, monate, deadline, how long, how soon, days, weeks, months
  year: jahr, jahres, jahre, jahren, year, years, zwölf monate, 12 monate
  delay: late, verzöger, verspät, verzug bei, höhere gewalt, höherer gewalt, unwetter, streik, hochwasser, frost, delay, force majeure, ausführungsfrist
  commissioning: inbetrieb, ibs, ibn, in betrieb, freischalt, freigeschaltet, freigeb, freigabe, zuschalt, zugeschaltet, abnahme, goes live, einschalt, eingeschaltet, zählersetz, zähler setzen, zähler gesetzt, commission, energis, energiz, switch on, switched on, fertigmeld
  first: erstmal, erstinbetrieb, erste, ersten, erstes, first, initial
  defect: mangel, mängel, fehler, beanstand, pfusch, fachgerecht, nachbesser, nacharbeit, defect, fault, gescheitert, vergeblich, fail*
  electrician: elektriker, installateur, fachmann, laie, installationsunternehmen, fachbetrieb, elektrofirma, elektrobetrieb, konzession, elektromeister, electrician, installer, contractor
  wiring: elektroanlage, hausanlage, stromkreis, elektrik, kundenanlage, installation, elektrische anlage, elektrischen anlage, unterverteil, steckdose, sicherungskasten, wiring
  meter: zähler, messeinricht, stromuhr, messgerät, the meter, my meter, a meter, metering
  meter-place: zählerplatz, zählerschrank, zählerplätze, meter cabinet, meter cupboard
  reading: ables*, selbstables, zählerables, fernables, abgelesen, abzules, zählerstand, liest, reading, read
  remote: fernausles, fernables, auslesen, gsm, lte, modem, mobilfunk, empfang, funkloch, telekommunikation, telefonleitung, telefonanschl, lgz, lastgang, remote, datenleitung
  estimate: schätz, estimat
  test: prüf*, prüfung, überprüf, nachprüf, geprüft, kontroll, eich*, geeicht, test*, check*, inspect
  seal: plomb, siegel, seal, seals
  damage: beschädig, schaden, schäden, kaputt, defekt, zerstört, damage, broke, verdorben, durchgebrannt
  liable: haftet, haften, haftung, haftbar, schadenersatz, schadensersatz, entschädig, liab*, compensat
  responsible: verantwort, zuständig, responsib
  outage: stromausfall, ausfall, ausgefallen, störung, blackout, outage, power cut, überspannung, surge
  cut-off: disconnection, sperre, sperrung, gesperrt, sperren, sperrt, sperrk, sperrg, sperrp, sperra, unterbrech, unterbroch, abstell, abgestellt, abdreh, abgedreht, abschalt, abgeschaltet, abklemm, abgeklemmt, einstellung, disconnect, cut off, cutting off, cutoff, cut my
  restore: reconnection, entsperr, wiederherstell, wiederhergestellt, wiederaufnahme, wiederinbetrieb, aufheb, aufgehoben, wiedereinschalt, wieder, reconnect, restor, back on
  supplier: grundversorg, lieferant, anbieter, versorger, stromrechnung, supplier, provider, electricity bill
  landlord: vermieter, hausverwalt, eigentümergemeinschaft, eigentümerversamml, mietvertrag, miete, nebenkosten, landlord, lease
  grid-operator: netzbetreiber, vnb, grid operator, network operator
  arrears: schulden, rückstand, rückständ, verzug, unbezahlt, offene, säumig, überfällig, ausstehend, arrears, debt, debts, owe, unpaid, overdue, behind with, behind on, fallen behind
  reminder: mahn*, mahnung, mahnkosten, mahngebühr, gemahnt, erinnerung, zahlungsaufford, reminder, dunning
  collection: inkasso, anwalt, eintreib, kassier, vorsprache, collection, lawyer
  bounced: lastschrift, scheck, abbuch, geplatzt, gedeckt, zurückgebucht, direct debit, bounce, cheque
  invoice: rechnung, invoice, bill
  due: fällig, zahlungsziel, zahlungsfrist, is due, due date, payable, payment terms, fall due
  pay: zahl*, bezahl, gezahlt, überweis, überwiesen, beglich, begleich, pay*, paid, trägt, tragen, aufkommen
  bear-cost: aufkommen, aufzukommen, wer zahlt, wer bezahlt, wer trägt, kosten tragen, kostenträger, kostentragung, wessen kosten, lasten, kostenpflichtig, gebührenpflichtig, who pays, who bears, whose expense
  billing-basis: abgerechnet, abrechnen, abrechnungsart, abrechnungsweise, abrechnungsgrundlage, berechnet, billed, charged
  prepay: bonität, schufa, vorauszahl, vorkasse, vorschuss, prepay, up front, upfront, advance payment
  instalment: abschlag, abschläge, teilzahl, abzahl, stotter, payment plan, teilrechnung, teilbetr, zwischenrechnung, anzahlung, raten*, instalment, installment
  several: mehrere, mehreren, several, multiple, bauträger, reihenhäuser
  tenant: mieter, vermiet, parteien, mehrfamilien, mfh, anschlussnutzer, tenant, landlord, pächter
  share: aufteil, aufgeteilt, anteil, verteilt, verteilung, teilen, share, divid, split
  owner: eigentümer, eigentum, gehört, verkauf, gekauft, owner, owns, sold, bought, erbe, geerbt
  move-house: einzug, auszug, umzug, eingezogen, ausgezogen, ziehe, move in, move out, moving in, moving out, moved in
  vat: klammer, bracket, umsatzsteuer, mehrwertsteuer, mwst, ust, netto, brutto, steuersatz, vat, before tax, after tax, steuerfrei
  asterisk: stern*, fußnote, gekennzeichnet, asterisk
  levy: abgabe, steuern, umlage, levy, levies, taxes
  withholding: bauabzug, freistellung, steuerabzug, 48b, withholding, exemption certificate
  trip: anfahrt, fahrt, besuch, anfahren, trip, visit, call out
  appointment: termin, vor ort, appointment
  absent: angetroffen, antreff, verpasst, versäumt, verschlafen, zu hause, daheim, verschlossen, missed, miss, at home
  outside: außerhalb, outside
  outlying: ortschaft, außenbereich, abgelegen, aussiedler, bebauung, außerorts, built up, rural
  after-hours: wochenende, samstag, sonntag, feiertag, nachts, abends, feierabend, weekend, saturday, sunday, night, evening, out of hours
  hours: arbeitszeit, dienstzeit, uhrzeit, uhr, geschäftszeit, freitag, working hours, business hours, friday
  hourly: stundensatz, stundensätze, stundenlohn, pro stunde, arbeitsstunde, monteurstunde, handwerkerstunde, hourly, per hour
  dispute: unabhängig, independent, neutral, schlicht, streit, ombuds, einig, vermittel, arbitrat, dispute, mediat, conciliat
  turn-to: wen wende, wen wenden, mich wenden, uns wenden, sich wenden, wendet man, anlaufstelle, ansprechpartner, turn to
  complaint: beanstandung, beschwer, reklam, unzufrieden, complain, bundesnetzagentur, verbraucherservice
  object: widersp, weiger, ablehn, abgelehnt, unzumutbar, zumut, verbiet, untersag, einwand, einwänd, anfecht, wehren, refus, object, challenge
  prove: nachweis, nachzuweis, beleg*, beweis, prove, proof, überhöht, überzogen, niedriger, geringer
  privacy: datenschutz, personenbezogen, dsgvo, persönlichen, daten, privacy, personal data, gdpr
  email: mail*, email, elektronisch, digital, portal, papier, post, brief, online, on paper, electronic
  contract: vertrag, verträge, unterschreib, unterschrieben, unterzeichn, contract, sign
  grid-use: netznutzung, all inklusive, all inclusive, durchleitung, grid usage, grid use
  terminate: kündigen, kündigung, gekündigt, kündige, beendet, beendig, terminat, cancel
  in-force: inkraft, in kraft, gültig, seit wann, fassung, version, in force, effective, valid, since when
  conditions: bedingungen, preisblatt, bestimmungen, conditions, price sheet, terms
  boundary: beginnt, endet*, eigentumsgrenze, wo hört, übergabe, abzweig, bis wohin, übergabepunkt, verknüpfungspunkt, boundary, begin, ends
  voltage: volt, voltage, spannung, hertz, hz, frequen, drehstrom, wechselstrom, starkstrom, phasig, three phase, single phase
  medium-voltage: mittelspannung, umspann, netzebene, leistungspreis, kv, medium voltage
  transformer: trafo, transformator, transformer
  business: gewerb, firma, firmen, betrieb, fabrik, business, commercial, factory
  technical: tab, technische, vde, din, norm, normen, regelwerk, richtlinie, technical, standards
  house-number: hausnummer, doppelhaus, hinterhaus, nebengebäude, eigenen anschluss, eigenen netzanschluss, house number
  neighbour: nachbar, neighbo
  access: zutritt, zugang, betreten, reinlass, hereinlass, ausweis, zugänglich, access, enter, let in
  tolerate: hinnehmen, put up, dulden, duldung, tolerate
  law: gesetz, verordnung, nav, enwg, msbg, rechtlich, law, legal, statut, ordinance
  energy-price: kwh, kilowattstunde, strompreis, tarif, tarife, stromtarif, arbeitspreis, ökostrom, kilowatt hour
  network-charge: netzentgelt, nutzungsentgelt, konzessionsabgabe, 14a, network charge, grid fees
  feed-in: einspeis, eingespeist, eeg, feed in, marktstammdaten
  grant: förder, kfw, bafa, prämie, grant, grants
  hardship: härte*, krank*, pflege, beatmung, sauerstoff, baby, kinder, kleinkind, schwanger, hardship, medical, ill, health, vulnerable, gesundheit, dialyse, oxygen, ventilator, pregnant
  welfare: sozialamt, sozialhilfe, jobcenter, bürgergeld, welfare
  when: wann, zeitpunkt, when
  who: wer, wen, wem, wessen, who, whom, whose
  where: wo, wohin, woher, adresse, anschrift, kontakt, telefonnummer, where, address, contact
  upkeep: wartung, instandhalt, instand, reparatur, reparier, netzarbeiten, mainten, maintain, repair
  route: trasse, trassenführ, verlauf, umweg, kürzeste, geradlinig, leitungsweg, kabelweg, leitungsführ, route
  percent: hälfte, half, prozent, percent, per cent
  cost: kostet, kosten, preis, teuer, gebühr, betrag, euro, cost*, price, fee, fees, charge, charged
