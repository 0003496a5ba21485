# The languages in which a model may word an answer: those whose number words we can check.
# Patterns match a whole word, in lower case and without accents (ß is ss).
#
# common:   small words by which the language is recognised
# numbers:  number words that text2num does not read: compounds, fractions, multiples, other spellings
# ordinary: words of this language that look like a number or unit, in it or in another, and are none
# articles: they mean "one" in front of a unit
# units:    a draft may use a kind of unit only where its passage does
# free:     "free of charge" is an amount too
# working_days: CLDR has no name for them
spoken:
  de:
    name: German
    common: der die das den dem ich ist und nicht ein eine einen mein meine muss darf kann wie wann wer wird werden sie ihr ihre fur bei mit vom zum zur auf wir zu von oder wenn
    numbers: >-
      (null|zwei(?!fel|g)|zwo|drei|vier|fu(e)?nf|fuff|sechs|sechz|sieb(en|z|t)|acht(?!en$|e$|et$|ung|sam|los)|neun|elf|zwoelf|halb|drittel|doppel).*
      | .*(zehn|zwolf|zwanzig|dreissig|vierzig|funfzig|sechzig|siebzig|achtzig|neunzig|hundert|tausend|million|milliard|dutzend|einhalb|anderthalb|halft|viertel|drittel|verdoppel|verdreifach).*
      | ein(s|mal.*|stellig.*|(tag|taeg|woch|woech|monat|jahr|jaehr|stund|stuend).*) | erste.? | (dritte|achte)ns
    ordinary: ein um sei dritte dritten dritter achte achten
    articles: ein eine einen einem einer eines
    units:
      money: euros?|eur|cents?|.*euro
      percent: prozent.*
      tax: netto|brutto
      working_day: (werk|arbeits)tag(e|en|es|s)?
      day: (kalender)?tag(e|en|es)?
      week: (kalender)?wochen?
      month: (kalender)?monat(e|en|s)?|quartal(e|en|s)?
      year: (kalender)?jahr(e|en|es)?
      hour: stunden?
      minute: minuten?
      clock: uhr
      length: (kilo|zenti|milli)?metern?|km|cm|mm
      power: kw|kwh|kva|kv|kilowatt.*|ampere|volt
    free: kostenlos.*|kostenfrei.*|gratis|umsonst|unentgeltlich.*|gebuhrenfrei.*|entgeltfrei.*|nichts
  en:
    name: English
    common: the is are my i you your how when who what which can may must does do and of to for with it if be not have
    numbers: >-
      (one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(thir|four|fif|six|seven|eigh|nine)teen|(twen|thir|for|fif|six|seven|eigh|nine)ty)(fold|ish|days?|weeks?|months?|years?)
      | (twen|thir|fou?r|fif|six|seven|eigh|nine)ty.* | .*(hundred|thousand|illion|dozen).*
      | half.* | halve.? | quarter.* | twice | thrice | doubl.* | tripl.* | fortnight.* | nil | couple | decades? | fiver | tenner | grand
    ordinary: due none id meter meters
    articles: a an
    units:
      money: euros?|cents?|dollars?|pounds?|quid|bucks
      percent: percent.*
      tax: net|gross
      working_day: (working|business)_days?|workdays?|weekdays
      day: (calendar_)?days?
      week: weeks?
      month: months?
      year: years?
      hour: hours?
      minute: minutes?
      clock: o'clock|pm|noon|midnight
      length: (kilo|centi|milli)?metres?
      power: amps?|amperes?|volts?|kilowatts?
    free: free|nothing|waived?
    working_days: working days
  fr:
    name: French
    common: le les je est une mon ma vous votre quand combien comment dois puis peut pour avec dans du et que qui il au pas faut
    numbers: demie?s? | moitie | quarts? | .*zaines? | (dix|vingt|trent|quarant|cinquant|soixant|cent|huit)aines? | milliers? | double.* | triple.*
    ordinary: un une net
    articles: un une
    units:
      money: centimes?
      percent: pourcent.*
      working_day: jours?_ouvr(e|able)s?
      day: jours?
      week: semaines?
      month: mois
      year: ans|annees?
      hour: heures?
    free: gratuit.*|rien
    working_days: jours ouvrables
  es:
    name: Spanish
    common: el los las mi usted cuando cuanto cuanta como debo debe puedo puede para con por una del y que hay tengo
    numbers: medi[oa]s? | mitad | tercios? | doble | triple | (doc|dec|quinc|veint|treint|cent)enas? | veinti.* | dieci.* | .*cient[oa]s?
    ordinary: un una
    articles: un una
    units:
      money: centimos?
      working_day: dias?_(habil(es)?|laborables?)
      day: dias?
      week: semanas?
      month: mes(es)?|trimestres?
      year: anos?
      hour: horas?
      length: metros?
    free: gratuit.*|nada
    working_days: días laborables
  it:
    name: Italian
    common: il gli di che mio mia quando quanto devo deve posso puo per con una della del sono non e
    numbers: mezz[oa] | meta | doppi[oa] | tripl[oa] | dozzin[ae] | (dec|quindic|vent|trent)in[ae] | centinai[oa] | migliai[oa] | .*(cento|mila)
    ordinary: un una prima secondo
    articles: un una
    units:
      money: centesim[oi]
      working_day: giorn[oi]_lavorativ[oi]
      day: giorn[oi]
      week: settiman[ae]
      month: mes[ei]
      year: ann[oi]
      hour: ore
      length: metr[oi]
    free: gratuit.*|niente|nulla
    working_days: giorni lavorativi
  pt:
    name: Portuguese
    common: os eu meu minha voce quando quanto como devo deve posso pode para com uma nao que tenho ao da
    numbers: mei[oa]s? | metade | tercos? | dobro | triplo | duzias? | (dez|quinz|cent)enas? | .*cent[oa]s
    ordinary: um uma dos
    articles: um uma
    units:
      working_day: dias?_(util|uteis)
    free: gratuit.*|nada
    working_days: dias úteis
  nl:
    name: Dutch
    common: het een ik mijn uw wanneer hoeveel hoe moet mag kan voor met van niet zijn wordt op dat u
    numbers: (twee|drie|vijf|zes|zeven|negen|twaalf|dubbel).* | (der|veer|acht)?tien(dag|daag|tal).* | .*(twintig|dertig|veertig|honderd|duizend|miljoen|dozijn).* | helft | halve | anderhal(f|ve) | kwart
    ordinary: een ten net
    articles: een
    units:
      percent: procent
      working_day: werkdag(en)?
      day: dag(en)?
      week: weken
      month: maand(en)?
      year: jaar|jaren
      hour: uur|uren
    free: kosteloos|niets
    working_days: werkdagen

# Small words of languages in the Latin script that we cannot check. They are answered in English, as are other scripts.
others: >-
  bir icin nasil kadar mi mu zaman ben benim miyim gerekir gerekiyor ve czy jak ile kiedy jest musze moge moj dla
  kdy kolik musim mohu cat cand trebuie pentru pot este koliko kada moram mogu hogyan mennyi mikor kell jeg hvor hvornar
  jag hur nar maste
