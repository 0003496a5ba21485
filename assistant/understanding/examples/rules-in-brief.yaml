# Model-written training examples; no real customer wrote them.
# Messages that name a priced service, a size or a fee but want a rule; then, for balance, terse ones that want an amount.

rule:
  de:
    - "Tiefbau in Grundpauschale drin j/n"
    - "HA 27 m noch Standard?"
    - "HAK im Anschlusspreis enthalten oder separat"
    - "Kd fragt: Pflaster wieder verlegen inklusive?"
    - "Mauerdurchbruch Teil der Pauschale?"
    - "58 m Gesamtlänge, gilt Preisblatt noch"
    - "3x125 A Standardanschluss ja/nein"
    - "4x50 mm² von Pauschale gedeckt?"
    - "17 m öffentlicher Grund, noch pauschal oder schon Einzelkalkulation"
    - "Basispreis Leistungsumfang"
    - "Individualpreis Definition"
    - "Anschlussvarianten laut Preisblatt, nur Aufzählung"
    - "Freileitungsanschluss überhaupt noch im Angebot?"
    - "Meter ab Straßenmitte oder ab Grenze gezählt"
    - "angefangener Meter voll berechnet?"
    - "befestigt vs unbefestigt Abgrenzung"
    - "Schotterweg 9 m, zählt als befestigt?"
    - "Kreisstraße queren, Standard ausgeschlossen?"
    - "Doppelhaus, Pauschale je Hälfte oder einmal"
    - "Neuanschluss Rechnungsempfänger Bauträger oder Erwerber"
    - "Bonus Mehrsparte, welche Sparten zählen"
    - "Kombirabatt auch mit Wasser statt Gas?"
    - "Zweitanschluss: Pauschalen anwendbar?"
    - "Holzmast Bestandteil Standardanschluss?"
    - "Hauseinführung bauseits oder vom NB"
    - "Verrohrung 12 m Pflicht?"
    - "Außenschrank NH2 lieferbar?"
    - "Verlegehilfe, was ist das"
    - "Abstandshalter wann nötig"
    - "verkehrsrechtliche Aufwendungen Begriff erklären"
    - "Erschwerniszuschlag Gründe Liste"
    - "Graben Mitnutzung Telefonfirma, wer ist Kostenträger"
    - "Eigenleistung 14 m, vorher anmelden?"
    - "Gutschrift Graben auch bei Teilstrecke?"
    - "Eigenleistung welche Arbeiten anerkannt"
    - "Rückvergütung Kernbohrung Bedingungen"
    - "Selbst graben im Gehweg 3 m zulässig?"
    - "Einsanden Teil der Eigenleistung?"
    - "BKZ einmalig oder wiederkehrend"
    - "BKZ je Wohnung oder je Anschluss"
    - "BKZ Schuldner bei Vermietung"
    - "80 A zurück auf 50 A, Erstattungsanspruch BKZ ja/nein"
    - "BKZ Bemessung kW oder kVA"
    - "Sicherungsstufen BKZ-Tabelle, welche gibt es"
    - "PV 20 kWp mindert Anmeldeleistung?"
    - "BKZ getrennt ausweisen Pflicht?"
    - "Leistungserhöhung, wann gilt sie als erheblich"
    - "Verstärkung Freileitung über 100 A möglich?"
    - "Baustrom Abbau in Pauschale mit drin?"
    - "Baustrom Varianten"
    - "Baustrom 80 A noch Pauschalfall?"
    - "Bauanschluss 10 Monate, BKZ-Befreiung noch gültig"
    - "Zuleitung Baustrom 25 m, wer stellt"
    - "Wiederholungsprüfung jeden Monat vorgeschrieben?"
    - "Umklemmen Bedeutung"
    - "Provisorium erhöhter Aufwand, was fällt darunter"
    - "Schausteller Anschluss pauschal oder Aufwand"
    - "Isolierung Montage und Demontage beides abgedeckt?"
    - "Isolierung Abrechnung nach Wochen oder Metern"
    - "Freileitung abdecken, zahlt Dachdecker oder Eigentümer"
    - "Dachständer versetzen, ein Arbeitsgang heißt was"
    - "Ankerblech Kostenträger bei Dachumbau"
    - "Abtrennung inkl. Ausbau HAK?"
    - "Abtrennung mit/ohne Tiefbau Unterschied"
    - "HAK versetzen 2 m, darf das der Installateur"
    - "Umlegung Kabel Festpreis vorhanden j/n"
    - "IBS im Anschlusspreis enthalten?"
    - "vergebliche IBS, jeder Versuch einzeln berechnet?"
    - "Fehl-IBS Rechnung an Installateur oder Kunde"
    - "IBS vor Zahlung der Anschlussrechnung möglich"
    - "Wiederinbetriebsetzung vs Wiederherstellung Unterschied"
    - "RLM Inbetriebsetzung, was ist damit gemeint"
    - "Sicherungswechsel Anfahrt inbegriffen?"
    - "3 Sicherungen defekt, Pauschale pro Stück oder pro Einsatz"
    - "Zusatzanfahrt Auslöser"
    - "2. Anfahrt vom NB verschuldet, trotzdem berechenbar?"
    - "Fehlfahrtpauschale anfechtbar?"
    - "Termin verpasst ohne Ankündigung, Gebühr zulässig?"
    - "Befundprüfung Kostenträger bei defektem Zähler"
    - "Zählerwechsel in Befundprüfung eingeschlossen?"
    - "4 Zähler ein Termin, zählt jeder einzeln"
    - "Zählerabholung wird das angeboten"
    - "Sichtprüfung bei Abholung, was gehört dazu"
    - "Plombe ab, Mieter oder Eigentümer zahlungspflichtig"
    - "Mahngebühr je Schreiben oder je Rechnung"
    - "Mahnpauschale Widerspruch möglich"
    - "Mahnkosten umsatzsteuerpflichtig?"
    - "Zahlungserinnerung = Mahnung?"
    - "Inkassogang Definition"
    - "Sperrkosten an Lieferant oder Endkunde"
    - "Sperrpauschale Gegenbeweis zulässig?"
    - "Entsperrung erst nach Zahlung der Gebühren?"
    - "Sperrgebühr deckt Entsperren mit ab?"
    - "Entsperren Freitag 13 Uhr noch Regelarbeitszeit?"
    - "Wiederherstellung am Wochenende überhaupt möglich"
    - "Rücklastschrift, werden Bankspesen weitergereicht"
    - "Rechnungsänderung wegen Fehler des NB gebührenpflichtig?"
    - "Stundensätze wann angewendet"
    - "nach Aufwand, welche Posten zählen dazu"
    - "steuerfreie Positionen Liste"
    - "Preisblatt Angaben netto oder brutto"
    - "3 Anschlüsse beauftragt, Abschlag zulässig?"
    - "Anschlussrechnung Fälligkeit"
    - "Vorkasse Hausanschluss Voraussetzungen"
    - "Sternchen hinter Gebühr Bedeutung"
    - "is der bagger bei der pauschale dabei"
    - "zählen 29 meter noch als normaler anschluss"
    - "muss ich jede mahnung einzeln zahlen"
    - "wer kriegt die rechnung fürs sperren ich oder mein vermieter"
    - "kann man gegen die 125 euro anfahrt was machen"
    - "macht ihr baustrom auch vom dach aus"
    - "was heißt eigentlich grundbetrag"
    - "gibts den anschluss auch oberirdisch oder nur als kabel"
    - "gehört der kasten im keller zum preis dazu"
    - "zahlt man den zuschuss nochmal wenn man das haus kauft"
    - "darf ich die 20 m überhaupt selber buddeln"
    - "wird die zweite anfahrt auch berechnet wenn ihr zu spät wart"
    - "ist in der entsperrgebühr die fahrt schon drin"
    - "welche arten von provisorium habt ihr"
    - "gilt der meterpreis auch unterm gehweg"
    - "kann ich die sperrkosten abstottern"
    - "Fels im Graben, Festpreis hinfällig?"
    - "Außenbereich 22 m, Pauschale gültig?"
    - "Zähleranschlusssäule Standard oder Sonderfall"
    - "Trasse nicht geräumt, wem wird das angelastet"
    - "Wandlertausch wer beauftragt"
    - "Turnuswechsel Zähler, Kunde zahlungspflichtig j/n"
    - "Unser Haus steht 26 Meter von der Straße weg. Läuft das noch als gewöhnlicher Anschluss?"
    - "Wir haben das Angebot vor uns liegen und verstehen das Wort Grundpauschale nicht. Was steckt dahinter?"
    - "Ist das Zuschütten des Grabens mit dem Meterpreis abgegolten?"
    - "Die Einfahrt ist auf acht Metern gepflastert. Gehört es zur Leistung, dass die Steine wieder hineinkommen?"
    - "Ich brauche keine Zahlen, nur die Auskunft, ob das Loch in der Kellerwand zum Anschluss gehört."
    - "Welche Bauarten eines Hausanschlusses kann man bei Ihnen bestellen?"
    - "Mein Elektriker plant mit 100 Ampere. Bewegen wir uns damit noch im Rahmen des Standards?"
    - "Werden die Meter auf dem Grundstück und die in der Straße für die Höchstlänge zusammengezählt?"
    - "Bei uns sind es 31 statt 30 Meter. Kippt dadurch die ganze Pauschale?"
    - "Wir bauen drei Reihenhäuser. Wird der Grundbetrag für jedes Haus gesondert angesetzt?"
    - "Meine Schwester und ich besitzen das Grundstück gemeinsam. An wen geht die Anschlussrechnung?"
    - "Aus welchen Bestandteilen setzt sich der Anschlusspreis zusammen?"
    - "Gilt der Nachlass für den gemeinsamen Graben auch, wenn das Gas von einer anderen Firma kommt?"
    - "Zwischen Straße und Haus fließt ein zwei Meter breiter Bach. Macht uns das zum Sonderfall?"
    - "Kann ich eine Abrechnung nach Aufwand ablehnen und auf dem Pauschalpreis bestehen?"
    - "Verkaufen Sie auch Hauseinführungen, oder muss ich die woanders besorgen?"
    - "Umfasst der Einbau der Hauseinführung auch das Abdichten?"
    - "Steht der Holzmast nach dem Bezahlen in meinem Eigentum?"
    - "Was genau muss ich auf meinen 18 Metern erledigen, damit es als Eigenleistung durchgeht?"
    - "Wird die Gutschrift fürs Graben überwiesen oder mit der Rechnung verrechnet?"
    - "Mein Schwager hat einen Bagger. Zählt es auch als Eigenleistung, wenn er die 15 Meter aushebt?"
    - "Verliere ich die Vergütung, wenn ich den Graben nur öffne und nicht wieder verfülle?"
    - "Auf der Rechnung stehen 585 Euro Baukostenzuschuss. Wofür wird dieses Geld verwendet?"
    - "Wir haben acht Wohnungen. Gilt die Freigrenze für jede einzeln oder fürs ganze Haus?"
    - "Geht ein bezahlter Baukostenzuschuss beim Verkauf auf den neuen Eigentümer über?"
    - "Mein Pächter will von 63 auf 100 Ampere. Wer von uns beiden schuldet den Zuschuss?"
    - "Kann man gegen die Einstufung beim Baukostenzuschuss Einwände erheben?"
    - "Zählt ein Friseursalon im Wohnhaus beim Zuschuss als Gewerbe?"
    - "Ist der Verteilerkasten bei der Baustrompauschale dabei, oder bringt den die Baufirma mit?"
    - "Welche Ausführungen von Baustrom stehen zur Wahl?"
    - "Die Baustelle dauert wohl 15 Monate. Darf das Provisorium so lange bleiben?"
    - "Bekommt die Rechnung für den Bauanschluss der Rohbauer oder bekommen wir sie?"
    - "Bieten Sie für ein dreitägiges Dorffest überhaupt einen Anschluss an?"
    - "Was versteht man unter einem Bauanschluss mit reduziertem Aufwand?"
    - "Der Maler braucht die Abdeckung der Drähte nur zwei Wochen. Ist das Abnehmen danach im Preis eingeschlossen?"
    - "Läuft die Miete für die Isolierung weiter, wenn Ihr Trupp sie zu spät abholt?"
    - "Wer kommt für das Versetzen des Dachständers auf, wenn der Nachbar aufstockt?"
    - "Gehören die Erdarbeiten zur Pauschale fürs Abtrennen?"
    - "Welche Änderungen am Anschluss haben einen Festpreis und welche nicht?"
    - "Unser Anschlusskasten ist 50 Jahre alt. Ist der Austausch Ihre Sache oder unsere?"
    - "Lässt sich eine blanke Freileitung bei Ihnen auch dauerhaft ersetzen?"
    - "Die Abnahme ist zweimal gescheitert. Darf wirklich jeder Anlauf berechnet werden?"
    - "Den Mangel hat der Elektriker verursacht. Warum landet die Gebühr dann bei mir?"
    - "Was gehört alles zu einer Inbetriebsetzung?"
    - "Ist das Setzen des Zählers mit der Inbetriebnahme abgedeckt?"
    - "Ich war zu Hause, aber niemand hat geklingelt. Kann ich die Gebühr für den Termin zurückweisen?"
    - "In welchen Fällen gilt eine Fahrt als zusätzliche Anfahrt?"
    - "Ihr Monteur kam dreimal, weil ihm Material fehlte. Geht das zu meinen Lasten?"
    - "Bekomme ich die Prüfgebühr wieder, wenn der Zähler tatsächlich falsch misst?"
    - "Im Haus hängen sechs Zähler. Wird beim Ausbau jeder für sich abgerechnet?"
    - "Was ist der Unterschied zwischen Zählerwechsel und Befundprüfung auf der Rechnung?"
    - "Die Plombe war schon beim Einzug ab. Muss trotzdem ich für die neue aufkommen?"
    - "Ich habe drei Mahnungen in zehn Tagen bekommen. Ist es erlaubt, für jede etwas zu verlangen?"
    - "Sind Verzugszinsen mit der Mahngebühr erledigt?"
    - "Die 85 Euro für die Sperrung halte ich für überzogen. Wie kann ich sie bestreiten?"
    - "Mein Mieter wurde gesperrt und ist ausgezogen. Bleiben die Gebühren an mir hängen?"
    - "Darf das Wiedereinschalten davon abhängen, dass ich beide Pauschalen vorher bezahle?"
    - "Warum steht auf der Sperrung keine Mehrwertsteuer, auf der Entsperrung aber schon?"
    - "Welche Gebührenarten können bei Zahlungsverzug vorkommen? Die Beträge brauche ich nicht."
    - "Was ist mit dem Einzug einer Forderung durch einen Beauftragten gemeint?"
    - "Zählt es schon als Rechnungsänderung, wenn nur die Hausnummer berichtigt wird?"
    - "Ist die Fahrzeit Ihrer Monteure Teil der abgerechneten Stunden?"
    - "Nach welchen Berufsgruppen sind die Stundensätze gestaffelt?"
    - "Als Installateur gefragt: Fällt NH00 mit 80 A noch unter euren Regelanschluss?"
    - "Wir sind die Tiefbaufirma des Bauherrn. Geht die Rückvergütung an uns oder an ihn?"
    - "Für meine Ausschreibung: Welche Leistungen sind beim Kabelanschluss bauseits zu erbringen?"
    - "Ich melde vier Anlagen am selben Tag fertig. Gilt das als ein Einsatz oder als vier?"
    - "Kann die Pauschale für die Zusatzfahrt direkt an unseren Betrieb fakturiert werden?"
    - "Gelten die Festpreise auch, wenn wir auf Kundenwunsch samstags bauen lassen?"
    - "Ich habe Rechnung für Mahnung. Ich habe schon bezahlt. Kann ich nein sagen?"
    - "Kabel ist 24 Meter. Ist das normal Anschluss oder speziell?"
    - "Wer muss zahlen für Zähler prüfen, ich oder Chef von Haus?"
    - "Im Angebot steht eine Position Verkehrsrecht mit 215 Euro. Was verbirgt sich dahinter?"
    - "Dürfen zur Pauschale nachträglich noch Zuschläge kommen?"
    - "Ist die Gebühr fürs Umschreiben bei zwei Rechnungen zweimal zu zahlen oder gilt sie für beide?"
    - "Wir verzichten auf den Gasanschluss. Entfällt damit der Kombipreis?"
    - "Ist ein Leerrohr auf den 10 Metern unter der Terrasse vorgeschrieben?"
    - "Gibt es den Anschlussschrank für draußen in mehreren Größen?"
    - "Übernehmen Sie die Kernbohrung auch selbst, oder bieten Sie das gar nicht an?"
    - "Hat die Länge von 40 Metern Einfluss darauf, wem das Kabel später gehört?"
    - "Wer haftet, wenn mein selbst gegrabener 12-Meter-Graben einbricht?"
    - "Die Glasfaserfirma will mit in den Graben. Darf die Pauschale dafür mir berechnet werden?"
    - "Muss mir bei Abrechnung nach Stunden ein Nachweis vorgelegt werden?"
    - "Der Sperrtermin wurde abgebrochen, weil ich an der Tür gezahlt habe. Gilt das als Sperrung oder als Inkasso?"
    - "Schließt der kostenlose Standardanschluss wirklich die Erdarbeiten ein?"
    - "Welche Bedingungen muss ein Anschluss mit 20 Metern sonst noch erfüllen, um pauschal zu laufen?"
    - "Können Sie mir aufzählen, welche Zusatzleistungen es rund um den Neuanschluss gibt?"
    - "Ist der Baukostenzuschuss etwas anderes als die Anschlusspauschale?"
    - "Zählt die Zeit bis 16 Uhr nach Beginn oder nach Ende des Einsatzes als regulär?"
    - "Nach dem Sturm war die Hauptsicherung durch. Wem wird so ein Wechsel zugerechnet?"
    - "Gilt die Pauschale fürs Versetzen auch dann, wenn zwei Termine nötig sind?"
    - "Wird für den Rückbau der Freileitung ein Provisorium mitgeliefert?"
    - "Meine Bank hat die Lastschrift irrtümlich zurückgegeben. Kann ich mich gegen die Weiterbelastung wehren?"
    - "Was fällt unter Sonderwünsche, für die ein Aufschlag erlaubt ist?"
    - "Sind 33 kVA und 30 kW bei der Freigrenze dasselbe?"
    - "Wir möchten die 2.575 Euro erst nach dem Einzug überweisen. Geht das?"
    - "Ist das Kabelmaterial bei bauseitigem Tiefbau weiterhin eure Sache?"
    - "Behalten die Pauschalen ihre Gültigkeit, wenn erst nächstes Jahr gebaut wird?"
    - "Muss ich die monatliche Prüfung des Baustroms bei Ihnen beauftragen, oder darf das mein Elektriker?"
    - "Der Zähler wurde beim Wasserschaden zerstört. Wer steht für den Ersatz ein?"
    - "Weshalb unterscheidet die Preisliste überhaupt zwischen Rasen und Asphalt?"
    - "Ist mit zwei Anschlüssen auf einem Grundstück ein eigener Vertrag nötig?"
    - "Kann mein Stromanbieter die Sperrgebühr des Netzbetreibers an mich durchreichen?"
    - "Wir wohnen zu dritt in einer WG. Wer von uns ist für die Entsperrgebühr verantwortlich?"
    - "Gehört die Absperrung der Straße zu dem, was der Grundpreis abdeckt?"
    - "Bezieht sich die Grenze von 15 Metern auf die Luftlinie oder auf den Kabelweg?"
    - "Darf die Gebühr für falsche Angaben verlangt werden, obwohl der Fehler vom Architekten stammt?"
    - "Ist eine Wiederinbetriebnahme nach zwei Jahren Leerstand dasselbe wie ein Neuanschluss?"
    - "Welche Zählerarbeiten kann man bei Ihnen einzeln beauftragen?"
    - "Wird Baustrom mit 50 kVA noch vom normalen Bauanschluss erfasst?"
    - "Wie ist der Begriff laufender Meter zu verstehen?"
    - "Besteht ein Anspruch darauf, dass mir die Mahnpauschale erläutert wird?"
    - "Reicht für die Gutschrift ein Foto vom 16 Meter langen Graben, oder kommt jemand zur Abnahme?"
    - "Geht eine Verstärkung auf 80 Ampere auch bei einem Anschluss übers Dach?"
    - "Trägt bei einer Eigentümergemeinschaft jeder die Anschlusskosten anteilig oder die Verwaltung?"
    - "Ist der Dachständer selbst im Freileitungspreis inbegriffen?"
    - "Sie haben von sich aus auf Erdkabel umgestellt. Dürfen mir die 13 Meter berechnet werden?"
    - "Hört der bezahlte Anschluss am Kasten auf, oder reicht er bis zum Zähler?"
    - "Ist der Zuschlag außerhalb der Arbeitszeit auch zulässig, wenn ich den Termin nicht so gewünscht habe?"
    - "Muss die Befundprüfung im Voraus bezahlt werden?"
    - "Gibt es bei Ihnen so etwas wie einen Mehrspartenanschluss?"
    - "Warnband und Sand, stellt wer"
    - "Freileitung 35 m Spannweite noch Regelfall?"
    - "Grundbetrag auch bei Wiederanschluss nach Abriss anzusetzen j/n"
    - "Baustrom 2 Verteiler, eine Pauschale für beide?"
    - "Sperrversuch erfolglos, trotzdem abrechenbar?"
    - "Meterpreis inkl. Oberfläche?"
    - "HAK erneuern, Sicherungen inbegriffen"
    - "Kabel im Freileitungsnetz, Mast eingeschlossen?"
    - "Kd bestreitet Zusatzanfahrt, Vorgehen"
    - "Eigenleistung mangelhaft, Nacharbeit zu wessen Lasten"
    - "Isolierung ab Woche 6, angebrochene Woche zählt voll?"
    - "Zählerausbau Rechnung an Eigentümer oder Nutzer"
    - "2x3x160 A in Tabelle vorgesehen?"
    - "Mittelspannung BKZ eigenes Verfahren?"
    - "Netzebene 6 Erklärung"
    - "ist die plombe beim zählertausch mit dabei"
    - "Wir lassen zwei Zähler prüfen, einer ist defekt. Wie wird die Kostentragung dann aufgeteilt?"
    - "Auf meiner Rechnung stehen 19 Meter, gemessen habe ich 16. Wie reklamiere ich das?"
    - "Gehört das Abfahren des Aushubs zu den Erdarbeiten, die ich mitbezahle?"
    - "Meine Mutter ist verstorben. Gehen ihre offenen Mahngebühren jetzt an mich?"
    - "Darf ich bei 21 Metern zwischen Kabel und Freileitung frei wählen?"
    - "Ist eine Entsperrung am Abend bei Ihnen vorgesehen, oder geht das nur tagsüber?"
    - "Was zählt bei der Gebühr für den Sicherungswechsel als Hausanschlusssicherung?"
    - "Unser Generalunternehmer hat den Baustrom bestellt und ist pleite. Wer muss nun dafür geradestehen?"
    - "Kommt es für den Standard auf die 50 Ampere an oder auf die Zahl der Wohnungen?"
    - "Fallen zwei Sperrungen im selben Jahr unter eine Pauschale?"
    - "Gibt es für das Abtrennen verschiedene Ausführungen?"
    - "Wird die Eigenleistung auch auf den ersten 30 Metern anerkannt?"
    - "Kann ich den Einbau der Hauseinführung aus dem Auftrag streichen lassen?"
    - "Was meint das Preisblatt mit öffentlichem Grund?"
  en:
    - "trenching included in flat rate y/n"
    - "28 m still standard?"
    - "connection box part of base price or separate"
    - "125 A within standard scope?"
    - "site supply variants, list only"
    - "site power removal covered by the same fee?"
    - "reminder fee per letter or per invoice"
    - "cut-off fee billed to tenant or owner"
    - "extra trip charge contestable?"
    - "base price, scope of work"
    - "paved vs unpaved, definition"
    - "BKZ one-off or annual"
    - "BKZ per flat or per building"
    - "own digging 12 m, prior approval needed?"
    - "trench credit conditions"
    - "overhead connection still offered?"
    - "meter test, who bears it if meter faulty"
    - "3 meters removed, each charged separately?"
    - "failed commissioning invoice goes to whom"
    - "VAT-exempt fees, which ones"
    - "reconnection Friday 2 pm regular hours?"
    - "insulation billed by week or by length"
    - "house entry supplied by operator or customer"
    - "at cost meaning"
    - "is the wall hole part of the deal"
    - "can i fight the missed appointment fee"
    - "do you even do temporary power for festivals"
    - "does the metre rate apply under the pavement too"
    - "who gets the bill for the broken seal"
    - "second connection, flat rates valid?"
    - "Our house sits 24 metres back from the road. Does that still qualify as an ordinary connection?"
    - "Is refilling the trench covered by what I pay per metre?"
    - "I don't need figures, just whether commissioning comes with the connection."
    - "Which kinds of house connection can one order?"
    - "We are building two semis. Is the base amount applied to each of them?"
    - "What does the term construction cost contribution actually cover?"
    - "My tenant wants to go from 50 to 80 amps. Which of us owes the contribution?"
    - "Does the joint trench discount hold if the other pipe is water?"
    - "If my brother digs the 15 metres for me, does it count as my own work?"
    - "Is the digging credit paid out or taken off the invoice?"
    - "Does the builder or the owner get invoiced for site power?"
    - "What is meant by a temporary connection with increased effort?"
    - "The roofer needs the wires covered for a month. Is taking the covers off again included?"
    - "Are earthworks part of the removal flat rate?"
    - "Commissioning failed twice. Are they allowed to bill both attempts?"
    - "Your crew came back because they forgot a part. Is that trip on me?"
    - "I think the 68 euro disconnection fee is unfair. How do I challenge it?"
    - "Must the fees be settled before the power goes back on?"
    - "What types of charges can follow a late payment? No amounts, please."
    - "Does correcting a typo in my name count as an invoice change?"
    - "Is travel time counted in the fitter's hours?"
    - "As the contractor, which jobs are left to us on a 20 m cable connection?"
    - "Do you sell the outdoor cabinet at all?"
    - "Does crossing a stream take us out of the fixed price?"
    - "Is the 30 metre limit measured along the cable or in a straight line?"
    - "Can surcharges be added on top of the flat rate afterwards?"
    - "Cable is 22 metre. Is normal connection or special?"
    - "Who is liable for the cost when a storm blows the main fuse?"
    - "What is the difference between reconnection and recommissioning on my invoice?"
    - "Does a paid contribution stay with the house when it is sold?"
    - "Are the listed prices before or after tax?"
    - "Is the roof pole included in an overhead connection?"
    - "Which meter services can be ordered on their own?"
    - "May the bank's charge for a bounced debit be passed on to me?"
    - "Does a gravel drive of 7 m count as paved?"
    - "What has to be true for a 63 A connection to be treated as standard?"
    - "Can I insist on the flat rate instead of paying by effort?"
    - "Is the monthly site supply test compulsory?"
    - "part metres rounded up?"
    - "meter collection offered at all?"
    - "My invoice shows 18 metres but I measured 15. How do I object?"
    - "Does the fuse change fee cover all three fuses?"

new_connection:
  de:
    - "EFH 16 m Kabel 50 A, Zahl bitte"
    - "Neubau ans Netz, 23 m, unterm Strich?"
    - "HA 11 m privat 6 m Straße, Endbetrag inkl. Tiefbau"
    - "neuer anschluss 19 meter was muss ich locker machen"
    - "Standardanschluss 28 m, Größenordnung"
    - "Erstanschluss übers Dach, wie tief muss ich in die Tasche greifen"
    - "Kd baut, 14 m Rasen, will Hausnummer in Euro"
    - "Bungalow 9 m Zuleitung, was steht am Schluss da"
    - "Kabelanschluss 25 m mit Gas zusammen, Stromanteil in Euro"
  en:
    - "new build 21 m cable, bottom line?"
    - "house hookup 13 m whats the damage"

additional_connection:
  de:
    - "zweite Zuleitung für die Werkstatt, Euro?"
    - "weiterer Netzanschluss gleiches Flurstück, Summe"

bkz:
  de:
    - "BKZ 3x125 A brutto bitte"
    - "Zuschuss 68 kW, macht?"
    - "47 kVA Haushalt BKZ beziffern"
    - "baukostenzuschuss 100 ampere wo lande ich da"
    - "Gewerbe 90 kVA, Zuschuss ausrechnen"
    - "160 A BKZ, nur die Zahl"
  en:
    - "contribution at 80 A, figure please"

bkz_increase:
  de:
    - "50 A rauf auf 80 A, Differenz in Euro"
    - "Aufstockung 39 auf 62 kW Nachzahlung"
    - "von 63 auf 125 ampere was leg ich drauf"
    - "Sicherung 80 statt 63, Nachschlag beim BKZ wie hoch"
  en:
    - "35 A up to 63 A, extra to pay?"

digging_credit:
  de:
    - "17 m selbst geschachtet, Abzug?"
    - "Eigenleistung Graben 26 m, Ersparnis in Euro"
    - "9 meter selber buddeln bringt mir wie viel"
    - "Tiefbau 31 m macht Kunde, Gutschrift gesamt"
  en:
    - "dug 14 m myself, money back in euros?"

wall_opening_credit:
  de:
    - "Kernloch bauseits, Minderbetrag"
    - "wand selbst durchbohrt wie viel geht runter"
  en:
    - "own core drilling, size of the credit"

wooden_pole:
  de:
    - "1 Holzmast brutto"
    - "Abführungsmast aus Holz schlägt mit wie viel zu Buche"
    - "mast aus holz fürs kabel wie viele euros"

house_entry_fitting:
  de:
    - "Hauseinführung beigestellt, nur Einbau, Euro"
    - "gekaufte hauseinführung einsetzen was wollt ihr dafür"

house_entry_supply:
  de:
    - "Hauseinführung von euch geliefert, Betrag"

conduit:
  de:
    - "Anschlusskabel verrohren 8 m, Summe"

spacer:
  de:
    - "2 Stk Abstandshalter brutto"

laying_aid:
  de:
    - "Verlegehilfe montiert, macht wie viel"

outdoor_cabinet:
  de:
    - "Anschlussschrank Fassade NH2, Zahl fürs Angebot"
  en:
    - "outside wall connection cabinet, gross"

traffic_measures:
  de:
    - "Position Verkehrsrecht, Höhe?"

third_party_trench:
  de:
    - "Fremdfirma legt mit in euren Graben, Aufschlag in Euro"

wrong_information:
  de:
    - "Trasse war zugestellt, wie viel kommt drauf"

removal:
  de:
    - "Abriss, Kabelanschluss kappen ohne Tiefbau, Summe"
    - "Dachanschluss weg, Euro?"
    - "anschluss ganz abbauen was bin ich da los"
    - "Kabel-HA stilllegen samt Erdarbeiten, brutto"
  en:
    - "demolition, cable connection removed, total?"

relocation:
  de:
    - "Dachständer umsetzen ein Arbeitsgang brutto"
    - "anschluss auf die andere dachseite wie viel scheine"
  en:
    - "shift roof pole, ballpark"

upgrade:
  de:
    - "Freileitung verstärken 100 A, Ansatz in Euro"
    - "dickere leitung zum dach was wird da fällig"

box_replacement:
  de:
    - "HAK erneuern, Rechnungsbetrag?"
    - "neuer hausanschlusskasten läuft auf wie viel raus"
  en:
    - "swap service connection box, amount"

box_relocation:
  de:
    - "HAK 3 m weiter, netto"
    - "anschlusskasten an die nachbarwand was nehmt ihr"

fuse_replacement:
  de:
    - "Hauptsicherung im HAK durch, Di 10 Uhr, Euro"
    - "panzersicherung neu was blech ich"
    - "NH-Wechsel nach Feierabend, brutto"
  en:
    - "main service fuse blown, what do I owe for the swap"

insulation:
  de:
    - "Leitung abdecken 9 Wochen, gesamt"
    - "Isolierung 14 m Freileitung brutto"
    - "drähte einpacken für den maler 4 monate macht wie viel"
    - "Gerüstbau, Freileitung ein halbes Jahr isoliert, Summe"
  en:
    - "cover overhead line 8 weeks, sum"

line_replacement:
  de:
    - "ein Feld blank raus isoliert rein, Betrag"

roof_flashing:
  de:
    - "nur Ankerblech neu, brutto"
    - "Dachständerblech tauschen, Euro?"

site_supply:
  de:
    - "Baustrom ab Verteilerschrank 50 A, Zahl?"
    - "Bauanschluss auf und ab, alles in allem"
    - "baustrom vom mast was muss ich einplanen"
    - "Provisorium Standard, was sag ich dem Kunden in Euro"
    - "Bauanschluss am HAK vom Nachbarn, Endbetrag"
  en:
    - "site power 63 A, all in?"
    - "builders supply from overhead line, net figure"

site_supply_box:
  de:
    - "prov. Verteilerkasten extra, Tiefbau durch euch, Betrag"

site_supply_test:
  de:
    - "8 x Monatsprüfung Baustrom, Summe"
    - "Wiederholungsprüfung ein Quartal brutto"

commissioning:
  de:
    - "Erst-IBS RLM, Euro"
    - "erstes einschalten neubau wie viel wird abgebucht"
  en:
    - "first energising, amount due?"

failed_commissioning:
  de:
    - "2 x IBS vergeblich, gesamt"
    - "abnahme geplatzt wegen mangel wie hoch die rechnung"
  en:
    - "commissioning failed once, how many euros"

recommissioning:
  de:
    - "Wieder-IBS nach Zählerausbau brutto"
    - "leerstand vorbei zähler war weg wieder in betrieb für wie viel"
  en:
    - "restart after meter removal, gross"

transformer_exchange:
  de:
    - "Wandlertausch Bestand, Satz in Euro"

extra_trip:
  de:
    - "dritte Anfahrt Baustelle, Höhe"
    - "trupp muss nochmal raus was macht der spaß"
    - "Zusatzfahrt x2 brutto"
  en:
    - "two more site trips, total"

missed_appointment:
  de:
    - "Kd nicht angetroffen, Betrag?"
    - "termin verschwitzt wie viel bin ich schuldig"
    - "2 Termine geplatzt, Kd war weg, Gesamtforderung"
  en:
    - "no-show for the fitter, what am I down"

meter_test:
  de:
    - "Befundprüfung, Zähler war ok, Endsumme"
    - "stromzähler prüfen lassen mit wie viel bin ich dabei"
    - "Zähler auf den Prüfstand, Hausnummer in Euro"
  en:
    - "meter accuracy check, figure?"

meter_exchange:
  de:
    - "3 Zähler wechseln, zusammen?"
    - "Zählertausch auf Wunsch, Euro brutto"
  en:
    - "exchange 2 meters, sum"

meter_fitting:
  de:
    - "5 Zähler raus, ein Termin, Summe"
    - "zähler setzen einliegerwohnung wie viel kohle"
  en:
    - "fit one more electricity meter, amount"

meter_collection:
  de:
    - "Zähler abholen inkl. Sichtprüfung, brutto"

meter_damage:
  de:
    - "Stromzähler zerdeppert, Ersatz beziffern"

seal_renewal:
  de:
    - "neu verplomben, Euro?"
    - "plombe abgerissen was krieg ich aufgebrummt"
  en:
    - "reseal meter, how many euros"

payment_notice:
  de:
    - "Zahlungserinnerung, Betrag dafür"

reminder:
  de:
    - "4 Mahnungen, aufsummiert"
    - "Mahnung Nr. 2 Höhe"
    - "drei mal gemahnt wie viel extra"
  en:
    - "third reminder, total added?"

debt_collection:
  de:
    - "Kassierbesuch, Satz?"
    - "einer war zum geld holen da was schlägt das drauf"
  en:
    - "doorstep collection visit, amount"

disconnection:
  de:
    - "Sperrung werktags, Euro"
    - "strom abgedreht was stellt ihr dafür in rechnung"
    - "Unterbrechung Anschlussnutzung beziffern bitte"
    - "zweimal gesperrt worden macht zusammen"
  en:
    - "cut-off, sum billed?"

reconnection:
  de:
    - "Entsperrung Mi 9 Uhr brutto"
    - "wieder saft nach der sperre wie viel muss ich hinlegen"
    - "Freischalten nach Sperre Sonntag, Zahl"
    - "Sperre aufheben, wie viel soll Kd mitbringen"
  en:
    - "power back on after cut-off, Tuesday noon, what do I hand over"

bounced_payment:
  de:
    - "Lastschrift geplatzt, wie viel obendrauf"

invoice_change:
  de:
    - "Rechnung auf GmbH umschreiben, Euro"
    - "2 Rechnungsänderungen brutto"
    - "andere rechnungsadresse nachträglich wie viel wollt ihr"
  en:
    - "reissue invoice in another name, amount?"

labour:
  de:
    - "euer Monteur 4 h regulär, Summe"
    - "Meister vom Netzbetrieb 2,5 Std Samstag brutto"
    - "Ingenieurstunde Netzbetreiber, Euro"
  en:
    - "your technician 3 hours, total"

several:
  de:
    - "Sperre + Entsperrung + 1 Mahnung, Endstand"
    - "HA 18 m, BKZ 63 A, Baustrom, alles zusammen"
    - "zählerprüfung und neue plombe unterm strich"
    - "Abtrennung und später Neuanschluss 10 m, Gesamtbudget"
  en:
    - "connection 15 m plus site power, grand total"
    - "two reminders and a cut-off, altogether?"
