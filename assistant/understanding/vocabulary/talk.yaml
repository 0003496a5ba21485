# Words that shape a sentence or a conversation.
cost:
  de: ["*kost*", "*preis", "*preise", "preis*", "teuer", "teurer", "*gebühr*", "*betrag", "*beträge*", "*summe", "wieviel", "wie viel|hoch", "höhe", "zahle", "zahlen", "zahlt", "zahl", "bezahlen", "bezahle", "berechne*", "rechne*", "ausrechnen", "*entgelt", "pauschale", "brutto", "netto", "was|wieviel macht|nehmen|nehmt|nimmt|kommt|käme|ergibt|wird|fällt", "kalkul*", "günstig*", "billig*", "gratis", "umsonst", "blechen", "löhnen", "beziffer*", "budget", "einplanen", "aufpreis", "mehr nimmt", "nimmt|verlangt mehr|weniger", "verlange", "verlangen", "verlangt", "euro (?)", "koscht", "hinlegen", "berappen", "*pauschale", "summier*", "koschtet", "zurücklegen"]
  en: ["cost*", "price*", "how much", "charge*", "fee", "fees", "pay", "quote", "total", "owe", "cheap*", "expensive", "estimate", "amount", "budget", "free", "add up", "come to", "bill (?)"]
sum:
  de: ["insgesamt", "zusammen", "alles", "beides", "beide", "gesamt*", "*summe", "komplett", "total", "das ganze", "aufgelaufen", "addier*", "zusammenrechn*", "unterm strich", "zusammenkomm*"]
  en: ["total", "altogether", "both", "everything", "all", "sum", "combined", "together", "add* up"]
also:
  de: ["und", "plus", "+", "&", "sowie", "dazu", "außerdem", "zusätzlich", "inkl", "inklusive", "incl", "einschließlich", "einschl", "samt", "mitsamt", "zzgl", "zuzüglich", "nebst", "danach", "anschließend", "dann", "auch", "noch", "obendrauf", "hinzu", "ebenfalls", "mit", "später", "vorher", "erst", "dazukomm*", "dazunehm*", "dazurechn*", "mitrechn*", "drauf"]
  en: ["and", "plus", "+", "&", "including", "incl", "also", "as well", "then", "with", "add", "too", "on top", "followed by"]
adding:
  de: ["plus", "+", "dazu", "außerdem", "zusätzlich", "inkl", "inklusive", "samt", "zzgl", "auch", "noch", "obendrauf", "hinzu", "ebenfalls", "dazukomm*", "dazunehm*", "dazurechn*", "mitrechn*", "drauf", "mit", "ergänz*", "dazu*", "hinzu*", "obendrein", "zuzüglich", "zusammen mit", "einschließlich", "einschl", "incl", "mitsamt", "nebst", "mit ein|einrechnen|aufnehmen|rein", "einplanen", "einrechnen", "mit ins (angebot)", "mit auf (.|!|?)"]
  en: ["plus", "+", "including", "also", "as well", "add", "too", "on top", "with", "include"]
only: {de: ["nur", "lediglich", "ausschließlich", "bloß", "reine*", "einzig", "allein (?|.)"], en: ["only", "just", "alone", "on its own"]}
because:
  de: ["nach", "wegen", "wg", "trotz", "aufgrund", "infolge", "seit", "nachdem", "weil", "da", "vorausgegangene*", "vorherige*", "vorangegangene*", "grund (der|des|für)"]
  en: ["after", "because", "despite", "following", "since", "due to"]
inside:
  de: ["im", "in", "am", "an", "vom", "aus", "beim", "bei", "zum", "zur", "für", "fürs", "neben", "ab"]
  en: ["in", "at", "for", "on", "from", "during"]
past:
  de: ["wurde*", "worden", "war", "waren", "hatte*", "hat", "haben", "habt", "hab", "habe", "ist", "sind", "bin", "seit", "bekommen", "gekriegt", "erhalten", "damals", "letzte*", "gestern"]
  en: ["was", "were", "been", "had", "got", "received", "ago", "last"]
wish:
  de: ["soll*", "will", "wollen", "möchte*", "wünscht", "brauche*", "braucht", "benötig*", "muss", "müssen", "bitte", "jetzt", "nun", "gern*"]
  en: ["want*", "need*", "would like", "now", "please"]
without:
  de: ["kein", "keine*", "ohne", "weder", "exkl", "exklusive", "statt", "anstatt", "anstelle", "außer", "o", "abgesehen"]
  en: ["no", "without", "excluding", "neither", "nor", "instead of", "rather than", "except", "decided against", "leaving|leave out"]
not:
  de: ["nicht", "nich", "nix", "nichts", "net", "nie"]
  en: ["not", "never", "nothing", "none"]
settled:
  de: ["schon|bereits|längst .. bezahlt|erledigt|beglichen|abgerechnet|geklärt|beauftragt", "entfällt", "entfallen", "fällt|fallen .. weg", "weglassen", "lass*|lassen .. weg", "streich*", "rausrechnen", "nimm|nehmen|rechne .. raus", "rausnehmen", "rausstreichen", "herausnehmen", "schon|bereits vorhanden|da", "haben|habe|hab|hat wir|ich|er|sie schon|bereits", "liegt|läuft .. schon|bereits", "nehmen|nimm|nehmt .. heraus|raus", "verzicht*", "ist|sind schon|bereits kalkuliert|berechnet|bestellt|eingeplant|fertig", "nicht mitrechnen|einrechnen", "außen vor", "doch nicht", "reden wir .. später|jahr*", "vom nachbarn", "also ohne", "kenne|weiß|kennen ich|wir schon|bereits", "ist geklärt", "weg lassen", "erlassen", "steht|stehen schon|bereits", "storniert", "gibt|gab es nicht|keine|keinen", "abbestellt", "abgesagt", "aus .. summe|rechnung|angebot .. streichen|nehmen|raus", "lassen|lasse|lass .. sein|bleiben", "ist|sind|war|wurde bezahlt|erledigt|beglichen", "ist|sind|wurde|wurden schon|bereits (.|,|!)", "haben|habe|hat .. gestrichen", "weglasse", "rechne* .. heraus", "herausrechnen", "hat|haben sich .. erledigt", "vom tisch", "unberücksichtigt", "nicht vorgesehen|benötigt|gebraucht", "vergessen wir", "wieder abziehen", "ist|sind .. heil|intakt|unbeschädigt", "bleibt|bleiben bestehen", "ausgenommen (.|,|!)", "fällt|fallen aus", "gegen .. entschieden", "vergiss das mit", "rechnen .. separat"]
  en: ["already .. paid|done|sorted|settled", "leave .. out", "skip", "forget the", "already have|has|got|there|exists", "take .. off the quote|list", "remove .. from the quote|total", "drop (the|that|it|those)", "waived", "scrap", "cancel (the)", "cancelled", "is|was|are paid|done|settled", "remove .. again"]
several:
  de: ["mehrere*", "einige*", "paar", "mehrfach", "mehrmals", "etliche*", "diverse*", "viele", "öfter", "stapel", "haufen", "zig", "unzählige", "menge"]
  en: ["several", "few", "multiple", "many", "couple", "pile", "stack", "loads", "lots", "bunch"]
either: {de: ["oder"], en: ["or"]}
extra:
  de: ["extra", "zusätzlich*", "zusätzl", "zus", "weitere*", "umsonst", "vergeblich*", "zusatz*", "nochmal*", "erneut*", "öfter"]
  en: ["extra", "additional", "more", "further", "again", "wasted", "back"]
per_unit:
  de: ["pro|je|jeder|jeden|jede meter|m|lfm|laufende*|lfd|weitere*|kva|kw|kilowatt|woche|monat|zusätzliche*", "meterpreis*", "laufmeterpreis", "der|ein laufende* meter", "der|ein|einen meter|lfm"]
  en: ["per|each metre|meter|m|kva|kw|week|month|additional|extra|further", "a|the metre|meter (of)"]
per_hour: {de: ["pro|je|die stunde", "*stundensatz", "*stundensätze*", "*stundenlohn", "*stunde"], en: ["hourly", "per hour"]}
label:
  de: ["nr", "nummer", "*nummer", "hausnr", "no", "ziffer", "ziff", "punkt", "§", "abs", "absatz", "baujahr", "bj", "jahrgang", "flurstück", "flst", "parzelle", "plz", "tel", "telefon", "nh", "dn", "typ", "din", "kfw", "netzebene", "ne", "ebene", "wohnung", "whg", "we", "stock", "etage", "ticket", "vorgang", "auftrag", "az", "pos", "los", "bauabschnitt", "b", "l", "k", "#", "fall", "seit", "am", "vom", "ich bin", "/", "halle", "angebot", "maßstab", "lageplan", "gebäude", "bin", "kg", "kostengruppe"]
  en: ["number", "no", "clause", "section", "level", "flat", "apartment", "aged", "since", "ref", "#", "§", "quote"]
street_name:
  de: ["*straße", "*str", "*weg", "*gasse", "*platz", "*ring", "*steige", "*damm", "*pfad", "*berg", "*halde", "*äcker", "*ufer", "*graben (nr)", "allee", "*nallee", "*rallee", "*sallee", "*lallee", "*kallee"]
  en: ["street", "road", "lane", "avenue"]
dwellings:
  de: ["wohnung*", "wohneinheit*", "parteien", "mietparteien", "we", "einheiten", "häuser*", "reihenhäuser*", "doppelhaushälften"]
  en: ["flats", "apartments", "units", "houses", "dwellings"]
ago: {de: ["vor", "seit", "in", "nach", "innerhalb", "alle", "ab"], en: ["in", "after", "within", "every", "since"]}
old: {de: ["alt", "alte*", "her", "später", "vorher", "zuvor", "früher", "leer"], en: ["ago", "old", "later", "earlier"]}
from: {de: ["von", "statt", "anstatt", "anstelle"], en: ["from", "instead of"]}
to: {de: ["auf", "→", ">", "zu", "nach"], en: ["to", "→", ">"]}
by: {de: ["um", "zusätzlich*", "weitere", "plus"], en: ["by", "additional", "extra", "another"]}
more: {de: ["mehr", "länger", "dazu", "zusätzlich", "obendrauf", "zu wenig", "drauf", "weitere (.|,|!|?|dazu|hinterher|mit)"], en: ["more", "longer"]}
less: {de: ["weniger", "kürzer", "zu viel", "früher", "eher (wieder|fertig)"], en: ["less", "shorter", "fewer"]}
pronoun:
  de: ["den", "das", "die", "der", "dafür", "dazu", "dabei", "davon", "ihn", "es", "sie", "sowas", "da"]
  en: ["it", "that", "this", "them"]
indefinite: {de: ["ein", "eine", "einen", "nen"], en: ["a", "an"]}
carry_on:
  de: ["und", "dann", "jetzt", "nun", "doch", "nochmal", "zurück", "statt", "stattdessen", "wenn", "also", "aber", "dasselbe", "das gleiche", "gleiche*", "selbe*", "derselbe", "sorry", "korrektur", "vertippt", "halt", "moment", "ach", "übrigens", "eigentlich", "meinte", "nein", "ok", "okay", "gut", "damit", "dort", "da", "wäre", "wären", "falls", "nachgemessen", "vergessen", "sogar"]
  en: ["and", "then", "now", "actually", "again", "back to", "instead", "if", "same", "sorry", "meant", "what|how about", "but", "ok", "okay", "oh", "wait", "there", "that"]
correction:
  de: ["doch", "statt", "stattdessen", "sorry", "korrektur", "vertippt", "meinte", "gemeint", "nein", "sondern", "falsch", "quatsch", "irrtum", "vertan", "lieber", "geirrt", "verwechselt", "entschuldigung", "irrtümlich", "planänderung", "reicht", "reichen", "genügt", "genügen", "korrigier*", "falsche*", "vertauscht"]
  en: ["actually", "instead", "sorry", "meant", "correction", "rather", "make that", "mistake", "wrong", "make it", "enough"]
compare:
  de: ["*vergleich*", "vs", "versus", "gegenüber*", "nebeneinander", "günstiger", "billiger", "teurer", "unterschied*", "verglichen", "gegen", "vgl", "von beiden", "neben .. stellen", "daneben"]
  en: ["compar*", "vs", "versus", "cheaper", "side by side", "differ*", "more expensive"]
all_operators:
  de: ["am günstigsten|billigsten|teuersten|wenigsten|meisten|niedrigsten|höchsten", "günstigste*|billigste*|teuerste* *betreiber|anbieter", "den|die niedrigsten|höchsten", "die|den anderen|übrigen *betreiber*|netze*|vier", "bei den anderen", "betreibervergleich", "alle vergleichen", "vergleich alle", "über alle", "den einzelnen|verschiedenen|jeweiligen *betreiber*", "je|pro *betreiber", "allen|alle fünf|5|fünfen", "bei|für allen|alle|jedem (?|.|im|zum|vergleich*|zusammen|bitte)", "kostet|kosten|preis|gleich|teuer .. überall", "welche* .. *betreiber .. wenigsten|meisten|günstig*|billig*|teuer*", "alle*|sämtliche* nb|vnb", "alle|allen|aller|jede*|sämtliche* .. *betreiber*|netze*|netzgebiet*|anbieter*|fünf|fünfen|5|preisblätter*", "zeig*|nimm|nehmen .. alle (.|!|?)", "alle (außer|bis)", "der fünf|5 *betreiber*", "zu|mit allen anderen", "für alle (durchrechnen|rechnen|ausrechnen)", "den|die fünf|5 *betreiber*"]
  en: ["all|every|each .. operator*|five|network*|provider*", "cheapest", "most expensive", "across operators", "the others", "other operators", "compare all", "lowest", "cost*|price*|same .. everywhere", "all (except|but)", "show .. all (.|!|?)"]
next_caller:
  de: ["nächste*|neue*|andere*|weitere* anruf*|kunde|kundin|kunden|fall|gespräch|ticket|vorgang|person", "neustart", "von vorn*", "nächster bitte", "der nächste", "nächste*|neue*|andere* kd|kdin", "nächste* in der", "neue*|nächste*|andere* anfrage* (von|vom)", "jemand* .. dran|telefon", "nächste*|neue*|andere* bauherr*|mieter|mieterin", "neue* anrufer*"]
  en: ["next|new|another|different caller|customer|call|case|client|ticket", "start over|again|afresh", "reset", "call .. done|over|finished", "someone .. line|phone", "next|new|another|different person", "next one"]
next_topic:
  de: ["andere*|neue*|nächste*|weitere* frage|thema|baustelle|sache|projekt|objekt|anfrage|anliegen|bauvorhaben|rechnung|berechnung", "anderes haus|grundstück", "was|etwas (ganz) anderes", "was|etwas anderes", "themenwechsel", "themawechsel", "unabhängig davon", "davon unabhängig", "separat", "alles auf anfang", "frische*|neue* angebot", "ganz anderes haus", "alles zurücksetzen", "separate* anfrage", "zweites|anderes objekt|gebäude|bauvorhaben"]
  en: ["different|another|new|other|separate|next question|topic|site|project|matter|job|subject", "something else", "unrelated", "separately", "forget all|everything"]
same_operator:
  de: ["gleiche*|selbe*|derselbe|demselben *betreiber|netz*|ort|gebiet", "auch dort|hier|da", "ebenfalls dort|hier"]
  en: ["same operator|network|town|area"]
greeting:
  de: ["hallo", "hi", "hey", "moin*", "servus", "guten tag|morgen|abend", "grüß gott|dich", "tach", "huhu"]
  en: ["hello", "hi", "hey", "good morning|afternoon|evening|day"]
thanks:
  de: ["danke*", "dank", "merci", "tschüss", "tschau", "ciao", "wiedersehen", "wiederhören", "super", "prima", "perfekt", "alles klar", "passt", "ok", "okay", "verstanden", "das wars", "das war es|alles", "schönen tag"]
  en: ["thank*", "thx", "cheers", "bye", "goodbye", "great", "perfect", "ok", "okay", "got it", "brilliant", "lovely", "nice day"]
help:
  de: ["hilfe", "was|wobei|womit|wie kannst|können|kann du|sie|man .. helfen|fragen|alles", "was kannst|können du|sie", "was kann ich .. fragen", "wer|was bist du", "wer sind sie", "wie funktionier* das|dies*|du", "welche *betreiber .. kennst|kennen|unterstütz*|gibt", "bist du .. mensch|bot|ki|roboter", "wie geht|gehts dir|es|ihnen", "kannst|können du|sie mir helfen", "habe|hätte|hab .. frage", "help"]
  en: ["help", "what can you|i", "who|what are you", "how does this work", "which operators", "how are you"]
cancel:
  de: ["abbrechen", "abbruch", "vergiss es|das", "vergessen sie es|das", "egal", "stopp", "stop", "hat sich erledigt", "lass gut sein", "lassen wir das", "lass mal|es"]
  en: ["cancel", "never mind", "nevermind", "forget it|that", "stop"]
unknown:
  de: ["weiß|weis|wissen|kenne .. nicht|nich", "keine ahnung", "k a", "unbekannt", "kann .. nicht sagen", "wo finde|steht|sehe", "keinen plan|schimmer", "nicht bekannt|sicher", "woher .. wissen", "noch unklar|offen", "steht .. nicht fest", "nicht nachgemessen|gemessen|ausgemessen", "noch nicht gerechnet|berechnet|entschieden|raus|klar", "ungeklärt", "ist offen"]
  en: ["not know|sure", "no idea|clue", "dunno", "unknown", "where .. find", "to be decided", "not .. measured|decided"]
explain:
  de: ["wie .. zustande", "setzt|setzen .. zusammen", "wie kommst|kommen|kommt .. darauf|drauf|auf", "aufschlüssel*", "rechenweg", "erklär* .. betrag|summe|rechnung|preis|berechnung|das", "warum|wieso .. teuer|viel|hoch", "wie .. gerechnet|berechnet|errechnet", "vorrechnen", "woher kommt|kommen", "im detail|einzelnen", "endpreis|summe|betrag .. wiederholen", "angebot .. noch einmal|mal"]
  en: ["break* .. down", "breakdown", "how .. calculated|computed|arrive*|made", "explain", "why .. expensive|much|high", "how did you", "where .. come from"]
"yes": {de: ["ja", "jo", "jap", "jawohl", "genau", "richtig", "stimmt", "korrekt", "klar", "gerne"], en: ["yes", "yeah", "yep", "correct", "right", "sure", "exactly"]}
"no": {de: ["nein", "nee", "ne", "nö", "ignorieren"], en: ["no", "nope", "ignore"]}
# What no price sheet of ours has an amount for.
foreign_goods:
  de: ["kilowattstunde*", "strompreis*", "*tarif", "*tarife", "netzentgelt*", "netznutzungsentgelt*", "einspeisevergütung*", "einspeisetarif", "arbeitspreis", "grundgebühr", "ökostrom*", "fördermittel", "gaszähler*", "wasserzähler*", "wasseruhr*", "gaspreis*", "wasserpreis*", "bauwasser*", "zählermiete", "messstellenbetrieb", "smart meter*", "smartmeter*", "stromverbrauch", "monatliche* abschlag", "pro|je|eine|die kwh", "ablesung", "ablesen", "zwischenablesung", "zählerablesung", "kwh (kostet|kosten|strom|baustrom)", "grundpreis .. strom|monat|jahr", "*boxförderung", "staatliche* förderung", "fördergeld*", "förderprogramm*", "stromabschlag", "nimmt|verlangt|kostet|berechnet|will ein|der|mein|unser elektriker|handwerker|installateur", "großhandel*", "vom elektriker .. lassen", "kfw zuschuss|förderung|kredit", "zum kaufen", "verleih*", "beim elektriker (?)", "hinter meinem|unserem|dem zähler", "monatlich .. strom", "vom|durch hersteller", "durch den hersteller", "zu kaufen", "verbrauchsrechnung", "verbrauchte* strom", "e check", "anderen stromanbieter"]
  en: ["tariff*", "kilowatt hour*", "per kwh", "feed in", "network charges", "grid fees", "gas|water meter*|price*", "standing charge", "smart meter*", "meter reading", "a|one kwh", "an|my|our|the electrician .. charge*|cost", "an|my|our|the electrician want* for", "fuse board", "consumer unit", "wholesale", "income tax", "tax return"]
conversion:
  de: ["von freileitung|dachständer auf erdkabel|kabel", "umstellung .. erdkabel|kabel", "auf erdkabel .. umstellen|umgestellt|umrüsten"]
# A sentence that opens with one of these asks about a rule, unless it also speaks of cost.
rule_opener:
  de: ["muss", "müssen", "müsste", "darf", "dürfen", "dürft", "kann", "können", "könnte", "wann", "wer", "wem", "wen", "wo", "wohin", "warum", "wieso", "wozu", "wofür", "welche*", "brauch*", "gibt", "gibts", "bekomm*", "krieg*", "gilt", "gelten", "ist", "sind", "wird", "werden", "reicht", "gehört", "zählt", "hab*", "hat", "bis|ab|seit wann|welche*|zu", "an wen|welche*", "wie lange|früh|schnell|oft|sind|ist|läuft|geht|kann|muss|beantrag*|meld*|bekomm*|wird|werden", "wie viele|viel tage|wochen|zeit|vorlauf|werktage", "was passiert|gilt|ist|sind|heißt|bedeutet|muss|gehört|zählt|steht|brauche*", "worauf", "womit muss ich .. beachten", "in welche*", "unter welchen", "kommt", "fällt", "bleibt", "liefert"]
  en: ["must", "may", "can", "could", "do", "does", "when", "who", "where", "why", "which", "is", "are", "will", "should", "by|until when", "how long|early|soon|far|quickly|do|can|many", "what happens|is|are|does|do|if"]
filler:
  de: ["und", "ok", "okay", "gut", "danke", "ach", "ja", "aber", "übrigens", "noch", "kurze", "frage", "zwischenfrage", "kurz", "also", "außerdem"]
  en: ["and", "ok", "okay", "thanks", "oh", "but", "also", "by the way", "quick", "question"]
price_question:
  de: ["was|wieviel|viel .. kostet|kosten|kostets|koste", "wie teuer", "wie hoch", "was|wieviel|viel macht|ergibt|käme", "was|wieviel kommt|fällt", "womit .. rechnen", "mit welche* kosten|betrag|preis|summe", "kostenpunkt", "*preis (?)", "*kosten (?)", "*summe", "*betrag (?)", "*gebühr (?)", "preis bitte|für", "bitte .. rechnen|berechnen|ausrechnen|kalkulieren", "höhe des|der", "wer nimmt|verlangt .. mehr|weniger", "was|wieviel|viel schuldet|schulde", "was|wieviel|viel .. verlangt|verlangen|zahl*|bezahl*|berechne*|nehmen|nehmt|nimmt|fällig|blechen", "kosten (gesamt|insgesamt|brutto|netto)", "gesamt", "preis (stromteil|brutto|netto|gesamt)", "welche* (bkz|baukostenzusch*|kosten|gebühr*|betrag|preis|summe) .. fällt|fallen|kommt|kommen|entsteh*|wird|werden|ergibt|zahle*", "was .. nachzuzahlen|nachzahlen", "wer zahlt mehr|weniger", "am wenigsten|günstigsten|billigsten", "hat|habt .. zahlen", "*kosten|*preis* .. vergleichen", "nennen .. *kosten|*preis|*betrag", "etwas|was bezahlen|zahlen", "kostet das|mich|uns .. was|etwas|extra", "was ist an", "kostenschätzung|kostenvoranschlag|preisauskunft", "was .. dafür (?)", "was will|wollen|möchte* .. dafür|haben", "welche* pauschale*", "was .. in rechnung", "was .. auf der rechnung", "kostet .. etwas|was|extra|nix|nichts", "preis (für|bitte|brutto|netto|gesamt|?|.)", "beide|mit beträge*", "*stundensatz", "was .. gesamtsumme", "*kosten .. vergleichen", "welcher höhe", "€ (?)", "gebühr*|kosten (für) (beides|alles)", "rechne|rechnen (bitte|mal|mir|uns|sie|das)", "kostet (?)", "wer .. wieviel", "wer .. wie viel", "was .. einplanen", "gesamtkosten", "höhe (?)", "was .. bezahlen", "bkz|baukostenzuschuss .. we|wohneinheiten|wohnungen (?)", "mit welche* .. rechnen", "*kosten|*preis .. nennen|mitteilen", "kosten bitte", "mit was .. rechnen", "welche* bkz|baukostenzusch*", "was muss|müssen ich|wir .. bezahlen|zahlen", "wieviel (?|euro|geld|*kost*|*gebühr*|bkz|baukostenzusch*|ist|sind|wäre|wird|war|muss|müssen|müsste|macht|kommt|ich|wir|will|wollen|nimmt|verlang*|zahl*|für|bei|in|brutto|netto|insgesamt|fällt|schulde*)", "wie viel (?|euro|geld|*kost*|*gebühr*|bkz|baukostenzusch*|ist|sind|wäre|wird|war|muss|müssen|müsste|macht|kommt|ich|wir|will|wollen|nimmt|verlang*|zahl*|für|bei|in|brutto|netto|insgesamt|fällt|schulde*)", "was will|wollen|möchte* .. für", "was .. hinlegen|berappen|löhnen|koscht|kost", "was kost|koscht", "preis (in|bei|beim)", "pauschale (?)", "was muss|müssen|müsste .. zahlen|bezahlen|zurücklegen", "endpreis", "was ruft|rufen .. auf", "was koschtet|koschtets", "welche* betrag|summe|gebühr* (geht|ist|steht|wäre)", "was muss|müssen|müsste .. für .. zahlen|bezahlen", "was steht .. auf der rechnung", "brauche*|benötige* .. kosten|preis|*preis", "was .. kosten (?)", "welche* betrag|summe .. rechnung", "wat .. kost*|zahl*|nehmen|macht", "auf wie viel kommen|komme|kommt|käme*", "auf wieviel kommen|komme|kommt|käme*", "was muss|müssen|müsste* ich|wir .. bezahlen|zahlen"]
  en: ["what .. cost|costs|charge|charged|pay|owe|total|price|fee|fees|damage", "price|quote|cost|fee|charge of|for|please", "add up", "come to", "price (?)", "total (?)", "what is|will|would the (bkz|grid|construction|building) .. for|be|at|with", "what will|would|is .. (bkz|contribution) .. be|for|at|with", "what .. (bkz|contribution) .. be", "what .. billed|budget", "price", "bkz for|when|at", "hourly rate", "what (bkz|contribution)", "how much (?|is|are|was|were|do|does|did|would|will|for|to|in|at|should|must|can|i|we|it|that|the|a|an|more|less|extra|money|bkz|contribution|cost*|gross|net|if|with|of|all|altogether|please|cheaper|construction|grid)", "what .. quote|bill", "quote needed|required|wanted", "please price", "total fee*|cost*|price", "state|quote|calculate the .. cost*|price*|contribution|fee*", "what (a|an) .. connection .. if|with|at", "what is a|an .. m|metre|meter|metres .. connection", "what is the .. bkz|contribution (?)", "what the .. bkz|contribution (?)", "tell|give me|us .. cost|costs|price|total", "what does|do|would|will a|an|the .. cost"]
rule_question:
  de: ["ab|bis .. wieviel|viel|welche*|wann", "wie lange|früh|schnell|oft|weit", "wie viele tage|wochen|werktage|monate|jahre", "wieviel|viel zeit|vorlauf", "prozent*", "darf", "dürfen", "dürft", "erlaubt", "zulässig", "wann", "warum", "wieso", "weshalb", "wofür", "wozu", "*frist", "*fristen", "was (genau) ist|sind (ein|eine)", "was genau", "was bedeutet|heißt|passiert|gilt", "was steht (in|im|zu|zum|zur|über|bei|unter|denn|drin|dort|eigentlich)", "enthalten", "inbegriffen", "mit drin", "steht .. drin", "voraussetzung*", "unter welchen", "in welchen fällen", "wie wird|werden|rechnet .. berechnet|ermittelt|bemessen|abgerechnet|aus", "*steuersatz", "haftet", "haftung", "anspruch", "recht auf", "pflicht", "verpflichtet", "freigrenze", "zählt .. als", "gilt .. als", "welche* regel*", "gefallen lassen", "ab wieviel", "steht (dazu|da|darüber|etwas|was)", "geregelt", "regelung", "wer hat .. zu", "rechtens", "*grundlage", "bedingung*", "unter welcher", "*grenze (der|für|bei)", "längengrenze", "trotzdem", "gilt|gelten .. auch|noch|nur", "für|auf wie viel*", "stimmt es", "steht uns|mir", "bleibts|bleibt .. bei", "welche* anteil", "maximal (verstärken|?)", "wie viel* .. maximal|höchstens", "was zählt alles|als|zu|zum|zur|beim|dazu", "wer hat .. ersetzen|tragen|zahlen", "mehrwertsteuer|umsatzsteuer|mwst .. drauf|dazu|drin|fällig", "regel", "schaden|kosten .. zu ersetzen", "zu .. lasten", "auf mich|uns (?)", "abrechnungsart", "im preis .. drin|enthalten|dabei", "steht uns|mir .. zu", "wer|wem .. trägt|bezahlt|übernimmt|muss|haftet|kommt|darf|zuständig", "wer zahlt", "wie viel|wieviel uhr", "um wie|wieviel", "vorgehen", "wer .. liefert|montiert|baut|besorgt|macht|stellt|legt|zahlen", "wer hat .. kosten", "wie viel|wieviel vorlauf|zeit", "fragt ob", "recht|anspruch .. auf", "wem", "keine|keinen|ohne preise|preis|zahlen|beträge|betrag nötig|bitte", "ausnahme*", "abgegolten", "bestreite*", "definier*", "wie viele meter", "regeln", "wieviel|viel prozent .. kosten", "noch standard*|normal* (?)", "wer steht|garantiert|sorgt|verantwortet", "ab|bis .. welche* summe|betrag"]
  en: ["who", "when do|does|is|will|must|can", "how long|soon|early|far|quickly", "may", "allowed", "why", "deadline", "percent*", "what happens", "included", "entitled", "obliged", "liable", "up to what|which", "from what|which", "how .. calculated", "share of", "also apply|applies", "how much time|notice", "only for", "responsible", "asks|asking if|whether", "how much warning", "how much advance|prior|lead|more|extra time|notice|warning", "no figure*|amount*|price* needed", "not the figures|amounts|prices", "dispute*", "exception*", "counts as", "define*", "rules"]
occasion:
  de: ["für", "fürs", "zum", "zur", "beim", "bei", "vom", "am", "im", "des", "eines"]
  en: ["for", "of", "during", "at"]
counted_thing:
  de: ["anlagen", "kundenanlagen", "stück", "stk", "briefe", "schreiben", "termine", "terminen", "baustellen", "spannfeld*", "felder", "einsätze", "besuche", "versuche", "geräte", "anschlüsse", "*anlagen", "änderungen", "prüfungen"]
  en: ["installations", "pieces", "letters", "spans", "visits", "attempts", "connections", "of them", "appointments"]
irrelevant_noun:
  de: ["personen", "leute", "kinder*", "köpfe", "stockwerke*", "etagen", "geschosse*", "zimmer*", "phasen", "adern", "phasig*", "adrig*", "autos", "seiten", "fragen", "dinge", "sachen", "posten", "positionen", "punkte", "leistungen", "*betreiber*", "arbeitsgäng*", "sparten", "mitarbeiter*", "jährig*", "familien*", "nachbarn", "preise", "beträge", "angebote", "varianten", "stützpunkt*", "masten", "dächer*", "mwst", "ust", "*steuer", "material", "dank", "grüße", "gruß", "damen", "herren", "uhrzeit", "adresse", "lohn", "arbeitsgang", "graben", "bauplätze", "grundstücke", "mietshäuser", "pos", "überblick", "vergleich", "übersicht", "paletten", "säcke", "container", "ziegel"]
  en: ["people", "children", "kids", "floors", "storeys", "rooms", "phase*", "core*", "questions", "things", "items", "jobs", "operators", "cars", "options", "vat", "tax", "thanks", "poles", "family"]
none:
  de: ["keine|keins|keinen (.|!|,)", "kein meter", "kein einziger meter"]
free_of_charge:
  de: ["gratis", "umsonst", "kostenlos", "kostenfrei", "nix|nichts kostet", "kostet .. nix|nichts"]
  en: ["free"]
subject:
  de: ["ich", "ihr", "man", "wir", "sie", "es", "du", "mir", "uns"]
  en: ["i", "you", "we", "they", "it"]
price_comparison:
  de: ["*billiger", "*günstiger", "teurer", "teuersten", "höher", "niedriger", "besser weg", "mehr|weniger bezahlen|zahlen|zahlt|blechen", "zahlt|zahle|zahlen mehr|weniger"]
  en: ["cheaper", "cheapest", "dearer", "more expensive", "higher", "lower", "pay* more|less"]
formerly:
  de: ["ursprünglich", "anfangs", "damals", "wollte", "wollten", "hatten vor", "zuerst .. dachte*|hieß|geplant|gesagt|gerechnet"]
  en: ["originally", "at first", "initially", "wanted"]
later:
  de: ["erst später|danach|nachher|hinterher|nächstes", "später", "noch nicht"]
  en: ["later", "afterwards", "not yet"]
one_flashing:
  de: ["*blech", "*blechs"]
  en: ["flashing"]
again:
  de: ["wieder"]
  en: ["again"]
existing_line:
  de: ["bestehende*", "vorhandene*", "alte", "alten"]
  en: ["existing"]
struck:
  de: ["raus", "weg", "heraus", "gestrichen"]
  en: ["out", "off", "gone"]
more_than:
  de: ["mehr|größer|länger|höher|weiter als", "deutlich|weit|knapp|etwas über", "mindestens", "wenigstens", "sicher|klar|jedenfalls über", "mehr wie", "nicht unter", "irgendwas|irgendwo über"]
  en: ["more|longer|bigger|larger than", "at least", "upwards of", "in excess of", "well|somewhere|way over|above", "higher than", "no less than", "not under"]
included:
  de: ["inkl", "inklusive", "einschließlich", "samt"]
  en: ["incl", "including"]
reported:
  de: ["fragt", "erkundigt", "wissen"]
  en: ["asks", "asking", "wonders"]
person:
  de: ["*mutter", "*vater", "oma", "opa", "tante", "onkel", "frau", "mann", "kunde", "kundin", "rentner*", "ich", "witwe*", "nachbar*", "mieter*", "dame", "herr", "kd"]
  en: ["mother", "father", "grandma", "grandpa", "aunt", "uncle", "customer"]
increment:
  de: ["dazukomm*", "hinzukomm*", "kommt|kommen .. dazu|hinzu|drauf", "obendrauf", "zusätzlich*", "weitere*", "plus", "+", "dazu", "außerdem", "dazugekommen", "hinzugekommen"]
  en: ["add", "on top", "additional", "another", "further", "extra", "plus", "+"]
unwilling:
  de: ["keine* lust|zeit|absicht|kraft|möglichkeit"]
  en: ["no plans|intention|wish|time|desire"]
# Two negations that make a yes.
double_negative:
  de: ["nicht .. verzichten|weglassen|vergessen", "keine* .. verzichten", "nicht ohne", "nicht weg (.|,|:|!)", "ohne .. geht|gehts .. nicht", "ohne .. nützt|bringt|hilft .. nichts|nicht", "um .. nicht herum|drumherum", "gegen .. nichts", "anders|anderes als .. nicht", "nichts außer", "nicht nur", "nicht|keine*|weder getrennt*|separat*"]
  en: ["not .. forget|leave|skip|omit", "not without", "not do without", "nothing but", "not only|just"]
rejected:
  de: ["reich*|genüg*|stimm*|pass* .. nicht", "nicht .. reich*|genüg*|stimm*", "war|waren|ist|sind .. zu knapp|großzügig|kurz|klein|hoch|teuer", "war|waren|ist|sind .. falsch", "vergiss", "vergessen sie", "kommen|komme .. nicht aus"]
  en: ["not .. enough|right|correct", "is|are|was|were wrong", "forget (the)"]
growing:
  de: ["verlänger*", "erhöh* .. um", "um .. erhöh*|aufstocken", "fehlen|fehlt (noch)", "draufschlag*", "aufschlagen", "über .. hinaus"]
  en: ["extend* .. by", "increas* .. by"]
shrinking:
  de: ["kürzen|kürze|verkürz*|reduzier*|verringer* .. um", "um .. kürzen|verkürz*|reduzier*|verringer*", "fallen|fällt .. weg", "gehen|geht .. runter|ab", "zieh*|ziehen .. ab", "abziehen", "sparen"]
  en: ["shorten*|reduc*|cut .. by", "take|knock .. off", "subtract"]
# The speaker breaks off and starts again.
retraction:
  de: ["nein (,|:)", "nee (,|:)", "ach nein|nee|quatsch|was", "äh|ähm nein|nee", "oder nein", "quatsch (,|:)", "halt (,|:)", "moment (,|:)", "sorry (,|:)", "doch (,)", "korrektur (,|:)"]
  en: ["no wait", "wait (,)", "sorry (,)", "scratch that", "correction (,|:)"]
exception:
  de: ["bis auf", "ausgenommen", "abzüglich", "mehr|weniger als das", "nicht alle|die (ganzen)", "nicht alle", "andersrum", "umgekehrt"]
  en: ["all but", "except", "apart from", "not all"]
reachable:
  de: ["erreichen|erreicht (mich|uns)", "erreichbar", "zu erreichen", "rückruf*", "zurückrufen"]
  en: ["reach|call|ring|phone (me|us)", "reachable"]
ending:
  de: ["fertig", "wieder ab|runter|weg|abgebaut|abkommt|entfernt"]
  en: ["finish*", "comes|come off|down"]
earlier_version:
  de: ["erste*|ursprüngliche*|vorige*|vorherige* variante|länge|version|zahl*|angabe*|rechnung", "wie am anfang"]
  en: ["original|first|previous length|version|variant|figure*"]
# People whose own connection is told of, by way of comparison.
someone_else:
  de: ["nachbar", "nachbarn", "nachbarin", "kollegin", "nebenan", "schwager", "bruder", "schwester", "bekannte", "bekannten", "bekannter", "freund", "freunde*", "kumpel"]
  en: ["neighbo*", "colleague", "next door", "brother", "sister", "friend"]
# Said of a figure, it no longer holds, or is only a lower bound.
void:
  de: ["hinfällig", "verworfen", "überholt", "veraltet", "ungültig", "obsolet", "gilt|gelten .. nicht", "stimmt|stimmen .. nicht", "geraten", "vertan", "vermessen (.|,|!)", "verlesen", "nichts zu (tun)", "neu messen|ausmessen|vermessen|berechnen", "neue* maß|zahl|maße|wert .. folgt|folgen|kommt|kommen", "reicht|reichen .. nie", "länge|maß|leistung .. streichen", "ein irrtum|versehen|tippfehler|zahlendreher", "nach oben offen", "ende offen", "nicht absehbar", "kann|könnte|können auch .. mehr|länger|weniger|doppelte|dreifache", "vielleicht auch .. mehr|doppelte|dreifache", "keine|kein maße|maß|zahl", "berechnung läuft", "aufwärts", "widerruft", "widerrufen", "als falsch", "eher .. mehr", "gilt|gelten|stimmt|stimmen .. nicht mehr", "vom tisch", "neu vermessen"]
  en: ["a mistake|guess|typo", "no longer .. valid|appl*|right|correct", "out of date", "outdated", "nothing to do with", "remeasur*", "measure again", "scrapped", "possibly|maybe|could .. more|higher|longer", "took it|that back"]
