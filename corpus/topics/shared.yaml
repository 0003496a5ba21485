# Topics that operators' documents have in common. The questions are model-written.
format: 1
topics:
  - id: bkz-amount-by-fuse
    title: {de: Höhe des Baukostenzuschusses nach Sicherung, en: Grid contribution by fuse size}
    terms: BKZ nach Bemessungsstrom der Netzanschlusssicherung, Sicherungsnenngröße, Staffel, Tabelle 3 x 63 A, 3 x 80 A, 3 x 100 A
    questions:
      - Wie viel muss ich einmalig für den Netzausbau dazuzahlen, wenn ich 63 Ampere brauche?
      - Was kostet der Baukostenzuschuss bei 50 kW?
      - Gibt es eine Tabelle, was die einzelnen Größen der Hauptsicherung kosten?
      - Kunde plant ein Mehrfamilienhaus mit 100 A, welcher Beitrag fürs Ortsnetz fällt an?
      - Unsere Werkstatt braucht 78 Kilowatt. Wie hoch ist die Einmalzahlung für diese Leistung?
      - Mit welchem Betrag werde ich am Stromnetz beteiligt, wenn der Elektriker 80er-Sicherungen anmeldet?
      - How much is the one-off grid contribution for a 125 amp main fuse?
      - Wonach richtet sich die Höhe des BKZ, nach der Sicherung oder nach dem Verbrauch?
      - bkz staffel nach absicherung
      - Wie ist der Baukostenzuschuss gestaffelt?
      - Unsere Sicherung ist größer als alles in der Tabelle, wo erfahre ich den Baukostenzuschuss?
      - Welcher Leistung in kW entspricht eine Absicherung mit 3x63 A?
      - kd fragt bkz bei sicherung über 200 A, steht nicht in der liste
      - Bis zu welcher Sicherungsgröße geht die BKZ-Tabelle?
      - Der Baukostenzuschuss hängt doch von der Wohnfläche ab, oder?
      - Which fuse sizes does the contribution table list?
      - What does the size of the construction cost contribution depend on?
      - My fuse rating is above the table, how do I find out the BKZ?
      - Wovon hängt ab, wie hoch der Baukostenzuschuss ausfällt?
      - Was gilt beim BKZ für Gebäude mit noch größerer Sicherung als 2x3x125 A?
      - Wird der BKZ je kVA oder nach Sicherungsstufe erhoben?
      - Wie viel kW stehen in der Tabelle für 3 x 80 A?
  - id: bkz-free-threshold
    title: {de: Freigrenze beim Baukostenzuschuss, en: Allowance before a grid contribution is due}
    terms: BKZ nur für den Teil der Leistungsanforderung, der 30 kW oder 33 kVA übersteigt, Freigrenze, Sockel, Freibetrag, BKZ-frei
    questions:
      - Bis zu wie viel Kilowatt muss ich nichts zum Netzausbau beisteuern?
      - Fällt für ein normales Einfamilienhaus überhaupt ein Baukostenzuschuss an?
      - Gibt es eine Freigrenze bei der Leistung?
      - Wir brauchen nur 22 kW, kommen wir um den Beitrag fürs Ortsnetz herum?
      - Ab welcher Größe wird die Anschlussleistung kostenpflichtig?
      - Zahle ich den Zuschuss auf die ganze Leistung oder nur auf das, was über dem Limit liegt?
      - Below what power level am I exempt from contributing to the grid?
      - Ab wie viel kW wird ein Baukostenzuschuss fällig?
      - bkz frei bis wieviel kva
      - Ab wann muss man überhaupt BKZ zahlen?
      - Wir bauen ein kleines Haus ohne besondere Verbraucher. Der Nachbar meint, den Baukostenzuschuss müsse jeder zahlen. Stimmt das?
      - Der BKZ wird doch schon ab 20 kW erhoben, richtig?
      - Bis zu welcher Anschlussleistung bleibt es zuschussfrei?
      - Wird der Baukostenzuschuss ab dem ersten Kilowatt berechnet?
      - schwelle bkz, ab welcher leistung
      - Muss ich unter 30 kW einen Baukostenzuschuss bezahlen?
      - From how many kW does the construction cost contribution apply?
      - Is there a threshold under which no BKZ is charged?
      - Does an ordinary family home have to pay the building cost subsidy at all?
      - Guten Tag, wir planen einen Bungalow mit normaler Ausstattung. Gibt es eine Leistung, bis zu der gar kein Zuschuss verlangt wird?
      - wo liegt die grenze ab der bkz anfällt
      - Ist der Sockel bei euch 30 kW oder 33 kVA?
      - We only need a small supply. At what load does the contribution kick in?
      - Wird nur der übersteigende Teil der Leistung berechnet?
      - Stimmt es, dass bis 30 kW kein Baukostenzuschuss anfällt?
      - Ab welcher Sicherung kostet es Baukostenzuschuss?
      - Is the first 30 kW free of the contribution?
      - hallo, wir bauen 2027 ein efh mit ca 14 kw bedarf, müssen wir da überhaupt baukostenzuschuß zahlen
      - At what capacity does the grid operator start charging a building cost contribution?
      - Unser Haus wird mit 3x35 A abgesichert. Sind wir damit unter der Grenze für den Baukostenzuschuss?
      - Is it true that small connections pay no BKZ?
      - Gibt es beim Baukostenzuschuss eine Leistung, die frei bleibt?
  - id: bkz-calculation-share
    title: {de: Zweck und Berechnung des Baukostenzuschusses, en: Purpose and calculation of the grid contribution}
    terms: Baukostenzuschuss beträgt 50 % der ansetzbaren Kosten für Erstellung oder Verstärkung der örtlichen Verteilungsanlagen, Transformatorenstationen, Versorgungsbereich, Durchmischung, pauschal berechnet
    questions:
      - Wie kommt der Betrag zustande, den ich zum Netzausbau beitragen soll?
      - Welchen Anteil der Ausbaukosten legt ihr auf die Kunden um?
      - Nach welcher Methode wird der Baukostenzuschuss ausgerechnet?
      - Wofür ist eigentlich dieser Baukostenzuschuss?
      - Auf meinem Angebot steht BKZ, was soll das sein?
      - Warum soll ich neben dem Hausanschluss noch etwas fürs allgemeine Netz bezahlen?
      - What share of the local network's cost is passed on to customers, and how is it worked out?
      - Wie viel Prozent der Netzkosten deckt der Baukostenzuschuss?
      - Wo kann ich den Baukostenzuschuss beantragen und wann wird er mir ausgezahlt?
      - Bekomme ich den Baukostenzuschuss oder muss ich ihn zahlen?
      - bkz berechnungsgrundlage, wieviel prozent
      - Ich dachte, ein Zuschuss ist eine Förderung. Wieso steht der Baukostenzuschuss als Forderung auf der Rechnung?
      - Welche Kosten fließen in den BKZ ein, auch Trafostationen?
      - Die Kunden tragen über den BKZ doch die vollen 100 Prozent des Ortsnetzes, oder?
      - Was wird mit dem Geld aus dem Baukostenzuschuss finanziert?
      - Wie wird der BKZ ermittelt, pauschal oder im Einzelfall?
      - What percentage of the grid costs does the BKZ cover?
      - Is the Baukostenzuschuss a grant that I receive?
      - Why do I have to pay a construction cost contribution, and what is it for?
      - Auf dem Angebot taucht ein Posten BKZ auf und ich verstehe nicht, was ich da eigentlich bezahle.
      - welcher anteil der verteilnetzkosten darf auf anschlussnehmer umgelegt werden
      - Wie leitet ihr die Höhe des Baukostenzuschusses her?
      - How do you arrive at the construction cost contribution?
      - Steht uns als junger Familie der Baukostenzuschuss zu?
      - Welche Anlagen zählen zu den örtlichen Verteilungsanlagen, die über den BKZ mitfinanziert werden?
      - Wie wird der Versorgungsbereich für den Baukostenzuschuss festgelegt?
      - Kunde fragt, warum er überhaupt einen Baukostenzuschuss zahlen soll.
      - Ich habe gelesen, dass der Netzbetreiber höchstens die Hälfte der Netzkosten umlegen darf. Ist das bei Ihnen so?
      - Can I apply for the Baukostenzuschuss to help with my building costs?
      - Wofür zahle ich den Baukostenzuschuss eigentlich?
      - Wie groß ist der Anteil an den Ortsnetzkosten, den die Anschlussnehmer tragen?
      - What exactly does the contribution pay for?
      - Welchen Prozentsatz der Netzkosten dürfen die Anschlussnehmer über den BKZ tragen?
      - Wofür wird der Baukostenzuschuss verwendet?
      - Wie wird der Versorgungsbereich abgegrenzt?
      - Wird die Gleichzeitigkeit der Lasten beim BKZ berücksichtigt?
  - id: bkz-power-increase
    title: {de: Weiterer Baukostenzuschuss bei mehr Leistung, en: Further contribution for more capacity}
    terms: weiterer BKZ bei Leistungserhöhung, Leistungsanforderung erheblich erhöht, Verstärken des Leiterquerschnitts oder der Hausanschlusssicherung, Nachzahlung, Erheblichkeit
    questions:
      - Muss ich nachzahlen, wenn ich wegen Wallbox und Wärmepumpe mehr Leistung brauche?
      - Wir bauen an und benötigen deutlich mehr Strom. Wird der Zuschuss noch einmal fällig?
      - Kostet es einen neuen Netzbeitrag, wenn ich auf eine stärkere Hauptsicherung gehe?
      - Ich habe beim Hausbau schon fürs Netz bezahlt. Kann da später noch was kommen?
      - Betrieb stellt neue Maschinen auf und will mehr kW, gibt es eine Nachberechnung?
      - Wann wird ein zweiter Baukostenzuschuss verlangt?
      - Do I pay a further contribution if I upgrade my capacity later?
      - Fällt bei einer Leistungserhöhung noch mal BKZ an?
      - leistungserhöhung nachträglich, bkz erneut fällig?
      - Was gilt als erhebliche Erhöhung der Leistung?
      - Wir haben vor zehn Jahren gebaut und wollen jetzt eine größere Absicherung. Kann der Netzbetreiber dafür wieder einen Baukostenzuschuss fordern?
      - Den Baukostenzuschuss zahlt man doch nur ein einziges Mal, egal was später kommt?
      - Unter welchen Voraussetzungen wird ein weiterer Baukostenzuschuss erhoben?
      - Zählt ein größerer Hausanschlusskasten oder ein dickeres Kabel als Änderung, die neuen BKZ auslöst?
      - Mein Strombedarf steigt stark, werde ich nachträglich zur Kasse gebeten?
      - Will I be charged another BKZ when I increase my connected load?
      - We need a bigger main fuse for a heat pump. Is a second contribution due?
      - What counts as a substantial increase in power demand?
      - Wir bekommen zwei Ladepunkte und der Elektriker will stärker absichern. Kommt da noch mal so ein Zuschuss auf uns zu?
      - kd will von 35 auf 80 hoch, wird nachberechnet oder nicht
      - Löst jede kleine Mehrleistung gleich einen neuen BKZ aus?
      - If our demand grows later on, can you come back for more?
      - Wir rüsten auf Wärmepumpe um und brauchen mehr Anschlussleistung, wird dann nachträglich ein Zuschuss verlangt?
      - Wann ist eine Leistungserhöhung so erheblich, dass nachgezahlt werden muss?
      - Unsere Schreinerei bekommt eine neue CNC-Fräse, dafür reicht die bisherige Leistung nicht. Zahlen wir dann erneut einen Zuschuss?
      - We paid a contribution when we built. Is there another one if we double our load?
      - Muss ich noch einmal Baukostenzuschuss zahlen, wenn die Hausanschlusssicherung verstärkt wird?
      - nachträglich mehr kw beantragt, kommt da bkz
      - Wir rüsten Wärmepumpe und zwei Wallboxen nach. Kann nochmals ein Zuschuss gefordert werden?
      - Löst eine stärkere Hausanschlusssicherung eine Nachberechnung aus?
      - Will I owe another contribution if I raise my load later?
      - Unser Anschluss gibt für die neuen Geräte nicht genug her. Wer trägt die Mehrleistung?
      - Who pays if the connection needs more capacity?
  - id: bkz-own-generation
    title: {de: Eigene Erzeugung und Baukostenzuschuss, en: Own generation and the grid contribution}
    terms: Ausfall vorhandener Eigenerzeugungsanlagen bei der Bemessung der Anmeldeleistung berücksichtigen, Erzeugungsanlage, PV, BHKW, Speicher, maßgebend für den BKZ
    questions:
      - Wird mein Netzbeitrag kleiner, weil ich Solarzellen auf dem Dach habe?
      - Darf ich den Strom aus meinem Blockheizkraftwerk von der benötigten Leistung abziehen?
      - Wir machen unseren Strom großteils selbst. Warum zählt trotzdem der volle Bedarf?
      - Spielt die Photovoltaik beim Baukostenzuschuss eine Rolle?
      - Muss der Anschluss auch für den Fall reichen, dass meine PV nichts liefert?
      - "Kunde mit eigenem Generator: welche kW-Zahl setzen wir für die Einmalzahlung an?"
      - Do my solar panels reduce the capacity I am charged for?
      - Wird meine PV-Anlage auf die Anschlussleistung angerechnet?
      - pv anlage vorhanden, mindert das den bkz?
      - Wir haben Solarmodule und einen Speicher und beziehen kaum etwas. Da müsste der Baukostenzuschuss doch sinken?
      - Wie werden Eigenerzeugungsanlagen bei der Anmeldeleistung berücksichtigt?
      - Welche Leistung ist für den BKZ maßgeblich, wenn ein BHKW im Keller steht?
      - Kann ich wegen meiner Photovoltaik eine kleinere Leistung anmelden?
      - Muss bei der Bemessung eingerechnet werden, dass meine eigene Anlage ausfallen kann?
      - Does having a PV system lower the construction cost contribution?
      - How is my own generation treated when the connection capacity is set?
      - Can I deduct my CHP unit's output from the load I register?
      - Wir sind mit Solardach und Akku fast autark. Wird das bei der Leistung für den Zuschuss berücksichtigt?
      - zählt eigenerzeugung bei der bkz bemessung mit
      - We generate most of our own power. Does that count towards the capacity?
      - Meine Photovoltaik deckt die Hälfte des Bedarfs, kann ich die beim Baukostenzuschuss abziehen?
      - kd hat bhkw und meint er braucht deshalb weniger anmeldeleistung, stimmt das
      - Wird beim BKZ berücksichtigt, dass ich eine eigene Solaranlage habe?
      - Wir haben ein BHKW und beziehen kaum etwas. Wird das bei der Anmeldeleistung abgezogen?
      - Does my own solar plant lower the capacity used for the contribution?
  - id: bkz-temporary-first-year
    title: {de: Baukostenzuschuss bei Anschlüssen auf Zeit, en: Grid contribution for temporary connections}
    terms: provisorische Netzanschlüsse, vorübergehend versorgte Anlagen, für die Dauer eines Jahres BKZ-frei, nach Ablauf eines Jahres
    questions:
      - Muss ich für Baustrom schon den Beitrag zum Netzausbau zahlen?
      - Wie lange bleibt ein Übergangsanschluss vom Baukostenzuschuss verschont?
      - Unsere Baustelle dauert länger als zwölf Monate, kommt beim Strom dann etwas dazu?
      - Warum bekomme ich nach einem Jahr Baustrom plötzlich eine Rechnung über einen Zuschuss?
      - Gibt es eine Schonfrist beim Netzbeitrag, wenn der Anschluss nur vorläufig ist?
      - Kunde braucht für acht Monate 60 kW auf der Baustelle, fällt BKZ an?
      - Is a temporary site supply exempt from the grid contribution, and for how long?
      - Wie lange ist ein Provisorium BKZ-frei?
      - baustrom bkz ja/nein, ab wann
      - Unser Bau verzögert sich und der Baustromkasten steht jetzt seit 14 Monaten. Wird nun ein Baukostenzuschuss fällig?
      - Baustrom ist doch zwei Jahre lang vom Baukostenzuschuss befreit, oder?
      - Zahlen Schausteller für ihren vorübergehenden Anschluss einen Baukostenzuschuss?
      - Was passiert, wenn der provisorische Anschluss länger als ein Jahr bleibt?
      - Fällt auf einen provisorischen Netzanschluss BKZ an?
      - How long is a provisional connection free of BKZ?
      - Our building site supply has run for over a year. Is a contribution due now?
      - Do I owe the construction cost contribution on construction power?
      - Wir rechnen mit anderthalb Jahren Bauzeit. Bleibt das Provisorium die ganze Zeit zuschussfrei?
      - vva bkz befreiung dauer
      - Ab wann kostet ein vorübergehender Anschluss Baukostenzuschuss?
      - Unser Baustrom läuft jetzt schon über ein Jahr, kommt da noch was auf uns zu?
      - Muss für den Bauanschluss auch ein Baukostenzuschuss gezahlt werden?
      - Is there a grace period before the contribution applies to a temporary connection?
      - Wie lange darf ein provisorischer Anschluss stehen, bis der Baukostenzuschuss fällig wird?
      - Unser Baustrom steht jetzt schon 14 Monate. Kommt da ein Zuschuss auf uns zu?
      - Do showmen pay a grid contribution for a temporary supply?
  - id: bkz-medium-voltage
    title: {de: Baukostenzuschuss oberhalb der Niederspannung, en: Grid contribution above low voltage}
    terms: BKZ im Mittelspannungsnetz, oberhalb der Niederspannung, Leistungspreismodell, Positionspapier der BNetzA, Netzebene 6, Umspannung
    questions:
      - Was zahlt eine Firma pro Kilowatt, wenn sie an die Mittelspannung geht?
      - Wir bekommen einen eigenen Trafo. Wie hoch ist dann der einmalige Netzbeitrag?
      - Gilt für Großabnehmer auf einer höheren Netzstufe ein anderer Zuschuss?
      - Wie rechnet sich der Baukostenzuschuss am 20-kV-Netz?
      - Gewerbekunde soll direkt an die Umspannstation, welcher Satz gilt für die Leistung?
      - Was kostet die bestellte Leistung für eine Fabrik, die nicht am normalen Hausnetz hängt?
      - What is the contribution per kW for a medium-voltage connection?
      - Wie wird der BKZ in der Mittelspannung berechnet?
      - bkz ms-netz, welches modell
      - Was ist das Leistungspreismodell beim Baukostenzuschuss?
      - Unser Werk soll oberhalb der Niederspannung angeschlossen werden. Nach welcher Formel geht der Zuschuss?
      - Gilt die Sicherungstabelle auch für Mittelspannungskunden?
      - Welcher BKZ gilt in Netzebene 6?
      - Nach welchem Positionspapier richtet sich der Baukostenzuschuss für höhere Spannungsebenen?
      - How is the BKZ worked out above low voltage?
      - Which formula applies to the contribution for a factory on the medium voltage grid?
      - Nach welchem Modell wird der Zuschuss bei Anschlüssen über Niederspannung bestimmt?
      - Nach welchem Positionspapier richtet sich der BKZ in höheren Netzebenen?
      - How is the contribution worked out above low voltage?
  - id: bkz-household-vs-business
    title: {de: Baukostenzuschuss für Haushalt und Gewerbe, en: Grid contribution for homes and businesses}
    broader: [bkz-amount-by-fuse]
    terms: BKZ je kVA bei Haushaltskunden und Gewerbekunden, Kundengruppe
    questions:
      - Zahlen Firmen mehr pro kVA als Privatleute?
      - Was kostet jedes zusätzliche kVA für einen Privathaushalt?
      - Ist der Netzbeitrag für meinen Laden anders als für meine Wohnung?
      - Welcher Leistungssatz gilt für einen Handwerksbetrieb beim Zuschuss?
      - Macht es beim BKZ einen Unterschied, ob ich das Haus geschäftlich nutze?
      - Ich brauche die Sätze je Leistungseinheit, getrennt nach privat und gewerblich.
      - Is the per-kVA rate different for homes and businesses?
      - Unterscheidet ihr beim Baukostenzuschuss zwischen Haushalt und Gewerbe?
      - bkz gewerbe vs haushalt satz je kva
      - Ich eröffne im Erdgeschoss eine Bäckerei. Gilt dann ein anderer Baukostenzuschuss als privat?
      - Gewerbekunden zahlen doch denselben BKZ wie Haushalte?
      - Gibt es einen eigenen BKZ-Satz für Gewerbetreibende?
      - Do commercial customers pay a higher contribution than households?
      - Is there a separate BKZ rate for private customers?
  - id: bkz-legacy-networks
    title: {de: Baukostenzuschuss in alten Netzen, en: Grid contribution in older networks}
    terms: Netzanschluss vor dem 01.07.2007 an eine Verteilungsanlage, die vor dem 08.11.2006 errichtet wurde, Übergangsregelung, Altanlage, Kürzung
    questions:
      - Gilt für Anschlüsse von vor Mitte 2007 noch die alte Berechnung des Zuschusses?
      - Unser Haus kam Anfang 2007 ans Netz, nach welchen Regeln lief der Netzbeitrag?
      - Gibt es eine Übergangsregel für Straßen, deren Stromnetz vor 2006 gebaut wurde?
      - "Altfall: Ortsnetz aus den Neunzigern, Anschluss im März 2007. Welcher BKZ?"
      - Wurde der frühere Ausbaubeitrag bei alten Netzen halbiert?
      - Wann wird die Beteiligung am Netz noch nach altem Recht ermittelt?
      - Which contribution rules apply to connections made before July 2007 on an older network?
      - Welche BKZ-Regel gilt für Verteilungsanlagen, die vor November 2006 errichtet wurden?
      - altregelung bkz stichtag 2007
      - Wir wurden im Frühjahr 2007 an ein altes Ortsnetz angeschlossen. Wie wurde da der Baukostenzuschuss bemessen?
      - Gibt es beim Baukostenzuschuss einen Stichtag für Altanlagen?
      - Gilt für ältere Netze noch die frühere BKZ-Regelung?
      - Is there a transitional rule for the BKZ on networks built before 2006?
      - What is the cut-off date for the old contribution scheme?
      - Gilt für einen Anschluss von Februar 2007 noch die alte BKZ-Regelung?
      - Welche BKZ-Regel gilt in Ortsnetzen, die vor November 2006 gebaut wurden?
      - Is there a transitional contribution rule for old distribution networks?
  - id: new-cable-price
    title: {de: Preis eines neuen Kabelanschlusses, en: Price of a new cable connection}
    terms: Neuanschluss Kabel, Erdkabelanschluss, Grundbetrag, Grundpauschale, Basispreis, Herstellung des Hausanschlusses pauschal, Netzanschlusskosten
    questions:
      - Was kostet es, meinen Neubau ans Stromnetz zu bringen?
      - Wie teuer ist ein ganz normaler Hausanschluss unter der Erde?
      - Mit wie viel Geld muss ich rechnen, bis das Stromkabel im Keller liegt?
      - Kunde baut ein Einfamilienhaus und will den Grundpreis für Strom ins Haus wissen.
      - Gibt es einen Festpreis für den ersten Stromanschluss?
      - Wir haben einen Bauplatz gekauft, was verlangt ihr fürs Anschließen?
      - How much does it cost to get a new house hooked up to electricity?
      - Wie setzen sich die Kosten für einen neuen Hausanschluss zusammen?
      - neuanschluss kabel grundbetrag
      - Wird ein neuer Netzanschluss pauschal oder nach Aufwand abgerechnet?
      - Wir bauen nächstes Jahr und stellen gerade das Budget auf. Woraus besteht der Preis für den Stromanschluss?
      - Stimmt es, dass der Standardanschluss nichts kostet?
      - Was ist der Unterschied zwischen Basispreis und Individualpreis?
      - Wo steht die Grundpauschale für den Erdkabelanschluss?
      - How is the price of a new underground connection made up?
      - Is a new house connection billed at a flat rate?
      - What is the base price for a standard cable connection?
  - id: price-per-metre
    title: {de: Preis je Meter, en: Price per metre}
    terms: je laufender Meter Leitungslänge auf dem Kundengrundstück, Meterpreis, Mehrlänge, Individualpreis, lfd. Meter
    questions:
      - Was kostet jeder Meter Kabel durch meinen Garten?
      - Unser Haus steht 25 Meter von der Straße weg, wie wirkt sich das auf den Preis aus?
      - Wird die Zuleitung nach Länge abgerechnet?
      - Wie hoch ist der Meterpreis mit Buddeln?
      - Kunde hat eine lange Einfahrt, was kommt pro Meter dazu?
      - Zahle ich mehr, wenn das Haus weiter hinten auf dem Bauplatz steht?
      - What do you charge per metre of cable on my land?
      - Ab welchem Meter wird die Mehrlänge berechnet?
      - meterpreis privatgrund
      - Wie werden die laufenden Meter auf meinem Grundstück abgerechnet?
      - Das Haus liegt in zweiter Reihe, die Leitung wird also lang. Zählt jeder Meter einzeln?
      - Die Länge spielt für den Preis doch keine Rolle, oder?
      - Was ist im Preis pro Mehrmeter enthalten?
      - Is the cable billed by length?
      - From which metre on do I pay extra for a longer connection?
  - id: metres-in-public-ground
    title: {de: Meter im öffentlichen Grund, en: Metres in public ground}
    broader: [price-per-metre]
    terms: laufender Meter im öffentlichen Grund, öffentlicher Bereich, Straßenmehrlänge, Gehweg, Fahrbahn
    questions:
      - Muss ich auch das Kabelstück unter Gehweg und Straße bezahlen?
      - Wie viele Meter außerhalb meines Grundstücks sind im Grundpreis drin?
      - Die Hauptleitung liegt ein Stück die Straße runter, kostet das extra?
      - Was wird für die Strecke auf Gemeindegrund berechnet?
      - Ab wann zählt der Weg bis zu meinem Zaun zusätzlich?
      - Kunde braucht zwölf Meter unter der Fahrbahn, ist das inklusive?
      - Am I charged for the stretch of cable under the public road?
      - Wie viele Meter im öffentlichen Bereich deckt die Pauschale ab?
      - meter öffentlicher grund inklusive?
      - Ab dem wievielten Meter auf der Straße zahle ich extra?
      - Das Netzkabel liegt auf der anderen Straßenseite. Muss ich das Stück bis zu meiner Grenze bezahlen?
      - Die Strecke im öffentlichen Raum zahlt doch immer die Stadt?
      - Wie werden Straßenmehrlängen abgerechnet?
      - How many metres in public ground are included in the base price?
      - Who pays for the part of the cable under the pavement outside my plot?
      - Sind die ersten Meter in der Straße im Grundbetrag enthalten?
  - id: paved-vs-unpaved
    title: {de: Befestigter und unbefestigter Boden, en: Paved and unpaved ground}
    broader: [price-per-metre]
    terms: Tiefbau auf befestigtem oder unbefestigtem Kundengrundstück, Pflaster, Asphalt, Rasen, Oberfläche
    questions:
      - Wird es teurer, wenn das Kabel unter meinem Pflaster durch muss?
      - Was kostet der Meter durch Rasen im Vergleich zu Asphalt?
      - Unser Hof ist schon betoniert, welcher Preis gilt fürs Aufgraben?
      - Spare ich, wenn die Leitung durchs Beet statt durch die Einfahrt läuft?
      - Hängt der Grabenpreis vom Bodenbelag ab?
      - Kunde hat Verbundsteine auf der ganzen Strecke, welcher Metersatz?
      - Does it cost more to dig through a paved driveway than a lawn?
      - Unterscheidet der Meterpreis zwischen befestigter und unbefestigter Fläche?
      - befestigt/unbefestigt unterschied meterpreis
      - Die Einfahrt ist frisch gepflastert, daneben ist Wiese. Macht es preislich etwas aus, wo gegraben wird?
      - Pflaster und Rasen kosten doch dasselbe?
      - Gibt es einen Aufschlag für asphaltierte Oberflächen?
      - Is the metre price higher on paved ground?
      - Does the type of surface change the trenching rate?
  - id: flat-rate-limits
    title: {de: Grenzen der Pauschale, en: Limits of the flat rate}
    terms: Standardnetzanschluss, Voraussetzungen und Kriterien, Pauschalen gelten bis zu einer Anschlusslänge, Gesamtlänge, Sicherungsgröße, Querschnitt
    questions:
      - Bis zu welcher Kabellänge gilt der Festpreis?
      - Wann zählt mein Anschluss noch als Normalfall?
      - Welche Bedingungen muss ich erfüllen, um den Standardpreis zu bekommen?
      - Bei uns sind es 45 Meter bis zum Haus, passt das noch in die Pauschale?
      - Gibt es eine Höchstentfernung für den Listenpreis?
      - Woran erkenne ich, ob der Kunde noch unter das Standardangebot fällt?
      - Up to what distance does the standard fixed price apply?
      - Was gilt als Standard-Netzanschluss?
      - standardanschluss kriterien max länge
      - Bis wie viel Meter gelten die Pauschalen?
      - Wie lang darf der Hausanschluss höchstens sein, damit er noch Standard ist?
      - Bis zu welcher Absicherung gilt die Anschlusspauschale?
      - Unser Grundstück ist sehr tief. Ab welcher Länge fallen wir aus dem Pauschalpreis heraus?
      - Die Pauschale gilt doch bis 100 Meter Anschlusslänge, richtig?
      - Welche Voraussetzungen hat ein Standardhausanschluss, muss die Straße erschlossen sein?
      - Für welchen Kabelquerschnitt gilt der Grundpreis?
      - What are the criteria for a standard connection?
      - What is the maximum length covered by the flat rate?
      - Up to which fuse size does a connection count as standard?
      - Was muss gegeben sein, damit wir den normalen Pauschalanschluss kriegen?
      - gibts ne obergrenze bei den metern für den pauschalpreis
      - Ist ein Anschluss mit 125 A noch Standard?
      - Our house is set far back. How long may the cable be for the lump sum to hold?
      - Zählt es noch als Standard, wenn eine Landstraße gekreuzt wird?
      - Bis zu welcher Länge auf dem Grundstück gilt der Pauschalpreis?
      - Welche Bedingungen muss ein Standardanschluss erfüllen?
      - Gilt der kostenlose Standardanschluss auch, wenn es mehr als 30 Meter sind?
      - Sehr geehrte Damen und Herren, bis zu welcher Anschlusslänge und Sicherung handelt es sich noch um einen Standardanschluss?
      - What conditions must be met to get the standard connection price?
      - Wie weit darf das Haus von der Straße weg sein, damit die Pauschale noch gilt?
      - Was zählt bei Ihnen als normaler Hausanschluss?
      - Bis zu welchem Kabelquerschnitt gilt der Grundbetrag?
      - Wie lang darf ein Anschluss höchstens sein, um noch als Standard zu gelten?
      - Bis zu welcher Absicherung ist der Anschluss pauschal?
  - id: standard-price-includes
    title: {de: Was der Anschlusspreis enthält, en: What the connection price includes}
    broader: [new-cable-price]
    terms: Basispreis inklusive Erdarbeiten, Material, Montage und Verlegung, Tiefbauleistungen, Berechnungsbestandteile, Leistungsumfang
    questions:
      - Was ist im Preis für den Hausanschluss alles enthalten?
      - Ist das Baggern schon mit drin?
      - Kommen Material und Einbau noch obendrauf oder ist das ein Komplettpreis?
      - Brauche ich eine eigene Baufirma für den Graben oder gehört das zum Paket?
      - Welche Arbeiten deckt der Grundpreis ab?
      - Kunde will wissen, was er für die Anschlusspauschale bekommt.
      - Does the connection price cover digging and materials?
      - Sind die Erdarbeiten in der Grundpauschale enthalten?
      - tiefbau im grundpreis drin?
      - Welche Leistungen umfasst der Standardanschluss?
      - Wir vergleichen gerade Angebote. Gehören Hausanschlusskasten, Kabel und Graben bei euch zum Pauschalpreis?
      - Den Tiefbau muss ich doch immer extra beauftragen, oder?
      - Was deckt der Basispreis alles ab?
      - Wie viele Meter sind im Basispreis schon inbegriffen?
      - What is included in the standard connection?
      - Are earthworks part of the base price?
      - Is the service box included in the flat rate?
      - Kommt zum Pauschalpreis noch der Bagger dazu oder ist das alles abgegolten?
      - was steckt alles im standard ha
      - Does the lump sum cover the cable, the box and the trench?
      - Ist beim Standardanschluss auch das Material und die Montage dabei?
      - Wird die Oberfläche im Pauschalpreis wieder hergestellt, was gehört alles dazu?
      - sind erdarbeiten beim hausanschluß mit drin oder kommen die extra
      - Was bekomme ich alles für den Basispreis?
      - Welches Kabel wird beim Standardanschluss verlegt, Material und Querschnitt?
      - Gehört der Anschlusskasten zum Lieferumfang des Neuanschlusses?
  - id: who-pays-new-connection
    title: {de: Wer den neuen Anschluss bezahlt, en: Who pays for a new connection}
    terms: Anschlussnehmer erstattet die Kosten für die erstmalige Herstellung des Netzanschlusses, Kostenerstattung, Kostentragung
    questions:
      - Wer bezahlt eigentlich die Leitung von der Straße zu meinem Neubau?
      - Übernimmt der Netzbetreiber das erste Anschließen oder muss ich ran?
      - Ist der Stromanschluss für Bauherren gratis?
      - Bleiben die Kosten fürs Legen der Zuleitung am Eigentümer hängen?
      - Kunde meint, das Anschließen sei Sache des Versorgers. Wer trägt die Kosten?
      - Bekomme ich für den Bau meines Hausanschlusses eine Rechnung?
      - Who bears the cost of building the first connection to a property?
      - Wer trägt die Kosten für die Herstellung des Netzanschlusses?
      - kostenträger erstanschluss
      - Darf mir der Netzbetreiber den Bau des Hausanschlusses überhaupt in Rechnung stellen?
      - Das Kabel gehört hinterher dem Netzbetreiber. Warum soll ich es dann bezahlen?
      - Der Erstanschluss ist doch über die Netzentgelte schon bezahlt?
      - Zahlt der Bauherr oder der Netzbetreiber den neuen Anschluss?
      - Do I have to pay for the new connection or does the grid operator?
      - Is the operator allowed to bill me for building the connection?
      - Muss ich den Anschluss ans Netz aus eigener Tasche bezahlen?
      - Auf welcher Grundlage berechnet ihr die erstmalige Herstellung?
      - Wer kommt für die Herstellung des Hausanschlusses auf?
      - Geht der erstmalige Anschluss auf meine Rechnung oder auf die des Netzbetreibers?
      - Wer ist Kostenschuldner beim Neuanschluss?
      - Who bears the cost of building a new connection?
      - Darf der Netzbetreiber mir den Bau des Anschlusses überhaupt berechnen?
  - id: new-overhead-price
    title: {de: Neuer Freileitungsanschluss, en: New overhead connection}
    terms: Neuanschluss Freileitung, Freileitungsnetzanschluss, Dachständermontierung, Grundpauschale vom Freileitungsnetz
    questions:
      - Was kostet ein neuer Stromanschluss übers Dach?
      - Bei uns hängen die Leitungen noch an Masten, wie teuer wird das Anschließen?
      - Wie viel zahle ich, wenn der Strom oberirdisch ins Haus kommt?
      - Preis für einen Neuanschluss per Oberleitung?
      - Kunde bekommt erstmals Strom über eine Stange auf dem Dach, was berechnen wir?
      - Gibt es einen Festpreis, wenn das Kabel durch die Luft zum Neubau geführt wird?
      - What does a new connection from an overhead line cost?
      - Wie wird ein neuer Freileitungsanschluss abgerechnet?
      - neuanschluss freileitung pauschale
      - Ist der Dachständer beim neuen Freileitungsanschluss dabei?
      - Bei uns im Ort läuft alles über Dachständer. Bekommt unser Neubau auch so einen Anschluss, und was gilt dafür?
      - Bis zu welcher Absicherung gibt es einen Anschluss über Freileitung?
      - Do you offer new overhead connections at a flat rate?
      - Is the roof pole included in a new overhead connection?
  - id: cable-from-overhead-network
    title: {de: Kabelanschluss im Freileitungsnetz, en: Cable connection in an overhead network}
    terms: Kabelanschluss im Freileitungsnetz, Mast mit Kabelaufführung, Holzmast zur Kabelabführung
    questions:
      - In der Straße gibt es nur Oberleitungen, ich will aber ein Erdkabel. Was kostet das?
      - Kann der Strom vom Mast runter und unterirdisch zum Haus, und zu welchem Preis?
      - Was kostet ein Holzpfahl, an dem das Kabel in den Boden geführt wird?
      - Wir wollen nichts auf dem Dach haben, obwohl das Dorf oberirdisch versorgt wird. Wie teuer?
      - Wie wird ein Erdanschluss abgerechnet, der an einem Strommast beginnt?
      - Kunde im Mastengebiet wünscht die Zuleitung durch den Garten in den Keller, Preis?
      - How much is an underground cable if my street only has lines on poles?
      - Geht ein Erdkabelanschluss auch im Freileitungsnetz?
      - kabel im freileitungsnetz, wie abrechnen
      - Vor dem Grundstück steht nur ein Mast. Wir möchten trotzdem unterirdisch angeschlossen werden, was gilt da?
      - Wird der Mast für die Kabelabführung extra berechnet?
      - Welche Längengrenzen gelten beim Kabelanschluss vom Freileitungsmast?
      - Can I get a buried cable from an overhead network?
      - Is the pole that takes the cable down to the ground charged separately?
      - Bei uns im Ort hängen die Leitungen noch an Masten, wir wollen aber ein Erdkabel zum Haus. Wie wird das abgerechnet?
      - Is an underground connection possible where the street has overhead lines?
  - id: multi-utility-discount
    title: {de: Nachlass bei gemeinsamer Verlegung, en: Discount for shared laying}
    terms: gemeinsame Verlegung von Strom und Gas in einem gemeinsamen Graben, Rabatt, Kombianschluss, Bonus bei Mehrspartenanschluss
    questions:
      - Wird es günstiger, wenn Strom und Gas zusammen gelegt werden?
      - Gibt es Nachlass, wenn alle Leitungen in einen Graben kommen?
      - Was kostet das Paket aus Gas- und Stromanschluss?
      - Wir lassen mehrere Hausanschlüsse in einem Rutsch machen, sparen wir dabei?
      - Kunde bestellt gleichzeitig Erdgas, welcher Preis gilt dann für Strom?
      - Lohnt es sich, nur einmal für alle Versorgungsleitungen aufzugraben?
      - Is there a discount for laying gas and power together?
      - Gibt es einen Rabatt beim Kombianschluss?
      - mehrsparten bonus?
      - Wie viel Prozent Nachlass bekomme ich, wenn Gas und Strom im selben Graben liegen?
      - Bei unserem Neubau kommen Wasser, Gas und Strom gleichzeitig. Wird der Stromanschluss dadurch billiger?
      - Bei gemeinsamer Verlegung mit Gas gibt es doch 25 Prozent Rabatt?
      - Unter welcher Bedingung gilt der Kombipreis für Strom und Gas?
      - Do I get a rebate for a multi-utility connection?
      - Is it cheaper if electricity and gas share one trench?
      - Wir kriegen auch Gas von euch. Springt was raus, wenn beides in einem Aufwasch verlegt wird?
      - strom+gas ein graben nachlass wieviel %
      - We are having gas put in at the same time. Any saving?
      - gibts nen nachlass wenn gas und strom zusammen verlegt werden
      - Lohnt es sich, Strom und Gas gemeinsam verlegen zu lassen?
      - Gibt es den Kombirabatt auch, wenn das Gas von einem anderen Netzbetreiber kommt?
      - Welche Voraussetzung gilt für den Nachlass bei Strom und Gas in einem Graben?
  - id: non-standard-actual-cost
    title: {de: Ungewöhnliche Anschlüsse nach Aufwand, en: Unusual connections at cost}
    terms: Netzanschlüsse, die nach Art, Dimension und Lage abweichen, gesondert ermittelte tatsächliche Kosten, nach Aufwand, individuelles Angebot, Außenbereich, Bahngleis, Bachquerung, Anlaufströme
    questions:
      - Unser Hof liegt weit außerhalb vom Ort, wie wird der Anschluss berechnet?
      - Was passiert preislich, wenn mein Anschluss kein Normalfall ist?
      - Wann bekomme ich ein eigenes Angebot statt des Listenpreises?
      - Die Leitung muss über einen Bach und Gleise, gilt da noch der Festpreis?
      - Warum soll ich die echten Baukosten zahlen und nicht die Pauschale?
      - Kunde braucht einen ungewöhnlich großen und langen Anschluss, wie kalkulieren wir?
      - How is an unusual or remote connection priced?
      - In welchen Fällen wird der Hausanschluss nach Aufwand abgerechnet?
      - sonderanschluss außenbereich abrechnung
      - Was gilt, wenn der Anschluss vom Standard abweicht?
      - Wir bauen einen Aussiedlerhof außerhalb des Bebauungsplans. Gelten da die Pauschalen?
      - Was passiert, wenn die Trasse länger ist als die Pauschale erlaubt?
      - Die Pauschale gilt doch für jeden Anschluss, auch mit Bahnquerung?
      - Wir haben Maschinen mit hohen Anlaufströmen, das Ortsnetz reicht nicht. Wie wird der Anschluss dann berechnet?
      - Wann werden die tatsächlichen Kosten im Einzelfall ermittelt?
      - When is a connection billed at actual cost instead of the flat rate?
      - The cable has to cross a stream. Does the standard price still hold?
      - What happens if my connection does not meet the standard conditions?
      - Unser Wochenendhaus steht mitten im Wald, weit weg vom Dorf. Kann ich mich an der Preisliste orientieren?
      - ha weicht in art und lage ab, was gilt
      - Bekommen wir bei Überlänge ein eigenes Angebot?
      - Our plot lies outside the built-up area. How would you price that?
      - Der Anschluss müsste unter einer Bahnlinie durch. Wie wird das abgerechnet?
      - Unsere Straße ist noch gar nicht erschlossen, bekommen wir trotzdem den Standardpreis?
      - Was passiert, wenn mein Anschluss länger als 60 Meter wird?
      - Wir wollen eine Jagdhütte außerhalb der Ortschaft anschließen, gilt da auch die Pauschale?
      - In which cases do you quote individually rather than use the price list?
      - Wann gelten die Pauschalpreise für den Hausanschluss nicht?
      - Unser Grundstück liegt hinter einem Bach. Wie wird da abgerechnet?
      - Unser Hof liegt weit außerhalb der Bebauung. Zählt da noch die Preisliste?
      - Was gilt, wenn das Ortsnetz unsere Leistung gar nicht hergibt?
      - Wir haben Motoren mit hohen Anlaufströmen, ändert das die Abrechnung des Anschlusses?
      - When are actual costs charged in place of the flat rates?
  - id: difficult-ground
    title: {de: Erschwernisse beim Bau, en: Difficult ground}
    terms: Erschwernisse, ungewöhnlich schwierige Bodenverhältnisse, Kreuzung von Straßen, Fundamentdurchbrüche, Dükerung, Grundwassersenkung, Mehraufwand, Zuschläge, Fels
    questions:
      - Was ist, wenn der Bagger auf Fels stößt?
      - Darf ein Aufschlag verlangt werden, weil das Graben schwieriger war als gedacht?
      - Bei uns steht das Grundwasser hoch, wird das Verlegen dadurch teurer?
      - Wer zahlt, wenn andere Rohre oder eine Straße im Weg sind?
      - Kunde beschwert sich über Mehrkosten wegen steinigem Untergrund, ist das erlaubt?
      - Können unerwartete Hindernisse in der Erde den Preis erhöhen?
      - Will I pay extra if the ground turns out to be hard to dig?
      - Dürfen bei schwierigem Boden Zuschläge berechnet werden?
      - erschwerniszuschlag fels zulässig?
      - Was zählt als Erschwernis beim Hausanschluss?
      - Unser Grundstück liegt am Hang und ist sehr felsig. Müssen wir mit Mehrkosten rechnen?
      - Festpreis ist Festpreis, auch wenn der Boden hart ist, oder?
      - Beim Graben kam ein altes Fundament zum Vorschein. Wer trägt den Mehraufwand?
      - Kostet es extra, wenn das Grundwasser abgesenkt werden muss?
      - Can you add a surcharge for rocky soil?
      - Who pays for unexpected obstacles during the digging?
      - Bei uns kommt nach einem halben Meter blanker Stein. Bleibt es trotzdem beim Preis?
      - dürfen wir mehraufwand wg bodenklasse weitergeben
      - Kann es teurer werden als die Pauschale, wenn es beim Bau Probleme gibt?
      - The ground here is solid granite. Could the bill go up?
      - Kann der Netzbetreiber mehr verlangen, wenn er beim Graben auf Fels trifft?
      - Who bears the extra cost if groundwater has to be pumped out while digging?
      - Der Bauleiter sagt, wegen der Felsen im Boden wird es teurer als im Angebot. Darf das sein?
      - Gibt es Aufschläge bei besonders schwierigen Bodenverhältnissen?
      - Wer zahlt eine Grundwasserabsenkung beim Kabelgraben?
      - Im Boden liegen alte Fundamente. Darf das extra berechnet werden?
      - Was zählt als Erschwernis beim Bau des Anschlusses?
  - id: special-wishes
    title: {de: Sonderwünsche, en: Special requests}
    broader: [non-standard-actual-cost]
    terms: Mehrkosten durch Sonderwünsche, besondere Wünsche des Anschlussnehmers
    questions:
      - Ich hätte das Kabel gern anders verlegt als geplant, kostet das mehr?
      - Wer zahlt Extrawünsche beim Hausanschluss?
      - Kann die Leitung gegen Aufpreis um meinen Apfelbaum herumgeführt werden?
      - Kunde möchte eine Spezialausführung, dürfen wir das zusätzlich berechnen?
      - Sind persönliche Vorlieben bei der Ausführung im Festpreis drin?
      - Was kommt auf mich zu, wenn ich den Anschluss nach meinen Vorstellungen gebaut haben will?
      - Are custom requests for the connection billed on top?
      - Werden Sonderwünsche extra berechnet?
      - sonderwunsch kd trassenführung, mehrkosten?
      - Meine Frau möchte, dass die Leitung einen Bogen um das Rosenbeet macht. Müssen wir den Umweg bezahlen?
      - Besondere Wünsche sind doch in der Pauschale drin?
      - Wer trägt den Mehraufwand, wenn ich eine andere Ausführung verlange?
      - Do special wishes cost extra?
      - I want the cable to take a different route from the one you planned. Who pays?
      - Wenn ich eine andere Trasse möchte als die kürzeste, zahle ich dann drauf?
      - Wer zahlt, wenn ich beim Anschluss Extrawünsche habe?
      - Ich hätte gern eine andere Ausführung als vorgesehen. Geht das zu meinen Lasten?
  - id: third-party-trench
    title: {de: Mitnutzung des Grabens durch Dritte, en: Third parties using the trench}
    terms: Dritte nutzen den Leitungsgraben für eigene Hausanschlusskabel, Mitverlegung, Telekom, Glasfaser, Breitband
    questions:
      - Darf die Telekom ihr Kabel mit in euren Graben legen?
      - Was kostet es, wenn die Glasfaser gleich mit ins offene Loch soll?
      - Kann eine andere Firma den Stromgraben mitbenutzen?
      - Wir wollen das Fernsehkabel dazulegen lassen, gibt es dafür eine Gebühr?
      - Kunde will, dass sein Internetanbieter unseren Aushub nutzt. Welche Pauschale?
      - Warum stehen 655 Euro für das Mitverlegen fremder Leitungen auf der Rechnung?
      - Can my broadband provider use the same trench, and is there a fee?
      - Dürfen Dritte den Leitungsgraben mitnutzen?
      - mitverlegung glasfaser im stromgraben
      - Wenn ohnehin aufgegraben wird, soll der Kabelanbieter gleich seine Leitung dazulegen. Was gilt dafür?
      - Das Telefonkabel darf doch kostenlos mit in den Graben?
      - Entstehen Mehrkosten, wenn ein anderes Unternehmen euren Graben verwendet?
      - May the fibre company lay its cable in your trench?
      - Is there a charge when a third party shares the trench?
      - Der Graben ist ja eh offen, kann da das Internetkabel einer anderen Firma mit rein?
      - fremdsparte im graben mitlegen erlaubt
      - Die Telekom möchte ihr Kabel in den Stromgraben mit reinlegen, ist das möglich?
      - Darf die Glasfaserfirma ihr Kabel mit in euren Graben legen?
      - May another company put its cable in your trench?
  - id: outdoor-cabinet-and-accessories
    title: {de: Außenschrank und Zubehör, en: Outdoor cabinet and accessories}
    terms: Hausanschlussschrank an der Gebäudeaußenwand, Zähleranschlussschrank, eigener Übergabepunkt, Abstandshalter, Verlegehilfe, Zusatzaufwendungen
    questions:
      - Was kostet es, wenn der Anschlusskasten außen an die Fassade soll?
      - Wir haben keinen Technikraum, wie wird ein Schrank draußen berechnet?
      - Gibt es Preise für Zubehör wie Abstandshalter oder Verlegehilfen?
      - Ist ein Stromschrank im Freien im Normalpreis enthalten?
      - Kunde möchte die Übergabe in einem Kasten außerhalb des Hauses, Aufpreis?
      - Wie teuer ist die Variante mit einer Box an der Hauswand?
      - What is the extra charge for an outdoor connection cabinet?
      - Ist ein Zähleranschlussschrank noch ein Standardanschluss?
      - zas an grundstücksgrenze, wie abrechnen
      - Unser Haus hat keinen Keller, der Anschluss soll in eine Säule draußen. Was gilt dafür?
      - Liefert ihr einen Hausanschlussschrank für die Außenwand?
      - Welche Zusatzaufwendungen stehen im Preisblatt?
      - Can the connection end in a cabinet on the outside wall?
      - Is a meter pillar at the boundary billed separately?
      - Kann der Anschluss in einen Schrank außen an der Fassade?
  - id: traffic-measures
    title: {de: Verkehrsmaßnahmen, en: Traffic measures}
    terms: verkehrsrechtliche Aufwendungen, Absperrmaßnahmen, Verkehrssignalanlagen, Straßensperrung, Ampel
    questions:
      - Wer zahlt, wenn für meinen Anschluss die Straße gesperrt werden muss?
      - Was kostet die Genehmigung vom Ordnungsamt für die Baustelle auf dem Gehweg?
      - Muss ich eine Baustellenampel bezahlen?
      - Auf der Rechnung stehen 215 Euro wegen Verkehr, wofür ist das?
      - Werden Schilder und Absperrungen auf der Fahrbahn extra berechnet?
      - Kunde wohnt an einer Hauptstraße, was kommt für die Verkehrsregelung dazu?
      - Do I pay for road closures or traffic permits for the works?
      - Was sind verkehrsrechtliche Aufwendungen?
      - verkehrsrechtliche anordnung wer zahlt
      - Für unseren Anschluss muss die Durchgangsstraße halbseitig gesperrt werden. Geht das auf unsere Rechnung?
      - Gilt die Pauschale noch, wenn eine Ampelanlage aufgestellt werden muss?
      - Die Straßensperrung zahlt doch die Gemeinde?
      - Who pays for temporary traffic lights during the works?
      - Is traffic management charged on top?
      - Muss ich die Verkehrssicherung auf der Straße bezahlen?
  - id: wrong-information-route-blocked
    title: {de: Falsche Angaben oder versperrte Trasse, en: Wrong details or a blocked route}
    terms: Mehraufwand wegen abweichender Angaben, Trasse nicht wie vereinbart freigeräumt
    questions:
      - Was kostet es, wenn noch Baumaterial im Weg liegt, wo gegraben werden soll?
      - Ich habe im Antrag falsche Daten zum Bau gemacht, hat das Folgen?
      - Das Gerüst stand noch auf der Kabelstrecke, muss ich dafür zahlen?
      - Vor Ort sah es anders aus als vom Kunden beschrieben, was berechnen wir?
      - Gibt es eine Strafe, wenn ich den Weg für den Bagger nicht frei mache?
      - Mein Lageplan hat nicht gestimmt, kommt eine Gebühr dazu?
      - Is there a fee if the cable route is not cleared or my details were wrong?
      - Was passiert, wenn die Trasse nicht freigeräumt ist?
      - trasse zugestellt, abweichende angaben, folge?
      - Als der Bautrupp kam, stand noch der Container auf der Leitungsstrecke. Hat das ein Nachspiel?
      - Meine Angaben zum Bauvorhaben haben sich als falsch herausgestellt. Wird mir das berechnet?
      - Muss ich die Kabeltrasse vorher frei machen?
      - What happens if the route is blocked when your crew arrives?
      - I gave incorrect information about the building project. Will that cost me?
      - Auf der Strecke liegt noch ein Haufen Aushub und Paletten. Schlimm, wenn das bis zum Termin nicht weg ist?
      - Was ist, wenn ich die Trasse nicht rechtzeitig freigeräumt habe?
      - Am Bautag stand ein Container auf der Kabeltrasse. Hat das Folgen für die Rechnung?
      - Was passiert, wenn meine Angaben im Antrag nicht gestimmt haben?
      - Gerüst und Aushub versperren die vereinbarte Trasse, Mehraufwand?
      - What if the route is not clear as agreed when the crew arrives?
  - id: own-work-allowed
    title: {de: Eigenleistung, en: Doing work yourself}
    terms: Eigenleistungen auf dem eigenen Grundstück im Voraus abstimmen, fachgerecht nach den anerkannten Regeln der Technik und den Vorgaben, Erdarbeiten in Eigenleistung
    questions:
      - Darf ich den Graben fürs Stromkabel selber ausheben?
      - Muss ich vorher Bescheid sagen, wenn ich beim Anschluss selbst mit anpacke?
      - Mein Schwager hat einen Minibagger, können wir einfach loslegen?
      - Welche Regeln gelten, wenn ich einen Teil der Arbeiten selbst mache?
      - Kunde will auf seinem Grundstück selbst buddeln, geht das?
      - Kann mein Gartenbauer die Erdarbeiten übernehmen, und was ist vorher zu klären?
      - May I do part of the connection work myself?
      - Sind Eigenleistungen beim Hausanschluss erlaubt?
      - eigenleistung tiefbau möglich? vorher abstimmen?
      - Was muss ich beachten, wenn ich selber graben will?
      - Ich bin handwerklich fit und würde den Graben am Wochenende selbst ziehen. Muss ich das mit jemandem absprechen?
      - Auf meinem eigenen Grund darf ich doch ohne Absprache graben, oder?
      - Darf ich auch auf dem Gehweg selbst aufgraben oder nur auf meinem Grundstück?
      - Muss Eigenleistung vorab angemeldet werden?
      - Kann ich eine eigene Tiefbaufirma für den Graben nehmen?
      - Can I dig the trench on my property myself?
      - What are the rules for DIY excavation?
      - Um Geld zu sparen, würden wir gern selber schippen. Spricht da was dagegen?
      - kd will selbst graben, was muss er beachten
      - Ich hab Zugriff auf einen Bagger. Einfach anfangen oder erst fragen?
      - I would like to do the groundwork on my plot. Is that allowed?
      - Muss ich mich beim Selbermachen an Vorgaben halten?
      - Darf ich die Erdarbeiten auf meinem Grundstück in Eigenregie machen?
      - Mein Nachbar ist Landwirt und würde den Graben ziehen, ist das zulässig?
      - Mein Mann ist Landschaftsgärtner und will den Graben für den Stromanschluss selbst machen. Müssen wir das vorher anmelden?
      - Am I allowed to have my own contractor dig the trench?
      - Kann ich beim Hausanschluss etwas selber machen, um Kosten zu senken, und was muss ich vorher klären?
      - graben selber machen erlaubt?
      - Muss ich vorher Bescheid geben, wenn mein Schwager mit dem Minibagger den Graben macht?
      - Darf ich auch im Gehweg selbst graben oder nur auf meinem Grund?
      - Nach welchen Vorgaben muss ich mich bei Eigenleistungen richten?
      - Do I need your agreement before doing the groundwork myself?
  - id: own-work-sealing
    title: {de: Abdichtung bei Eigenleistung, en: Sealing after own work}
    terms: Abdichtungen zwischen Futterrohr und Gebäude nicht im Verantwortungsbereich des Netzbetreibers, gas- und druckwasserdichte Bauteilsysteme, Gebäudeeinführung
    questions:
      - Wer haftet, wenn an meinem selbst gebohrten Kabelloch Wasser in den Keller läuft?
      - Ich setze das Rohr in der Wand selbst ein, wer muss es dicht machen?
      - Welche Teile darf ich nehmen, damit am Kabeleintritt keine Nässe und kein Gas reinkommt?
      - Reicht Bauschaum, um die Öffnung fürs Stromkabel zu verschließen?
      - Kunde hat die Wanddurchführung selbst gemacht und jetzt ist es feucht, sind wir zuständig?
      - Wer steht für die Dichtheit zwischen Rohr und Mauer gerade?
      - Who is responsible for leaks if I make the wall entry myself?
      - Wer ist für die Abdichtung zwischen Futterrohr und Gebäude verantwortlich?
      - abdichtung hauseinführung eigenleistung zuständigkeit
      - Welche Anforderungen gelten für die Bauteile, wenn ich die Gebäudeeinführung selbst einbaue?
      - Nach dem Regen tropft es dort, wo wir das Rohr fürs Stromkabel selbst eingesetzt haben. Muss der Netzbetreiber das richten?
      - Ein normales KG-Rohr reicht doch als Durchführung?
      - Muss die Hauseinführung gasdicht und wasserdicht sein?
      - Wer dichtet die Mauerdurchführung ab?
      - Who has to seal the gap between the sleeve and the wall?
      - Must the wall entry parts be gas-tight and watertight?
      - My self-installed cable entry leaks. Is the operator liable?
      - Das Futterrohr hat unser Maurer gesetzt. Wer steht dafür ein, wenn da später Feuchtigkeit durchkommt?
      - wer haftet für dichtheit bei selbst eingebauter einführung
      - If we fit the sleeve ourselves, who answers for water getting in?
      - Ich baue die Hauseinführung selber ein. Wer ist schuld, wenn sie undicht wird?
      - Welche Dichtsysteme sind für die Einführung vorgeschrieben?
      - Wir haben die Kernbohrung selbst gemacht und nun drückt Wasser rein. Wer ist dafür verantwortlich?
      - Haftet der Netzbetreiber für die Abdichtung, wenn ich das Futterrohr selbst einbaue?
      - Am selbst gesetzten Rohr läuft Wasser in den Keller, wessen Sache ist das?
      - Ich setze das Futterrohr selbst. Wer haftet, wenn später Wasser in den Keller läuft?
      - Darf ich ein KG-Rohr als Einführung nehmen?
      - Welche Systeme sind für die Gebäudeeinführung zugelassen, müssen die druckwasserdicht sein?
      - Who is liable for the seal between sleeve and wall?
  - id: own-work-faulty
    title: {de: Mangelhafte Eigenleistung, en: Faulty own work}
    terms: Mehraufwendungen durch nicht fachgerechte Ausführung der Eigenleistungen werden zusätzlich in Rechnung gestellt, Nacharbeit
    questions:
      - Was passiert, wenn mein selbst gegrabener Graben nicht passt?
      - Muss ich zahlen, wenn ihr meine Arbeit nachbessern müsst?
      - Ich habe zu flach gebuddelt, wird das jetzt teurer?
      - Kunde hat bei seinen Vorarbeiten gepfuscht, wer trägt die Mehrkosten?
      - Welches Kostenrisiko habe ich, wenn ich beim Selbermachen Fehler mache?
      - Darf mir Nacharbeit an meiner schiefen Bohrung berechnet werden?
      - Will I be billed if my DIY work is not up to standard?
      - Was passiert bei nicht fachgerechter Eigenleistung?
      - eigenleistung mangelhaft, nacharbeit berechnen?
      - Wir haben selbst geschachtet, aber der Graben war zu schmal und der Trupp musste nacharbeiten. Wer zahlt das?
      - Wenn ich beim Graben etwas falsch mache, bessert ihr doch kostenlos nach?
      - Wer kommt für Mehrkosten auf, wenn meine Eigenleistung nicht den Vorgaben entspricht?
      - Who pays if the trench I dug has to be redone?
      - What if my own work is done badly?
      - Angenommen, mein Graben taugt nichts. Was blüht mir dann?
      - Was, wenn die Eigenleistung nicht ordentlich gemacht ist?
      - Der Graben vom Kunden war nicht tief genug, dürfen wir den Mehraufwand berechnen?
      - I dug the trench myself but it was not done properly. What are the consequences?
      - Wer zahlt, wenn mein selbst ausgehobener Graben nachgebessert werden muss?
      - Folgen mangelhafter Eigenleistung?
  - id: own-work-trench-refund
    title: {de: Vergütung für eigenen Tiefbau, en: Credit for digging yourself}
    terms: Rückvergütung bei Eigenleistung, Bonus Tiefbau pro Meter, Erstattung für den Tiefbau durch den Kunden, Gutschrift, bauseitiger Tiefbau
    questions:
      - Wie viel spare ich, wenn ich selbst grabe?
      - Bekomme ich Geld zurück, wenn ich den Graben selber mache?
      - Was wird mir pro Meter gutgeschrieben, den ich schaufle?
      - Lohnt es sich finanziell, den eigenen Bagger zu nehmen?
      - Kunde hat 15 Meter selbst ausgehoben, was ziehen wir ab?
      - Wird der Anschluss billiger, wenn meine Baufirma die Erde aushebt?
      - How much do I get off for digging the trench myself?
      - Wird Eigenleistung vergütet?
      - rückvergütung eigenleistung voraussetzung
      - Unter welchen Bedingungen bekomme ich die Gutschrift fürs Selbstgraben?
      - Ich habe nur ausgehoben, verfüllt hat der Netzbetreiber. Steht mir die Rückvergütung trotzdem zu?
      - Fürs Selbergraben gibt es doch sowieso nichts zurück?
      - Für welche Eigenleistungen gibt es eine Erstattung?
      - Is there a refund if I do the excavation?
      - What do I have to do to qualify for the own-work credit?
      - Kriege ich was gutgeschrieben, wenn ich das Buddeln übernehme?
      - Muss ich alle Arbeiten komplett machen, um die Vergütung zu erhalten?
      - Bekomme ich die Rückvergütung auch, wenn ich nur einen Teil der Erdarbeiten mache?
      - Unter welchen Bedingungen wird mein eigener Tiefbau vergütet?
      - Gibt es die Gutschrift auch, wenn ich nur aushebe und nicht verfülle?
      - Is my own digging credited against the price?
  - id: wall-hole
    title: {de: Mauerdurchbruch, en: Hole through the wall}
    terms: Mauerdurchbruch, Kernlochbohrung, Bohrungsdurchmesser, Kernbohrung, Wanddurchbruch
    questions:
      - Wer bohrt das Loch durch die Kellerwand?
      - Gibt es eine Gutschrift, wenn ich die Öffnung in der Mauer selbst mache?
      - Ist die Bohrung ins Haus im Preis mit drin?
      - Mit wem kläre ich, wie groß das Loch fürs Kabel sein muss?
      - Kunde hat die Bodenplatte schon selbst durchbohrt, wird das angerechnet?
      - Muss ich den Durchbruch für die Stromleitung gesondert bezahlen?
      - Is drilling through the wall included, or do I get credit for doing it?
      - Ist der Mauerdurchbruch in den Hausanschlusskosten enthalten?
      - kernbohrung inklusive oder bauseits
      - Welchen Durchmesser muss die Kernlochbohrung haben?
      - Unser Rohbauer könnte das Loch in der Kellerwand gleich mitmachen. Wird uns das angerechnet?
      - Die Kernbohrung ist doch immer im Preis dabei?
      - Wer macht den Wanddurchbruch für das Kabel?
      - Is the core drilling part of the connection price?
      - Who drills the hole in the basement wall?
      - Muss ich mich um das Loch in der Hauswand selbst kümmern?
      - Mit wem stimme ich die Größe der Bohrung ab?
      - Gehört die Kernbohrung zum Leistungsumfang?
      - Muss ich den Mauerdurchbruch selber machen lassen?
      - Mit wem kläre ich den Durchmesser der Kernbohrung?
      - Wer macht das Loch in der Kellerwand, und ist es im Preis?
  - id: trench-requirements
    title: {de: Anforderungen an den Graben, en: Requirements for the trench}
    terms: "Tiefbauarbeiten: fachgerechtes Ausheben, Einsanden, Verlegen des Warnbandes, Wiederauffüllen des Leitungsgrabens, Sandbeistellung, Verdichten"
    questions:
      - Was gehört alles dazu, wenn ich den Kabelgraben selbst mache?
      - Muss Sand um das Kabel, und wer besorgt den?
      - Muss ich so ein Plastikband mit in die Erde legen?
      - Reicht Aufgraben oder muss ich auch wieder zuschütten und feststampfen?
      - Darf das verlegte Kabel ein paar Tage offen liegen bleiben?
      - Kunde fragt nach den Arbeitsschritten für einen ordentlichen Graben.
      - What steps are required when I dig and backfill the trench?
      - Was umfassen die Tiefbauarbeiten genau?
      - "graben eigenleistung: einsanden, warnband, verdichten nötig?"
      - Wann müssen die Leitungen eingesandet werden?
      - Ich mache den Graben selbst. Muss ich ein Warnband verlegen und den Sand stellen?
      - Ich kann den Graben doch einfach mit dem Aushub wieder zuwerfen?
      - Welche Arbeiten zählen zum fachgerechten Tiefbau?
      - Wie muss der Leitungsgraben verfüllt werden?
      - Does the cable have to be bedded in sand straight away?
      - What do the civil works consist of, is warning tape needed?
      - Reicht es, wenn ich nur das Loch aufmache, oder was erwartet ihr sonst noch vom Graben?
      - muss kabel sofort in sand
      - What exactly counts as a properly made trench?
      - Was muss ich beim Graben alles erledigen, damit es als fachgerecht gilt?
      - Wer liefert den Sand für den Kabelgraben?
      - Kann ich das Kabel nach dem Verlegen erst nächste Woche mit Sand bedecken?
      - Muss in den Graben ein Warnband?
      - What do I have to do when backfilling the trench myself?
      - Wer besorgt den Sand und das Trassenwarnband, wenn wir den Graben machen?
      - Wie bald nach dem Verlegen muss das Kabel eingesandet sein?
      - Gehört das Verdichten auch zu meinen Aufgaben?
      - What exactly do I have to do if I take on the trench?
  - id: own-work-site-safety
    title: {de: Absicherung der Baustelle, en: Securing the site}
    terms: Baustellenabsicherung im Zusammenhang mit Eigenleistungen, Anschlussnehmer verantwortlich, Verkehrssicherung
    questions:
      - Wer muss das Loch absperren, wenn ich selbst grabe?
      - Wer ist schuld, wenn jemand in meinen offenen Kabelgraben fällt?
      - Muss ich einen Bauzaun aufstellen, wenn ich die Erdarbeiten übernehme?
      - Kümmert ihr euch um die Sicherheit an meiner selbst ausgehobenen Grube?
      - Kunde baggert selbst, bei wem liegt die Pflicht zum Absichern?
      - Bin ich dafür zuständig, dass an meinem Aushub keine Kinder verunglücken?
      - Who has to fence off the trench if I dig it myself?
      - Wer ist bei Eigenleistung für die Baustellenabsicherung verantwortlich?
      - baustellensicherung bei eigenleistung wer
      - Wir schachten selbst aus und der Graben bleibt übers Wochenende offen. Wer muss ihn sichern?
      - Um die Absperrung meines Grabens kümmert sich doch der Netzbetreiber?
      - Wer haftet, wenn der Postbote in die Grube stürzt, die ich ausgehoben habe?
      - Who is responsible for site safety when I do the digging?
      - Do I have to put barriers round my own excavation?
      - Wenn wir selber aufgraben, wer sorgt dann dafür, dass keiner reinfällt?
      - Wer stellt bei Eigenleistung die Absperrung?
      - Ich grabe selbst, muss ich die Baustelle dann auch selbst absichern?
      - kd gräbt selbst, wer sichert die baugrube ab
      - Wer trägt die Verantwortung für die offene Grube, wenn ich in Eigenleistung grabe?
  - id: house-entry-supply
    title: {de: Hauseinführung, en: Wall entry}
    terms: Hauseinführung vom Bauherrn beschafft und eingesetzt, bauseits beigestellt, Einbau, Mehrspartenhauseinführung, Dienstleistung
    questions:
      - Muss ich das Bauteil, durch das das Kabel ins Haus kommt, selbst kaufen?
      - Was kostet der Einbau, wenn ich die Wanddurchführung schon besorgt habe?
      - Kann ich die Hauseinführung bei euch mitbestellen?
      - Ist die Kabeldurchführung in den Keller beim Anschluss dabei?
      - Kunde hat eine Mehrspartendurchführung gekauft, wer setzt sie ein?
      - Wer liefert das Einsatzstück für den Kabeleintritt in der Mauer?
      - Who supplies and fits the wall entry for the cable?
      - Ist die Hauseinführung im Preis enthalten?
      - hauseinführung bauseits? wer besorgt
      - Wer muss die Hauseinführung beschaffen und einsetzen?
      - Wir haben im Baustoffhandel eine Mehrsparteneinführung gekauft. Baut ihr die ein, und ist das kostenlos?
      - Die Hauseinführung bringt doch der Netzbetreiber mit?
      - Bietet ihr die Gebäudeeinführung als Dienstleistung an?
      - Do I have to buy the house entry myself?
      - Is the building lead-in included in the price?
      - Unser Bauleiter fragt, ob die Mehrsparte von euch kommt oder ob wir die besorgen müssen.
      - Wer kümmert sich um die Einführung ins Gebäude?
      - Muss der Bauherr die Hauseinführung selbst stellen?
      - Who has to provide the wall entry fitting, you or the builder?
      - Liefert der Netzbetreiber die Hauseinführung mit?
      - Wer muss die Hauseinführung kaufen und einsetzen?
      - Baut ihr eine von mir gekaufte Mehrsparteneinführung ein?
      - Do I have to provide the wall entry myself?
  - id: house-entry-groundwater
    title: {de: Hauseinführung bei drückendem Wasser, en: Wall entry under water pressure}
    broader: [house-entry-supply]
    terms: drückendes Wasser, Einbautiefe über 3 m, DIN 18533, Wassereinwirkungsklasse W2.2-E, Hauseinführung bauseits
    questions:
      - Unser Keller liegt tief im Grundwasser, wer baut da die Kabeldurchführung ein?
      - Was gilt für den Kabeleintritt bei starkem Wasserdruck von außen?
      - Wir haben eine weiße Wanne über drei Meter unter der Erde, macht ihr die Einführung?
      - Wann muss ich die Wanddurchführung wegen nassem Boden selbst stellen?
      - Der Architekt nennt Klasse W2.2-E, was heißt das für den Stromanschluss?
      - Kunde baut eine Tiefgarage unterhalb des Wasserspiegels, wer liefert die dichte Durchführung?
      - Who provides the cable entry for a deep basement under groundwater pressure?
      - Was gilt für die Hauseinführung bei drückendem Wasser?
      - drückendes wasser einbautiefe >3m hauseinführung
      - Unser Keller steht laut Bodengutachten im Grundwasser. Wer muss die Einführung liefern und montieren?
      - Welche DIN gilt für die Abdichtung bei hoher Wassereinwirkung?
      - Ab welcher Einbautiefe muss ich die Hauseinführung selbst einbauen?
      - What applies to the house entry where there is pressing water?
      - Our cellar is below the water table. Will you fit the cable entry?
      - Unser Keller liegt 3,5 m tief mit drückendem Grundwasser, bauen Sie da die Hauseinführung ein?
  - id: conduit
    title: {de: Verrohrung, en: Cable duct}
    terms: Verrohrung der Kabelnetzanschlüsse, Leerrohr, Schutzrohr, Dienstleistung, Preisübersicht
    questions:
      - Kann ich das Stromkabel in ein Leerrohr legen lassen?
      - Bietet ihr ein Schutzrohr für die Zuleitung an?
      - Wo finde ich den Preis für ein Rohr um das Erdkabel?
      - Über die Leitung kommt später eine Terrasse, kann sie in einem Rohr liegen?
      - Kunde möchte die Strecke verrohrt haben, machen wir das?
      - Ist ein Kabelschutzrohr eine Zusatzleistung?
      - Can you lay the cable in a protective duct?
      - Wird eine Verrohrung des Hausanschlusses angeboten?
      - verrohrung möglich, wo steht preis
      - Wir wollen später nicht mehr aufgraben müssen. Kann das Kabel in einem Rohr verlegt werden?
      - Das Leerrohr ist doch automatisch dabei?
      - Is ducting for the service cable available?
      - Can I have an empty conduit laid with the connection?
      - kann man das hausanschlusskabel im leerrohr verlegen lassen
  - id: remove-cable-connection
    title: {de: Abtrennen eines Kabelanschlusses, en: Removing a cable connection}
    terms: Abtrennung Kabelhausanschluss mit oder ohne Tiefbau, Demontage des Hausanschlusskastens, Rückbau, Stilllegung, Abriss
    questions:
      - Wir reißen das Haus ab, was kostet es, das Erdkabel zu kappen?
      - Wie teuer ist es, den Stromanschluss endgültig stillzulegen?
      - Was zahle ich für den Rückbau der Zuleitung samt Aufgraben?
      - Die alte Scheune soll komplett vom Netz, Preis?
      - Kunde will vor dem Abbruch Kabel und Kasten entfernt haben, was fällt an?
      - Was kostet das Abklemmen im Boden, wenn das Loch schon offen ist?
      - What does it cost to have the underground supply removed before demolition?
      - Was gehört zur Abtrennung eines Netzanschlusses?
      - abtrennung kabel-ha wg abriss
      - Omas Haus wird abgebrochen. Wie kommt der Stromanschluss weg, und wer zahlt das?
      - Wird beim Rückbau auch der Hausanschlusskasten demontiert?
      - Das Stilllegen des Erdkabels ist doch kostenlos?
      - What is involved in permanently disconnecting a cable connection?
      - We are knocking the house down. How is the removal of the supply billed?
      - Was ist beim Abtrennen des Kabelanschlusses alles inbegriffen?
      - Gehört der Abbau des Anschlusskastens zur Abtrennpauschale?
      - Are earthworks included when a cable connection is removed?
  - id: change-connection
    title: {de: Änderung oder Umlegung des Anschlusses, en: Changing or moving a connection}
    terms: Veränderung eines bestehenden Netzanschlusses auf Veranlassung des Anschlussnehmers, Umlegung, Änderung der Dimensionierung oder Lage, Erweiterung der Kundenanlage, nach tatsächlichem Aufwand
    questions:
      - Das Stromkabel liegt unserem Anbau im Weg, wer zahlt das Umlegen?
      - Was kostet es, den Hausanschluss an eine andere Stelle zu verlegen?
      - Wir bauen um und der Strom soll woanders ins Haus, wie wird das abgerechnet?
      - Gibt es einen Festpreis für Änderungen an der vorhandenen Zuleitung?
      - Kunde plant einen Pool genau über der Leitung, auf wessen Kosten wird sie verschoben?
      - Muss ich den Umbau meines Anschlusses selbst bezahlen, wenn ich ihn wünsche?
      - Who pays for rerouting my existing supply cable?
      - Wer trägt die Kosten für eine Veränderung des Netzanschlusses?
      - umlegung ha, pauschal oder nach aufwand
      - Wie wird die Umverlegung des Hausanschlusses abgerechnet?
      - Wir bauen eine Garage genau dort, wo die Zuleitung liegt. Muss der Netzbetreiber sie auf seine Kosten versetzen?
      - Das Verlegen des Anschlusses an eine andere Wand zahlt doch der Netzbetreiber?
      - Wegen einer Erweiterung unserer Anlage muss der Anschluss geändert werden. Wer kommt dafür auf?
      - Was gilt, wenn für das Versetzen mehrere Arbeitsgänge nötig sind?
      - Wer zahlt, wenn das Anschlusskabel verstärkt werden muss?
      - How is relocating the house connection charged?
      - We are renovating and the connection has to be altered. Who bears the cost?
      - Wir sanieren den Keller und der Anschluss soll in einen anderen Raum. Gibt es dafür eine Pauschale?
      - kd will anschluss verlegt haben wer zahlt
      - I want the connection moved for an extension. Is that at my expense?
      - Wegen eines Anbaus muss unser Hausanschluss umgelegt werden. Wer bezahlt das?
      - Is there a fixed price for changing an existing connection?
      - Wir bauen einen Wintergarten an und das Kabel ist im Weg. Wie werden die Kosten fürs Verlegen ermittelt?
      - Der Hausanschluss soll wegen Umbau versetzt werden, gibt es da einen Festpreis oder geht das nach Aufwand?
      - Das Stromkabel liegt da, wo unser Carport hinsoll. Wer zahlt die Verlegung?
      - Gilt der Preis für eine Anschlussänderung auch bei mehreren Arbeitsgängen?
      - Wegen unseres Anbaus muss das Hausanschlusskabel woanders hin. Wer trägt das?
      - Gibt es fürs Umlegen einen Festpreis oder wird nach Aufwand gerechnet?
      - Who pays if my renovation means the connection has to be altered?
      - Was deckt der Pauschalpreis für Arbeiten an einem vorhandenen Anschluss ab?
      - umlegung hausanschluss, wer ist kostenträger
      - Wer muss dafür aufkommen, wenn die Dimensionierung des Anschlusses geändert wird?
      - How is an alteration of my service cable billed?
  - id: remove-overhead
    title: {de: Abbau eines Freileitungsanschlusses, en: Removing an overhead connection}
    terms: Entfernen oder Demontage eines bestehenden Freileitungsanschlusses, Dachständer abbauen
    questions:
      - Was kostet es, die Stromleitung vom Dach abbauen zu lassen?
      - Die Stange auf dem Dach soll ganz weg, wie teuer ist das?
      - Haus mit Oberleitung wird abgerissen, was berechnet ihr fürs Abhängen?
      - Preis für den Rückbau eines oberirdischen Anschlusses?
      - Kunde braucht den Luftanschluss nicht mehr, was kostet die Beseitigung?
      - Wie viel zahle ich, damit die Drähte vom Mast zu meinem Haus verschwinden?
      - How much is it to take down the overhead line to my house?
      - Ist beim Abbau des Freileitungsanschlusses ein Provisorium dabei?
      - demontage freileitung dachständer
      - Wir brauchen den Dachständer nicht mehr und wollen ihn loswerden. Was gilt dafür?
      - Den Dachständer entfernt ihr doch umsonst?
      - Can the overhead connection be dismantled?
      - Who pays for removing the roof pole?
      - Ist beim Abbau des Dachanschlusses ein Provisorium mit drin?
  - id: move-overhead
    title: {de: Versetzen eines Freileitungsanschlusses, en: Moving an overhead connection}
    broader: [change-connection]
    terms: Versetzen eines Freileitungs-Netzanschlusses oder Dachständeranschlusses in einem Arbeitsgang
    questions:
      - Wir bauen eine Gaube, was kostet das Umsetzen des Strommasts auf dem Dach?
      - Die Stromstange stört die geplante Solaranlage, wie teuer ist ein anderer Platz?
      - Kann die Oberleitung an einer anderen Hausecke ankommen, und was zahle ich?
      - Preis für das Verrücken des Dachanschlusses?
      - Kunde stockt auf, der Ständer auf dem Dach muss woanders hin. Kosten?
      - Was verlangt ihr, um die Luftleitung am Haus umzuhängen?
      - What is the price for moving the power pole on my roof?
      - Wie wird das Versetzen eines Dachständers abgerechnet?
      - dachständer versetzen pauschale oder aufwand
      - Beim Dachausbau ist der Ständer im Weg. Kann er umgesetzt werden, und auf wessen Kosten?
      - Gilt der Preis fürs Versetzen der Freileitung nur bei einem Arbeitsgang?
      - Can the overhead connection be moved to another spot on the roof?
      - How is relocating a roof stand billed?
      - Der Dachständer muss wegen der Gaube weichen. Pauschal oder nach Aufwand?
      - Gilt der Preis fürs Umsetzen des Dachständers nur bei einem Arbeitsgang?
  - id: upgrade-overhead
    title: {de: Verstärken eines Freileitungsanschlusses, en: Strengthening an overhead connection}
    broader: [change-connection]
    terms: Verstärkung Freileitungs-Netzanschluss auf maximal 3 x 100 A
    questions:
      - Was kostet es, meinen Dachanschluss stärker zu machen?
      - Die Oberleitung reicht für die Wärmepumpe nicht, wie teuer ist das Aufrüsten?
      - Kann mein oberirdischer Anschluss auf 100 Ampere gebracht werden?
      - Preis für mehr Leistung über die Leitung vom Mast?
      - Kunde mit Luftleitung will eine dickere Zuleitung, welche Pauschale?
      - Bis wie viel Ampere lässt sich ein Anschluss übers Dach ausbauen und was zahle ich?
      - How much does it cost to strengthen an overhead connection?
      - Bis zu welcher Absicherung kann ein Freileitungsanschluss verstärkt werden?
      - verstärkung freileitung max absicherung
      - Unser Haus hängt am Dachständer und wir brauchen mehr Leistung. Geht das?
      - Über die Freileitung sind doch 200 A möglich?
      - What is the maximum fuse on an overhead connection?
      - Can my overhead supply be upgraded?
  - id: replace-connection-box
    title: {de: Austausch des Hausanschlusskastens, en: Replacing the service box}
    broader: [change-connection]
    terms: Hausanschlusskasten auswechseln, versetzen oder erneuern, HAK
    questions:
      - Was kostet ein neuer Hausanschlusskasten?
      - Der Kasten mit den Hauptsicherungen ist uralt, wie teuer ist der Tausch?
      - Kann die graue Box, wo der Strom ankommt, erneuert werden und was zahle ich?
      - Kunde möchte den HAK gewechselt haben, Preis?
      - Bei der Renovierung soll der verplombte Anschlusskasten ersetzt werden, was fällt an?
      - Gibt es eine Pauschale für den Austausch des Stromkastens vom Netzbetreiber?
      - What do you charge to replace the main service fuse box?
      - Wer zahlt das Erneuern des Hausanschlusskastens?
      - hak tauschen / versetzen
      - Unser Anschlusskasten ist noch aus Gusseisen und soll beim Umbau ersetzt werden. Was gilt dafür?
      - Ist beim Versetzen des Hausanschlusskastens der Tiefbau dabei?
      - Can the house connection box be renewed or moved?
      - Who pays for a new service box?
      - Enthält der Preis für den Tausch des Anschlusskastens auch Erdarbeiten?
  - id: insulate-overhead
    title: {de: Isolieren der Freileitung, en: Covering the overhead line}
    terms: temporäre Isolierung der Freileitung, vorübergehendes Isolieren, Abschaltung oder Isolierung einer Leitung wegen Bauarbeiten
    questions:
      - Der Dachdecker kommt, was kostet das Abdecken der Stromleitung?
      - Wir stellen ein Gerüst nah an die Drähte, könnt ihr die sichern und wie teuer ist das?
      - Was zahle ich, damit der Maler an der Oberleitung keinen Schlag bekommt?
      - Preis für Schutzhüllen an der Leitung während der Dachsanierung?
      - Kunde lässt PV montieren und braucht Berührungsschutz am Dachanschluss, Kosten?
      - Kann die Leitung überm Haus für Bauarbeiten ungefährlich gemacht werden?
      - How much is it to have the overhead wires covered during roof work?
      - Kann die Freileitung für Dacharbeiten isoliert werden?
      - freileitung isolieren wg gerüst
      - Wir lassen die Fassade streichen und die Drähte hängen direkt am Gerüst. Was müssen wir veranlassen?
      - Das Abdecken der Leitung ist doch ein kostenloser Service?
      - Sind Montage und Demontage bei der Isolierung dabei?
      - Can you insulate or switch off the overhead line while the roofers work?
      - Who pays for shrouding the power line near our scaffolding?
      - Wir lassen das Dach neu decken, kann die Freileitung so lange abgedeckt werden?
      - Wie viele Meter Leitung sind in der Isolierpauschale enthalten?
      - Sind Anbringen und Abnehmen der Schutzhüllen beide im Preis?
  - id: insulation-duration
    title: {de: Dauer der Isolierung, en: How long the covers may stay}
    terms: Mietpreis für die Isolierung je Woche, Zeitraum von drei Monaten, je weiterer Monat
    questions:
      - Wie lange darf die Schutzabdeckung an der Leitung ohne Aufpreis bleiben?
      - Die Dacharbeiten ziehen sich, kostet die Isolierung dann Miete?
      - Was zahle ich für jede weitere Woche mit den Hüllen auf den Drähten?
      - Der Leitungsschutz hängt schon fünf Monate, kommt da noch eine Rechnung?
      - Kunde will die Abdeckung der Oberleitung verlängern, welche laufenden Kosten?
      - Für welchen Zeitraum gilt der Preis fürs Einpacken der Dachleitung?
      - Is there a rental fee if the line covers stay up longer?
      - Ab welcher Woche fällt für die Isolierung Miete an?
      - isolierung freileitung wie lange inklusive
      - Wie viele Monate deckt die Pauschale für die Isolierung ab?
      - Der Dachdecker ist krank geworden und die Abdeckungen bleiben länger dran. Ab wann kostet das zusätzlich?
      - Die Isolierung darf doch unbegrenzt hängen bleiben?
      - How long is the line insulation included before rent starts?
      - For what period does the insulation price apply?
      - Wie lange können die Gummimatten auf der Leitung bleiben, ohne dass es mehr kostet?
      - Ab wann muss ich für die Isolierung der Freileitung Miete zahlen?
      - wie lang darf die isolierung dranbleiben bis es extra kostet
      - Wie lange ist die Isolierung im Preis enthalten?
      - Wie lange darf die Abdeckung an der Leitung bleiben, bis Miete anfällt?
      - Der Dachdecker braucht länger als geplant. Ab wann kostet die Isolierung extra?
      - How many months does the insulation price cover?
  - id: permanent-insulated-line
    title: {de: Dauerhaft isolierte Freileitung, en: Permanently insulated line}
    terms: Austausch nicht isolierte Freileitung gegen isolierte Freileitung zwischen zwei Stützpunkten
    questions:
      - Kann man die blanken Drähte dauerhaft durch ein ummanteltes Kabel ersetzen?
      - Was kostet eine isolierte Oberleitung von Mast zu Mast?
      - Ich will keine offenen Stromdrähte mehr überm Garten, wie teuer ist der Tausch?
      - Preis für eine auf Dauer berührungssichere Luftleitung?
      - Kunde wünscht statt nackter Seile eine geschützte Leitung, was berechnen wir?
      - Die Leitung neben dem Balkon soll für immer ummantelt sein, was zahle ich?
      - What does it cost to swap bare overhead wires for insulated ones for good?
      - Lässt sich die blanke Freileitung gegen eine isolierte tauschen?
      - austausch blank gegen isoliert spannfeld
      - Die Kinder klettern im Baum neben den blanken Drähten. Gibt es eine dauerhafte Lösung?
      - Can bare overhead conductors be replaced permanently with insulated cable?
      - Do you offer an insulated span between two supports?
  - id: roof-flashing
    title: {de: Dachständer- und Ankerblech, en: Roof pole flashing}
    terms: Dachständerblech und Ankerblech erneuern auf Kundenveranlassung, Dachumbau
    questions:
      - Wir decken neu ein, was kostet ein neues Blech um den Strommast auf dem Dach?
      - Wer erneuert die Manschette an der Stromstange und zu welchem Preis?
      - Wie teuer ist der Austausch der Einfassung am Abspannseil auf dem Dach?
      - Kunde saniert das Dach und braucht beide Bleche am Ständer neu, Kosten?
      - Muss ich die neue Abdeckung am Fuß des Dachmasts selbst bezahlen?
      - Der Dachdecker sagt, die Verwahrung am Stromrohr muss neu. Was verlangt ihr?
      - How much is new flashing around the roof pole when I re-roof?
      - Wer zahlt das neue Dachständerblech beim Dachumbau?
      - ankerblech erneuern kundenveranlassung
      - Unser Dach bekommt neue Ziegel und das Blech am Ständer passt nicht mehr. Macht ihr das?
      - Who renews the flashing at the roof stand?
      - Is a new anchor plate on the roof charged to me?
  - id: site-power-price
    title: {de: Baustromanschluss, en: Site supply}
    terms: Baustromanschluss, Montage und Demontage, provisorischer Netzanschluss, Standardbauanschluss, Kabelverteilerschrank, Bauanschluss
    questions:
      - Wir brauchen während des Rohbaus Strom für Kran und Mischer, wie teuer ist das Anklemmen?
      - Wie viel zahle ich für Auf- und Abbau eines Stromanschlusses auf Zeit?
      - Kunde will seinen Baustellenverteiler angeschlossen haben, welche Pauschale?
      - Preis für eine Übergangsversorgung, bis der richtige Anschluss fertig ist?
      - Was verlangt ihr, damit die Handwerker auf dem Bauplatz Strom haben?
      - How much is temporary power for a building site?
      - Sind beim Baustrom Auf- und Abbau in der Pauschale enthalten?
      - baustrom pauschale montage demontage
      - Im Frühjahr beginnt der Rohbau und die Firma braucht Strom. Wie wird so ein Provisorium abgerechnet?
      - Baustrom wird doch kostenlos angeschlossen?
      - Welche Varianten gibt es beim provisorischen Anschluss?
      - Gehört die Inbetriebnahme zum provisorischen Anschluss über Freileitung?
      - How is construction site power billed?
      - Does the temporary supply fee cover both installing and removing it?
      - Up to how many kVA does the site power flat rate go?
      - Wie läuft das mit dem Strom während der Bauphase?
      - Wird das Abbauen vom Baustrom extra berechnet?
      - Ist der spätere Abbau im Baustrompreis enthalten?
      - Gehört die Inbetriebnahme zum provisorischen Anschluss dazu?
      - Does the site supply price include taking it down again?
  - id: site-power-nonstandard
    title: {de: Aufwendiger Baustromanschluss, en: Non-standard site supply}
    broader: [site-power-price]
    terms: Baustromanschluss nach Aufwand, Anschluss aus Kabelverteilerschrank nicht möglich, Kosten separat ermittelt, erhöhter Aufwand, provisorischer Kabelverteilerkasten
    questions:
      - Was kostet Baustrom, wenn kein Verteilerkasten in der Nähe ist?
      - Unser Kran braucht mehr als 63 Ampere, gilt der normale Baustrompreis noch?
      - Wie wird ein besonders aufwendiger Baustellenanschluss abgerechnet?
      - Für den Baustrom muss extra ein Kasten gesetzt und gegraben werden, was kommt dazu?
      - "Großbaustelle mit hohem Strombedarf: Pauschale oder Einzelkalkulation?"
      - Wann wird die Stromversorgung auf Zeit teurer als der Listenpreis?
      - What if my site supply is bigger or more complicated than the standard one?
      - Was gilt, wenn der Baustrom nicht aus einem Kabelverteilerschrank kommen kann?
      - baustrom über 63A abrechnung
      - Auf unserer Baustelle gibt es weit und breit keinen Anschlusspunkt. Wie wird der Baustrom dann berechnet?
      - Die Baustrompauschale gilt doch für jede Größe?
      - Wann wird Baustrom nach Aufwand abgerechnet?
      - What if there is no distribution cabinet near the building site?
      - How is a large temporary supply beyond the flat rate charged?
      - Bis wie viel Ampere gilt die Pauschale beim Baustrom, und was ist darüber?
      - Was passiert, wenn für den Baustrom kein Verteilerschrank in der Nähe steht?
      - An der Baustelle gibt es keinen Verteilerschrank in der Nähe. Wie wird dann abgerechnet?
  - id: event-power
    title: {de: Strom für Feste und Schausteller, en: Power for events}
    broader: [site-power-price]
    terms: Schausteller, Festverteiler, kurzzeitige Netzanschlüsse, sonstiger provisorischer Anschluss, Veranstaltung, Markt
    questions:
      - Wie bekommen wir Strom für unser Vereinsfest?
      - Was kostet ein Anschluss für mein Karussell auf der Kirmes?
      - Ich brauche für den Weihnachtsmarktstand ein paar Tage Strom, was gilt da?
      - Zirkus fragt nach Versorgung für zwei Wochen, wie rechnen wir ab?
      - Gibt es einen Kurzzeitanschluss fürs Festzelt?
      - Was zahlen wir für den Stromkasten beim Straßenfest?
      - Can I get a short-term supply for a fair or festival, and at what cost?
      - Wie wird ein Anschluss für Schausteller abgerechnet?
      - festanschluss kurzzeitig kirmes
      - Unser Musikverein macht im Juli ein Zeltfest auf der Wiese. Wie kommen wir dort an Strom?
      - Gilt für einen Marktstand dasselbe wie für Baustrom?
      - Gibt es kurzzeitige Anschlüsse für Veranstaltungen?
      - Can we get a temporary supply for a street festival?
      - How is power for a fairground ride billed?
      - Gilt die Baustromregelung auch für ein Dorffest?
      - Wie wird der Stromanschluss für ein Fahrgeschäft abgerechnet?
  - id: temporary-lead-time
    title: {de: Vorlauf für Anschlüsse auf Zeit, en: Lead time for a temporary supply}
    terms: provisorische Anschlüsse frühzeitig, spätestens Werktage vor der gewünschten Ausführung beantragen, Vorlaufzeit, Antragsfrist Baustrom
    questions:
      - Nächste Woche geht der Bau los, reicht das noch für einen Stromanschluss auf Zeit?
      - Wie viele Tage Vorlauf braucht ihr für den Strom beim Dorffest?
      - Gibt es eine Frist für die Bestellung eines Übergangsanschlusses?
      - Kunde will übermorgen Strom auf der Baustelle, geht das so kurzfristig?
      - Bis wann muss der Antrag für den Baustellenkasten spätestens da sein?
      - How far in advance must I request temporary power?
      - Bis wann muss der Antrag auf Baustrom gestellt sein?
      - baustrom vorlauf?
      - anmeldefrist festverteiler
      - Am Montag rückt der Kran an und wir haben noch nichts beantragt. Klappt das mit dem Baustrom so kurzfristig?
      - Drei Tage vorher reichen doch für die Baustromanmeldung?
      - Wie viele Werktage vorher muss ich einen provisorischen Anschluss beantragen?
      - Wann spätestens müssen wir den Strom für unser Straßenfest bestellen?
      - How far in advance must I apply for construction power?
      - What notice do you need for a temporary connection?
      - What is the deadline for ordering power for our festival?
      - Wir wollen im Mai mit dem Aushub starten. Wann muss ich mich spätestens um den Baustrom kümmern?
      - wieviel tage vorher bauanschluss beantragen
      - Unser Verein feiert bald Jubiläum und braucht einen Verteiler. Wie viel Vorlauf ist nötig?
      - Our builders start soon. How early should I book the site supply?
      - Wie lange im Voraus muss ein Festanschluss beantragt werden?
      - Kunde braucht übermorgen Baustrom, geht das noch?
      - Wir feiern am 12. Juli Vereinsfest und brauchen Strom am Festplatz. Bis wann müssen wir das beantragen?
      - baustom wie lang vorher anmleden
      - Reicht es, den Baustrom eine Woche vorher anzumelden?
      - How many working days ahead must site power be requested?
      - Unser Vereinsfest ist in acht Tagen. Reicht die Zeit noch, um den Festverteiler zu bestellen?
  - id: temporary-layout
    title: {de: Ausführung des Anschlusses auf Zeit, en: Layout of a temporary supply}
    terms: Ausführung des provisorischen Anschlusses nach Art, Zahl und Lage bestimmt der Netzbetreiber, Baustromanschlussleitung bauseits bis zur Anschlussstelle
    questions:
      - Kann ich mir aussuchen, wo der Baustrom angeklemmt wird?
      - Wer entscheidet, wie viele Stromkästen wir auf der Baustelle bekommen?
      - Muss ich das Kabel vom Baustromkasten bis zum Netz selbst legen?
      - Wer legt fest, wie der Anschluss auf Zeit aussieht?
      - Kunde fragt, was er für den Baustrom an Leitung selbst vorbereiten muss.
      - Wird der Baustellenstrom vom Mast oder vom Verteiler geholt, und wer bestimmt das?
      - Who decides where the temporary supply goes, and who runs the cable to it?
      - Wer bestimmt Art und Lage des Baustromanschlusses?
      - baustromleitung bis anschlussstelle bauseits?
      - Wer verlegt die Leitung vom Baustromverteiler zum Anschlusspunkt?
      - Unser Polier hätte den Baustrom gern an der hinteren Ecke. Dürfen wir den Ort vorgeben?
      - Das Kabel bis zur Baustelle bringt doch ihr mit?
      - Wo wird der Baustrom angeschlossen, am Dachständer oder am Verteiler?
      - Do I have to lay the site cable up to the connection point?
      - Kann ich mitreden, wo das Provisorium hinkommt?
      - Wer zieht das Kabel von unserer Baustelle zum Verteilerschrank?
      - Wer legt fest, wo und wie viele provisorische Anschlüsse gesetzt werden?
      - Muss die Baufirma das Baustromkabel selbst bis zum Verteiler legen?
      - Can I choose where the site power cabinet is connected?
      - Wer entscheidet über den Standort des Baustromanschlusses?
      - An welchen Punkten im Netz kann ein Bauprovisorium angeklemmt werden?
  - id: temporary-monthly-test
    title: {de: Monatliche Prüfung beim Baustrom, en: Monthly test of a site supply}
    terms: monatliche Wiederholungsprüfung beim provisorischen Anschluss
    questions:
      - Was kostet die monatliche Kontrolle des Baustromkastens?
      - Gibt es beim Baustrom laufende Prüfgebühren?
      - Warum steht jeden Monat ein Sicherheitscheck auf meiner Baustellenrechnung?
      - Wie teuer ist der regelmäßige Test am Übergangsanschluss?
      - Kunde fragt nach dem Preis für die wiederkehrende FI-Prüfung auf dem Bau.
      - Muss ich fürs Nachsehen des Bauverteilers alle vier Wochen zahlen?
      - What is the fee for the monthly inspection of a site supply?
      - Muss der Baustromanschluss regelmäßig geprüft werden?
      - wiederholungsprüfung baustrom turnus
      - Auf unserer Abrechnung für das Provisorium taucht eine Wiederholungsprüfung auf. Was hat es damit auf sich?
      - Is there a recurring inspection of the temporary connection?
      - How often is the site supply retested?
  - id: extra-trip-site
    title: {de: Zusätzliche Anfahrt zur Baustelle, en: Extra trip to the site}
    broader: [missed-appointment]
    terms: zusätzliche Anfahrt, zusätzliche Fahrt zur Baustelle aus Gründen, die der Anschlussnehmer zu vertreten hat, ein Termin auf der Baustelle
    questions:
      - Was kostet es, wenn der Bautrupp meinetwegen noch mal kommen muss?
      - Die Baustelle war nicht fertig und die Monteure sind wieder gefahren, zahle ich das?
      - Wie viele Termine auf dem Bau sind im Preis enthalten?
      - Mein Bauleiter hat den Termin verschwitzt, wird der zweite Besuch berechnet?
      - Kunde hat eine Leerfahrt zum Neubau verursacht, welche Pauschale?
      - Gibt es Fahrtkosten, wenn der Anschluss wegen mir nicht an einem Tag klappt?
      - What do I pay if the crew has to return to the site because of me?
      - Wann wird eine zusätzliche Anfahrt zur Baustelle berechnet?
      - zweite anfahrt baustelle kd verschuldet
      - Wie viele Baustellentermine plant ihr normalerweise ein?
      - Unser Bauunternehmer war nicht so weit, deshalb muss euer Trupp ein zweites Mal raus. Bleibt das an uns hängen?
      - Weitere Fahrten zur Baustelle sind doch inklusive?
      - Muss ich die Extrafahrt auch zahlen, wenn ich nichts dafür kann?
      - When do you charge for an additional trip to the building site?
      - How many site visits are planned for the job?
      - Wenn eure Leute wegen uns ein weiteres Mal auf den Bau fahren müssen, zahlen wir das?
      - Your crew had to come back because my builder was not ready. Who pays?
      - Ist mehr als ein Vor-Ort-Termin im Anschlusspreis vorgesehen?
      - Der Bautrupp musste unverrichteter Dinge abziehen, weil unser Gerüst noch stand. Wird die erneute Anfahrt berechnet?
      - Wenn ihr wegen mir zweimal zur Baustelle kommen müsst, kostet das extra?
      - Wie viele Ortstermine sind beim Bau des Anschlusses eingeplant?
      - Unser Bauunternehmer war nicht fertig und der Trupp musste wieder abrücken. Zahlen wir die Leerfahrt?
  - id: second-connection
    title: {de: Zusätzlicher Anschluss, en: Additional connection}
    terms: zusätzliche Netzanschlüsse und zusätzliche Übergabestellen, gesonderte vertragliche Regelungen, Zweitanschluss
    questions:
      - Kann ich einen zweiten Stromanschluss zum selben Preis bekommen?
      - Wir möchten für die Werkstatt eine weitere Zuleitung, was gilt da?
      - Brauche ich für eine zweite Einspeisung vom Netz einen eigenen Vertrag?
      - Gilt die Preisliste auch für einen Reserveanschluss?
      - Kunde will einen weiteren Übergabepunkt auf dem Gelände, wie läuft das?
      - Die Garage soll neben dem Haus separat ans Netz, zu welchen Konditionen?
      - Do the normal prices apply to a second connection on my property?
      - Gelten die Pauschalen auch für einen zusätzlichen Netzanschluss?
      - zweitanschluss / weitere übergabestelle regelung
      - Wir haben schon Strom im Haus und wollen für die Halle auf demselben Grundstück noch einen eigenen Anschluss. Wie läuft das?
      - Ein zweiter Hausanschluss kostet doch einfach noch mal dasselbe?
      - Was gilt für eine zusätzliche Übergabestelle?
      - Do the listed prices apply to a second connection on the same property?
      - What are the terms for an additional transfer point?
      - Für die Scheune hätten wir gern noch einen separaten Anschluss dazu. Gilt da das Preisblatt?
      - 2. ha auf gleichem grundstück konditionen
      - Can I have a further connection on the same plot, and on what terms?
      - Ich hätte gern einen zweiten Netzanschluss für die Garage, gelten da dieselben Preise?
      - Für die Einliegerwohnung wollen wir einen weiteren Hausanschluss. Was müssen wir wissen?
      - We want a second, separate connection for our workshop. Does the price list apply?
      - Gelten für eine zweite Übergabestelle die gleichen Regeln wie für den ersten Anschluss?
      - Wir möchten für die Halle eine zusätzliche Einspeisung. Braucht das einen eigenen Vertrag?
  - id: delay
    title: {de: Verzögerung beim Bau, en: Delay in building}
    terms: Verzögerungen bei der Herstellung des Netzanschlusses, nicht zu vertreten, höhere Gewalt, Verlängerung der Ausführungsfrist
    questions:
      - Was passiert, wenn mein Anschluss wegen Unwetter nicht rechtzeitig fertig wird?
      - Darf sich der Bautermin einfach nach hinten schieben?
      - Muss der Netzbetreiber die Frist auch bei Hochwasser oder Streik einhalten?
      - Ich warte seit Wochen aufs Kabel, angeblich könnt ihr nichts dafür. Was gilt?
      - Kunde beschwert sich über Verspätung durch Dauerfrost, verlängert sich unsere Frist?
      - In welchen Fällen darf der Bau des Hausanschlusses länger dauern als zugesagt?
      - What happens to the deadline if events beyond your control hold up the work?
      - Was gilt bei höherer Gewalt für die Ausführungsfrist?
      - verzögerung herstellung ha, frist verlängert?
      - Wegen Dauerfrost konnte nicht gegraben werden und unser Anschluss kommt später. Müssen wir das hinnehmen?
      - Der zugesagte Termin für den Anschluss gilt doch auch bei Sturm und Überschwemmung?
      - Verlängert sich die Bauzeit, wenn der Netzbetreiber an der Verspätung nicht schuld ist?
      - Der Hausanschluss verspätet sich, was sagen die Bedingungen dazu?
      - What happens if the connection is delayed by force majeure?
      - Can the completion date be pushed back for reasons beyond your control?
      - Was ist, wenn ihr den Termin für den Anschluss nicht halten könnt?
      - Die Baufirma sagt, wegen Überflutung geht es erst in vier Wochen weiter. Ist das rechtens?
      - lieferengpass, anschluss später fertig, frist?
      - A storm held up the work. Do you get more time to finish?
      - Was passiert, wenn sich der Bau des Anschlusses durch höhere Gewalt verzögert?
      - Es hat wochenlang geschneit und der Anschluss ist nicht fertig geworden. Verschiebt sich die Frist?
      - Unser Anschluss sollte im März fertig sein, jetzt heißt es wegen Hochwasser erst im Mai. Ist das zulässig?
      - What if the work is late through no fault of yours?
      - Wer haftet, wenn der Anschluss wegen eines Streiks später kommt?
      - The connection is running late because of bad weather. Is the deadline extended?
      - Was gilt für den zugesagten Bautermin, wenn der Boden wochenlang gefroren ist?
      - Die Behörde erteilt die Aufgrabegenehmigung nicht. Verschiebt sich dann die Frist?
      - Does the completion date move in the event of force majeure?
  - id: grid-use-contract
    title: {de: Vertrag über die Netznutzung, en: Contract for using the grid}
    terms: reiner Stromlieferungsvertrag, Netznutzungsvertrag erforderlich, All-Inklusive-Stromlieferungsvertrag, Anschlussnutzungsverhältnis, Entnahme elektrischer Energie
    questions:
      - Brauche ich neben dem Stromvertrag noch einen Vertrag mit dem Netzbetreiber?
      - Mein Anbieter liefert nur die Energie ohne Netz, was muss ich abschließen?
      - Ich habe einen ganz normalen Komplett-Tarif, muss ich bei euch etwas unterschreiben?
      - Wann ist ein eigener Vertrag für die Durchleitung nötig?
      - In welchem Rechtsverhältnis stehe ich als Mieter mit Stromtarif zum Netzbetreiber?
      - Firmenkunde kauft Strom getrennt vom Transport ein, welche Vereinbarung braucht er?
      - Do I need a separate contract with the grid company besides my supplier?
      - Wann brauche ich einen Netznutzungsvertrag?
      - netznutzungsvertrag nötig bei all-inclusive?
      - Unsere Firma kauft den Strom künftig ohne Netzentgelte direkt beim Händler. Müssen wir mit euch etwas vereinbaren?
      - Jeder Haushalt muss doch einen eigenen Netznutzungsvertrag abschließen?
      - Was ist der Unterschied zwischen reinem Liefervertrag und All-inklusive-Vertrag für die Nutzung des Anschlusses?
      - Do I need a grid usage contract with an energy-only supply contract?
      - I have an all-inclusive electricity contract. Do I sign anything with the network operator?
      - Ich habe einen stinknormalen Stromvertrag mit allem drin. Muss ich mit dem Netz noch was extra abschließen?
      - reiner liefervertrag, was braucht der kunde zusätzlich
      - Ich habe nur einen reinen Energieliefervertrag, brauche ich dann noch etwas vom Netzbetreiber?
      - brauch ich als normaler haushaltskunde nen netznutzungsvertrag
      - Muss ich mit dem Netzbetreiber einen eigenen Vertrag machen, wenn ich einen All-inclusive-Stromvertrag habe?
      - Was gilt für die Netznutzung bei einem All-inclusive-Liefervertrag?
  - id: shared-capacity
    title: {de: Aufteilung der Leistung auf mehrere Nutzer, en: Sharing capacity between users}
    terms: mehrere Anschlussnutzer, Anteil an der Anmeldeleistung vereinbaren, Anteil nicht überschreiten, Änderung der Aufteilung
    questions:
      - Wie wird die Leistung im Mehrfamilienhaus auf die Parteien verteilt?
      - Muss ich als Vermieter mit jedem Mieter ausmachen, wie viel kW er ziehen darf?
      - Darf mein Nachbar im Haus mit seiner Wallbox mehr nehmen als seinen Teil?
      - Kann ich die Leistung zwischen meinen Mietern neu verteilen?
      - Eine Partei braucht künftig mehr kW, müssen die anderen zustimmen?
      - Was ist nötig, um die Stromanteile im Haus nachträglich zu ändern?
      - How is capacity split when several tenants share one connection?
      - Wer regelt die Aufteilung der Anschlussleistung bei mehreren Nutzern?
      - mfh mehrere anschlussnutzer leistungsanteil vereinbaren
      - Ich vermiete drei Wohnungen und eine Praxis an einem Hausanschluss. Wie legen wir fest, wer wie viel Leistung bekommt?
      - Jeder Mieter darf doch die volle Anschlussleistung ausschöpfen?
      - Was ist nötig, um die Verteilung der Anmeldeleistung zu ändern?
      - Darf ein Anschlussnutzer seinen vereinbarten Anteil überschreiten?
      - Mehrere Parteien teilen sich einen Anschluss, was muss der Eigentümer tun?
      - Several tenants share one connection. How is the capacity divided?
      - Must the landlord agree a share of the load with each user?
      - In unserem Haus sind fünf Parteien an einem Anschluss. Darf jeder so viel ziehen, wie er mag?
      - Ein Mieter will mehr Leistung abhaben. Müssen die anderen zustimmen?
      - We are three flats on one supply. Who decides how much each may draw?
      - Mehrere Mieter nutzen denselben Anschluss, wie wird die Leistung aufgeteilt?
      - Wir sind eine Eigentümergemeinschaft. Wer passt auf, dass nicht einer die ganze Leistung belegt?
      - Ich habe ein Haus mit sechs Wohnungen, ein Mieter will eine Wallbox und mehr Leistung. Wie wird das untereinander geregelt?
      - Wie teilen sich mehrere Nutzer die angemeldete Leistung?
      - Kann die Leistungsaufteilung zwischen den Mietern später geändert werden?
      - May one tenant exceed his agreed share of the capacity?
  - id: first-commissioning-cost
    title: {de: Kosten der ersten Inbetriebsetzung, en: Cost of first commissioning}
    local: true
    terms: erstmalige Inbetriebsetzung ohne Mängelfeststellung, keine Kostenberechnung, Inbetriebsetzungskosten, mangelfreie Erstinbetriebnahme
    questions:
      - Kostet das erste Einschalten im Neubau etwas?
      - Muss ich fürs Freischalten zahlen, wenn alles in Ordnung ist?
      - Ist die erste Inbetriebnahme gratis?
      - Was wird berechnet, wenn bei uns zum ersten Mal der Strom angestellt wird?
      - Kunde fragt, ob für den Start seiner neuen Hausinstallation eine Gebühr anfällt.
      - Der Anschluss liegt, kommt fürs Scharfschalten noch eine Rechnung?
      - Is there a charge for switching on the power for the first time?
      - Wird die erstmalige Inbetriebsetzung berechnet?
      - erst-ibs kostenlos?
      - Ist die Inbetriebsetzung in den Netzanschlusskosten enthalten?
      - Nächste Woche wird bei uns der Zähler gesetzt und eingeschaltet. Kommt dafür noch eine eigene Rechnung?
      - Die erste Inbetriebnahme kostet doch immer eine Gebühr?
      - Wer trägt die Inbetriebsetzungskosten?
      - Is the initial commissioning free of charge?
      - Do I pay for having the installation switched on for the first time?
      - Will der Netzbetreiber Geld dafür, dass er zum ersten Mal einschaltet?
      - Wenn alles mängelfrei ist, ist die Abnahme dann umsonst?
      - Muss ich für die erste Inbetriebnahme extra zahlen?
      - kostet die erstinbetriebnahme was wenn alles passt
      - Ist die Erstinbetriebsetzung wirklich kostenlos?
      - Ist das Zählersetzen im Anschlusspreis schon abgegolten?
      - Darf fürs Inbetriebsetzen überhaupt Geld verlangt werden?
      - Ist die Inbetriebsetzung kostenpflichtig?
      - inbetriebnahme kostenträger
      - Muss der Anschlussnehmer fürs Freischalten der Anlage etwas zahlen?
  - id: failed-commissioning
    title: {de: Vergebliche Inbetriebsetzung, en: Failed commissioning}
    terms: vergebliche Inbetriebsetzung wegen festgestellter Mängel, zusätzliche Fahrt zur Anlage zur erstmaligen Inbetriebsetzung
    questions:
      - Was kostet es, wenn das Einschalten wegen Fehlern in der Elektrik nicht klappt?
      - Der Zählerschrank wurde beanstandet, muss ich den zweiten Termin zahlen?
      - Wie teuer ist ein weiterer Anlauf bei der Inbetriebnahme?
      - Mein Elektriker war nicht fertig und der Techniker konnte nicht freischalten. Gebühr?
      - Anlage beim Kunden durchgefallen, was berechnen wir fürs Wiederkommen?
      - Zahle ich für jeden missglückten Versuch, den Strom erstmals anzustellen?
      - What is the fee if the first switch-on fails and you have to come back?
      - Was passiert, wenn bei der Inbetriebsetzung Mängel festgestellt werden?
      - ibs gescheitert mängel, zweite fahrt berechnen?
      - Der Monteur ist wieder gegangen, weil am Zählerplatz etwas nicht stimmte. Müssen wir den neuen Anlauf bezahlen?
      - Auch der zweite Versuch der Inbetriebnahme ist doch kostenlos?
      - Wann gilt eine Inbetriebsetzung als vergeblich?
      - What happens if commissioning fails because of defects?
      - Am I charged when you have to come again to energise the installation?
      - Was, wenn die Anlage bei der Abnahme durchfällt?
      - Der Vertrag war nicht unterschrieben und es wurde nicht eingeschaltet. Kostet der Versuch trotzdem?
      - Die Inbetriebnahme hat wegen Mängeln nicht geklappt, wer zahlt die zweite Anfahrt?
      - The first switch-on failed because of faults in our wiring. Do we pay for the repeat visit?
      - Was ist, wenn der Zähler wegen Mängeln nicht gesetzt werden kann?
      - Die Abnahme ist wegen Mängeln geplatzt. Wer trägt den zweiten Termin?
      - Was gilt, wenn der Zähler beim ersten Versuch nicht gesetzt werden kann?
      - What happens if commissioning fails because of faults in my wiring?
      - IBN scheitert, weil Vertrag nicht unterschrieben, wird das berechnet?
  - id: commissioning-special
    title: {de: Aufwendige Inbetriebsetzung, en: Non-standard commissioning}
    broader: [first-commissioning-cost]
    terms: Inbetriebnahme mit vom üblichen Fall abweichendem Aufwand, registrierende Leistungsmessung RLM, Wandlertausch
    questions:
      - Was kostet das Einschalten bei einer besonders aufwendigen Anlage?
      - Gilt der normale Satz auch, wenn die Inbetriebnahme viel länger dauert als üblich?
      - Wie teuer ist das Freischalten bei einem Betrieb mit Lastgangmessung?
      - Bei uns werden die Messwandler getauscht, was kostet das erneute Zuschalten?
      - Großkunde mit komplizierter Technik geht ans Netz, wie rechnen wir den Start ab?
      - Wann wird das Zuschalten teurer als beim gewöhnlichen Haushalt?
      - How is switching on a large or complex installation charged?
      - Wie wird eine Inbetriebnahme mit ungewöhnlichem Aufwand abgerechnet?
      - ibs rlm anlage / wandlertausch
      - Unsere Anlage ist ziemlich kompliziert und das Einschalten wird Stunden dauern. Bleibt es bei der Pauschale?
      - Ist die Inbetriebsetzung auch mit registrierender Leistungsmessung kostenlos?
      - How is an unusually complex commissioning billed?
      - Is commissioning with load profile metering treated differently?
      - Was gilt, wenn die Inbetriebnahme deutlich aufwendiger ist als normal?
  - id: recommissioning-after-meter-removal
    title: {de: Wiederinbetriebsetzung nach Zählerausbau, en: Recommissioning after meter removal}
    terms: Wiederinbetriebsetzung einer bestehenden Anlage nach vorausgegangenem Zählerausbau
    questions:
      - Die Wohnung stand leer und der Zähler ist weg, was kostet es, wieder Strom zu bekommen?
      - Wie teuer ist es, eine stillgelegte Anlage wieder in Gang zu setzen?
      - Wir haben ein altes Haus ohne Stromzähler gekauft, was zahlen wir fürs Wiedereinschalten?
      - Nach der Sanierung soll der abmontierte Zähler zurück, Gebühr?
      - Kunde hatte den Zähler abgemeldet und will wieder ans Netz, welche Pauschale?
      - Was kostet die Reaktivierung, nachdem der Vormieter die Stromuhr entfernen ließ?
      - What does it cost to get power back after the meter was taken out?
      - Wird die Wiederinbetriebsetzung nach einem Zählerausbau berechnet?
      - wieder-ibs nach zählerausbau
      - Das Haus stand jahrelang leer und der Zähler wurde damals entfernt. Was gilt, wenn wir es wieder in Betrieb nehmen?
      - Das Wiedereinschalten nach dem Ausbau des Zählers ist doch gratis wie beim ersten Mal?
      - Is there a fee to put an installation back into service after the meter was removed?
      - The flat has had no meter for years. What applies to restarting it?
      - Der Zähler war ausgebaut, muss ich die erneute Inbetriebnahme bezahlen?
      - Die Wohnung stand leer, der Zähler war draußen. Ist das erneute Inbetriebsetzen gebührenpflichtig?
      - Gilt die kostenlose Inbetriebsetzung auch für eine Bestandsanlage nach Zählerausbau?
      - Is restarting an old installation charged once the meter was taken out?
  - id: commissioning-application
    title: {de: Antrag auf Inbetriebsetzung, en: Applying for commissioning}
    terms: Inbetriebsetzung vom Installationsunternehmen unter Verwendung der Vordrucke beantragen oder beauftragen, Fertigmeldung, Anbringen der Messeinrichtungen
    questions:
      - Wer meldet an, dass der Strom im Neubau eingeschaltet werden soll?
      - Kann ich die Freischaltung selbst beantragen oder macht das der Elektriker?
      - Die Elektrik ist fertig, wie geht es jetzt weiter bis zum Zähler?
      - Braucht es für die Inbetriebnahme ein bestimmtes Formular?
      - Kunde möchte wissen, wer die Fertigmeldung schicken muss.
      - Wer kümmert sich darum, dass die neue Hausinstallation in Betrieb geht?
      - Who has to request the switch-on of my new wiring?
      - Wer beantragt die Inbetriebsetzung der elektrischen Anlage?
      - ibs antrag durch wen, vordruck?
      - Wie läuft die Inbetriebnahme ab?
      - Unser Elektriker ist mit der Installation durch. Müssen wir uns jetzt bei euch melden oder tut er das?
      - Die Inbetriebsetzung kann ich als Bauherr doch einfach telefonisch bestellen?
      - Wer reicht die Fertigmeldung für die Zählersetzung ein?
      - Who applies for commissioning, me or my electrician?
      - How do I get the new installation energised?
      - Das Haus ist fertig verkabelt. Wer gibt euch Bescheid, damit der Zähler reinkommt?
      - darf kd ibs selbst beauftragen
      - Wer nimmt die Anlage hinter dem Zähler in Betrieb?
      - The wiring is finished. Who tells you to come and switch it on?
      - Wer muss die Inbetriebsetzung beantragen, ich oder der Installateur?
      - Wann wird der Zähler eingebaut, zusammen mit der Inbetriebsetzung?
      - Guten Tag, unsere Hausinstallation ist fertig. Wer stellt nun den Antrag auf Inbetriebsetzung?
      - Muss der Elektriker die Inbetriebnahme anmelden?
      - Kann ich als Bauherr die Fertigmeldung selbst einreichen?
      - Gibt es für den Inbetriebsetzungsauftrag einen Vordruck?
  - id: commissioning-after-payment
    title: {de: Inbetriebsetzung erst nach Zahlung, en: Commissioning only after payment}
    terms: Inbetriebsetzung setzt vollständige Bezahlung des Baukostenzuschusses und der Netzanschlusskosten voraus, davon abhängig gemacht, unterzeichneter Netzanschlussvertrag
    questions:
      - Bekomme ich schon Strom, obwohl die Anschlussrechnung noch offen ist?
      - Muss alles bezahlt sein, bevor der Zähler kommt?
      - Darf das Einschalten verweigert werden, weil ich noch nicht überwiesen habe?
      - Reicht eine Teilzahlung, damit ihr den Neubau freischaltet?
      - Kunde will einziehen, hat den Hausanschluss aber nicht beglichen. Schalten wir zu?
      - Was muss finanziell erledigt sein, ehe der Strom zum ersten Mal fließt?
      - Do I have to pay for the connection in full before it is energised?
      - Welche Voraussetzungen müssen vor der Inbetriebsetzung erfüllt sein?
      - ibs trotz offener rechnung bkz möglich?
      - Muss der Baukostenzuschuss bezahlt sein, bevor die Anlage in Betrieb geht?
      - Wir wollen am Ersten einziehen, die Bank zahlt die Anschlussrechnung aber erst später aus. Wird der Strom trotzdem eingeschaltet?
      - Ich kann den Hausanschluss doch auch nach der Inbetriebnahme noch bezahlen?
      - Darf die Zählersetzung von der Zahlung abhängig gemacht werden?
      - Must the connection costs be paid in full before commissioning?
      - Will you switch on the power while the invoice is still unpaid?
      - Gibt es erst Saft, wenn das Geld für den Anschluss da ist?
      - rechnung noch nicht beglichen, zähler trotzdem setzen?
      - Wir haben bisher nur die Hälfte überwiesen. Geht die Anlage dennoch ans Netz?
      - Was muss erledigt sein, bevor ihr den Strom freigebt?
      - Do I have to settle up before the power goes live?
      - Wird der Anschluss in Betrieb genommen, auch wenn ich noch nicht alles gezahlt habe?
      - Muss der Netzanschlussvertrag unterschrieben sein, bevor eingeschaltet wird?
      - kd hat bkz noch nicht gezahlt, will aber schon den zähler. geht das
      - Can the installation be energised before I have paid the connection invoice?
      - Kriege ich den Strom erst, wenn der Hausanschluss komplett bezahlt ist?
      - Darf der Netzbetreiber mit dem Einschalten warten, bis ich gezahlt habe?
      - BKZ noch nicht beglichen, trotzdem IBN möglich?
      - Muss der Anschlussvertrag vor der Inbetriebnahme unterzeichnet sein?
      - Offene Posten auf dem Kundenkonto, darf der Zähler gesetzt werden?
      - Ist vollständige Zahlung Bedingung fürs Einschalten?
  - id: fuse-replacement
    title: {de: Sicherungswechsel, en: Replacing the main fuse}
    terms: Sicherungswechsel, Auswechseln der Sicherungen im Hausanschlusskasten, Panzersicherung
    questions:
      - Die Hauptsicherung ist durchgebrannt, was kostet der Austausch?
      - Wie teuer ist es, wenn jemand die Panzersicherung wechselt?
      - Was zahle ich für neue Sicherungen im verplombten Kasten?
      - Kunde hat eine defekte Vorsicherung, welche Pauschale fällt an?
      - Ist das Ersetzen der großen Sicherungen am Hausanschluss kostenlos?
      - Preis für einen Monteurbesuch, nur um die Haussicherung zu tauschen?
      - How much is it to replace a blown main fuse?
      - Wird der Wechsel der Hausanschlusssicherung berechnet?
      - sicherungswechsel hak pauschale
      - Bei uns ist eine der großen Sicherungen im Anschlusskasten geflogen. Müssen wir den Tausch bezahlen?
      - Neue Panzersicherungen gibt es doch umsonst?
      - Do you charge for changing a blown service fuse?
      - Who pays for new fuses in the connection box?
  - id: out-of-hours
    title: {de: Einsatz außerhalb der Arbeitszeit, en: Work outside regular hours}
    terms: Einsatz außerhalb der regulären oder üblichen Arbeitszeit auf Veranlassung des Kunden, Zuschlag, Wochenende, nachts, Feiertag
    questions:
      - Kostet es mehr, wenn der Techniker am Wochenende kommt?
      - Was zahle ich, wenn der Strom abends wieder angestellt werden soll?
      - Gibt es einen Zuschlag für Einsätze nach Feierabend?
      - Ich kann nur samstags, gilt da der gleiche Preis?
      - Kunde verlangt einen Monteur in der Nacht, wie wird das abgerechnet?
      - Wie teuer wird ein Termin am Sonntag oder Feiertag?
      - Is there a surcharge for evening or weekend call-outs?
      - Was gilt für Arbeiten außerhalb der regulären Arbeitszeit?
      - einsatz samstag, pauschale oder aufwand
      - Gelten die Pauschalen auch am Sonntag oder nachts?
      - Ich bin unter der Woche auf Montage und hätte den Termin gern spätabends. Wie wird das abgerechnet?
      - Am Wochenende kostet es doch dasselbe wie werktags?
      - Wie wird abgerechnet, wenn ich den Hausanschluss außerhalb der Dienstzeit bauen lassen will?
      - How is work outside normal working hours billed?
      - Do the flat rates apply at the weekend?
      - Geht das auch nach 17 Uhr, und zahle ich dann drauf?
      - Can the crew come on a Saturday at the normal price?
      - Wie wird eine Entsperrung am Sonntag abgerechnet?
      - Ich kann nur am Samstag. Gelten die Pauschalpreise dann auch?
      - Was gilt, wenn der Monteur auf meinen Wunsch nach Feierabend kommt?
      - Wie wird ein Einsatz am Sonntag abgerechnet?
      - Gelten die Pauschalen auch nach Feierabend?
  - id: regular-hours
    title: {de: Reguläre Arbeitszeiten, en: Regular working hours}
    terms: reguläre Arbeitszeiten, Regelarbeitszeit, Mo - Do, Fr, Uhr, Gültigkeit der Kostenpauschalen
    questions:
      - Zu welchen Uhrzeiten gelten die normalen Preise?
      - Von wann bis wann arbeiten eure Monteure?
      - Zählt Freitagnachmittag noch als normale Dienstzeit?
      - Ab wie viel Uhr ist bei euch Feierabend?
      - Kunde will einen Termin um 17 Uhr, liegt das noch in der üblichen Zeit?
      - An welchen Wochentagen kann ich ohne Aufpreis arbeiten lassen?
      - What are your normal working hours for the standard rates?
      - Was sind die regulären Arbeitszeiten?
      - regelarbeitszeit fr bis wann
      - Bis wie viel Uhr gelten freitags die Pauschalen?
      - Ich möchte keinen Zuschlag zahlen. In welchem Zeitfenster muss der Termin dafür liegen?
      - Die normale Arbeitszeit geht doch bis 18 Uhr?
      - Ab wann morgens beginnt die übliche Arbeitszeit?
      - Welche Arbeitszeiten gelten für Sperrung und Inbetriebsetzung?
      - What are your regular working hours?
      - Until what time on Friday do the standard rates apply?
      - In welchem Zeitraum arbeitet ihr ohne Aufschlag?
      - Ist Freitag 14 Uhr noch innerhalb der Regelzeit?
      - Which hours count as normal business hours for the flat rates?
      - Wann ist bei euch die reguläre Arbeitszeit für Wiederherstellungen?
      - Bis wann wird donnerstags zum Normaltarif gearbeitet?
      - wie sind eure regulären arbeitszeiten am freitag
      - During which hours do you work at the regular rate?
      - Von wann bis wann gilt die normale Arbeitszeit?
      - Bis wie viel Uhr gilt freitags der normale Preis?
      - Zählt Samstagvormittag zur Regelarbeitszeit?
      - What counts as normal working hours?
  - id: hourly-rates
    title: {de: Stundensätze, en: Hourly rates}
    terms: Berechnung nach Aufwand, Stundensätze für Monteur, Meister, Techniker, Ingenieur
    questions:
      - Was kostet bei euch eine Handwerkerstunde?
      - Wie viel berechnet ihr pro Stunde für einen Meister?
      - Welcher Lohn wird angesetzt, wenn nach Zeit abgerechnet wird?
      - Wie teuer ist eine Stunde Ingenieurarbeit?
      - Kunde möchte die Arbeitspreise unseres Personals wissen.
      - Der Techniker war drei Stunden da, mit welchem Betrag muss ich rechnen?
      - What is the hourly rate for a fitter?
      - Welche Stundensätze gelten bei Abrechnung nach Aufwand?
      - stundensatz monteur
      - Auf dem Angebot steht nur nach Aufwand. Mit welchem Stundenlohn wird da gerechnet?
      - Sind die Stundensätze außerhalb der Regelarbeitszeit höher?
      - What are the hourly rates for work billed by effort?
      - What does a technician cost per hour?
  - id: meter-self-reading
    title: {de: Ablesung des Zählers, en: Reading the meter}
    terms: Ablesung von Messeinrichtungen, Selbstablesung verlangen, Lieferantenwechsel, Einzug, Auszug, Netznutzungsabrechnung
    questions:
      - Muss ich meinen Zählerstand selbst durchgeben?
      - Kommt jemand zum Ablesen vorbei?
      - Bei welchen Anlässen wird der Stromzähler abgelesen?
      - Ich ziehe um oder wechsle den Anbieter, wer notiert den Stand?
      - Kunde hat eine Ablesekarte bekommen und fragt, ob wir das verlangen dürfen.
      - Warum wollt ihr mitten im Jahr wissen, was auf meiner Stromuhr steht?
      - Who reads my meter, and when?
      - Wer liest den Zähler ab?
      - selbstablesung pflicht?
      - Darf der Netzbetreiber verlangen, dass ich selbst ablese?
      - Ich habe eine Karte bekommen, auf der ich den Zählerstand eintragen soll. Bin ich dazu verpflichtet?
      - Das Ablesen ist doch allein Sache des Netzbetreibers?
      - Aus welchen Gründen darf eine Ablesung verlangt werden?
      - Can the operator make me read the meter myself?
      - Who reads the meter when I switch supplier or move?
      - Muss ich wirklich selber in den Keller und die Zahlen abschreiben?
      - wer liest bei mieterwechsel ab
      - Der Netzbetreiber will, dass ich den Zähler selber ablese. Darf er das verlangen?
      - Do I have to take the meter reading myself?
      - Kommt bei euch noch ein Ableser oder muss ich das machen?
      - Kann man von mir verlangen, den Zählerstand selbst durchzugeben?
      - Aus welchen Anlässen wird abgelesen?
  - id: meter-reading-objection
    title: {de: Widerspruch gegen die Selbstablesung, en: Objecting to self-reading}
    terms: der Selbstablesung widersprechen, wenn nicht zumutbar, berechtigter Widerspruch, kein gesondertes Entgelt
    questions:
      - Ich bin gehbehindert und komme nicht zum Zähler, kann ich das Ablesen ablehnen?
      - Kostet es etwas, wenn jemand kommt, weil ich nicht selbst ablesen kann?
      - Meine Mutter ist 90 und sieht schlecht, muss sie den Stand trotzdem selbst melden?
      - Darf ich mich weigern, den Zähler selber abzulesen?
      - Kunde schafft die Kellertreppe nicht, dürfen wir für den Ableser Geld nehmen?
      - Gibt es eine Ausnahme vom Selbstablesen für Kranke?
      - Can I refuse to read the meter myself if I am unable to?
      - Kann ich der Selbstablesung widersprechen?
      - selbstablesung unzumutbar, entgelt für ablesung?
      - Mein Vater sitzt im Rollstuhl und der Zähler hängt im Keller. Muss er trotzdem selbst ablesen?
      - Wenn ich nicht selbst ablesen kann, muss ich doch für den Ableser zahlen?
      - Darf für die Ablesung nach meinem Widerspruch Geld verlangt werden?
      - Can I refuse to read the meter myself if it is unreasonable?
      - I am disabled and cannot reach the meter. Will a reading by you cost extra?
      - Ich bin fast blind und kann die Ziffern nicht erkennen. Kann das jemand von euch machen, ohne dass es kostet?
      - Was, wenn mir das Ablesen nicht zuzumuten ist?
      - Meine Oma kommt die Kellertreppe nicht mehr runter. Muss sie den Zähler trotzdem ablesen?
      - Ich bin 87 und schaffe es nicht mehr zum Zähler. Kann ich verlangen, dass jemand kommt, und kostet das etwas?
      - Aus gesundheitlichen Gründen kann ich nicht zum Zähler. Übernimmt das jemand kostenlos?
      - I am elderly and cannot get to the meter. Can someone else read it?
      - Kostet es etwas, wenn ihr ablest, weil es mir nicht zuzumuten ist?
  - id: consumption-estimate
    title: {de: Schätzung des Verbrauchs, en: Estimating consumption}
    terms: Verbrauch schätzen auf Grundlage der letzten Ablesung oder vergleichbarer Kunden, kein Zutritt, Selbstablesung nicht oder verspätet
    questions:
      - Was passiert, wenn ich vergesse, den Zählerstand zu melden?
      - Warum wurde mein Verbrauch nur geschätzt?
      - Ich war nicht da, als der Ableser kam. Wie wird jetzt gerechnet?
      - Woran orientiert ihr euch, wenn kein Stand vorliegt und ich neu eingezogen bin?
      - Kunde hat die Karte zu spät geschickt, dürfen wir hochrechnen?
      - Der Keller war abgeschlossen, nehmt ihr dann die Werte vom Vorjahr?
      - What happens if you do not get a meter reading from me?
      - Wann darf der Verbrauch geschätzt werden?
      - zählerstand nicht gemeldet, schätzung grundlage
      - Wir waren im Urlaub und haben die Ablesekarte zu spät gesehen. Was passiert jetzt?
      - Schätzen dürft ihr meinen Verbrauch doch gar nicht?
      - Was passiert, wenn der Ableser nicht ins Haus kommt?
      - Auf welcher Grundlage wird bei Neukunden geschätzt?
      - May you estimate my consumption if I miss the reading?
      - What happens if nobody can get in to read the meter?
      - Ich hab den Stand nie durchgegeben. Denkt ihr euch dann einfach was aus?
      - I forgot to send in my reading. How will you work out my usage?
      - Was macht ihr, wenn ihr nicht an den Zähler rankommt?
      - Darf mein Verbrauch einfach geschätzt werden, wenn ich den Stand zu spät schicke?
      - Wir waren drei Monate im Ausland und konnten nicht ablesen. Wie wird der Verbrauch jetzt ermittelt?
      - Wonach wird geschätzt, wenn kein Zählerstand vorliegt?
      - Die Ablesekarte ist liegen geblieben. Was passiert jetzt?
  - id: remote-reading
    title: {de: Fernauslesung, en: Remote reading}
    terms: Zählerfernauslesung bei LGZ, Lastgangzähler, GSM-Modem, LTE, Telekommunikationsanschluss
    questions:
      - Wie werden die Zählerdaten aus der Ferne übertragen?
      - Im Keller gibt es keinen Handyempfang, wie kommt ihr an die Messwerte?
      - Muss ich für den Zähler eine Telefonleitung bereitstellen?
      - Läuft das automatische Auslesen über Mobilfunk?
      - Gewerbekunde mit Lastgangzähler fragt, welche Datenverbindung er braucht.
      - Muss die Fernabfrage schon stehen, bevor wir Strom beziehen?
      - How is my meter read remotely if there is no mobile signal?
      - Wie erfolgt die Zählerfernauslesung?
      - zfa lgz gsm kein empfang was dann
      - Unser Betrieb bekommt einen Lastgangzähler, aber im Technikraum ist ein Funkloch. Was brauchen wir?
      - Muss die Fernauslesung vor Beginn der Netznutzung stehen?
      - Die Fernauslesung läuft doch über mein WLAN?
      - How is a load profile meter read remotely?
      - What if there is no mobile signal for the meter's modem?
      - Über welche Technik holt ihr die Lastgangdaten ab?
      - Wie wird der Zähler fernausgelesen, wenn es keinen Mobilfunk gibt?
      - lgz fernauslesung wie läuft das technisch
      - Brauche ich für die Fernauslesung einen Telefonanschluss?
      - Im Zählerraum gibt es kein Handynetz. Wie wird der Lastgang dann übertragen?
      - Bis wann muss die Fernauslesung stehen?
  - id: remote-reading-cost
    title: {de: Kosten der Fernauslesung, en: Cost of remote reading}
    terms: Kosten des Telekommunikationsanschlusses oder GSM-Modems trägt der Anschlussnehmer, Herstellung, Betrieb, Wartung, Nutzung kostenlos
    questions:
      - Wer zahlt die Datenleitung für den Stromzähler?
      - Bekomme ich etwas dafür, dass ihr meinen Telefonanschluss zum Auslesen nutzt?
      - Könnt ihr die Verbindung zum Zähler legen lassen, und auf wessen Rechnung?
      - Muss ich das Funkmodem am Zähler bezahlen?
      - Kunde fragt, wer die laufenden Kosten der Fernabfrage trägt.
      - Bleiben Pflege und Rückbau der Zähler-Telefonleitung an mir hängen?
      - Who pays for the phone line or modem used by the meter?
      - Wer trägt die Kosten für den Telekommunikationsanschluss zur Fernauslesung?
      - gsm modem kosten wer
      - Für das Auslesen unseres Zählers soll eine Telefonleitung gelegt werden. Wer bezahlt Einrichtung und Wartung?
      - Das Modem für die Fernauslesung zahlt doch der Netzbetreiber?
      - Who pays for the phone line or modem used for remote metering?
      - Do I bear the running costs of the meter's data connection?
      - Wer bezahlt den Telefonanschluss, der für die Fernablesung gebraucht wird?
      - Bei uns geht die Fernauslesung nur über ein Funkmodem. Wer muss das bezahlen?
      - Muss ich für das GSM-Modem am Zähler aufkommen?
      - Wer bezahlt das Modem für den Lastgangzähler?
      - Bekomme ich etwas dafür, dass ihr meine Telefonleitung zum Auslesen nutzt?
  - id: missed-appointment
    title: {de: Verpasster Termin, en: Missed appointment}
    terms: trotz Terminankündigung und Ersatztermin nicht angetroffen, vergebliche Terminvereinbarung, zusätzliche Anfahrt beim Zählerwechsel
    questions:
      - Ich war beim angekündigten Termin nicht zu Hause, kostet das was?
      - Was zahle ich, wenn der Techniker vor verschlossener Tür steht?
      - Ich habe den Zählertausch verpasst, wird der neue Besuch berechnet?
      - Gibt es eine Gebühr für geplatzte Termine?
      - Kunde hat auch beim Ausweichtermin nicht geöffnet, was dürfen wir verlangen?
      - Euer Mitarbeiter kam umsonst, weil ich im Urlaub war. Bekomme ich eine Rechnung?
      - Will I be charged if I miss the technician's visit?
      - Was passiert, wenn ich trotz Terminankündigung nicht angetroffen werde?
      - kd nicht angetroffen, anfahrt berechenbar?
      - Ich habe den Termin und auch den Ersatztermin verschlafen. Darf mir die Fahrt berechnet werden?
      - Ein versäumter Termin kostet doch nichts?
      - Wird der Termin für den turnusmäßigen Zählerwechsel mit mir abgestimmt, und was, wenn ich dann nicht da bin?
      - Der Monteur kam umsonst, weil niemand aufgemacht hat. Welche Folgen hat das?
      - What happens if I am not at home for the agreed appointment?
      - Can you bill me for a wasted visit?
      - Ich war arbeiten, als euer Mann wegen dem Zähler da war. Krieg ich jetzt eine Rechnung?
      - termin geplatzt weil kd nicht da
      - I forgot the technician was coming and was out. Is there a penalty?
      - Kunde war zweimal nicht da, obwohl angekündigt. Dürfen wir die Anfahrt berechnen?
      - Ich kann beim Zählerwechsel nicht zu Hause sein, was passiert dann?
      - Ich habe den angekündigten Termin zum Zählertausch vergessen. Darf mir die zweite Anfahrt in Rechnung gestellt werden?
      - Der Techniker war da, ich aber nicht. Muss ich die Anfahrt zahlen?
      - Ich habe den Termin zum Turnuswechsel vergessen. Wird mir die Anfahrt berechnet?
      - Will I be charged if nobody is home when the fitter calls?
  - id: meter-test
    title: {de: Nachprüfung des Zählers, en: Testing the meter}
    terms: Nachprüfung von Messeinrichtungen, Befundprüfung, Fehlergrenzen, Eichbehörde, Prüfstelle
    questions:
      - Ich glaube, mein Zähler zählt zu viel. Was kostet eine Kontrolle?
      - Wer zahlt den Test, wenn die Stromuhr wirklich falsch geht?
      - Kann ich meinen Stromzähler überprüfen lassen?
      - Bleibe ich auf den Kosten sitzen, wenn das Gerät doch richtig misst?
      - Kunde zweifelt an der Genauigkeit des Zählers, wie teuer ist das Gutachten?
      - Mein Verbrauch ist unerklärlich hoch, was verlangt ihr fürs Einschicken des Zählers?
      - How much does it cost to have my meter checked for accuracy?
      - Wer zahlt die Befundprüfung, wenn der Zähler außerhalb der Fehlergrenzen liegt?
      - zählerprüfung kostenträger
      - Unser Verbrauch hat sich angeblich verdoppelt, das kann nicht sein. Habe ich ein Recht darauf, dass der Zähler geprüft wird?
      - Die Prüfung des Zählers muss ich doch in jedem Fall selbst zahlen?
      - Mein Zähler läuft zu schnell, was kann ich tun?
      - Wer trägt die Kosten, wenn die Nachprüfung keinen Fehler ergibt?
      - Who pays if the meter turns out to be faulty when tested?
      - I think my meter is wrong. Can I have it checked?
      - Die Abrechnung kommt mir viel zu hoch vor, der Zähler spinnt bestimmt. Kann man den testen lassen, und wer zahlt?
      - zähler geprüft und ok, wer trägt kosten
      - My readings seem far too high. Am I entitled to an accuracy test?
      - Wenn der Zähler bei der Prüfung tatsächlich falsch geht, muss ich die Prüfung dann trotzdem zahlen?
      - Kann ich verlangen, dass mein Zähler vom Eichamt untersucht wird?
      - Ich glaube, mein Zähler misst falsch. Wer trägt die Kosten für eine Überprüfung?
      - If the test shows the meter is inaccurate, do I still pay?
      - Muss ich die Zählerprüfung bezahlen, wenn der Zähler in Ordnung ist?
      - Wer trägt die Befundprüfung, wenn der Zähler doch richtig geht?
      - Mein Verbrauch hat sich verdoppelt, ich traue dem Zähler nicht. Kann ich ihn nachprüfen lassen?
      - If the meter turns out to be inaccurate, who pays for the test?
  - id: meter-install-remove
    title: {de: Ein- und Ausbau von Zählern, en: Fitting and removing meters}
    terms: Ein- oder Ausbau von Messeinrichtungen auf Kundenwunsch, je weiterer Zähler
    questions:
      - Was kostet es, einen Stromzähler abmontieren zu lassen?
      - Ich möchte für die Einliegerwohnung einen Zähler setzen lassen, wie teuer?
      - Wir legen zwei Wohnungen zusammen, wer zahlt das Entfernen der zweiten Stromuhr?
      - Wird es pro Stück günstiger, wenn mehrere Zähler auf einmal montiert werden?
      - Kunde will einen überflüssigen Zähler loswerden, welche Gebühr?
      - Was zahle ich, wenn ihr den alten Zähler nur abholt und anschaut?
      - What is the fee to have a meter fitted or removed at my request?
      - Wer trägt die Kosten, wenn ein Zähler auf meinen Wunsch ausgebaut wird?
      - zählerausbau kundenwunsch kostenpflichtig?
      - Die Ferienwohnung soll einen eigenen Zähler bekommen. Muss ich den Einbau bezahlen?
      - Einen überflüssigen Zähler holt ihr doch kostenlos ab?
      - Do I pay for having a meter installed or taken out?
      - Who bears the cost of removing a meter I no longer need?
      - Wir brauchen den zweiten Zähler nicht mehr. Geht das Abbauen auf meine Kappe?
      - Wer zahlt, wenn ich einen zusätzlichen Zähler einbauen lasse?
      - Wer zahlt, wenn ich einen Zähler ausbauen lasse?
      - Wir legen zwei Wohnungen zusammen, geht der Ausbau des überzähligen Zählers auf meine Kosten?
      - Who pays for fitting a meter at my request?
  - id: damage-and-seals
    title: {de: Beschädigungen und Plomben, en: Damage and seals}
    terms: Beschädigungen am Netzanschluss oder an Messeinrichtungen, Kosten erstatten, Erneuerung entfernter Plomben
    questions:
      - Ich habe aus Versehen den Zähler kaputt gemacht, was kostet das?
      - Die Plombe ist ab, wie teuer ist eine neue?
      - Wer zahlt, wenn beim Renovieren der Hausanschluss beschädigt wird?
      - Mein Elektriker hat das Siegel am Kasten geöffnet, bekomme ich eine Rechnung?
      - Kunde hat die Stromuhr zerschlagen, was berechnen wir für den Ersatz?
      - Muss ich dafür aufkommen, wenn ich mit dem Spaten eure Zuleitung treffe?
      - What do I owe if I break the meter or its seal?
      - Wer kommt für Beschädigungen am Netzanschluss auf?
      - plombe entfernt, kosten erstatten?
      - Beim Baggern im Garten haben wir das Hausanschlusskabel erwischt. Müssen wir den Schaden bezahlen?
      - Eine abgerissene Plombe ersetzt ihr doch umsonst?
      - Muss ich zahlen, wenn der Zähler durch mich beschädigt wurde?
      - Who pays if I damage the meter or the connection?
      - I broke the seal. Will I be charged for a new one?
      - Beim Bohren habe ich den Anschlusskasten demoliert. Bleibe ich auf dem Schaden sitzen?
      - Our contractor hit the service cable. Are we liable for the repair?
      - Mein Sohn hat die Plombe am Zähler abgerissen, wer zahlt das?
      - beim renovieren zähler beschädigt, wer zahlt
      - Was passiert, wenn ich versehentlich das Anschlusskabel beschädige?
      - Wer bezahlt die neue Verplombung, wenn der Elektriker sie entfernt hat?
      - Beim Umzug ist der Zähler zu Bruch gegangen. Muss ich den Schaden ersetzen?
      - Who pays if I damage the connection or the meter?
  - id: reminder-fee
    title: {de: Mahnkosten, en: Reminder fee}
    local: true
    terms: Zahlungsverzug, erneute Zahlungsaufforderung, Mahnung, Zahlungserinnerung, Verzugszinsen, Mahngebühr
    questions:
      - Ich habe die Rechnung vergessen, kommen jetzt Gebühren dazu?
      - Ist die erste Erinnerung umsonst?
      - Muss ich Zinsen zahlen, wenn ich zu spät überweise?
      - Kunde ist im Rückstand, was berechnen wir pro Schreiben?
      - Mit welchen Zusatzkosten muss ich bei verspäteter Zahlung rechnen?
      - How much is the fee for a late payment reminder?
      - Ab der wievielten Mahnung fallen Gebühren an?
      - mahngebühr ab wann
      - Was passiert bei Zahlungsverzug?
      - Die Rechnung ist im Umzugschaos untergegangen und jetzt kam ein Mahnschreiben. Muss ich dafür extra zahlen?
      - Schon die erste Mahnung kostet doch zehn Euro?
      - Werden Verzugszinsen verlangt?
      - Do you charge for payment reminders?
      - What happens if I pay late, is there interest?
      - Ist die erste Mahnung bei euch noch gratis?
      - Was kommt auf mich zu, wenn ich die Rechnung liegen lasse?
      - Wird schon für die erste Zahlungserinnerung etwas berechnet?
      - Is the first reminder free?
      - Fallen bei verspäteter Zahlung Mahngebühren an?
      - Ist schon die erste Mahnung gebührenpflichtig?
      - Ab der wievielten Mahnung wird etwas berechnet?
      - Fallen bei verspäteter Zahlung Verzugszinsen an?
      - Do you charge interest or a fee if I pay late?
      - Ich habe die Rechnung verbummelt. Was passiert bei Zahlungsverzug?
      - Gelten die Mahngebühren für alle Arten von Rechnungen?
      - Der Kunde ist mit einer Teilrechnung im Verzug. Dürfen wir die Erinnerung berechnen?
      - Für welche Forderungen wird kostenpflichtig gemahnt?
      - Are reminders free of charge?
  - id: debt-collection
    title: {de: Einzug offener Forderungen, en: Debt collection}
    local: true
    terms: Einzug einer Forderung durch einen Beauftragten, persönliche Vorsprache, Rechtsanwalt, Inkassodienstleister, Verzugsschaden
    questions:
      - Was kostet es, wenn jemand vorbeikommt, um offenes Geld zu kassieren?
      - Muss ich die Inkassokosten übernehmen?
      - Wegen meiner Schulden stand ein Mitarbeiter vor der Tür, wird das berechnet?
      - Welche Gebühr fällt fürs Eintreiben unbezahlter Rechnungen an?
      - Außendienst war zum Kassieren beim Kunden, welche Pauschale?
      - Wie teuer wird es, wenn ihr nach den Mahnbriefen jemanden auf mich ansetzt?
      - What am I charged if you send someone to collect my debt?
      - Können mir Anwalts- oder Inkassokosten auferlegt werden?
      - inkasso vor ort berechenbar?
      - Ich bin mit der Zahlung im Rückstand und habe Post von einem Inkassobüro. Muss ich dessen Kosten tragen?
      - Den Rechtsanwalt muss der Netzbetreiber doch selbst bezahlen?
      - Wird der Besuch eines Beauftragten zum Kassieren berechnet?
      - Can I be made to pay a lawyer's or collection agency's costs?
      - Is a visit to collect a debt charged?
      - Schaltet ihr bei offenen Beträgen ein Inkasso ein, und wer zahlt das dann?
      - Wenn ich nicht zahle und ihr einen Anwalt einschaltet, muss ich den bezahlen?
      - Können Inkassogebühren auf mich zukommen, wenn ich nicht rechtzeitig zahle?
      - Dürfen mir Anwaltskosten auferlegt werden, wenn ich im Verzug bin?
      - Can you pass on the cost of a collection agency?
  - id: disconnection-fee
    title: {de: Kosten der Sperre, en: Disconnection fee}
    local: true
    terms: Kosten der Unterbrechung des Anschlusses und der Anschlussnutzung, Einstellung der Versorgung, Sperrkosten, Pauschalsätze
    questions:
      - Was kostet es, wenn mir der Strom abgestellt wird?
      - Muss ich die Sperre auch noch selbst bezahlen?
      - Wie hoch ist die Gebühr fürs Abklemmen wegen Schulden?
      - Kunde wird gesperrt, welchen Betrag stellen wir in Rechnung?
      - Mir wurde der Saft abgedreht, was kommt dafür an Kosten?
      - Wer trägt die Kosten einer Zählersperrung?
      - How much is the charge for having my power cut off?
      - Wer trägt die Kosten einer Unterbrechung?
      - sperrkosten wer zahlt, kunde oder lieferant
      - Mir wurde der Strom abgedreht und nun soll ich dafür auch noch eine Pauschale zahlen. Ist das vorgesehen?
      - Für welche Fälle gilt die Sperrpauschale, auch bei Forderungen des Lieferanten?
      - Die Sperrung selbst ist doch kostenlos?
      - Who has to pay for a disconnection?
      - Is there a charge for cutting off the supply?
      - Wer muss die Kosten einer Sperrung tragen?
      - Gilt die Sperrpauschale nur bei eigenen Forderungen des Netzbetreibers?
  - id: reconnection-fee
    title: {de: Kosten der Wiederherstellung, en: Reconnection fee}
    local: true
    terms: Kosten der Wiederherstellung der Anschlussnutzung, Wiederinbetriebsetzung nach Abschaltung, Entsperrung
    questions:
      - Was kostet es, den Strom nach einer Sperre wieder anzustellen?
      - Ich habe meine Schulden bezahlt, wie teuer ist das Entsperren?
      - Welche Gebühr fällt an, damit bei mir das Licht wieder angeht?
      - Kunde möchte nach der Abschaltung wieder versorgt werden, Preis?
      - Ist das Freischalten nach dem Abklemmen kostenlos?
      - Wie viel muss ich für die Aufhebung der Stromsperre einplanen?
      - What does it cost to be reconnected after a cut-off?
      - Wird die Wiederherstellung nach einer Sperre berechnet?
      - entsperrung pauschale
      - Alles ist beglichen und morgen soll wieder eingeschaltet werden. Kommt dafür noch eine Gebühr?
      - Das Entsperren ist doch in der Sperrgebühr enthalten?
      - Is there a fee for restoring the supply?
      - Who pays for reconnection after a cut-off?
      - Wird fürs Entsperren eine Gebühr erhoben?
      - Wer trägt die Kosten dafür, dass nach der Sperre wieder eingeschaltet wird?
      - Is there a charge for being reconnected?
      - Gelten die Preise für die Wiederherstellung auch, wenn der Lieferant die Sperre beauftragt hat?
  - id: reconnection-conditions
    title: {de: Voraussetzungen fürs Entsperren, en: Conditions for reconnection}
    terms: Aufhebung der Unterbrechung, von der Bezahlung der Unterbrechungskosten abhängig, Gründe für die Einstellung entfallen
    questions:
      - Was muss ich tun, damit die Stromsperre aufgehoben wird?
      - Bekomme ich erst wieder Strom, wenn ich die Sperrgebühr bezahlt habe?
      - Die alte Rechnung ist beglichen, warum bin ich immer noch abgeklemmt?
      - Unter welchen Bedingungen dürfen wir einen gesperrten Kunden wieder zuschalten?
      - Kann ich die Kosten fürs Abstellen auch nach dem Entsperren zahlen?
      - Wovon hängt es ab, ob mein Strom wieder angestellt wird?
      - What must happen before you turn my supply back on?
      - Wann wird die Unterbrechung wieder aufgehoben?
      - voraussetzung entsperrung
      - Wir sitzen seit drei Tagen im Dunkeln, weil gesperrt wurde. Was muss passieren, damit der Strom wieder kommt?
      - Sobald ich die Schulden zahle, müsst ihr doch entsperren, auch ohne die Sperrkosten?
      - Wie schnell muss der Netzbetreiber nach der Zahlung wieder einschalten?
      - Muss ich die Kosten der Sperrung vor der Wiederherstellung begleichen?
      - What must I do to get reconnected after being cut off?
      - When does the operator have to restore my supply?
      - Bei mir ist gesperrt. Was verlangt ihr, bevor ihr wieder aufdreht?
      - kd gesperrt, wann dürfen wir wieder freigeben
      - I have been disconnected. What has to be paid before power is restored?
      - Unter welchen Voraussetzungen wird der Strom nach einer Sperrung wieder angestellt?
      - Mein Strom wurde letzte Woche abgestellt, die Rechnung habe ich jetzt bezahlt. Was muss noch passieren, damit er wieder angeht?
      - Muss ich erst die Sperrkosten zahlen, bevor wieder angeschaltet wird?
      - Ich habe alles überwiesen. Wie schnell muss der Netzbetreiber die Sperre aufheben?
      - Welche Voraussetzungen müssen erfüllt sein, damit wieder entsperrt wird?
      - Muss ich erst die Sperrkosten begleichen, ehe der Strom zurückkommt?
      - What has to happen before a disconnection is lifted?
  - id: disconnection-complications
    title: {de: Erschwernisse bei Sperre und Wiederherstellung, en: Complications in cutting off or restoring}
    broader: [disconnection-fee]
    terms: besondere Erschwernisse bei Unterbrechung oder Wiederherstellung, vorherige Abtrennung des Hausanschlusses vom Netz, tatsächlicher Aufwand
    questions:
      - Wird die Sperre teurer, wenn ihr dafür die Leitung draußen kappen müsst?
      - Was kostet das Abstellen, wenn es ungewöhnlich aufwendig ist?
      - Gilt der Festpreis fürs Entsperren auch, wenn dafür gegraben werden muss?
      - Kunde ließ uns nicht rein, wir mussten an der Straße trennen. Wie abrechnen?
      - Warum ist meine Rechnung fürs Wiederanklemmen viel höher als die Pauschale?
      - Wann werden bei einer Stromsperre die echten Kosten verlangt?
      - Does a difficult cut-off or reconnection cost more than the flat fee?
      - Wann wird eine Sperrung nach tatsächlichem Aufwand abgerechnet?
      - außensperrung erschwernis abrechnung
      - Zum Sperren musste unser Hausanschluss vom Netz getrennt werden. Bleibt es da bei der Pauschale?
      - Was gilt, wenn die Wiederherstellung besonders schwierig ist?
      - What if the disconnection is unusually difficult?
      - Does the flat fee still apply if restoring the supply needs extra work?
      - Was wird berechnet, wenn zum Sperren das Kabel auf der Straße getrennt werden muss?
      - Sperrung mit Erschwernis, bleibt es beim Listenpreis?
      - What if cutting me off takes far more work than usual, who pays?
  - id: prove-lower-cost
    title: {de: Nachweis geringerer Kosten, en: Proving lower costs}
    terms: Nachweis gestattet, dass Kosten oder Schaden überhaupt nicht entstanden oder wesentlich niedriger als die Pauschale sind, Gegenbeweis
    questions:
      - Kann ich mich wehren, wenn die Sperrgebühr höher ist als euer echter Aufwand?
      - Muss ich die Mahnpauschale zahlen, obwohl euch gar keine Kosten entstanden sind?
      - Darf ich belegen, dass der Einsatz viel billiger war?
      - Kunde hält die Pauschale für überzogen, welches Recht hat er?
      - Lässt sich der feste Betrag durch einen Gegenbeweis senken?
      - Wer muss beweisen, dass die Verzugsgebühren zu hoch angesetzt sind?
      - Can I challenge a flat fee by showing your real costs were lower?
      - Darf ich nachweisen, dass geringere Kosten entstanden sind?
      - pauschale zu hoch, gegennachweis möglich?
      - Die Sperrung hat zwei Minuten gedauert und ich soll die volle Pauschale zahlen. Kann ich dagegen etwas machen?
      - Gegen die Pauschalen kann man doch ohnehin nichts einwenden?
      - Ich halte die Mahn- und Sperrkosten für überhöht. Kann ich sie anfechten?
      - Can I show that the real cost was lower than the flat fee?
      - May I challenge the lump sum if no damage arose?
      - So viel kann das Abklemmen unmöglich gekostet haben. Muss ich die Pauschale trotzdem schlucken?
      - The flat charge seems excessive. Can I prove it cost you less?
      - Kann ich nachweisen, dass die Sperrung weniger gekostet hat als die Pauschale?
      - kd sagt sperrpauschale sei höher als der echte aufwand, kann er das geltend machen
      - Muss ich die Pauschale auch zahlen, wenn ich beweisen kann, dass kaum Kosten entstanden sind?
      - Die Sperrpauschale kommt mir zu hoch vor. Darf ich belegen, dass der Aufwand kleiner war?
      - Ist der Gegenbeweis gegen die Pauschale zugelassen?
  - id: bounced-payment
    title: {de: Rücklastschrift, en: Returned payment}
    terms: Nichteinlösung von Kundenschecks, Rücklastschriften, von den Geldinstituten erhobene Beträge, Zahlungsverkehr
    questions:
      - Meine Abbuchung ist geplatzt, was kostet mich das?
      - Das Konto war nicht gedeckt, wer zahlt die Bankgebühren?
      - Was passiert, wenn mein Scheck nicht durchgeht?
      - Ich habe den Einzug zurückbuchen lassen, kommen Kosten auf mich zu?
      - Zahlung des Kunden kam von der Bank zurück, dürfen wir die Spesen weitergeben?
      - Gibt es eine Gebühr für einen fehlgeschlagenen Bankeinzug?
      - Who pays the bank charges if my direct debit bounces?
      - Wer trägt die Kosten einer Rücklastschrift?
      - rücklastschrift gebühr weiterberechnen?
      - Die Lastschrift ging zurück, weil mein Gehalt zu spät kam. Was wird mir dafür berechnet?
      - Für eine geplatzte Lastschrift nehmt ihr doch pauschal 15 Euro?
      - Was gilt bei einem nicht eingelösten Scheck?
      - What happens if my direct debit bounces?
      - Who pays the bank's charges for a returned cheque?
      - Meine Bank hat den Einzug nicht ausgeführt. Stellt ihr mir das in Rechnung?
      - The payment was returned by my bank. Any fees?
      - Lastschrift ist mangels Deckung zurückgegangen, was wird dem Kunden berechnet?
      - Meine Lastschrift wurde zurückgebucht, muss ich die Bankgebühren übernehmen?
      - Was passiert bei einer Rücklastschrift?
      - Die Bank hat den Einzug zurückgegeben. Wer trägt die Rücklastschriftgebühr?
      - What happens if my direct debit is returned?
  - id: vat
    title: {de: Umsatzsteuer, en: VAT}
    terms: Preise zuzüglich Umsatzsteuer, Bruttobeträge enthalten die gesetzliche Umsatzsteuer von 19 %, Nettopreise in Klammern, Steuersatz zum Zeitpunkt der Fertigstellung, Mehrwertsteuer
    questions:
      - Ist in den Preisen die Mehrwertsteuer schon drin?
      - Sind das Netto- oder Endpreise?
      - Wie viel Prozent Steuer kommen obendrauf?
      - Welcher Steuersatz gilt für meinen Hausanschluss?
      - Kunde fragt, ob er auf die Listenpreise noch MwSt. rechnen muss.
      - Ist der genannte Betrag das, was ich am Ende inklusive Steuer überweise?
      - Do the listed prices include VAT?
      - preise inkl mwst?
      - Welcher Umsatzsteuersatz gilt, der bei Auftrag oder der bei Fertigstellung?
      - Im Preisblatt stehen zwei Beträge, einer davon in Klammern. Welchen muss ich als Privatperson zahlen?
      - Auf den Hausanschluss kommen doch nur 7 Prozent Mehrwertsteuer?
      - Kommt auf die genannten Beträge noch USt drauf?
      - Wieso weicht der Bruttopreis um einen Cent ab, sind Rundungsdifferenzen möglich?
      - Do the prices include VAT?
      - Which VAT rate applies?
      - Muss ich auf die Listenpreise noch Steuer draufrechnen?
      - Sind die eingeklammerten Zahlen ohne Steuer?
      - Was gilt, wenn sich die Mehrwertsteuer während der Bauzeit ändert?
      - Are the figures in the price list before or after tax?
      - Verstehen sich die Preise mit oder ohne Mehrwertsteuer?
      - Are your prices net or gross?
      - sind die preise im preisblatt brutto oder netto
      - Welcher Steuersatz zählt, wenn der Anschluss erst nächstes Jahr fertig wird?
      - Wie hoch ist die Mehrwertsteuer auf den Hausanschluss?
      - Verstehen sich die Beträge im Preisblatt mit oder ohne Steuer?
      - Was bedeuten die eingeklammerten Preise?
  - id: vat-exempt
    title: {de: Beträge ohne Umsatzsteuer, en: Amounts free of VAT}
    terms: gekennzeichnete Beträge unterliegen nicht der Umsatzsteuer, Sternchen, Fußnote, umsatzsteuerfrei
    questions:
      - Was bedeutet das Sternchen hinter manchen Preisen?
      - Kommt auf Mahngebühren auch Mehrwertsteuer?
      - Welche Gebühren sind steuerfrei?
      - Warum ist bei der Sperrung keine MwSt. ausgewiesen?
      - Buchhaltung des Kunden fragt, weshalb einige Posten ohne Steuer berechnet wurden.
      - Gibt es Beträge, bei denen netto und brutto gleich sind?
      - Which fees are exempt from VAT?
      - Welche Beträge unterliegen nicht der Umsatzsteuer?
      - sperrung ust-frei? mahnung ohne mwst?
      - Auf meiner Rechnung ist die Entsperrung mit Steuer und die Sperrung ohne. Ist das ein Fehler?
      - Auf die Mahnkosten kommen doch auch 19 Prozent?
      - Wofür steht der Stern im Preisblatt?
      - What does the asterisk next to some amounts mean?
      - Is VAT added to the reminder or disconnection fee?
      - Bei manchen Gebühren steht ein Zeichen dahinter, was heißt das für die Steuer?
      - Fällt aufs Sperren Umsatzsteuer an?
      - Auf welche Pauschalen wird keine Mehrwertsteuer erhoben?
      - Do I pay VAT on a disconnection fee?
      - Ist die Sperrgebühr mehrwertsteuerfrei?
      - Is the reminder fee subject to VAT?
      - Kommt auf die Unterbrechung Umsatzsteuer drauf?
      - Welche Posten unterliegen nicht der Umsatzsteuer?
      - Wird die Sperrgebühr versteuert?
      - Was bedeutet die Fußnote an manchen Beträgen?
  - id: new-taxes
    title: {de: Neue Steuern und Abgaben, en: New taxes and levies}
    terms: Vorbehalt, neu hinzukommende Steuern und Abgaben, zusätzliche Berechnung
    questions:
      - Was passiert, wenn der Staat eine neue Abgabe einführt?
      - Dürft ihr künftige Steuern an mich weiterreichen?
      - Kann meine Rechnung durch neue staatliche Umlagen steigen?
      - Bin ich vor später beschlossenen Steuern geschützt?
      - Kunde fragt, wer eine nach Auftrag eingeführte Abgabe trägt.
      - Können außer der Mehrwertsteuer irgendwann weitere Steuern dazukommen?
      - Can newly introduced taxes or levies be added to my bill?
      - Dürfen neu hinzukommende Abgaben zusätzlich berechnet werden?
      - neue steuern weitergabe vorbehalt
      - Wenn zwischen Auftrag und Bau eine neue Steuer kommt, wer trägt die dann?
      - Neue Abgaben muss doch der Netzbetreiber selbst schlucken?
      - Can newly introduced taxes be passed on to me?
      - What if a new levy comes in after I order?
      - Kann der Netzbetreiber später eingeführte Steuern nachberechnen?
      - Dürfen künftige Abgaben an mich weitergereicht werden?
  - id: construction-withholding-tax
    title: {de: Bauabzugssteuer, en: Construction withholding tax}
    terms: von der Bauabzugssteuer befreit, Freistellungsbescheid zum Steuerabzug bei Bauleistungen, § 48b EStG, Freibetrag
    questions:
      - Muss ich als Firma 15 Prozent der Rechnung ans Finanzamt abführen?
      - Habt ihr eine Freistellungsbescheinigung?
      - Mein Steuerberater will den Nachweis nach Paragraf 48b, wo bekomme ich den?
      - Muss ich als Vermieter bei euren Bauarbeiten Steuer einbehalten?
      - Geschäftskunde fragt, ob er den vollen Betrag ohne Steuerabzug überweisen darf.
      - Liegt der Rechnung die Befreiung vom Finanzamt für Bauarbeiten bei?
      - Do I need to withhold construction tax from your invoice?
      - Ist der Netzbetreiber von der Bauabzugssteuer befreit?
      - freistellungsbescheid 48b estg
      - Unsere Buchhaltung fragt, ob sie von eurer Rechnung den Steuerabzug für Bauleistungen vornehmen muss.
      - Die Bauabzugsteuer muss ich doch einbehalten?
      - Wann liegt der Rechnung eine Kopie der Freistellung bei?
      - Do I need to deduct construction withholding tax from your invoice?
      - Will I get a tax exemption certificate with the bill?
      - Wir sind ein Unternehmen und bekommen eine Bauleistung von euch. Müssen wir etwas ans Finanzamt einbehalten?
      - Gewerbekunde will eine Freistellungsbescheinigung für Bauleistungen, haben wir die?
      - Müssen wir als Bauträger Bauabzugsteuer von Ihrer Rechnung abziehen?
  - id: prepayment
    title: {de: Vorauszahlung, en: Prepayment}
    terms: Vorauszahlung verlangen, wenn Grund zu der Annahme besteht, dass Zahlungsverpflichtungen nicht oder nicht rechtzeitig erfüllt werden, Vorkasse
    questions:
      - Muss ich den Anschluss im Voraus bezahlen?
      - Darf Vorkasse verlangt werden, weil ich eine schlechte Schufa habe?
      - Warum soll ich überweisen, bevor überhaupt gebaut wird?
      - In welchen Fällen wollt ihr das Geld vorab?
      - Kunde hat früher oft nicht gezahlt, können wir vor Baubeginn kassieren?
      - Ich hatte mal Zahlungsprobleme, bekomme ich den Hausanschluss trotzdem auf Rechnung?
      - When can you demand payment up front?
      - Wann darf eine Vorauszahlung verlangt werden?
      - vorkasse ha zulässig wann
      - Ich hatte vor Jahren mal Zahlungsprobleme. Kann es sein, dass ihr den Anschluss nur gegen Vorkasse baut?
      - Man muss doch grundsätzlich immer vorab bezahlen?
      - Darf der Baukostenzuschuss im Voraus gefordert werden?
      - Can you demand payment in advance?
      - Under what circumstances do I have to pay up front?
      - Ihr wollt das Geld sehen, bevor ein Spaten in der Erde ist. Dürft ihr das?
      - kd schlechte bonität, vorab kassieren?
      - Will I be asked to pay before the work starts?
      - Kann der Netzbetreiber Vorkasse für den Hausanschluss verlangen?
      - Warum verlangt der Netzbetreiber von mir eine Vorauszahlung, darf er das?
      - Unter welchen Umständen muss ich in Vorleistung gehen?
      - Man verlangt von mir Vorkasse, obwohl noch nichts gebaut ist. Mit welchem Recht?
      - Kunde hat früher schlecht gezahlt, können wir Vorauszahlung fordern?
      - Muss jeder vorab zahlen oder nur bei Zweifeln an der Zahlungsfähigkeit?
      - Is a deposit required if my credit record is poor?
  - id: instalments
    title: {de: Abschlagszahlungen, en: Part payments}
    terms: mehrere Netzanschlüsse beauftragt, angemessene Abschlagszahlungen, größere Objekte, Baufortschritt, Vorverlegung
    questions:
      - Wir bestellen Anschlüsse für sechs Reihenhäuser, müssen wir zwischendurch zahlen?
      - Gibt es bei großen Bauprojekten Teilrechnungen?
      - Darf eine Anzahlung verlangt werden, wenn ich mehrere Häuser anschließen lasse?
      - Bauträger fragt, ob er schon während der Arbeiten Teilbeträge leisten muss.
      - Wird bei einer ganzen Wohnanlage in Etappen abgerechnet?
      - Wann fordert ihr Zwischenzahlungen für Hausanschlüsse?
      - Are part payments required if I order several connections?
      - Wann werden Abschlagszahlungen verlangt?
      - mehrere ha beauftragt abschläge?
      - Wir erschließen als Bauträger ein ganzes Baugebiet. Kommen da schon vor der Fertigstellung Zwischenrechnungen?
      - Auch bei mehreren Anschlüssen wird doch erst ganz am Ende gezahlt?
      - Sind bei größeren Objekten Abschläge nach Baufortschritt fällig?
      - Gibt es Abschlagszahlungen, wenn Anschlüsse vorverlegt werden?
      - Can you ask for instalments if I order several connections?
      - Are progress payments due on a large project?
      - Wir lassen vier Häuser auf einmal anschließen. Wird da zwischendurch schon abgerechnet?
      - Ich beauftrage gleich drei Anschlüsse, muss ich da Abschläge zahlen?
      - We are ordering five connections for a terrace. Will you want interim payments?
      - Werden bei großen Bauvorhaben Teilzahlungen fällig?
      - Wir bestellen acht Anschlüsse für eine Reihenhauszeile. Kommen Teilrechnungen?
      - Dürfen bei einem Großprojekt Zahlungen nach Baufortschritt verlangt werden?
      - Can you ask for stage payments when I order several connections?
  - id: invoice-due
    title: {de: Fälligkeit der Rechnung, en: When an invoice is due}
    terms: Rechnung fällig zwei Wochen nach Zugang der Zahlungsaufforderung, Fälligkeit bei Fertigstellung, Zahlungsziel, Zahlungsfrist
    questions:
      - Bis wann muss ich die Rechnung bezahlen?
      - Wie viel Zeit habe ich zum Überweisen?
      - Wann kommt die Rechnung für den Hausanschluss?
      - Muss ich zahlen, sobald der Anschluss fertig ist?
      - Kunde fragt nach dem Zahlungsziel.
      - Habe ich nach Erhalt der Rechnung 14 Tage Luft?
      - When is the invoice due?
      - Heute lag die Rechnung für den Anschluss im Briefkasten. Wie lange kann ich mir mit dem Bezahlen Zeit lassen?
      - Ich habe doch 30 Tage Zahlungsfrist, oder?
      - Wann werden Netzanschlusskosten und Baukostenzuschuss fällig?
      - Wird die Rechnung vor oder nach der Fertigstellung gestellt?
      - How long do I have to pay the bill?
      - When do I get billed for the connection?
      - Wie viele Tage hab ich, bis das Geld überwiesen sein muss?
      - ab wann läuft die zahlungsfrist
      - Zu welchem Zeitpunkt muss ich den Hausanschluss bezahlen?
      - What are your payment terms?
      - Innerhalb welcher Frist muss ich die Anschlussrechnung begleichen?
      - Wann muss ich den Baukostenzuschuss zahlen?
      - rechnung ha bekommen, wie lange zeit zum zahlen
      - Wann wird das Geld für den Hausanschluss fällig, schon bei Auftrag oder erst wenn er fertig ist?
      - Bis wann muss die Rechnung vom Netzbetreiber bezahlt sein?
      - Wann wird der BKZ fällig, vor oder nach dem Bau?
      - At what point does payment for the connection fall due?
      - Auf der Rechnung steht, zahlbar in fünf Tagen. Ist so eine kurze Frist erlaubt?
      - Zahle ich erst, wenn die Arbeiten abgeschlossen sind?
      - When does the bill for the works have to be settled?
      - Is payment due as soon as the connection is finished?
  - id: payment-receipt
    title: {de: Rechtzeitige und kostenfreie Zahlung, en: Paying on time and free of charges}
    terms: maßgeblich für die Rechtzeitigkeit ist der Eingang der Zahlung, Rechnungsbeträge kostenfrei zu entrichten
    questions:
      - Reicht es, wenn ich am letzten Tag der Frist überweise?
      - Zählt das Datum meiner Überweisung oder wann das Geld bei euch ist?
      - Wer trägt die Gebühren für eine Überweisung aus dem Ausland?
      - Darf ich meine Bankspesen vom Rechnungsbetrag abziehen?
      - Kunde hat pünktlich angewiesen, das Geld kam aber später an. Gilt das als rechtzeitig?
      - Ab wann gilt eine Rechnung als fristgerecht bezahlt?
      - Does a payment count as on time when I send it or when it arrives?
      - Wann gilt eine Zahlung als rechtzeitig?
      - zahlungseingang oder überweisungstag maßgeblich
      - Ich habe am Fälligkeitstag überwiesen, das Geld kam aber erst zwei Tage später an. War das zu spät?
      - Es zählt doch der Tag, an dem ich die Überweisung abschicke?
      - Muss die Zahlung für den Netzbetreiber gebührenfrei sein?
      - Does the date I send the money count, or the date it arrives?
      - Who bears the transfer fees when I pay?
      - Genügt es, am Stichtag zur Bank zu gehen, oder muss der Betrag da schon auf eurem Konto sein?
      - Ist die Zahlung pünktlich, wenn ich sie am letzten Tag anweise?
      - Zählt für die Frist der Geldeingang oder der Tag der Überweisung?
      - Muss das Geld zum Fälligkeitstermin schon eingegangen sein?
      - Zählt der Tag der Überweisung oder der Tag der Gutschrift?
      - Ich habe am letzten Tag der Frist überwiesen, ist das noch pünktlich?
      - Wer trägt die Bankspesen einer Auslandsüberweisung?
      - Is a payment on time when I send it or when it arrives?
  - id: invoice-change
    title: {de: Änderung der Rechnung, en: Changing an invoice}
    terms: Rechnungsänderung auf Wunsch des Anschlussnehmers, Pauschale, Rechnung umschreiben, Rechnungsempfänger, Rechnungsanschrift
    questions:
      - Was kostet es, die Rechnung auf einen anderen Namen umzuschreiben?
      - Ich habe die falsche Adresse angegeben, ist eine neue Rechnung kostenlos?
      - Kann die Rechnung nachträglich auf meine Firma laufen, und gibt es eine Gebühr?
      - Kunde will eine korrigierte Rechnung mit Bestellnummer, was berechnen wir?
      - Warum soll ich fürs Neuausstellen der Rechnung zahlen?
      - Meine Frau soll mit auf die Rechnung, kostet die Korrektur etwas?
      - Is there a fee for reissuing an invoice with different details?
      - Kann ich die Rechnung nachträglich ändern lassen?
      - rechnung umschreiben anderer empfänger
      - Die Rechnung läuft auf mich, das Finanzamt will aber meine Frau mit drauf haben. Geht das ohne Gebühr?
      - Eine neue Rechnungsanschrift tragt ihr doch kostenlos ein?
      - Can the invoice be reissued in another name?
      - Is there a charge for amending a bill?
      - Auf der Rechnung steht mein Privatname, sie soll aber auf die GmbH lauten. Lässt sich das korrigieren?
      - Die Rechnung ging an die falsche Person, kann man die umschreiben?
      - I need the invoice changed to my company's name. Is that possible?
      - Kostet es etwas, wenn ich die Rechnungsadresse nachträglich ändern lasse?
      - Auf der Rechnung steht die alte Anschrift. Wird für die Korrektur etwas fällig?
  - id: electronic-communication
    title: {de: Mitteilungen auf elektronischem Weg, en: Electronic communication}
    terms: Vertragskommunikation, Mitteilungen und Rechnungen auf elektronischem Weg, E-Mail, Kundenportal, per Post
    questions:
      - Bekomme ich die Rechnung per Brief oder digital?
      - Muss ich eine Mailadresse angeben?
      - Ich habe kein Internet, kann ich die Unterlagen auf Papier haben?
      - Auf welchem Weg schickt ihr mir Nachrichten zum Vertrag?
      - Kunde wartet auf Post, wo findet er seine Rechnung?
      - Läuft der ganze Schriftverkehr nur noch online?
      - Will you send bills and notices by email or by post?
      - Wie werden mir Rechnungen zugestellt?
      - rechnung per mail oder post
      - Ich bin 82 und habe keinen Computer. Kommt die Post vom Netzbetreiber auch als Brief?
      - Rechnungen müssen doch immer auf Papier kommen?
      - Wozu braucht ihr meine E-Mail-Adresse?
      - Läuft der Schriftverkehr über das Kundenportal?
      - Will I get invoices by email or by post?
      - Do I have to give you an email address?
      - Ich will keine Mails, ich will alles im Briefkasten haben. Geht das?
      - How will you contact me about the contract?
      - Kann ich die Rechnung auch per Post bekommen?
      - Meine Mutter hat keine E-Mail-Adresse. Wie bekommt sie ihre Rechnungen?
      - Läuft bei euch alles nur noch per E-Mail?
      - Ich habe keinen Computer. Bekomme ich die Schreiben auch auf Papier?
      - Bin ich verpflichtet, eine Mailadresse anzugeben?
  - id: arbitration
    title: {de: Schlichtung, en: Arbitration}
    terms: Schlichtungsstelle Energie, Schlichtungsverfahren, Beilegung von Streitigkeiten, Verbraucherstreitbeilegungsgesetz, § 111a EnWG, Ombudsmann, Verjährung
    questions:
      - An wen kann ich mich wenden, wenn wir uns nicht einig werden?
      - Gibt es eine neutrale Stelle, die bei Streit ohne Gericht vermittelt?
      - Meine Beschwerde wurde abgelehnt, was kann ich jetzt noch tun?
      - Muss der Netzbetreiber bei einer Schlichtung mitmachen?
      - Kunde verlangt Adresse und Telefonnummer vom Ombudsmann.
      - Muss ich erst bei euch reklamieren, bevor ich einen Vermittler einschalte?
      - Is there an ombudsman I can go to in a dispute?
      - Wie erreiche ich die Schlichtungsstelle?
      - schlichtungsstelle adresse telefon mail
      - Welche Voraussetzung gilt für ein Schlichtungsverfahren?
      - Ich streite seit Monaten mit dem Netzbetreiber über die Rechnung und wir kommen nicht weiter. Wer kann vermitteln?
      - Ich kann doch direkt zur Schlichtung, ohne mich vorher bei euch zu melden?
      - Gibt es einen Ombudsmann für Streitfälle?
      - Hemmt die Schlichtung die Verjährung, und kann ich trotzdem klagen?
      - Is there an ombudsman or arbitration board for disputes?
      - Where can I turn if we cannot settle our disagreement?
      - What is the address of the energy arbitration body?
      - Wir drehen uns mit dem Netzbetreiber im Kreis. Gibt es jemand Unabhängigen, bevor ich zum Anwalt gehe?
      - kd will zur schlichtung, kontaktdaten
      - Nehmt ihr an Verbraucherschlichtung teil?
      - My complaint got nowhere. Is there an independent body I can go to?
      - Wohin kann ich mich wenden, wenn ich mit dem Netzbetreiber Streit habe?
      - Wie lautet die Telefonnummer der Schlichtungsstelle Energie?
      - Ich habe mich schon zweimal beschwert und es tut sich nichts. An welche Stelle kann ich mich jetzt wenden?
      - Do you take part in dispute resolution?
      - Gibt es eine Schlichtungsstelle und wo sitzt die?
      - Who can mediate between me and the grid operator?
      - Was muss ich getan haben, bevor ich die Schlichtungsstelle einschalte?
      - Hemmt das Schlichtungsverfahren die Verjährung?
      - Wir streiten seit Monaten über die Rechnung. Gibt es eine außergerichtliche Stelle?
      - Der Netzbetreiber lehnt alles ab. An wen wendet man sich als Nächstes?
      - Wer hilft mir, wenn ich mit einer Nachforderung nicht einverstanden bin?
  - id: complaints-and-consumer-rights
    title: {de: Beschwerden von Verbrauchern, en: Complaints by consumers}
    broader: [arbitration]
    terms: Verbraucherbeschwerden und Beanstandungen sind zu richten an, Anschrift, Telefon, E-Mail
    questions:
      - Wo kann ich mich über eure Arbeit beschweren?
      - Kunde ist unzufrieden und will schriftlich Dampf ablassen, an welche Adresse?
      - An welche Adresse richte ich eine Beschwerde?
      - Unter welcher Telefonnummer oder E-Mail kann ich reklamieren?
      - Ich möchte mich beschweren, wer ist da mein Ansprechpartner?
      - Innerhalb welcher Zeit muss meine Beanstandung bearbeitet werden?
      - wohin mit einer beschwerde, email?
      - An welche Stelle im Haus richte ich eine Reklamation?
      - Bei uns ist einiges schiefgelaufen und niemand fühlt sich zuständig. An wen kann ich mich wenden?
      - Seit Monaten werde ich nur vertröstet. Wer ist die richtige Anlaufstelle?
      - Something went badly wrong with my bill. Who can I turn to?
  - id: regulator-consumer-service
    title: {de: Verbraucherservice der Bundesnetzagentur, en: Consumer service of the Federal Network Agency}
    terms: Allgemeine Informationen zu Verbraucherrechten, Verbraucherservice der Bundesnetzagentur, BNetzA, Postfach, Bonn
    questions:
      - Welche Behörde informiert mich über meine Rechte als Stromkunde?
      - Wie erreiche ich die Verbraucherhotline der Aufsicht?
      - Wie erreiche ich den Verbraucherservice der Bundesnetzagentur?
      - Where do I get information on my consumer rights?
      - Wann ist der Verbraucherservice der Bundesnetzagentur telefonisch erreichbar?
      - Hat die Regulierungsbehörde eine Mailadresse für Verbraucher?
      - bnetza kontakt postfach
      - How do I contact the Federal Network Agency?
  - id: complaint-response-time
    title: {de: Frist für die Antwort auf eine Beschwerde, en: Time allowed for answering a complaint}
    terms: Beanstandungen von Verbrauchern innerhalb einer Frist von vier Wochen ab Zugang beantworten
    questions:
      - Wie lange dürft ihr euch mit der Antwort auf meine Reklamation Zeit lassen?
      - Ich habe vor drei Wochen reklamiert und nichts gehört, gibt es eine Frist?
      - Where do I send a complaint and how quickly must you reply?
      - beschwerde antwortfrist
      - Ich bin mit der Arbeit eurer Monteure sehr unzufrieden. Wohin schreibe ich, und bis wann bekomme ich Antwort?
      - Auf eine Beschwerde müsst ihr doch binnen einer Woche antworten?
      - How do I make a complaint, and how soon must you reply?
      - Wie lange hat das Unternehmen Zeit, auf meine Beschwerde zu reagieren?
      - Wie schnell muss auf eine Verbraucherbeschwerde geantwortet werden?
      - Ich habe mich vor einem Monat beschwert und nichts gehört. Gibt es eine Bearbeitungsfrist?
      - bearbeitungszeit beanstandung verbraucher
  - id: data-protection
    title: {de: Datenschutz, en: Data protection}
    terms: Datenschutz, personenbezogene Daten erheben, verarbeiten und nutzen, DSGVO
    questions:
      - Was macht ihr mit meinen persönlichen Angaben?
      - Wofür werden mein Name und meine Adresse gespeichert?
      - Haltet ihr euch an die DSGVO?
      - Welche Informationen sammelt der Netzbetreiber über mich?
      - Kunde sorgt sich um seine Privatsphäre, wozu nutzen wir seine Daten?
      - Werden meine Angaben aus dem Antrag nur für den Vertrag verwendet?
      - How is my personal data used?
      - Wie werden meine personenbezogenen Daten verwendet?
      - datenschutz kundendaten zweck
      - Im Antrag musste ich allerhand über mich angeben. Was geschieht mit diesen Daten?
      - Ihr verkauft meine Daten doch bestimmt weiter?
      - Was steht zum Datenschutz in den Bedingungen?
      - Is there a privacy clause?
      - Wozu speichert ihr das alles über mich?
      - Was passiert mit meinen Daten?
      - How is my personal information processed?
      - Werden meine Daten gespeichert und wofür?
      - Zu welchem Zweck speichert ihr meine Angaben?
  - id: effective-date
    title: {de: Inkrafttreten, en: Date in force}
    terms: Inkrafttreten, Ergänzende Bedingungen treten in Kraft, gültig ab, Stand, Fassung, zuletzt geändert
    questions:
      - Seit wann gelten diese Regeln?
      - Von wann ist die aktuelle Fassung?
      - Ab welchem Datum sind die Bedingungen gültig?
      - Galten diese Bestimmungen letztes Jahr schon?
      - Kunde fragt nach dem Stichtag der jetzigen Konditionen.
      - Wann wurde das Kleingedruckte zuletzt neu herausgegeben?
      - Wann sind die Ergänzenden Bedingungen in Kraft getreten?
      - preisblatt gültig ab / stand
      - Wie aktuell ist das Preisblatt?
      - Ich habe hier einen alten Ausdruck eurer Bedingungen. Von wann stammt die geltende Version?
      - Die Bedingungen gelten doch erst ab nächstem Jahr?
      - Wann wurden die Bedingungen zuletzt geändert und was haben sie ersetzt?
      - Since when have these conditions been in force?
      - What is the date of the current price sheet?
      - Ab wann gilt das hier eigentlich?
      - Sind das noch die aktuellen Preise, von welchem Jahr sind die?
      - When did these terms take effect?
      - Seit wann gilt das aktuelle Preisblatt?
      - ab wann gelten die ergänzenden bedingungen
      - Von wann sind diese Bedingungen?
      - Von wann ist das aktuelle Preisblatt?
      - Welche früheren Bestimmungen wurden abgelöst?
      - Gelten die Bedingungen auch für bestehende Verträge?
  - id: connection-boundary
    title: {de: Anfang und Ende des Anschlusses, en: Where the connection begins and ends}
    terms: Netzanschluss beginnt an der Abzweigstelle oder am Netzverknüpfungspunkt und endet mit der Hausanschlusssicherung, Eigentumsgrenze, Übergabepunkt, kürzester Weg
    questions:
      - Wo hört eure Leitung auf und wo fängt meine an?
      - Was genau gehört alles zum Hausanschluss?
      - Bis zu welchem Punkt im Haus ist der Netzbetreiber zuständig?
      - Zählt die Hauptsicherung noch zu eurem Teil?
      - Kunde fragt nach der Grenze zwischen Netz und Hausinstallation.
      - Von wo bis wo reicht eigentlich ein Stromanschluss?
      - Where does the grid connection end and my own wiring begin?
      - Wo beginnt und wo endet der Netzanschluss?
      - eigentumsgrenze netz / kundenanlage
      - Mein Elektriker und ich sind uns uneins, ab welcher Stelle die Hausinstallation anfängt. Wo ist die Grenze?
      - Der Netzanschluss endet doch am Zähler?
      - Endet der Hausanschluss an der Grundstücksgrenze?
      - Gehört die Hausanschlusssicherung zum Netzanschluss?
      - Where does the grid connection start and end?
      - Up to which point is the operator responsible?
      - Bis wohin ist das euer Kram und ab wo meiner?
      - wo ist der übergabepunkt
      - Which part is the grid connection and which is my own installation?
      - Wo genau endet der Hausanschluss und wo beginnt meine Anlage?
      - Auf welchem Weg wird die Anschlussleitung zum Gebäude geführt?
      - Where does your responsibility end and mine begin?
      - Was gehört noch zum Netzanschluss und was schon zur Hausinstallation?
      - An welcher Stelle hört euer Netz auf und fängt meine Anlage an?
      - Gehört die Hausanschlusssicherung noch zum Netzanschluss?
      - Zählt der Zähler zum Netzanschluss oder schon zur Kundenanlage?
      - Woraus besteht der Netzanschluss, von wo bis wo geht er?
      - How far does the operator's part reach?
  - id: voltage-frequency
    title: {de: Spannung und Frequenz, en: Voltage and frequency}
    terms: Spannung am Ende des Netzanschlusses, Drehstrom 400 V, Wechselstrom 230 V, Frequenz 50 Hertz, Stromart
    questions:
      - Wie viel Volt kommen bei mir im Haus an?
      - Bekomme ich Starkstrom mit 400 Volt?
      - Mit wie viel Hertz läuft das Netz?
      - Kann ich zwischen ein- und dreiphasig wählen?
      - Kunde hat eine Maschine aus dem Ausland und braucht die elektrischen Netzwerte.
      - Welche Art von Strom liefert der Anschluss?
      - What voltage and frequency will I get?
      - Welche Spannung liegt am Hausanschluss an?
      - netzspannung frequenz drehstrom
      - Ich will eine Maschine aus den USA betreiben. Mit wie viel Volt und Hertz liefert ihr?
      - Bei euch kommen doch 220 Volt mit 60 Hertz an?
      - Wird mein Wunsch bei der Wahl der Stromart berücksichtigt?
      - What voltage and frequency does the connection supply?
      - Can I have three-phase power?
      - Was kommt bei uns aus der Leitung, 230 oder 400?
      - Welche Netzfrequenz habt ihr?
      - Mit welcher Spannung wird mein Haus versorgt?
      - wieviel volt und hertz hat der anschluss
      - Bekomme ich Drehstrom oder nur Wechselstrom?
  - id: connection-application
    title: {de: Antrag auf den Anschluss, en: Applying for a connection}
    terms: Herstellung und Veränderung des Netzanschlusses mit Vordrucken beantragen oder beauftragen, über einen Elektroinstallateur, Anmeldung, Formular
    questions:
      - Wie beantrage ich einen Stromanschluss für mein Haus?
      - Brauche ich ein bestimmtes Formular, um den Anschluss ändern zu lassen?
      - Kann ich den Hausanschluss selbst bestellen oder muss das ein Elektriker tun?
      - Reicht ein Anruf, damit ihr uns ans Netz bringt?
      - Bauherr fragt nach dem ersten Schritt zum Stromanschluss.
      - Welchen Papierkram muss ich für einen neuen Anschluss einreichen?
      - How do I apply for a new or modified connection?
      - Wie wird ein neuer Netzanschluss beantragt?
      - antrag ha über installateur? vordruck?
      - Wir haben die Baugenehmigung und brauchen nun Strom fürs Haus. Was ist der erste Schritt?
      - Eine formlose E-Mail reicht doch als Antrag für den Hausanschluss?
      - Wer muss den Antrag für eine Änderung des Anschlusses stellen?
      - Wie melde ich einen Hausanschluss an?
      - How do I apply for a new grid connection?
      - Do I need an electrician or a form to order the connection?
      - Wir bauen. An wen muss ich mich wenden und was muss ich ausfüllen, damit wir Strom kriegen?
      - Welche Unterlagen brauche ich für die Anmeldung eines Anschlusses?
      - Kann ich als Privatperson den Antrag direkt stellen?
      - What paperwork do I submit to get connected?
      - Wie gehe ich vor, wenn ich für meinen Neubau einen Stromanschluss brauche?
      - Wo und wie melde ich Baustrom an, gibt es ein Formular?
      - Kann ich den Hausanschluss selbst beantragen oder brauche ich dafür einen Elektriker?
      - Which form do I need to request a change to my connection?
      - Wie bestelle ich einen Hausanschluss?
      - Welche Vordrucke brauche ich, um einen provisorischen Anschluss zu beantragen?
      - Kann ich den Hausanschluss selbst bestellen oder muss das der Installateur tun?
      - Reicht ein Anruf, um eine Anschlussänderung zu beauftragen?
      - Which form do I use to order a connection?
      - Was muss ich einreichen, damit ein Auftrag bearbeitet wird?
      - Welche Papiere und Daten braucht ihr von mir zur Anmeldung?
      - Wie komme ich an ein Angebot für den Anschluss?
      - What paperwork is needed to apply?
  - id: connection-contract
    title: {de: Netzanschlussvertrag, en: Connection contract}
    terms: Abschluss eines Netzanschlussvertrages erforderlich, Formular zur Bestellung gilt als Auftrag
    questions:
      - Muss ich für den Hausanschluss einen Vertrag unterschreiben?
      - Ist das ausgefüllte Bestellformular schon ein verbindlicher Auftrag?
      - Geht es auch ohne schriftliche Vereinbarung über den Anschluss?
      - Mit wem schließe ich als Eigentümer den Vertrag über die Zuleitung?
      - Kunde hat den Anschlussvertrag nicht zurückgeschickt, ist der zwingend?
      - Was passiert, wenn meine Unterschrift für den Anschluss noch fehlt?
      - Do I have to sign a contract to be connected?
      - Ist ein Netzanschlussvertrag nötig?
      - bestellformular = auftrag? netzanschlussvertrag pflicht
      - Ich habe das Formular für den Hausanschluss abgeschickt. Habe ich damit schon verbindlich bestellt?
      - Für den Anschluss braucht es doch keinen Vertrag?
      - Zwischen wem wird der Netzanschlussvertrag geschlossen?
      - Do I need to sign a connection contract?
      - Does the order form count as a binding order?
      - Muss ich außer dem Bestellzettel noch was unterschreiben?
      - Gilt meine Bestellung schon als Auftrag?
      - brauche ich einen extra vertrag für den netzanschluss
      - Ist meine Bestellung des Hausanschlusses schon bindend?
      - Gilt das ausgefüllte Bestellformular schon als verbindlicher Auftrag?
      - Muss der Netzanschlussvertrag schriftlich geschlossen werden?
  - id: one-connection-per-building
    title: {de: Ein Anschluss je Gebäude, en: One connection per building}
    terms: jedes Grundstück als selbständige wirtschaftliche Einheit und jedes Gebäude mit eigener Hausnummer über einen eigenen Netzanschluss
    questions:
      - Braucht jede Doppelhaushälfte ihren eigenen Stromanschluss?
      - Kann ich mein neues Haus einfach beim Nachbarn mit dranhängen?
      - Dürfen sich zwei Gebäude eine Zuleitung teilen?
      - Das Hinterhaus bekommt eine eigene Adresse, muss es separat ans Netz?
      - Kunde teilt sein Grundstück, reicht ein Anschluss für beide Teile?
      - Wir bauen im Garten meiner Eltern, darf der Strom von deren Haus kommen?
      - Does every house need its own connection?
      - Muss jedes Gebäude mit eigener Hausnummer einen eigenen Anschluss haben?
      - doppelhaus 2 hausnummern ein ha möglich?
      - Unsere Tochter baut bei uns im Garten ein eigenes Haus. Kann sie über unseren Anschluss mitversorgt werden?
      - Für zwei Häuser reicht doch ein gemeinsamer Hausanschluss?
      - Braucht jedes Grundstück einen separaten Netzanschluss?
      - Does each house need its own connection?
      - Can two buildings share one grid connection?
      - Wir teilen das Grundstück und bauen hinten noch ein Haus. Reicht der alte Anschluss für beide?
      - Can the annexe with its own address run off our supply?
      - Zwei Reihenhäuser mit je eigener Hausnummer, geht ein Anschluss für beide?
      - Wir bauen ein Doppelhaus mit zwei Hausnummern. Können wir uns einen Anschluss teilen?
      - Darf das Nebengebäude mit eigener Hausnummer über das Haupthaus versorgt werden?
      - Kann das neue Haus im Garten über das Vorderhaus mitversorgt werden?
  - id: connection-route
    title: {de: Verlauf der Anschlussleitung, en: Route of the service cable}
    terms: Netzanschluss möglichst geradlinig und auf kürzestem Weg, Trassenführung, Leitungsweg
    broader: [connection-position]
    questions:
      - Muss die Anschlussleitung auf dem kürzesten Weg verlaufen?
      - Kann das Kabel einen Bogen um unseren Nussbaum machen?
      - trassenführung ha geradlinig?
      - Geht auch ein Umweg an der Grundstücksgrenze entlang?
      - Nach welchem Grundsatz wird die Trasse geplant?
      - Does the line have to run straight from the street?
      - Can the trench make a detour around the patio?
  - id: overhead-to-cable-conversion
    title: {de: Umstellung von Freileitung auf Kabel, en: Changeover from overhead line to cable}
    terms: netzbedingte Umstellung von Freileitungsanschluss auf Kabelanschluss, Anschluss innerhalb von Monaten umstellen, Verkabelung
    questions:
      - In unserer Straße kommen die Leitungen unter die Erde, muss ich da mitmachen?
      - Wie lange habe ich Zeit, vom Dachanschluss aufs Erdkabel zu wechseln?
      - Kann ich meine Oberleitung behalten, wenn ihr das Netz umbaut?
      - Die Masten werden abgebaut, was muss ich am Haus tun?
      - Kunde hat das neue Kabel schon im Keller, bis wann muss er umklemmen lassen?
      - Bin ich gezwungen, meine Elektrik auf die neue unterirdische Zuleitung umzubauen?
      - How long do I have to switch over when the overhead lines go underground?
      - Welche Frist gilt bei der Umstellung von Freileitung auf Erdkabel?
      - netzbedingte verkabelung umstellfrist kd
      - Die Stadtwerke legen in unserer Straße Erdkabel und die Dachständer sollen weg. Bis wann müssen wir umgebaut haben?
      - Für den Wechsel aufs Kabel habe ich doch zwei Jahre Zeit?
      - Bin ich verpflichtet, auf den neuen Kabelanschluss umzustellen?
      - The overhead lines are being put underground. How long do I have to switch?
      - Must I convert my connection when the network changes to cable?
      - Bei uns wird die Oberleitung abgeschafft. Wie viel Zeit bleibt uns für den Umbau im Haus?
      - Der Netzbetreiber stellt von Freileitung auf Kabel um. Wie lange habe ich Zeit?
      - In unserer Straße werden die Dachständer abgebaut und Erdkabel verlegt. Müssen wir umstellen und bis wann?
      - Muss ich meinen Dachanschluss aufgeben, wenn die Straße verkabelt wird?
      - In unserer Straße kommen die Dachleitungen weg. Wie viel Zeit bleibt mir zum Umstellen?
      - The street is being cabled, must I switch over?
  - id: cut-after-contract-end
    title: {de: Abtrennen nach Vertragsende, en: Cutting the connection after the contract ends}
    terms: berechtigt, den Netzanschluss abzutrennen, wenn das Netzanschlussverhältnis beendet wird
    questions:
      - Was passiert mit der Leitung, wenn ich den Anschlussvertrag kündige?
      - Dürft ihr das Kabel kappen, sobald der Vertrag ausgelaufen ist?
      - Bleibt mein Haus nach der Kündigung des Anschlusses am Netz?
      - Kunde hat den Anschluss aufgegeben, dürfen wir ihn zurückbauen?
      - Ich brauche dort keinen Strom mehr und beende den Vertrag, wird dann abgeklemmt?
      - Habe ich nach Vertragsende ein Recht darauf, dass die Zuleitung dran bleibt?
      - Can you sever the connection once my contract has ended?
      - Darf der Anschluss nach Ende des Netzanschlussverhältnisses abgetrennt werden?
      - vertrag beendet, abtrennung zulässig?
      - Wir haben den Anschlussvertrag für das leere Haus gekündigt. Wird die Leitung jetzt gekappt?
      - Nach der Kündigung muss der Anschluss doch liegen bleiben?
      - May the operator disconnect the line once the connection contract has ended?
      - What happens to the physical connection after termination?
      - Wenn kein Vertrag mehr besteht, klemmt ihr das Haus dann vom Netz ab?
      - Darf der Netzbetreiber den Anschluss zurückbauen, wenn das Anschlussverhältnis endet?
      - was passiert mit dem anschluss nach vertragsende
      - Wird der Hausanschluss abgeklemmt, wenn ich kündige?
      - Was geschieht mit dem Kabel, wenn der Anschlussvertrag ausgelaufen ist?
      - Dürft ihr das Haus nach der Kündigung vom Netz nehmen?
      - Once the contract has ended, may you physically separate the connection?
  - id: licensed-electrician
    title: {de: Arbeiten nur durch Fachbetriebe, en: Work by licensed electricians only}
    terms: elektrische Anlage nur durch konzessionierte oder eingetragene Installationsunternehmen errichten, verändern und unterhalten
    questions:
      - Darf ich an der Elektrik im Haus selbst arbeiten?
      - Wer darf meinen Sicherungskasten umbauen?
      - Mein Bekannter kennt sich aus, kann er neue Leitungen ziehen?
      - Muss für Reparaturen an der Hausinstallation ein Fachbetrieb kommen?
      - Kunde will seine Verteilung selbst erweitern, ist das erlaubt?
      - Braucht der Elektriker eine Zulassung, um meine Anlage zu warten?
      - Am I allowed to alter my home wiring myself?
      - Wer darf Arbeiten an meiner elektrischen Anlage ausführen?
      - änderung kundenanlage nur konzessionierter betrieb?
      - Ich habe früher mal Elektriker gelernt und will die Unterverteilung selbst erneuern. Ist das erlaubt?
      - In meinem eigenen Haus darf ich die Elektrik doch selbst ändern?
      - Brauche ich für die Wartung der Installation einen zugelassenen Elektriker?
      - Can I alter the wiring in my house myself?
      - Does electrical work have to be done by a licensed contractor?
      - Ein Kumpel würde mir günstig die Verteilung erweitern, er hat aber keine Firma. Geht das?
      - Darf ein Laie an der Hausanlage etwas verändern?
      - Darf der Hausmeister neue Stromkreise legen?
      - My uncle is good with wiring. May he rewire our kitchen?
      - Darf ich Steckdosen und Leitungen in meinem Haus selbst verlegen?
      - Mein Vater war früher Elektriker, ist aber in Rente. Darf er unseren Zählerschrank umbauen?
      - Who is allowed to work on my electrical installation?
      - Darf mein Nachbar, der sich mit Strom auskennt, meine Anlage erweitern?
      - Muss es ein eingetragener Elektriker sein, der den Zählerschrank umbaut?
      - Darf ein Bekannter ohne Eintragung meine Unterverteilung erneuern?
  - id: technical-rules
    title: {de: Technische Anschlussbedingungen, en: Technical connection rules}
    terms: Technische Anschlussbedingungen TAB, anerkannte Regeln der Technik, DIN, VDE-Bestimmungen, Erläuterungen, Wortlaut
    questions:
      - Welche technischen Vorschriften muss meine Elektrik einhalten?
      - Wo kann mein Elektriker eure Vorgaben nachlesen?
      - Welche TAB gelten bei euch?
      - Nach welchen Normen muss der Zählerschrank gebaut sein?
      - Planer fragt nach dem maßgeblichen Regelwerk für die Hausinstallation.
      - Gibt es Richtlinien, wie meine Anlage für euer Netz beschaffen sein muss?
      - Which technical standards does my installation have to meet?
      - Welche Technischen Anschlussbedingungen gelten?
      - tab version / wo einsehbar
      - Unser Planer fragt, nach welchem Regelwerk er die Anlage auslegen soll. Was sage ich ihm?
      - Bei euch gilt doch noch die TAB 2007?
      - Wo finde ich den vollständigen Text der TAB?
      - Gelten die VDE-Bestimmungen und DIN-Normen?
      - Which technical connection conditions apply?
      - Where can I find the technical standards for my installation?
      - Woran muss sich mein Installateur technisch halten?
      - Wo bekomme ich die Technischen Anschlussbedingungen her?
      - Nach welchen technischen Regeln muss die Anlage errichtet werden?
      - Welche TAB muss mein Elektriker beachten?
      - Welche Ausgabe der TAB ist anzuwenden?
      - Which technical standards must my installation meet?
  - id: appliance-approval
    title: {de: Zustimmung für Geräte, en: Consent for appliances}
    terms: Verbrauchsgeräte, die von der vorherigen Zustimmung abhängig sind, in den TAB aufgeführt, Zustimmung rechtzeitig beantragen
    questions:
      - Brauche ich für eine Wallbox eure Erlaubnis?
      - Wo steht, welche Geräte genehmigt werden müssen?
      - Darf ich Sauna oder Durchlauferhitzer einfach anschließen?
      - Wann muss ich das Okay für die Wärmepumpe einholen?
      - Kunde hat ein starkes Gerät gekauft, reicht eine Meldung hinterher?
      - Muss ich vorher fragen, bevor ich einen großen Stromfresser in Betrieb nehme?
      - Do I need permission before installing an EV charger or other large appliance?
      - Welche Geräte sind zustimmungspflichtig?
      - zustimmungspflichtige verbrauchsgeräte wo aufgeführt
      - Wir wollen einen großen Durchlauferhitzer und einen Saunaofen einbauen. Müssen wir vorher fragen?
      - Geräte darf ich doch anschließen, wie ich will?
      - Wann muss ich die Zustimmung für ein Gerät beantragen?
      - Muss eine Wärmepumpe vom Netzbetreiber genehmigt werden?
      - Which appliances need the operator's prior approval?
      - Do I need consent before connecting a heat pump or sauna?
      - Gibt es Geräte, für die ich erst euer Okay brauche?
      - Wo kann ich nachsehen, ob mein Gerät eine Zustimmung braucht?
      - Ich möchte eine Sauna mit 9 kW anschließen, brauche ich dafür eine Genehmigung?
      - Muss ich für einen Durchlauferhitzer vorher um Erlaubnis fragen?
