# Model-written explanations of the terms in the operators' documents. No prices belong here.
format: 1
terms:
  - term: {de: Baukostenzuschuss, en: construction cost contribution}
    aliases: [BKZ, Baukostenzuschüsse, Baukostenbeitrag, Netzkostenbeitrag, grid contribution, building cost subsidy,
      construction cost subsidy]
    de: >-
      Der Baukostenzuschuss (BKZ) ist keine Förderung, die Sie bekommen oder beantragen können: Sie zahlen ihn an den
      Netzbetreiber. Er ist Ihr einmaliger Beitrag zum Bau oder zur Verstärkung des örtlichen Stromnetzes und kommt zu
      den Kosten des Hausanschlusses hinzu. In der Niederspannung fällt er nur für die Leistung über 30 kW an, bei einer
      erheblichen Erhöhung erneut.
    en: >-
      The Baukostenzuschuss (BKZ) is not a subsidy that you receive or can apply for: you pay it to the grid operator.
      It is your one-off contribution to building or reinforcing the local grid, on top of the cost of the connection
      itself. At low voltage it is charged only on capacity above 30 kW, and again on a substantial increase.
    law: "NAV § 11"
    topics: [bkz-calculation-share, bkz-free-threshold]
  - term: {de: Netzanschluss, en: grid connection}
    aliases: [Hausanschluss, Stromanschluss, HA, house connection, service connection]
    de: >-
      Der Netzanschluss oder Hausanschluss verbindet das öffentliche Stromnetz mit der Elektrik Ihres Gebäudes. Er
      reicht vom Abzweig im Niederspannungsnetz bis zur Hausanschlusssicherung, wenn nichts anderes vereinbart ist.
    en: >-
      The grid connection, or house connection, links the public grid with the wiring of your building. It runs from the
      branch point in the low-voltage grid to the main service fuse, unless agreed otherwise.
    law: "NAV § 5"
    topics: [connection-boundary]
  - term: {de: Netzanschlusskosten, en: connection costs}
    aliases: [Hausanschlusskosten, Anschlusskosten, connection charge]
    de: >-
      Netzanschlusskosten zahlen Sie für den Bau Ihres eigenen Anschlusses oder für eine Änderung, die Sie veranlassen.
      Der Baukostenzuschuss für das örtliche Netz ist ein eigener Posten und wird getrennt ausgewiesen.
    en: >-
      Connection costs are what you pay for building your own connection, or for a change that you cause. The
      construction cost contribution for the local grid is a separate item and is shown separately.
    law: "NAV § 9"
    topics: [who-pays-new-connection, standard-price-includes]
  - term: {de: Hausanschlusskasten, en: service box}
    aliases: [HAK, Anschlusskasten, house connection box, connection box]
    de: >-
      Im Hausanschlusskasten (HAK) endet die Leitung des Netzbetreibers. Er enthält die Hausanschlusssicherungen, ist
      verplombt und sitzt meist im Keller, im Anschlussraum oder bei Freileitungen unter dem Dach. Den geeigneten Platz
      dafür stellen Sie.
    en: >-
      The service box (HAK) is where the grid operator's line ends. It holds the main service fuses, is sealed, and
      usually sits in the cellar, the utility room or, with overhead lines, the loft. You provide a suitable place for
      it.
    law: "NAV § 6"
    topics: [replace-connection-box]
  - term: {de: Hausanschlusssicherung, en: main service fuse}
    aliases: [Netzanschlusssicherung, Panzersicherung, Hauptsicherung, Absicherung, Sicherungsgröße, Bemessungsstrom,
      main fuse, fuse size]
    de: >-
      Die Hausanschlusssicherung im Hausanschlusskasten begrenzt, wie viel Strom Ihr Anschluss führen kann; „3 x 63 A“
      heißt drei Sicherungen zu je 63 Ampere. Die Größe der Sicherung nennt Ihnen Ihr Elektriker oder der Netzbetreiber,
      oft steht sie auch im Anschlussvertrag. Öffnen Sie den verplombten Kasten nicht selbst.
    en: >-
      The main service fuse in the service box limits how much current your connection can carry; "3 x 63 A" means three
      fuses of 63 amperes each. Your electrician or the grid operator can tell you its size, and it is often in the
      connection contract. Do not open the sealed box yourself.
    law: "NAV § 5"
    topics: [connection-boundary, bkz-amount-by-fuse]
  - term: {de: Anschlussnehmer, en: connection owner}
    aliases: [Anschlussnehmerin, Netzanschlussnehmer, connectee]
    de: >-
      Anschlussnehmer ist, wer den Netzanschluss beauftragt, sonst der Eigentümer oder Erbbauberechtigte des
      angeschlossenen Grundstücks oder Gebäudes. Er ist für den Anschluss Vertragspartner des Netzbetreibers.
    en: >-
      The connection owner is whoever orders the connection, and otherwise the owner of the connected plot or building
      or the holder of a heritable building right. They are the grid operator's contract partner for the connection.
    law: "NAV § 1"
  - term: {de: Anschlussnutzer, en: connection user}
    aliases: [Anschlussnutzerin, Netzanschlussnutzer, Anschlussnutzung, Anschlussnutzungsverhältnis]
    de: >-
      Anschlussnutzer ist, wer als Letztverbraucher über den Anschluss Strom entnimmt, zum Beispiel ein Mieter. Wer im
      eigenen Haus wohnt, ist Anschlussnehmer und Anschlussnutzer zugleich.
    en: >-
      A connection user is an end consumer who draws power through the connection, such as a tenant. Someone living in
      their own house is both connection owner and connection user.
    law: "NAV § 1"
    topics: [grid-use-contract]
  - term: {de: Netzbetreiber, en: grid operator}
    aliases: [Verteilnetzbetreiber, Verteilernetzbetreiber, VNB, network operator, distribution system operator, DSO]
    de: >-
      Der Netzbetreiber betreibt das Stromnetz an Ihrem Ort und baut und unterhält Ihren Anschluss. Er ergibt sich aus
      Ihrer Adresse; wählen können Sie ihn nicht. Den Strom kaufen Sie dagegen bei einem Lieferanten Ihrer Wahl.
    en: >-
      The grid operator runs the local grid and builds and maintains your connection. Your address decides which one it
      is; you cannot choose. The electricity itself you buy from a supplier of your choice.
    law: "NAV § 1"
  - term: {de: Lieferant, en: supplier}
    aliases: [Stromlieferant, Energielieferant, Stromanbieter, Stromversorger, energy supplier, electricity provider]
    de: >-
      Der Lieferant oder Stromanbieter verkauft Ihnen den Strom und rechnet Ihren Verbrauch ab; Sie können ihn wechseln.
      Für Leitungen und Hausanschluss ist nicht er zuständig, sondern der örtliche Netzbetreiber.
    en: >-
      The supplier sells you the electricity and bills your consumption; you can switch to another. Lines and the house
      connection are the job of the local grid operator, not the supplier.
  - term: {de: Grundversorger, en: default supplier}
    aliases: [Grundversorgung, basic supplier, default supply, basic supply]
    de: >-
      Der Grundversorger ist der Lieferant, der in einem Netzgebiet die Haushalte beliefert, die keinen anderen
      Stromvertrag geschlossen haben. Er ist nicht dasselbe wie der Netzbetreiber.
    en: >-
      The default supplier is the one that supplies households in a grid area that have made no other electricity
      contract. It is not the same as the grid operator.
  - term: {de: Messstellenbetreiber, en: meter operator}
    aliases: [MSB, Messstellenbetrieb, metering point operator]
    de: >-
      Der Messstellenbetreiber baut den Stromzähler ein, betreibt und wartet ihn. Meist übernimmt das der örtliche
      Netzbetreiber, es kann aber auch ein anderes Unternehmen sein.
    en: >-
      The meter operator installs, runs and maintains the electricity meter. This is usually the local grid operator,
      but it can be another company.
  - term: {de: Inbetriebsetzung, en: commissioning}
    aliases: [Inbetriebnahme, IBS, IBN, Erstinbetriebsetzung, Wiederinbetriebsetzung, switch-on]
    de: >-
      Bei der Inbetriebsetzung wird Ihre elektrische Anlage ans Netz angeschlossen und eingeschaltet, meist zusammen mit
      dem Einbau des Zählers. Ihr Installationsbetrieb beauftragt sie beim Netzbetreiber.
    en: >-
      Commissioning is when your installation is connected to the grid and switched on, usually as the meter is fitted.
      Your installation firm orders it from the grid operator.
    law: "NAV § 14"
    topics: [commissioning-application, first-commissioning-cost]
  - term: {de: Kundenanlage, en: customer installation}
    aliases: [elektrische Anlage, Hausinstallation, electrical installation]
    de: >-
      Die Kundenanlage oder elektrische Anlage ist die Elektrik hinter der Hausanschlusssicherung, also Zählerschrank,
      Verteilungen und Leitungen. Verantwortlich ist der Anschlussnehmer, außer für Zähler, die ihm nicht gehören.
    en: >-
      The customer installation is the wiring behind the main service fuse: meter cabinet, distribution boards and
      circuits. The connection owner is responsible for it, except for meters that they do not own.
    law: "NAV § 13"
    topics: [licensed-electrician, connection-boundary]
  - term: {de: Dachständer, en: roof pole}
    aliases: [Dachständeranschluss, Dachmast, roof stand, roof mast]
    de: >-
      Ein Dachständer ist das Stahlrohr auf dem Dach, das die Freileitung trägt und über das der Strom ins Haus kommt.
    en: >-
      A roof pole (Dachständer) is the steel tube on the roof that carries the overhead line and brings the power into
      the house.
    topics: [new-overhead-price, move-overhead]
  - term: {de: Freileitung, en: overhead line}
    aliases: [Freileitungsanschluss, Freileitungsnetz, Oberleitung, overhead connection]
    de: >-
      Eine Freileitung ist eine Stromleitung, die oberirdisch über Masten oder Dachständer läuft. Das Gegenstück ist das
      Erdkabel.
    en: >-
      An overhead line is a power line that runs above ground on poles or roof poles. Its counterpart is the underground
      cable.
    topics: [new-overhead-price, insulate-overhead]
  - term: {de: Kabelanschluss, en: underground cable connection}
    aliases: [Erdkabelanschluss, Erdkabel, Kabelnetz, Kabelhausanschluss, cable connection]
    de: >-
      Ein Kabelanschluss ist hier ein Stromanschluss über ein Kabel im Boden. Mit Kabelfernsehen hat er nichts zu tun.
    en: >-
      A cable connection here means a power connection by a cable in the ground. It has nothing to do with cable
      television.
    topics: [new-cable-price]
  - term: {de: Baustrom, en: site supply}
    aliases: [Baustromanschluss, provisorischer Anschluss, provisorischer Netzanschluss, vorübergehend versorgte Anlage,
      vvA, temporary connection, construction power, site power]
    de: >-
      Baustrom ist ein vorübergehender Stromanschluss für eine Baustelle, bis der feste Hausanschluss in Betrieb ist.
      Der Netzbetreiber klemmt ihn an und später wieder ab; den verbrauchten Strom rechnet ein Lieferant ab.
    en: >-
      A site supply (Baustrom) is a temporary connection for a building site until the permanent one is in service. The
      grid operator connects it and later removes it; the electricity used is billed by a supplier.
    topics: [site-power-price, temporary-lead-time]
  - term: {de: Mehrspartenanschluss, en: multi-utility connection}
    aliases: [Mehrsparte, Mehrspartenhausanschluss, Kombianschluss, combined connection]
    de: >-
      Beim Mehrspartenanschluss wird Strom gemeinsam mit anderen Leitungen wie Gas, Wasser oder Telekommunikation in
      einem Graben verlegt. Welche Sparten zählen und ob es einen Nachlass gibt, hängt vom Netzbetreiber ab.
    en: >-
      In a multi-utility connection, electricity is laid in one trench with other lines such as gas, water or
      telecommunications. Which utilities count, and whether there is a discount, depends on the grid operator.
    law: "NAV § 6"
    topics: [multi-utility-discount]
  - term: {de: Hauseinführung, en: house entry}
    aliases: [Gebäudeeinführung, Wanddurchführung, Mehrspartenhauseinführung, building entry, wall entry]
    de: >-
      Die Hauseinführung ist das Bauteil, das das Anschlusskabel gas- und wasserdicht durch Wand oder Bodenplatte ins
      Gebäude führt.
    en: >-
      The house entry is the fitting that takes the service cable through the wall or floor slab into the building,
      sealed against gas and water.
    topics: [house-entry-supply, own-work-sealing]
  - term: {de: Kernlochbohrung, en: core drilling}
    aliases: [Kernbohrung, Mauerdurchbruch, wall opening, core hole]
    de: >-
      Die Kernlochbohrung ist das runde Loch in Wand oder Boden, durch das das Anschlusskabel ins Haus kommt.
    en: >-
      Core drilling makes the round hole in the wall or floor through which the service cable enters the house.
    topics: [wall-hole]
  - term: {de: Futterrohr, en: wall sleeve}
    aliases: [Mauerhülse, sleeve pipe]
    de: >-
      Ein Futterrohr ist eine Hülse in Wand oder Bodenplatte, in die die Hauseinführung eingesetzt wird.
    en: >-
      A wall sleeve is a short pipe set in the wall or floor slab to take the house entry.
    topics: [own-work-sealing, wall-hole]
  - term: {de: Eigenleistung, en: own work}
    aliases: [Eigenleistungen, Selbstleistung, customer's own work]
    de: >-
      Eigenleistung sind Arbeiten für den Anschluss, die Sie selbst ausführen oder vergeben, vor allem der Graben auf
      Ihrem Grundstück. Dafür gelten die Vorgaben des Netzbetreibers, und bei einer Pauschale muss er sie angemessen
      anrechnen.
    en: >-
      Own work is work for the connection that you do or commission yourself, above all the trench on your land. The
      grid operator's specifications apply, and a flat rate must give reasonable credit for it.
    law: "NAV § 6"
    topics: [own-work-allowed, own-work-trench-refund]
  - term: {de: Tiefbau, en: groundworks}
    aliases: [Tiefbauarbeiten, Erdarbeiten, earthworks, civil works]
    de: >-
      Tiefbau sind die Erdarbeiten für das Kabel: den Graben ausheben, das Kabel in Sand betten, das Warnband legen,
      verfüllen und verdichten.
    en: >-
      Groundworks are the digging for the cable: opening the trench, bedding the cable in sand, laying warning tape,
      backfilling and compacting.
    topics: [trench-requirements]
  - term: {de: bauseits, en: provided by the customer}
    aliases: [bauseitig, bauseits beigestellt, by the builder]
    de: >-
      „Bauseits“ heißt, dass Sie als Bauherr etwas selbst besorgen oder ausführen lassen, nicht der Netzbetreiber.
    en: >-
      "Bauseits" means that you, as the customer, provide something or have it done, not the grid operator.
  - term: {de: befestigte Fläche, en: paved ground}
    aliases: [befestigt, unbefestigt, unbefestigte Fläche, paved, unpaved]
    de: >-
      Befestigt ist eine Fläche mit festem Belag wie Pflaster, Asphalt oder Beton. Unbefestigt sind zum Beispiel Rasen,
      Beete oder offener Boden.
    en: >-
      Paved ground has a hard surface such as paving stones, asphalt or concrete. Lawn, flower beds and bare soil are
      unpaved.
    topics: [paved-vs-unpaved]
  - term: {de: kW und kVA, en: kW and kVA}
    aliases: [kW, kVA, Kilowatt, Kilovoltampere, Wirkleistung, Scheinleistung, kilovolt-ampere]
    de: >-
      Kilowatt (kW) misst die Wirkleistung, die Ihre Geräte nutzen, Kilovoltampere (kVA) die Scheinleistung, die der
      Anschluss dafür übertragen muss. Der Wert in kVA ist mindestens so groß wie der in kW. Beides ist Leistung, nicht
      Verbrauch; der wird in Kilowattstunden (kWh) gemessen.
    en: >-
      Kilowatts (kW) measure the real power that your appliances use, kilovolt-amperes (kVA) the apparent power that the
      connection must carry for it. The kVA figure is at least as large as the kW figure. Both are power, not
      consumption, which is measured in kilowatt-hours (kWh).
  - term: {de: Anmeldeleistung, en: requested capacity}
    aliases: [Leistungsanforderung, Anschlussleistung, vorzuhaltende Leistung, Vorhalteleistung, connection capacity]
    de: >-
      Die Anmeldeleistung oder Leistungsanforderung ist die höchste Leistung, die der Netzbetreiber an Ihrem Anschluss
      bereithalten soll. Nach ihr richtet sich der Baukostenzuschuss.
    en: >-
      The requested capacity is the highest power that the grid operator is to hold available at your connection. The
      construction cost contribution is based on it.
    law: "NAV § 11"
    topics: [bkz-free-threshold, shared-capacity]
  - term: {de: Technische Anschlussbedingungen, en: technical connection conditions}
    aliases: [TAB, technical connection rules]
    de: >-
      Die Technischen Anschlussbedingungen (TAB) sind die technischen Vorgaben des Netzbetreibers für den Anschluss,
      Ihre Anlage und deren Betrieb. Ihr Elektriker muss sich danach richten.
    en: >-
      The technical connection conditions (TAB) are the grid operator's technical requirements for the connection, your
      installation and how it is run. Your electrician has to follow them.
    law: "NAV § 20"
    topics: [technical-rules]
  - term: {de: Niederspannungsanschlussverordnung, en: Low-Voltage Connection Ordinance}
    aliases: [NAV]
    de: >-
      Die Niederspannungsanschlussverordnung (NAV) regelt bundesweit die Rechte und Pflichten von Netzbetreibern und
      Kunden rund um den Stromanschluss in der Niederspannung. Anschlusspreise nennt sie nicht; die stehen in den
      Ergänzenden Bedingungen und Preisblättern der Netzbetreiber.
    en: >-
      The Low-Voltage Connection Ordinance (NAV) sets the rights and duties of grid operators and customers for
      low-voltage connections throughout Germany. It names no connection prices; those are in each operator's
      supplementary conditions and price sheet.
    law: "NAV § 1"
  - term: {de: Ergänzende Bedingungen, en: supplementary conditions}
    aliases: [Ergänzenden Bedingungen, Preisblatt, Kostenerstattungsregelungen, price sheet]
    de: >-
      Die Ergänzenden Bedingungen sind die eigenen Regeln eines Netzbetreibers zusätzlich zur NAV, meist mit seinem
      Preisblatt. Sie gelten nur in seinem Netzgebiet.
    en: >-
      The supplementary conditions are a grid operator's own rules on top of the NAV, usually with its price sheet. They
      apply only in its grid area.
    law: "NAV § 4"
    topics: [effective-date]
  - term: {de: Standardlastprofil, en: standard load profile}
    aliases: [SLP, Standard Lastprofil, SLP-Zähler]
    de: >-
      Beim Standardlastprofil (SLP) wird nur die verbrauchte Strommenge erfasst und ihr zeitlicher Verlauf nach einem
      typischen Muster angenommen. Das ist der Normalfall für Haushalte und kleine Betriebe; große Verbraucher haben
      eine registrierende Leistungsmessung (RLM).
    en: >-
      With a standard load profile (SLP), only the amount of electricity is recorded, and its spread over time is
      assumed from a typical pattern. This is the normal case for households and small businesses; large consumers have
      interval metering (RLM).
  - term: {de: registrierende Leistungsmessung, en: interval metering}
    aliases: [RLM, Lastgangzählung, Lastgangzähler, LGZ, RLM-Zähler, load profile metering]
    de: >-
      Bei der registrierenden Leistungsmessung (RLM) zeichnet der Zähler die Leistung viertelstündlich auf und wird
      meist aus der Ferne ausgelesen. Sie ist für große Verbraucher gedacht; Haushalte laufen in der Regel nach
      Standardlastprofil (SLP).
    en: >-
      With interval metering (RLM) the meter records the power every quarter of an hour and is usually read remotely. It
      is meant for large consumers; households normally have a standard load profile (SLP).
    topics: [remote-reading]
  - term: {de: Netzebene, en: grid level}
    aliases: [Spannungsebene, Netzebene 6, Netzebene 7, Umspannung, voltage level, network level]
    de: >-
      Die Netzebene sagt, auf welcher Spannungsstufe ein Anschluss liegt. Netzebene 7 ist die Niederspannung, an der
      Haushalte hängen, Netzebene 6 die Umspannung von Mittel- auf Niederspannung und Netzebene 5 die Mittelspannung.
    en: >-
      The grid level says at which voltage stage a connection is made. Level 7 is low voltage, where households are
      connected, level 6 the transformation from medium to low voltage, and level 5 medium voltage.
    topics: [bkz-medium-voltage]
  - term: {de: Niederspannung, en: low voltage}
    aliases: [Niederspannungsnetz, Ortsnetz, low-voltage grid]
    de: >-
      Niederspannung ist die Stufe des Stromnetzes, die Häuser und kleinere Betriebe mit etwa 230 oder 400 Volt
      versorgt.
    en: >-
      Low voltage is the stage of the grid that supplies homes and smaller businesses at about 230 or 400 volts.
    law: "NAV § 7"
    topics: [voltage-frequency]
  - term: {de: Mittelspannung, en: medium voltage}
    aliases: [Mittelspannungsnetz, medium-voltage grid]
    de: >-
      Mittelspannung ist die Netzstufe über der Niederspannung. Sie speist die Trafostationen im Ort und große Betriebe
      mit eigenem Trafo; für Anschlüsse daran gilt die NAV nicht.
    en: >-
      Medium voltage is the grid stage above low voltage. It feeds local substations and large businesses with their own
      transformer; the NAV does not cover connections to it.
    topics: [bkz-medium-voltage]
  - term: {de: Befundprüfung, en: official meter test}
    aliases: [Zählerprüfung, Nachprüfung der Messeinrichtung, meter test, meter accuracy test]
    de: >-
      Bei einer Befundprüfung untersucht eine Eichbehörde oder staatlich anerkannte Prüfstelle, ob Ihr Zähler richtig
      misst. Darf er nicht mehr verwendet werden, zahlt der Messstellenbetreiber, sonst der Auftraggeber.
    en: >-
      In an official meter test, a calibration authority or state-approved test centre checks whether your meter
      measures correctly. If it may no longer be used, the meter operator pays; otherwise whoever ordered the test does.
    law: "MsbG § 71"
    topics: [meter-test]
  - term: {de: nach Aufwand, en: at cost}
    aliases: [nach tatsächlichem Aufwand, Abrechnung nach Aufwand, at actual cost, time and materials]
    de: >-
      „Nach Aufwand“ heißt, dass es keinen Festpreis gibt: Berechnet wird, was an Arbeitszeit, Material und
      Fremdleistungen tatsächlich anfällt. Was das voraussichtlich ausmacht, kann Ihnen nur der Netzbetreiber sagen.
    en: >-
      "At cost" (nach Aufwand) means that there is no fixed price: you are billed for the labour, materials and outside
      services actually used. Only the grid operator can tell you what that is likely to come to.
    topics: [non-standard-actual-cost, hourly-rates]
  - term: {de: Pauschale, en: flat rate}
    aliases: [Grundpauschale, Grundbetrag, Basispreis, Pauschalpreis, lump sum]
    de: >-
      Eine Pauschale ist ein fester Betrag, der sich nach den durchschnittlichen Kosten vergleichbarer Fälle richtet.
      Sie gilt nur innerhalb der Grenzen, die der Netzbetreiber nennt, etwa für Länge oder Sicherungsgröße.
    en: >-
      A flat rate is a fixed amount based on the average cost of comparable cases. It applies only within the limits
      that the grid operator states, such as length or fuse size.
    law: "NAV § 9"
    topics: [flat-rate-limits]
  - term: {de: Plombe, en: seal}
    aliases: [Plomben, Verplombung, Plombierung]
    de: >-
      Eine Plombe ist ein Siegel am Hausanschlusskasten, am Zähler oder an anderen Teilen, durch die ungemessener Strom
      fließt. Fehlt sie, müssen Sie das dem Netzbetreiber unverzüglich melden.
    en: >-
      A seal secures the service box, the meter and other parts that carry unmetered power. If one is missing, you must
      tell the grid operator without delay.
    law: "NAV § 13"
    topics: [damage-and-seals]
  - term: {de: Kabelverteilerschrank, en: street cabinet}
    aliases: [KVS, Kabelverteiler, Kabelverteilerkasten, cable distribution cabinet]
    de: >-
      Ein Kabelverteilerschrank (KVS) ist der meist graue Kasten am Straßenrand, in dem sich die Kabel des Ortsnetzes
      verzweigen. Dort wird oft der Baustrom angeschlossen.
    en: >-
      A street cabinet (KVS) is the box at the roadside, usually grey, where the cables of the local grid branch. A site
      supply is often connected there.
  - term: {de: Eigenanlage, en: own generating plant}
    aliases: [Eigenerzeugungsanlage, Eigenerzeugung, own generation]
    de: >-
      Eine Eigenanlage ist eine Anlage, mit der Sie selbst Strom erzeugen, etwa ein Blockheizkraftwerk. Sie müssen sie
      dem Netzbetreiber vor dem Bau melden.
    en: >-
      An own generating plant is one with which you produce electricity yourself, such as a combined heat and power
      unit. You must notify the grid operator before building it.
    law: "NAV § 19"
    topics: [bkz-own-generation]
  - term: {de: Textform, en: text form}
    aliases: [in Textform]
    de: >-
      Textform heißt lesbar, dauerhaft speicherbar und mit Ihrem Namen, etwa als E-Mail oder Brief. Eine Unterschrift
      ist nicht nötig; ein Anruf genügt nicht.
    en: >-
      Text form means readable, storable and bearing your name, such as an email or a letter. No signature is needed; a
      phone call is not enough.
  - term: {de: Abwendungsvereinbarung, en: avoidance agreement}
    aliases: [Abwendungsvereinbarungen, agreement to avert a cut-off]
    de: >-
      Mit einer Abwendungsvereinbarung zahlen Sie Schulden beim Grundversorger in zinsfreien Monatsraten ab und werden
      weiter beliefert, solange Sie auch die laufenden Beträge zahlen. Er muss sie anbieten, bevor er einen Haushalt
      wegen Schulden sperren lässt.
    en: >-
      Under an avoidance agreement you repay debts to the default supplier in interest-free monthly payments and stay
      supplied as long as you also pay your current bills. It must offer one before having a household cut off for debt.
    law: "EnWG § 41g"
