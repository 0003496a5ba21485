# Words that state a fact, or say what a quantity is.
plot:
  de: ["*grundstück", "*grundstücks", "grdst*", "grundst", "gst", "gs", "*privatgrund*", "kundengrund*", "eigengrund", "privat", "priv", "private* grund|bereich|boden|gelände|fläche|teil|seite", "eigene*|unser*|mein*|seine*|ihre* grund|boden|land|gelände|grundstück", "bauplatz", "*gelände", "parzelle", "bei uns|mir", "kundenseit*", "grundstücksseit*", "auf unserer|meiner seite", "eigene* weg|zufahrt|hof", "privatweg", "privatfläche*", "privatzufahrt", "dem|unserem|meinem flurstück"]
  en: ["plot", "property", "my|our|own|private|his|her|their land|ground|side", "own plot|property", "private", "premises", "lot", "on site"]
yard:
  de: ["*garten", "hof", "innenhof", "*einfahrt", "auffahrt", "zufahrt", "terrasse", "vorplatz", "stellplatz", "hoffläche", "gartenweg"]
  en: ["garden", "yard", "driveway", "drive", "patio", "courtyard"]
public:
  de: ["öffentlich*", "öffentl", "öff", "öffi*", "straße", "str", "straßen*", "*gehweg*", "bürgersteig*", "gehsteig*", "trottoir", "fahrbahn*", "gemeindegrund*", "städtisch*", "fußweg", "radweg", "gemeinde", "außerhalb des|vom|unseres|meines grundstück*", "vor dem|unserem|meinem grundstück", "stroß", "strooß", "gemeindestraße*", "ortsstraße*", "dorfstraße (.|,|?)", "anliegerstraße*"]
  en: ["public", "street", "road", "pavement", "sidewalk", "footpath", "council", "municipal", "outside .. plot|property"]
from_street:
  de: ["von|ab|vom .. straße|gehweg|hauptleitung|verteiler|straßenkabel|netz|ortsnetz|bürgersteig|straßenmitte"]
  en: ["from .. street|road|main|mains|pavement"]
boundary:
  de: ["*grenze", "*zaun", "gartentor", "hoftor", "grundstücksrand"]
  en: ["boundary", "fence", "gate", "property line", "edge of .. plot|property"]
house_end:
  de: ["bis|zum|zur|ins|vom|ans (zum|zur|ins|ans|in|an|den|die|das|unserem|unser) *haus|keller|*wand|gebäude|neubau|*anschlussraum|haustür|technikraum", "bis|zum|zur|ins|vom|ans *haus|keller|*wand|gebäude|neubau|*anschlussraum|haustür|technikraum"]
  en: ["to|from the|our|my house|building|cellar|basement|wall|home"]
whole:
  de: ["insgesamt", "insg", "insges", "gesamtlänge", "gesamtstrecke", "gesamt", "gesamte*", "total", "in summe", "alles in allem"]
  en: ["total", "overall", "altogether", "in all"]
part_of:
  de: ["davon", "hiervon", "darunter", "wovon", "von denen", "die ersten|letzten"]
  en: ["of which|that|those|them|it|these", "thereof"]
some:
  de: ["teilweise", "zum teil", "ein|einen teil|stück", "teils", "teilstück", "stellenweise", "größtenteils", "überwiegend", "ein paar meter"]
  en: ["partly", "partially", "part|some of", "mostly"]
half:
  de: ["hälfte", "halbe strecke", "halb"]
  en: ["half"]
rest:
  de: ["rest", "restliche*", "übrige*"]
  en: ["rest", "remain*"]
not_a_route:
  de: ["tief", "*tiefe", "hoch", "höhe", "breit", "*breite", "dick", "stark", "hohe*", "tiefen", "unter gelände|geländeoberkante|straßenniveau"]
  en: ["deep", "depth", "high", "height", "wide", "width", "thick", "tall"]
paved:
  de: ["*pflaster*", "befestigt*", "bef", "*asphalt*", "beton", "betoniert*", "betonplatte*", "betonfläche", "geteert*", "teer", "platten", "*steinplatten", "gehwegplatten", "terrassenplatten", "verbundstein*", "versiegelt*", "knochenstein*", "platten*", "teeren", "hofplatten", "*pflaschter*"]
  en: ["paved", "paving", "asphalt*", "tarmac*", "concrete*", "cobble*", "slabs"]
unpaved:
  de: ["unbefestigt*", "unbef", "*rasen", "rasenfläche", "*wiese", "erde", "erdreich", "acker", "*beet", "*beete", "gras", "grünfläche", "mutterboden", "ungepflastert*", "unversiegelt*", "lehm*", "grün", "naturboden", "gartenboden", "grasfläche", "wies"]
  en: ["unpaved", "lawn", "grass*", "soil", "meadow", "dirt", "flower bed*", "field"]
dig:
  de: ["*graben", "*grabens", "*tiefbau*", "*erdarbeit*", "*aushub*", "grabarbeit*", "grabung*", "*schachtung", "schachtarbeit*", "baggerarbeit*", "*grube", "kopfloch"]
  en: ["trench*", "earthwork*", "excavation*", "groundwork*", "civil works|engineering", "digging"]
digs:
  de: ["grabe", "gräbt", "grab", "gegraben", "*buddel*", "*buddle", "schaufel*", "schaufle", "geschaufelt", "schachte*", "ausschachte*", "*geschachtet", "bagger*", "*gebaggert", "ausbagger*", "ausheb*", "ausgehoben", "auszuheben", "heben|hebe|hebt .. aus", "aufgraben", "aufgegraben", "aufgräbt", "schippe*", "minibagger", "wir|ich graben", "graben wir", "freigelegt", "freilegen", "legen|lege|legt .. frei", "selberschaufel*", "selbstgrab*", "grabt", "graba"]
  en: ["dig", "digs", "dug", "excavate*", "am|are|is|be digging", "digger", "me|us|him|her|them digging", "i|we digging", "will|would|can trench"]
wall_opening:
  de: ["*kernbohr*", "kernloch*", "*durchbruch*", "futterrohr*", "bohrung", "wandbohrung", "bohrloch", "wandöffnung", "maueröffnung", "loch", "bohre", "bohren", "bohrt", "gebohrt", "durchbohr*", "wandloch", "mauerloch", "kerngebohrt"]
  en: ["core drill*|hole|bore", "drill*", "wall opening|breakthrough|penetration", "hole"]
self:
  de: ["selbst", "selber", "selbst*", "eigen", "eigene*", "eigenhändig", "allein", "alleine", "eigenschacht*", "eigengrab*", "eigentiefbau", "eigenaushub", "durch .. kunde|kunden|kundin|kd|bauherr*|anschlussnehmer|uns|mich", "vom kunden|bauherrn", "kundenseitig*", "von uns|mir (gestellt*|erstellt|ausgeführt|gemacht)", "durch mein*|unser*|eigene* tiefbau*|baufirma|bauunternehm*|gartenbauer|galabauer|leute|firma|rohbauer", "vom anschlussnehmer", "von uns|mir (ausgehoben|gegraben|geschachtet|durchbohrt|gebohrt)", "(ausgehoben|gegraben|geschachtet) von uns|mir", "geht|gehen .. auf mich|uns", "auf unsere kappe", "von uns|mir .. (gebohrt|ausgehoben|gegraben)"]
  en: ["myself", "ourselves", "himself", "herself", "themselves", "yourself", "own", "self", "by .. customer|us|me|owner", "by our|my|his|her|their .. contractor|builder|landscaper|gardener|crew", "me|us|him|her doing", "me|us|him|her|them digging", "our|my own builder|contractor"]
own_work:
  de: ["*eigenleistung*", "eigenregie", "eigenarbeit", "bauseit*", "el", "muskelhypothek", "eigenschacht*", "eigengrab*", "selbergraben", "selbstgraben", "unser*|mein* eigene* tiefbauer", "unser|mein tiefbauer (übernimmt|macht|gräbt)"]
  en: ["diy", "own work"]
customer_side:
  de: ["ich", "wir", "kunde", "kundin", "kd", "er", "bauherr*", "mein|unser|meine|unsere mann|sohn|schwager|vater|bruder|nachbar|bauunternehmer|gartenbauer|tiefbauer|baufirma|firma|leute|maurer|rohbauer|frau|schwiegervater|onkel|kumpel|enkel", "schwager", "gartenbauer", "galabauer", "bauunternehmer", "baufirma", "rohbauer", "maurer", "nachbar", "mein*|unser* mann|sohn|schwager|vater|bruder|nachbar*|bauunternehm*|gartenbauer|tiefbauer|tiefbaufirma|baufirma|firma|leute|maurer|rohbauer|galabauer|bagger*", "landwirt", "bauer", "schwiegervater", "kumpel", "freund", "bekannter", "bruder", "onkel", "vater", "sohn", "opa", "papa", "vati", "schwiegerpapa", "freunde", "eigentümer", "unser*|mein* eigene* tiefbauer|baufirma|gartenbauer", "anschlussnehmer*", "abbruchunternehm*", "abbruchfirma"]
  en: ["i", "we", "customer", "my|our builder|husband|son|brother|contractor|neighbour", "he", "she", "father*", "brother*", "neighbour", "farmer", "friend", "landscaper", "gardener", "client", "owner", "dad", "grandpa", "our|my own builder|contractor"]
operator_side:
  de: ["ihr", "euch", "netzbetreiber*", "betreiber", "nb", "vnb", "stadtwerke*", "versorger", "lassen", "durch|von sie|ihnen", "sie sollen|müssten|übernehmen", "sollen|übernehmen|machen sie", "durch|von uns als netzbetreiber|nb|vnb", "wir als netzbetreiber|nb|vnb", "durch (?|.|,|!)", "sie (graben|bohren|baggern|machen|brauchen|müssen)", "(graben|bohren|bitte|kümmern|brauchen|müssen) sie", "überlass* .. ihnen", "euer|eure|ihre sache|job|aufgabe"]
  en: ["you", "operator", "utility", "your", "by (?|.|,)"]
does:
  de: ["mache*", "macht", "mach", "übernehme*", "übernimmt", "erledige*", "erledigt", "kümmer*", "stelle", "stellt", "ziehe*", "zieht", "aufmacht", "zieht|ziehen", "erstellt", "erstellen", "erstelle", "besorgt", "stellen", "setzt"]
  en: ["do", "does", "doing", "handle*", "take|takes care", "provides", "provide"]
gas:
  de: ["gas", "erdgas*", "gasanschlu*", "gasleitung*", "gasrohr*", "gasnetz*", "gashausanschlu*", "kombi", "kombianschlu*", "kombipreis", "kombiverlegung", "kombirabatt"]
  en: ["gas", "gas connection|line|pipe"]
water:
  de: ["wasser", "wasseranschlu*", "wasserleitung*", "wasserrohr*", "wasserhausanschlu*", "trinkwasser*", "abwasser*", "kanalanschlu*", "fernwärme*", "nahwärme*"]
  en: ["water", "water connection|line|pipe", "sewer*", "sewage", "district heat*"]
telecom:
  de: ["telekom*", "glasfaser*", "telefonkabel", "telefonleitung", "telefonanschlu*", "telefonfirma", "telefonanbieter", "internet*", "vodafone", "breitband*", "kabelfernseh*", "dsl*", "fernsehkabel", "kabelfernsehen"]
  en: ["fibre*", "fiber*", "telecom*", "broadband", "internet", "phone line|company|cable"]
together:
  de: ["zusammen", "gemeinsam*", "mitverleg*", "mit .. verlegt|verlegen|rein|hinein|reinlegen|gelegt|legen", "gleichzeitig", "selben|gleichen|einen|einem (graben|kabelgraben|zug|aufwasch|rutsch)", "kombiniert*", "parallel", "dabei", "mitgelegt", "mitlegen", "reinlegen", "mitnutz*", "mitbenutz*", "nutzt|nutzen|benutzt .. mit"]
  en: ["together", "same|one (trench)", "shar*", "joint*", "combined", "along with", "alongside"]
multi_utility:
  de: ["mehrspart*", "mehrspartenanschlu*", "mehrspartenhausanschlu*", "msp", "mehrere* sparten", "andere* sparten", "gemeinsame* verlegung", "msh", "msa", "alle* sparten|versorgungsleitungen"]
  en: ["multi utility|service|utilities", "multiutility", "other utilities"]
single_utility:
  de: ["einzelanschlu*", "einspart*", "nur (strom)", "strom .. allein|alleine|einzeln", "sparten|gas|wasser|leitungen .. getrennt|separat", "nur noch (strom)", "stromkabel|kabel .. allein", "gasleitung|gas .. eigenen (graben)"]
  en: ["electricity only", "only|just electricity|power", "utilities|gas|water .. separately"]
crosses:
  de: ["*querung*", "quer*", "*queren", "*quert", "*kreuz*", "unter .. durch|hindurch", "drunter", "dazwischen", "andere*|gegenüberliegende* straßenseite", "über|unter die|den|eine|einen|der|dem|einer|einem (bach|fluss|bahn*|gleis*|bundesstraße|landesstraße|landstraße|kreisstraße|gewässer|kanal|schiene*|eisenbahn*)", "düker*", "unterm|übern|überm (bach|fluss|gleis*|bahn*|kanal)"]
  en: ["cross*", "across", "under|beneath|over a|the (stream|river|brook|creek|railway|rail|tracks|canal|highway)"]
watercourse:
  de: ["bach", "bachs", "bachlauf", "bächlein", "bachquer*", "bachkreuz*", "fluss", "flüsschen", "flussquer*", "gewässer*", "kanal", "wassergraben", "mühlbach", "dorfbach", "mühlgraben"]
  en: ["stream", "river", "brook", "creek", "canal", "watercourse", "water (crossing)"]
railway:
  de: ["bahn", "bahngleis*", "bahnlinie*", "bahnstrecke", "bahnquer*", "bahnkreuz*", "bahndamm", "bahntrasse", "bahnschiene*", "eisenbahn*", "gleis", "gleise*", "gleisquer*", "schiene*"]
  en: ["railway*", "railroad", "rail", "train track*|line", "tracks"]
classified_road:
  de: ["bundesstraße*", "landesstraße*", "landstraße*", "kreisstraße*", "staatsstraße*", "autobahn*", "klassifizierte* straße*"]
  en: ["classified|federal|state|district|county|trunk road*", "highway", "motorway"]
difficult_ground:
  de: ["fels*", "*fels", "granit*", "erschwernis*", "schwierige* boden*|untergrund", "grundwasserabsenkung", "grundwassersenkung", "fundamentdurchbr*"]
  en: ["rock", "rocky", "bedrock", "difficult ground|soil"]
non_standard:
  de: ["außenbereich*", "außerhalb .. bebauung*|ort*|dorf*|ortschaft", "aussiedlerhof", "mehrere*|zwei|drei arbeitsgäng*", "nicht erschlossen*", "unerschlossen*", "ampel*", "signalanlage*", "verkehrssignal*", "baustellenampel", "mehrere*|zwei|drei getrennte* arbeitsgäng*"]
  en: ["outside .. village|town|built", "several|two stages|steps", "traffic lights"]
business:
  de: ["*gewerb*", "betrieb", "betriebs", "*betrieb", "firmenkunde*", "geschäftskunde*", "unsere|meine|eine|als|für firma", "firma", "unternehmen", "bäckerei", "metzgerei", "schreinerei", "tischlerei", "schlosserei", "werkstatt", "*werkstatt", "restaurant", "gaststätte", "gasthof", "hotel", "laden", "supermarkt", "fabrik", "industrie", "industriekunde", "praxis", "*praxis", "büro*", "brauerei", "druckerei", "sägewerk", "autohaus", "friseur*", "pizzeria", "café", "produktion*", "wäscherei", "lackiererei", "gärtnerei", "fleischerei", "zimmerei", "betriebshalle*", "ladengeschäft*", "geschäftsräume", "unsere|meine|eine|als gmbh", "supermarkt", "getränkemarkt", "*fachmarkt", "lebensmittelmarkt", "biomarkt", "drogeriemarkt"]
  en: ["business", "commercial*", "company", "bakery", "workshop", "shop", "restaurant", "factory", "hotel", "office", "industrial"]
household:
  de: ["haushalt*", "privathaushalt*", "privatkund*", "privatperson", "privatmann", "privathaus", "wohnhaus", "wohngebäude", "*familienhaus", "efh", "mfh", "eigenheim*", "privates haus", "doch|rein|ausschließlich privat"]
  en: ["household*", "residential", "domestic", "family home|house"]
medium_voltage:
  de: ["mittelspannung*", "ms", "netzebene|ne 5", "10|20 kv"]
  en: ["medium voltage", "mv"]
transformer_level:
  de: ["umspannung*", "umspannebene", "netzebene|ne|ebene 6|sechs", "ms ns", "umspannung .. mittel*", "direkt .. trafo*", "ms / ns"]
  en: ["level 6|six", "transformer|transformation level"]
low_voltage:
  de: ["niederspannung*", "netzebene|ne 7"]
  en: ["low voltage", "level 7"]
reduced_effort:
  de: ["reduziert*", "*umklemm*", "umgeklemmt", "umzuklemmen", "geringe*|wenig*|verringerte*|verminderte*|kleine* aufwand", "red aufwand"]
  en: ["reduced", "reclamp*", "re clamp*|terminat*", "low|less effort"]
increased_effort:
  de: ["erhöhte*|hohe*|größere*|höhere*|mehr|erh aufwand", "aufwendige*", "aufwändige*"]
  en: ["increased|high|higher|extra|greater effort|work|complexity"]
event:
  de: ["*fest", "*festes", "schausteller*", "kirmes*", "kerwe", "*markt", "*marktstand", "zirkus*", "festzelt", "festplatz*", "festverteiler*", "karussell*", "veranstaltung*", "rummel*", "fahrgeschäft*", "konzert", "festival", "hocketse", "*bude", "autoscooter"]
  en: ["fair", "funfair", "fairground", "festival", "event", "market", "circus", "showman", "showmen", "fete"]
supply_point:
  de: ["kabelverteilerschrank*", "verteilerschrank*", "verteilerkasten", "kabelverteiler", "kvs", "verteiler", "anschlussmöglichkeit"]
  en: ["distribution cabinet|box|pillar", "street cabinet"]
both:
  de: ["beide*", "jeweils", "sowohl"]
  en: ["both", "each"]
anchor:
  de: ["anker*", "abspann*"]
  en: ["anchor*"]
rlm:
  de: ["rlm*", "registrierende* (leistungsmessung)", "leistungsmessung", "lastgang*", "leistungsgemessen*"]
  en: ["rlm", "interval meter*", "load metering|measurement", "demand meter*"]
proved_faulty:
  de: ["außerhalb .. fehlergrenze*|toleranz*", "tatsächlich|wirklich|nachweislich .. falsch|defekt|kaputt|fehlerhaft"]
  en: ["turn*|prove* .. faulty|wrong|defective|inaccurate"]
site:
  de: ["baustelle*", "*trupp", "*kolonne", "tiefbauer", "tiefbaufirma", "bauleute", "bauteam"]
  en: ["site", "crew"]
debts:
  de: ["schulden", "*rückstand*", "*rückstände*", "zahlungsverzug", "nicht .. bezahlt|gezahlt|zahlen", "offene* rechnung*|forderung*|betr*|posten", "unbezahlt*", "nichtzahlung", "säumig*", "verzug", "zu spät .. bezahlt|gezahlt"]
  en: ["debt*", "arrears", "unpaid", "non payment", "not .. pay|paid|paying", "late pay*", "overdue"]
vacancy:
  de: ["leerstand*", "stand .. leer", "leerstehend*", "renovierung", "sanierung", "ohne|kein|keinen (zähler)", "stehen|steht|standen .. leer"]
  en: ["vacant", "empty", "renovation"]
works:
  de: ["gerüst*", "dachdecker*", "maler*", "dacharbeit*", "dachsanierung", "bauarbeit*", "fassade*", "zimmerleute", "zimmerer", "kran"]
  en: ["scaffold*", "roofer*", "painter*", "roofing", "building|roof work*"]
new_build:
  de: ["neubau*", "bauen", "baue", "baut", "bauvorhaben", "fertighaus", "neue*|neues haus", "hausbau", "baugrundstück", "bauplatz", "rohbau", "neue*|neues häuschen|eigenheim|heim|wohnhaus|einfamilienhaus"]
  en: ["new build|house|home", "building a|our", "build"]
fitter:
  de: ["monteur*", "elektromonteur*", "geselle*"]
  en: ["fitter*", "installer*", "mechanic*", "lineman"]
master:
  de: ["meister*", "techniker*", "elektromeister*"]
  en: ["master*", "technician*", "foreman"]
engineer:
  de: ["ingenieur*", "ing", "ingeneur*"]
  en: ["engineer*"]
device:
  de: ["*wallbox*", "wall box*", "wärmepumpe*", "wp", "pv", "photovoltaik*", "solar*", "ladesäule*", "ladestation*", "ladepunkt*", "ladebox*", "durchlauferhitzer*", "sauna*", "*speicher", "bhkw", "wechselrichter*", "klimaanlage*", "heizstab", "e auto*", "balkonkraftwerk", "*ofen", "herd"]
  en: ["wallbox*", "wall box*", "heat pump*", "charger*", "charging", "solar", "pv", "sauna", "battery", "inverter"]
demand:
  de: ["anschlussleistung", "anmeldeleistung", "gesamtleistung", "leistungsbedarf", "leistungsanforderung", "bedarf", "angemeldet*", "anmelden", "brauche*", "braucht", "benötig*", "beantrag*", "anschlusswert", "kommen|komme auf", "gebraucht", "werden|sind|wären es"]
  en: ["need*", "demand", "capacity", "requir*", "registered"]
before:
  de: ["bisher*", "bislang", "aktuell*", "derzeit*", "momentan*", "zurzeit", "alt", "alte*", "bestand", "bestehend*", "vorhanden*", "vorher", "früher", "ist", "ausgangs*", "nicht mehr", "z zt", "eingebaut sind|ist", "damals", "schon|bereits|längst gezahlt|bezahlt"]
  en: ["current*", "present*", "existing", "old", "previous*", "so far", "starting|original"]
after:
  de: ["künftig*", "zukünftig*", "neu", "soll", "sollen", "gewünscht*", "geplant*", "ziel"]
  en: ["future", "want*", "planned"]
twofold:
  de: ["zwei|2 parallele*|*sätze|*sätzen", "doppelsatz", "doppelsicherung*", "zweifach*", "doppelt", "pro phase zwei|2"]
  en: ["two|2 parallel|sets", "twin"]
decrease:
  de: ["reduzier*", "verringer*", "senk*", "verkleiner*", "runter", "herabsetz*"]
  en: ["reduc*", "lower*", "downgrad*", "decreas*"]

mon:
  de: ["mo", "montag", "montags", "montagv*", "montagn*", "montaga*", "montagm*", "montagf*"]
  en: ["monday*", "mon"]
tue: {de: ["dienstag*", "di"], en: ["tuesday*", "tue|tues"]}
wed: {de: ["mittwoch*", "mi"], en: ["wednesday*", "wed"]}
thu: {de: ["donnerstag*", "do"], en: ["thursday*", "thu|thur|thurs"]}
fri: {de: ["freitag*", "fr"], en: ["friday*", "fri"]}
sat: {de: ["samstag*", "sonnabend*", "sa"], en: ["saturday*", "sat"]}
sun: {de: ["sonntag*", "so (um|früh|vormittag|nachmittag|abend)"], en: ["sunday*", "sun"]}
holiday:
  de: ["*feiertag*", "karfreitag", "ostermontag", "ostersonntag", "pfingstmontag", "pfingstsonntag", "neujahr*", "weihnachten", "*himmelfahrt", "ostern", "pfingsten", "tag der arbeit|deutschen"]
  en: ["holiday*", "christmas", "easter*", "good friday", "boxing day"]
weekend: {de: ["wochenend*"], en: ["weekend*"]}
workday: {de: ["werktag*", "wochentag*", "unter der woche"], en: ["weekday*"]}
morning:
  de: ["*vormittag*", "morgens", "*morgen", "(montag|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag) früh", "*gfrüh"]
  en: ["morning*"]
afternoon: {de: ["*nachmittag*"], en: ["afternoon*"]}
evening: {de: ["*abend", "*abends"], en: ["evening*", "tonight"]}
night: {de: ["*nacht", "nachts", "nächtlich*", "nachteinsatz"], en: ["night", "midnight", "overnight"]}
out_of_hours:
  de: ["außerhalb .. *arbeitszeit*|geschäftszeit*|dienstzeit*|*zeiten|az|raz", "nach feierabend|dienstschluss|geschäftsschluss", "notdienst*", "bereitschaftsdienst", "außerhalb davon|dessen|dieser", "außerhalb (?|.)", "nach ihrem|eurem|dem feierabend|dienstschluss|geschäftsschluss"]
  en: ["outside .. hours", "out of hours", "after hours", "out of .. hours", "outside those|them|these", "outside .. working|business|office|regular|normal hours", "outside .. regular|normal|usual working|business|office hours"]
in_hours:
  de: ["*arbeitszeit*", "geschäftszeit*", "dienstzeit*", "regulär", "tagsüber", "raz", "normale*|übliche*|reguläre* zeit*", "regelzeit"]
  en: ["working|business|office|regular|normal hours", "daytime"]
standard_effort:
  de: ["standard", "standardvariante", "standardausführung", "normale* aufwand|variante|ausführung"]
  en: ["standard"]
in_the_way:
  de: ["im weg|wege", "stört", "überbau*", "wegen .. anbau*|carport*|garage*|pool*|wintergarten*"]
  en: ["in the way"]
# With its noun left out: "Wir haben einen Anschluss und wollen einen zweiten."
another_one:
  de: ["einen zusätzlichen|zweiten|weiteren (.|,|!|?|dazu|haben|für|fürs)"]
  en: ["second|another|additional one"]
