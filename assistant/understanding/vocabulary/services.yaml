# Words that name a service outright. Each concept here is a Service. For the notation see docs/understanding.md.
new_connection:
  de: ["*neuanschlu*", "*erstanschlu*", "standardanschlu*", "standardnetzanschlu*", "standardhausanschlu*", "kombianschlu*", "mehrspartenanschlu*", "mehrspartenhausanschlu*", "*erschließung*", "grundpauschale", "basispreis", "grundbetrag", "ans|an .. netz|stromnetz|ortsnetz .. anschließen|anzuschließen|angeschlossen|bringen|anbinden|hängen", "strom .. ins|zum haus|neubau|gebäude .. legen|bringen|kriegen|bekommen|holen|verlegen|gelegt|kommt|ziehen", "bis .. am|ans netz .. hängt|ist|kommt", "strom .. hineinzulegen|reinzulegen|hinzulegen|hinlegen|reinlegen", "kombi"]
  en: ["new .. connection|hookup|supply", "standard connection", "hook* .. up .. grid|mains|network", "connect|connecting .. house|home|bungalow|building|property|plot|build", "house|home|bungalow|building|property|plot .. connected"]
additional_connection:
  de: ["zweitanschlu*", "zusatzanschlu*", "reserveanschlu*", "zweite*|zusätzliche*|weitere*|separate*|extra anschluss|hausanschluss|netzanschluss|stromanschluss|ha|übergabe*|einspeisung|kabelanschluss", "noch ein|einen anschluss|hausanschluss|netzanschluss|stromanschluss"]
  en: ["second|additional|separate|another (grid|house|mains|electricity) connection", "second|additional|separate|another connection|handover"]
bkz:
  de: ["*bkz*", "*baukostenzusch*", "baukosten zuschuss", "*zuschuss", "*zuschusses", "netzkostenbeitrag*", "netzbeitrag*", "baukostenbeitrag*", "baukostenanteil*", "netzausbau*", "leistungsbereitstellung", "beitrag|anteil|abgabe|einmalzahlung .. netz|ortsnetz|stromnetz|leistung", "einmalige* abgabe|beitrag"]
  en: ["bkz", "contribution*", "construction|building cost|costs subsidy|contribution|grant|surcharge|charge", "capacity charge|fee", "towards .. grid|network"]
bkz_increase:
  de: ["*leistungserhöh*", "leistungssteiger*", "leistungsaufstock*", "leistungserweiter*", "leistungsverstärk*", "mehrleistung", "mehr|höhere|größere leistung|anschlussleistung|ampere|kw", "größere*|stärkere*|dickere*|höhere*|nächsthöhere* *sicherung*", "was|etwas größeres|stärkeres", "kw|kva|ampere|*leistung|*sicherung .. verdoppel*", "verdoppl* .. kw|kva|*leistung", "das doppelte", "höherabsicherung"]
  en: ["more power|capacity", "capacity|power increase|upgrade", "bigger|larger|stronger (main) fuse", "bigger|larger|stronger fuse", "doubling"]
wooden_pole:
  de: ["holzmast*", "abführungsmast*", "endmast*", "holzpfahl*", "holzpfosten", "kabelabführung*", "hölzerne* mast*|pfosten|pfahl", "mast*|pfosten|pfahl|leitungsmast|strommast aus holz", "holzmascht"]
  en: ["wooden|timber|wood|utility pole*|mast*|post*"]
conduit:
  de: ["*verrohr*", "leerrohr*", "schutzrohr*", "kabelschutzrohr*", "kabuflex*", "mantelrohr*", "kabelrohr*", "rohrsystem*"]
  en: ["conduit*", "ducting", "duct", "ducts", "protective pipe*"]
spacer:
  de: ["abstandshalter*", "abstandhalter*", "distanzhalter*", "distanzstück*", "abstandsstück*"]
  en: ["spacer*", "stand off|offs", "standoff*", "distance holder*|piece*"]
laying_aid:
  de: ["verlegehilfe*", "verlegungshilfe*", "einziehhilfe*", "verlege hilfe*", "*verlegehilfe*"]
  en: ["laying|installation|routing|pulling aid*"]
outdoor_cabinet:
  de: ["*anschlussschrank*", "*anschlussschränke", "außenschrank*", "*anschlusssäule*", "ha schrank", "außenwandschrank", "fassadenschrank*", "stromschrank .. außen|draußen|außenwand|fassade", "schrank .. (außenwand|fassade|hauswand|außen|draußen|gebäudeaußenwand)", "ha schrank .. (außenwand|fassade|hauswand|außen)"]
  en: ["connection|outdoor|external|outside cabinet*", "cabinet* .. outside|exterior|external|outer", "external|outdoor|outside box", "exterior|outside|external wall .. cabinet*"]
traffic_measures:
  de: ["verkehrsrecht*", "verkehrssicherung*", "verkehrsregelung*", "verkehrsmaßnahme*", "straßensperr*", "gehwegsperr*", "absperrgenehmigung*", "halteverbot*", "verkehrsbehörde*", "vao", "straße|gehweg|fahrbahn .. gesperrt|sperren|abgesperrt|absperren", "sperrung|absperrung der|des straße|gehweg*|fahrbahn", "sperrgenehmigung*", "aufgrabegenehmigung*", "aufbruchgenehmigung*", "absperrung*", "verkehrsschild*", "beschilderung", "vollsperrung*", "teilsperrung*"]
  en: ["traffic", "road closure*|permit*", "cordon*"]
third_party_trench:
  de: ["mitnutzung*", "mitbenutzung*", "grabenmitnutzung*", "grabenmitbenutzung*", "dritte .. *graben*", "*graben* .. dritte|dritten", "fremdfirma .. *graben*", "andere* firma|anbieter|versorger .. *graben*", "mitverlegung dritte*", "fremdleitung*", "fremdkabel", "fremde* kabel|leitung*", "drittanbieter*", "durch dritte", "dritter .. *graben*", "andere* unternehmen .. *graben*"]
  en: ["third party|parties", "another|other company|utility|provider .. trench", "another firm .. trench|ditch"]
wrong_information:
  de: ["abweichende*|falsche*|fehlerhafte*|unrichtige*|unzutreffende* angabe*|information*|maße*|pläne*", "falschangabe*", "nicht .. *geräumt|freigemacht|freigehalten", "trasse|kabelweg|leitungsweg|strecke .. blockiert|zugestellt|versperrt|vollgestellt|verstellt|belegt|zugeparkt", "trasse|kabelweg|leitungsweg .. nicht frei", "zugestellte*|blockierte*|versperrte*|ungeräumte* trasse", "stand*|lag*|liegt|steht .. auf|in der|dem trasse|kabeltrasse|kabelweg|leitungstrasse", "container|paletten|baumaterial|bauschutt|aushub|steine|gerümpel .. im weg", "falsch angegeben", "fehlerhafte*|falsche* lageplan", "versperrt|blockiert|blockierte .. *weg|trasse", "*trasse .. nicht .. frei*", "nicht .. weggeschafft|weggeräumt", "auf|in der|dem trasse|kabeltrasse|kabelweg|leitungstrasse .. lag*|stand*|liegt|liegen|steht|stehen|parkt*", "nich .. *geräumt", "angaben|maße|pläne .. falsch|abweichend|abgewichen|wichen", "angaben|maße|pläne .. nicht .. stimm*|gestimmt|richtig|korrekt|zutreffend|gepasst", "angaben|maße|pläne .. stimm*|passten .. nicht", "mehraufwandspauschale", "(der|den|für) mehraufwand", "trasse|kabeltrasse .. freizuräumen"]
  en: ["not .. cleared", "wrong|incorrect|false|inaccurate|deviating information|details|measurements", "route|path .. blocked|obstructed", "blocked|obstructed|uncleared route|path", "blocking .. route|path", "details|information .. incorrect|wrong", "not clear .. route|path"]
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
  de: ["*baustrom*", "bau strom*", "*bauanschlu*", "baustellenstrom*", "baustellenanschlu*", "baustellenversorgung", "*provisori*", "prov", "kurzzeitanschlu*", "festanschlu*", "festverteiler*", "festplatzanschlu*", "schaustelleranschlu*", "vva", "vorübergehende*|kurzzeitige*|temporäre*|befristete* *anschluss|*anschlüsse|strom*", "strom .. für|fürs|auf .. baustelle|bauzeit|bauphase|kran|baukran|rohbau|betonmischer|*fest|kirmes|*markt|zirkus|festzelt|karussell|handwerker|bauarbeiter", "baustelle|kran|baukran|handwerker|bauarbeiter|maurer .. braucht|brauchen|benötigt .. strom", "strom während der|des bau*", "behelfsanschlu*", "übergangsanschlu*", "bauverteiler*", "baustellenverteiler*", "zeitweise strom", "*anschluss|strom .. für|fürs .. paar|einige tage|wochen|monate", "vorübergehend strom", "vorübergehend einen *anschluss"]
  en: ["temporary|provisional|temp .. power|supply|connection|electricity|hookup", "site|construction|builders|builder power|supply|electricity|connection", "power|electricity .. for|on|at .. site|crane|fair|festival|builders", "baustrom", "temporary hook", "short term supply|connection|power", "builders need .. electricity|power", "temporary .. connections", "site supplies"]
site_supply_box:
  de: ["provisorische*|prov|zusätzliche* kabelverteiler*|verteilerkasten|verteilerkästen|verteilerschrank|kvk|verteiler", "kabelverteilerkasten*", "kabelverteilerkästen", "kvk", "vorübergehende*|temporäre*|vorläufige*|extra kabelverteiler*|verteilerkasten|verteilerschrank|verteiler*", "behelfsverteiler", "übergangsverteiler", "provisorische* verteilers", "kvk|verteilerkasten|kabelverteilerkasten provisorisch", "(plus|+|zzgl) verteilerkasten|kabelverteiler", "(mit) verteilerkasten"]
  en: ["temporary|provisional|additional|extra (cable) distribution box*|cabinet*", "temporary|provisional|additional|extra distribution box*|cabinet*", "temporary cable cabinet*|box*"]
site_supply_test:
  de: ["wiederholungsprüf*", "monatsprüf*", "wdh prüf*", "monatliche* *prüfung*|kontrolle*|check*|test*", "monatlich|monat .. geprüft|prüfen|kontrolliert|überprüft", "monatscheck*", "fi prüfung*", "monatliche* sicherheitstest*|durchmessen"]
  en: ["monthly .. test*|inspection*|check*|retest*", "repeat|recurring test*|inspection*", "retest*"]
commissioning:
  de: ["*inbetriebsetzung*", "*inbetriebnahme*", "inbetrieb*", "erstinbetrieb*", "neuinbetrieb*", "ibs", "ibn", "erstibs", "in betrieb", "erste*|erstmalige* einschalten|anschalten|freischalten|zuschalten|einschaltung", "erstmals|erstmalig|erstenmal .. einschalten|eingeschaltet|freigeschaltet|anschalten", "ersten|erste mal .. einschalten|eingeschaltet|freigeschaltet|anschalten|angeschaltet|einschaltet", "scharf .. schalten|geschaltet", "abnahme", "einschaltversuch*", "in betrieb setzen|gesetzt", "in betrieb zu setzen"]
  en: ["commission*", "first|initial .. energis*|energiz*|activation|startup", "into service|operation", "switch* .. on .. first time", "first switch on", "energis*", "energiz*"]
recommissioning:
  de: ["*wiederinbetrieb*", "wieder .. in betrieb", "wieder inbetrieb*", "wieder ibs|ibn", "wibs", "reaktivier*", "erneute* inbetrieb*", "*wiederinbetriebsetzung*", "*wiederinbetriebnahme*", "wieder .. aktivier*|anfahren", "anlage .. wieder .. laufen", "neustart .. anlage", "wieder .. in betrieb setzen|gesetzt", "wieder .. in betrieb zu setzen", "anlage|wohnung .. wieder ans netz", "erneut in betrieb setzen|gesetzt|genommen", "wiederinbetriebsetzen", "erneute* inbetriebsetzen"]
  en: ["recommission*", "re commission*", "back .. into|in service|operation", "reactivat*", "restart*"]
transformer_exchange:
  de: ["*wandler*"]
  en: ["current|instrument|metering|measuring transformer*", "ct|transformer swap|exchange|replacement|change"]
extra_trip:
  de: ["*anfahrt*", "fahrt", "fahrten", "zusatzfahrt*", "extrafahrt*", "leerfahrt*", "fehlfahrt*", "mehrfahrt*", "sonderfahrt*", "nochmal*|erneut|extra|zusätzlich|umsonst|vergeblich|öfter .. *kommen|anfahren|anrücken|*fahren|ausrücken|angefahren|angerückt|antanzen|anreisen|raus|angereist", "noch mal|einmal .. *kommen|anfahren|anrücken|*fahren|ausrücken|raus", "zweites|weiteres|drittes mal .. *kommen|anfahren|anrücken|*fahren|raus", "wiederkommen", "zusätzliche*|weitere*|zweite* besuch*|baustellentermin*", "extratour*", "zusatztermin*", "folgetermin*", "fahrtkosten", "wegepauschale*", "*anreise", "wiederholte* anfahren", "noch mal|einmal .. *kommt|*kommen", "zweite* weg|einsatz", "kommt|kommen .. nächste* .. wieder", "zweites|weiteres|drittes mal .. *kommt"]
  en: ["trip|trips", "journey*", "callout*", "call out|outs", "extra|additional|second|repeat|return|further .. visit*", "come|came back|again", "come|came out again", "travel charge*|fee*", "must|had|has|have .. return", "come|came out .. (more|extra) (time|times)"]
missed_appointment:
  de: ["*termin* .. verpasst|versäumt|vergessen|verschwitzt|geplatzt|verpennt|verschlafen|platzen|verbummelt|verpassen", "verpasste*|versäumte*|vergebliche*|geplatzte*|vergessene* *termin*", "*termin* .. nicht .. eingehalten|wahrgenommen|da", "nicht|niemand*|keiner|keinen .. angetroffen|anwesend|daheim|zuhause|aufgemacht", "nicht|niemand|keiner .. zu hause", "niemand|keiner (war) da", "niemand|keiner da", "verschlossene* tür*", "fehltermin*", "terminversäumnis*", "*termin* nicht wahrnehmen|einhalten", "nichterscheinen", "ausfallgebühr*", "keiner|niemand aufmacht|öffnete|öffnet", "techniker|monteur|ableser versetzt", "ankündigung|angekündigt* .. nicht da", "vergebliche* besuch*|einsatz", "vergeblich|umsonst (da|hier)", "vergeblich|umsonst .. termin"]
  en: ["missed|missing|forgot|failed|futile|wasted .. appointment*", "no show*", "nobody|not|noone .. home", "no one .. home", "forgot .. visit", "was|were not (in|there)"]
meter_test:
  de: ["befundprüf*", "befund", "eichprüf*", "nacheich*", "prüfstelle"]
meter_collection:
  de: ["sichtprüf*", "sichtkontrolle"]
  en: ["visual inspection|check"]
seal_renewal:
  de: ["*plomb*", "*blombe*", "siegel", "zählersiegel", "versiegeln", "neu versiegel*", "zähler* .. versiegel*", "*siegel"]
  en: ["seal", "seals", "reseal*"]
payment_notice:
  de: ["*erinnerung*", "zahlungshinweis*", "erinnern"]
  en: ["payment notice*", "courtesy notice*"]
reminder:
  de: ["*mahnung*", "mahngebühr*", "mahnkosten", "mahnschreiben", "mahnbrief*", "mahnpauschale*", "mahnspesen", "*gemahnt", "mahnen", "mahnt", "mahnstufe*", "zahlungsaufforderung*", "böse* brief*"]
  en: ["reminder*", "dunning", "late|overdue payment notice*|letter*", "overdue notice*"]
debt_collection:
  de: ["*inkasso*", "forderungseinzug*", "geldeinzug*", "einzug .. forderung*", "einzugsbesuch*", "einzugsversuch*", "*kassier*", "*eintreib*", "einzutreiben", "*vorsprache*", "vorgesprochen", "hausbesuch*", "geld|forderung|betrag|schulden .. holen|abholen|abzuholen|einziehen|einzuziehen|eingezogen|einzusammeln|einsammeln", "persönlich .. vorbei*|tür|haustür", "vor|an der tür|haustür .. geld*|schulden|rechnung|forderung", "persönliche* besuch*", "geldabhol*", "außendienst .. kassier*|bar|geld", "bar .. außendienst", "einzug .. forderung*|geld*", "persönlich da|hier|vorbeigekommen", "einzug vor ort", "einzug durch .. beauftragte*|außendienst", "einziehen .. rückstand*|forderung*|schulden", "forderung|geld .. persönlich eingezogen", "vorsprechen", "aufgesucht", "rückstand* .. abgeholt|einzuziehen|eingezogen", "geldeinzieh*"]
  en: ["debt collect*", "collect* .. debt*|money|payment|arrears|claim|amount|outstanding", "collection visit*|agent", "personal|doorstep visit*", "in person", "collect .. overdue", "personal call"]
disconnection:
  de: ["*sperrung*", "*sperre", "*sperren", "*gesperrt*", "sperrt", "sperr", "sperrgebühr*", "sperrkosten", "sperrpauschale", "sperrauftrag", "sperreinsatz", "*unterbrech*", "unterbrochen", "versorgungseinstellung", "einstellung .. versorgung|stromversorgung", "versorgung .. eingestellt|einstellen", "abstellen", "abgestellt", "abstellt", "abzustellen", "abstellung", "abdrehen", "abgedreht", "abdreht", "stell*|dreh*|schalte* .. strom|saft .. ab", "strom aus|weg (wegen)", "stell* .. versorgung ein", "mach* .. strom aus", "strom ausmachen", "abzudrehen", "stromabstell*"]
  en: ["cut|cutting|cuts|shut|shutting .. off", "cutoff*", "shutoff*", "interrupt*", "suspen*", "cut|cutting the|my|our supply|power|electricity", "blocked", "cut|cutting the|my|our|his|her power", "stop* .. supply|electricity|power"]
reconnection:
  de: ["*entsperr*", "*wiederherstell*", "wiederherzustellen", "wiederhergestellt", "wiederaufnahme", "wiedereinschalt*", "wiederanschalt*", "wiederzuschalt*", "wiederanstell*", "wiederfreischalt*", "wiederanschluss", "wiederversorgung", "wieder .. *schalten|*geschaltet|*schaltet|*stellen|*gestellt|*stellt|aufdrehen|aufgedreht|andrehen|angedreht|anmachen|angemacht|anklemmen|angeklemmt|freigeben|freigegeben|einschaltung", "wieder strom|licht|saft", "strom|saft|licht .. wieder .. an|da|läuft|fließt|geht|haben|bekomme*|kriege*|habe", "wieder an|ein|auf|frei", "*sperre|*sperrung|unterbrechung .. aufheben|aufgehoben|aufzuheben|aufhebt", "aufhebung|aufheben .. *sperre|*sperrung|unterbrechung", "freischalt*", "wiederöffn*", "wieder anzumachen|angeht|anzuschalten|anzustellen", "wiederanklemm*", "zurückschalt*", "aufdrehen", "entriegel*", "wieder .. strom", "wieder aufgemacht|aufmachen|geöffnet|öffnen", "wiederhaben", "wiederbekommen", "wiederkriegen", "wieder haben", "wiederaufdreh*", "wieder .. aufdreht|aufgenommen", "aufhebung", "strom .. zurück", "wieder aufnehmen"]
  en: ["reconnect*", "re connect*", "restor*", "back on", "on again", "unblock*", "lift* .. disconnection|block|suspension", "power|electricity|supply back", "lift* .. cut|cutoff", "electricity|power again", "power|electricity .. running|flowing|working again"]
bounced_payment:
  de: ["rücklastschrift*", "rückbuchung*", "rückscheck*", "lastschrift*|abbuchung|scheck* .. geplatzt|zurück*|gedeckt|eingelöst", "geplatzte*|ungedeckte* lastschrift*|abbuchung|scheck*", "lastschriftrückgabe*", "rückläufer", "nichteinlösung*", "nicht eingelöste*", "keine deckung", "fehlgeschlagene* *einzug|lastschrift"]
  en: ["bounce*", "returned|failed direct debit*", "chargeback*", "dishonoured", "rejected .. debit"]
invoice_change:
  de: ["rechnungsänderung*", "rechnungskorrektur*", "rechnungsumschreibung*", "rechnungsberichtigung*", "*rechnung .. auf .. namen|firma|gmbh|frau|mann|sohn|tochter .. laufen|lauten|ausgestellt|ausstellen|statt", "andere*|falsche*|neue* rechnungsadresse|rechnungsanschrift|rechnungsempfänger"]
labour:
  de: ["*stundensatz", "*stundensätze*", "*stundenlohn", "monteurstunde*", "monteursstunde*", "meisterstunde*", "technikerstunde*", "ingenieurstunde*", "ingenieursstunde*", "arbeitsstunde*", "handwerkerstunde*", "regiestunde*", "verrechnungssatz", "verrechnungssätze", "lohnkosten"]
  en: ["hourly", "labour", "labor", "per hour"]
failed_commissioning:
  de: ["nachabnahme*"]
