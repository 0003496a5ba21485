# Words that name a service outright. Each concept here is a Service. For the notation see docs/understanding.md.
new_connection:
  de: ["*neuanschlu*", "*erstanschlu*", "standardanschlu*", "standardnetzanschlu*", "standardhausanschlu*", "kombianschlu*", "mehrspartenanschlu*", "mehrspartenhausanschlu*", "*erschließung*", "grundpauschale", "basispreis", "grundbetrag", "ans|an .. netz|stromnetz|ortsnetz .. anschließen|anzuschließen|angeschlossen|bringen|anbinden|hängen", "strom .. ins|zum haus|neubau|gebäude .. legen|bringen|kriegen|bekommen|holen|verlegen|gelegt|kommt|ziehen"]
  en: ["new .. connection|hookup|supply", "standard connection", "hook* .. up .. grid|mains|network", "connect|connecting .. house|home|bungalow|building|property|plot|build", "house|home|bungalow|building|property|plot .. connected"]
additional_connection:
  de: ["zweitanschlu*", "zusatzanschlu*", "reserveanschlu*", "zweite*|zusätzliche*|weitere*|separate*|extra anschluss|hausanschluss|netzanschluss|stromanschluss|ha|übergabe*|einspeisung|kabelanschluss"]
  en: ["second|additional|separate|another (grid|house|mains|electricity) connection", "second|additional|separate|another connection|handover"]
bkz:
  de: ["*bkz*", "*baukostenzusch*", "baukosten zuschuss", "*zuschuss", "*zuschusses", "netzkostenbeitrag*", "netzbeitrag*", "baukostenbeitrag*", "baukostenanteil*", "netzausbau*", "leistungsbereitstellung", "beitrag|anteil|abgabe|einmalzahlung .. netz|ortsnetz|stromnetz|leistung", "einmalige* abgabe|beitrag"]
  en: ["bkz", "contribution*", "construction|building cost|costs subsidy|contribution|grant|surcharge|charge", "capacity charge|fee", "towards .. grid|network"]
bkz_increase:
  de: ["*leistungserhöh*", "leistungssteiger*", "leistungsaufstock*", "leistungserweiter*", "leistungsverstärk*", "mehrleistung", "mehr|höhere|größere leistung|anschlussleistung|ampere|kw", "größere*|stärkere*|dickere*|höhere*|nächsthöhere* *sicherung*"]
  en: ["more power|capacity", "capacity|power increase|upgrade", "bigger|larger|stronger (main) fuse", "bigger|larger|stronger fuse"]
wooden_pole:
  de: ["holzmast*", "abführungsmast*", "endmast*", "holzpfahl*", "holzpfosten", "kabelabführung*", "hölzerne* mast*|pfosten|pfahl", "mast*|pfosten|pfahl|leitungsmast|strommast aus holz"]
  en: ["wooden|timber|wood|utility pole*|mast*|post*"]
conduit:
  de: ["*verrohr*", "leerrohr*", "schutzrohr*", "kabelschutzrohr*", "kabuflex*"]
  en: ["conduit*", "ducting", "duct", "ducts"]
spacer:
  de: ["abstandshalter*", "abstandhalter*", "distanzhalter*", "distanzstück*", "abstandsstück*"]
  en: ["spacer*", "stand off|offs", "standoff*"]
laying_aid:
  de: ["verlegehilfe*", "verlegungshilfe*", "einziehhilfe*", "verlege hilfe*"]
  en: ["laying|installation|routing|pulling aid*"]
outdoor_cabinet:
  de: ["*anschlussschrank*", "*anschlussschränke", "außenschrank*", "*anschlusssäule*", "ha schrank", "schrank .. außenwand|fassade|hauswand|außen|draußen|gebäudeaußenwand", "außenwandschrank"]
  en: ["connection|outdoor|external|outside|meter cabinet*", "cabinet* .. outside|exterior|external|outer"]
traffic_measures:
  de: ["verkehrsrecht*", "verkehrssicherung*", "verkehrsregelung*", "verkehrsmaßnahme*", "straßensperr*", "gehwegsperr*", "absperrgenehmigung*", "halteverbot*", "verkehrsbehörde*", "vao", "straße|gehweg|fahrbahn .. gesperrt|sperren|abgesperrt|absperren", "sperrung|absperrung der|des straße|gehweg*|fahrbahn"]
  en: ["traffic", "road closure*|permit*"]
third_party_trench:
  de: ["mitnutzung*", "mitbenutzung*", "grabenmitnutzung*", "grabenmitbenutzung*", "dritte .. *graben*", "*graben* .. dritte|dritten", "fremdfirma .. *graben*", "andere* firma|anbieter|versorger .. *graben*", "mitverlegung dritte*"]
  en: ["third party|parties", "another|other company|utility|provider .. trench"]
wrong_information:
  de: ["abweichende*|falsche*|fehlerhafte*|unrichtige*|unzutreffende* angabe*|information*|maße*|pläne*", "falschangabe*", "angaben|maße|pläne .. falsch|nicht|abweichend|abgewichen|wichen", "nicht .. *geräumt|freigemacht|freigehalten", "trasse|kabelweg|leitungsweg|strecke .. blockiert|zugestellt|versperrt|vollgestellt|verstellt|belegt|zugeparkt", "trasse|kabelweg|leitungsweg .. nicht frei", "zugestellte*|blockierte*|versperrte*|ungeräumte* trasse", "stand*|lag*|liegt|steht .. auf|in der|dem trasse|kabeltrasse|kabelweg|leitungstrasse", "container|paletten|baumaterial|bauschutt|aushub|steine|gerümpel .. im weg", "falsch angegeben"]
  en: ["not .. cleared", "wrong|incorrect|false|inaccurate|deviating information|details|measurements", "route|path .. blocked|obstructed", "blocked|obstructed|uncleared route|path"]
upgrade:
  de: ["anschlussverstärkung*"]
fuse_replacement:
  de: ["*sicherungswechsel*", "*sicherungstausch*", "*sicherungsaustausch*"]
insulation:
  de: ["leitungsschutz", "berührungsschutz", "schutzabdeckung*", "schutzschl*", "isolierschl*", "gummischl*", "gummimatte*", "schutzhülle*", "schutzisolierung*", "isoliermatte*", "iso"]
  en: ["shroud*", "sleeving"]
roof_flashing:
  de: ["*blech", "*bleche", "*blechs", "*blechen", "*verwahrung*", "dachmanschette*", "blecheinfassung*"]
  en: ["flashing*", "anchor|roof|pole|stand plate*|sheet*", "metal sheet*|plate*"]
site_supply:
  de: ["*baustrom*", "bau strom*", "*bauanschlu*", "baustellenstrom*", "baustellenanschlu*", "baustellenversorgung", "*provisori*", "prov", "kurzzeitanschlu*", "festanschlu*", "festverteiler*", "festplatzanschlu*", "schaustelleranschlu*", "vva", "vorübergehende*|kurzzeitige*|temporäre*|befristete* *anschluss|*anschlüsse|strom*", "strom .. für|fürs|auf .. baustelle|bauzeit|bauphase|kran|baukran|rohbau|betonmischer|*fest|kirmes|*markt|zirkus|festzelt|karussell|handwerker|bauarbeiter", "baustelle|kran|baukran|handwerker|bauarbeiter|maurer .. braucht|brauchen|benötigt .. strom", "strom während der|des bau*"]
  en: ["temporary|provisional|temp .. power|supply|connection|electricity|hookup", "site|construction|builders|builder power|supply|electricity|connection", "power|electricity .. for|on|at .. site|crane|fair|festival|builders", "baustrom"]
site_supply_box:
  de: ["provisorische*|prov|zusätzliche* kabelverteiler*|verteilerkasten|verteilerkästen|verteilerschrank|kvk|verteiler", "kabelverteilerkasten*", "kabelverteilerkästen", "kvk"]
  en: ["temporary|provisional|additional|extra (cable) distribution box*|cabinet*", "temporary|provisional|additional|extra distribution box*|cabinet*"]
site_supply_test:
  de: ["wiederholungsprüf*", "monatsprüf*", "wdh prüf*", "monatliche* *prüfung*|kontrolle*|check*|test*", "monatlich|monat .. geprüft|prüfen|kontrolliert|überprüft"]
  en: ["monthly .. test*|inspection*|check*|retest*", "repeat|recurring test*|inspection*"]
commissioning:
  de: ["*inbetriebsetzung*", "*inbetriebnahme*", "*inbetrieb*", "ibs", "ibn", "erstibs", "in betrieb", "erste*|erstmalige* einschalten|anschalten|freischalten|zuschalten|einschaltung", "erstmals|erstmalig|erstenmal .. einschalten|eingeschaltet|freigeschaltet|anschalten", "ersten|erste mal .. einschalten|eingeschaltet|freigeschaltet|anschalten|angeschaltet|einschaltet"]
  en: ["commission*", "first|initial .. energis*|energiz*|activation|startup", "into service|operation", "switch* .. on .. first time"]
recommissioning:
  de: ["*wiederinbetrieb*", "wieder .. in betrieb", "wieder inbetrieb*", "wieder ibs|ibn", "wibs", "reaktivier*", "erneute* inbetrieb*"]
  en: ["recommission*", "re commission*", "back .. into|in service|operation", "reactivat*", "restart*"]
transformer_exchange:
  de: ["*wandler*"]
  en: ["current|instrument|metering|measuring transformer*", "ct|transformer swap|exchange|replacement|change"]
extra_trip:
  de: ["*anfahrt*", "fahrt", "fahrten", "zusatzfahrt*", "extrafahrt*", "leerfahrt*", "fehlfahrt*", "mehrfahrt*", "sonderfahrt*", "nochmal*|erneut|extra|zusätzlich|umsonst|vergeblich|öfter .. *kommen|anfahren|anrücken|*fahren|ausrücken|angefahren|angerückt|antanzen|anreisen|raus|angereist", "noch mal|einmal .. *kommen|anfahren|anrücken|*fahren|ausrücken|raus", "zweites|weiteres|drittes mal .. *kommen|anfahren|anrücken|*fahren|raus", "wiederkommen", "zusätzliche*|weitere*|zweite* besuch*|baustellentermin*"]
  en: ["trip|trips", "journey*", "callout*", "call out|outs", "extra|additional|second|repeat|return|further .. visit*", "come|came back|again", "come|came out again"]
missed_appointment:
  de: ["*termin* .. verpasst|versäumt|vergessen|verschwitzt|geplatzt|verpennt|verschlafen|platzen|verbummelt|verpassen", "verpasste*|versäumte*|vergebliche*|geplatzte*|vergessene* *termin*", "*termin* .. nicht .. eingehalten|wahrgenommen|da", "nicht|niemand*|keiner|keinen .. angetroffen|anwesend|daheim|zuhause|aufgemacht", "nicht|niemand|keiner .. zu hause", "niemand|keiner (war) da", "niemand|keiner da", "verschlossene* tür*", "fehltermin*", "terminversäumnis*"]
  en: ["missed|missing|forgot|failed|futile|wasted .. appointment*", "no show*", "nobody|not|noone .. home", "no one .. home"]
meter_test:
  de: ["befundprüf*", "befund", "eichprüf*", "nacheich*", "prüfstelle"]
meter_collection:
  de: ["sichtprüf*", "sichtkontrolle"]
  en: ["visual inspection|check"]
seal_renewal:
  de: ["*plomb*", "*blombe*", "siegel", "zählersiegel", "versiegel*"]
  en: ["seal", "seals", "reseal*"]
payment_notice:
  de: ["*erinnerung*"]
  en: ["payment notice*"]
reminder:
  de: ["*mahnung*", "mahngebühr*", "mahnkosten", "mahnschreiben", "mahnbrief*", "mahnpauschale*", "mahnspesen", "*gemahnt", "mahnen", "mahnt", "mahnstufe*", "zahlungsaufforderung*"]
  en: ["reminder*", "dunning", "late|overdue payment notice*|letter*", "overdue notice*"]
debt_collection:
  de: ["*inkasso*", "forderungseinzug*", "geldeinzug*", "einzug .. forderung*", "einzugsbesuch*", "einzugsversuch*", "*kassier*", "*eintreib*", "einzutreiben", "*vorsprache*", "vorgesprochen", "hausbesuch*", "geld|forderung|betrag|schulden .. holen|abholen|abzuholen|einziehen|einzuziehen|eingezogen|einzusammeln|einsammeln", "persönlich .. vorbei*|tür|haustür", "vor|an der tür|haustür .. geld*|schulden|rechnung|forderung", "persönliche* besuch*"]
  en: ["debt collect*", "collect* .. debt*|money|payment|arrears|claim|amount|outstanding", "collection visit*|agent", "personal|doorstep visit*", "in person"]
disconnection:
  de: ["*sperrung*", "*sperre", "*sperren", "*gesperrt*", "sperrt", "sperr", "sperrgebühr*", "sperrkosten", "sperrpauschale", "sperrauftrag", "sperreinsatz", "*unterbrech*", "unterbrochen", "versorgungseinstellung", "einstellung .. versorgung|stromversorgung", "versorgung .. eingestellt|einstellen", "abstellen", "abgestellt", "abstellt", "abzustellen", "abstellung", "abdrehen", "abgedreht", "abdreht", "stell*|dreh*|schalte* .. strom|saft .. ab"]
  en: ["cut|cutting|cuts|shut|shutting .. off", "cutoff*", "shutoff*", "interrupt*", "suspen*"]
reconnection:
  de: ["*entsperr*", "*wiederherstell*", "wiederherzustellen", "wiederhergestellt", "wiederaufnahme", "wiedereinschalt*", "wiederanschalt*", "wiederzuschalt*", "wiederanstell*", "wiederfreischalt*", "wiederanschluss", "wiederversorgung", "wieder .. *schalten|*geschaltet|*schaltet|*stellen|*gestellt|*stellt|aufdrehen|aufgedreht|andrehen|angedreht|anmachen|angemacht|anklemmen|angeklemmt|freigeben|freigegeben|einschaltung", "wieder strom|licht|saft", "strom|saft|licht .. wieder .. an|da|läuft|fließt|geht|haben|bekomme*|kriege*|habe", "wieder an|ein|auf|frei", "*sperre|*sperrung|unterbrechung .. aufheben|aufgehoben|aufzuheben|aufhebt", "aufhebung|aufheben .. *sperre|*sperrung|unterbrechung", "freischalt*", "wiederöffn*"]
  en: ["reconnect*", "re connect*", "restor*", "back on", "on again", "unblock*", "lift* .. disconnection|block|suspension", "power|electricity|supply back"]
bounced_payment:
  de: ["rücklastschrift*", "rückbuchung*", "rückscheck*", "lastschrift*|abbuchung|scheck* .. geplatzt|zurück*|gedeckt|eingelöst", "geplatzte*|ungedeckte* lastschrift*|abbuchung|scheck*"]
  en: ["bounce*", "returned|failed direct debit*", "chargeback*"]
invoice_change:
  de: ["rechnungsänderung*", "rechnungskorrektur*", "rechnungsumschreibung*", "rechnungsberichtigung*", "*rechnung .. auf .. namen|firma|gmbh|frau|mann|sohn|tochter .. laufen|lauten|ausgestellt|ausstellen|statt", "andere*|falsche*|neue* rechnungsadresse|rechnungsanschrift|rechnungsempfänger"]
labour:
  de: ["*stundensatz", "*stundensätze*", "*stundenlohn", "monteurstunde*", "monteursstunde*", "meisterstunde*", "technikerstunde*", "ingenieurstunde*", "ingenieursstunde*", "arbeitsstunde*", "handwerkerstunde*", "regiestunde*", "verrechnungssatz"]
  en: ["hourly", "labour", "labor", "per hour"]
