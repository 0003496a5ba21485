format: 1
clauses:
  - id: "1.1"
    title:
      de: Anfang und Ende des Netzanschlusses
      en: Where the connection begins and ends
    law: ["NAV § 5"]
    points:
      - topics: [connection-boundary]
        de: >-
          Der Netzanschluss reicht von der Abzweigstelle im Niederspannungsnetz bis zur Hausanschlusssicherung, sofern
          nichts anderes vereinbart ist. Er verbindet das Verteilnetz mit Ihrer elektrischen Anlage.
        en: >-
          The connection runs from the branch point in the low-voltage grid to the main service fuse, unless something
          else is agreed. It links the distribution grid to your electrical installation.

  - id: "1.2"
    title:
      de: Spannung und Frequenz
      en: Voltage and frequency
    law: ["NAV § 7"]
    points:
      - topics: [voltage-frequency]
        de: >-
          Am Ende des Anschlusses liegen etwa 400 V oder 230 V an (Drehstrom) beziehungsweise etwa 230 V (Wechselstrom),
          bei etwa 50 Hertz. Welche Stromart Sie erhalten, wird mit angemessener Rücksicht auf Ihre Belange gewählt,
          soweit das technisch möglich ist.
        en: >-
          The end of the connection carries about 400 V or 230 V (three-phase) or about 230 V (single-phase), at about
          50 hertz. Your needs are given due weight in choosing the type of current, as far as is technically possible.

  - id: "1.3"
    title:
      de: Antrag auf einen Netzanschluss
      en: Applying for a connection
    law: ["NAV § 6"]
    points:
      - topics: [connection-application]
        de: >-
          Einen neuen Anschluss oder eine Änderung beantragen Sie über einen konzessionierten Elektroinstallateur. Dafür
          sind die Vordrucke des Netzbetreibers zu verwenden.
        en: >-
          You apply for a new connection or a change through a licensed electrician. The grid operator's forms must be
          used.

  - id: "1.4"
    title:
      de: Netzanschlussvertrag
      en: Connection contract
    law: ["NAV § 2", "NAV § 6"]
    points:
      - topics: [connection-contract]
        de: >-
          Für den Anschluss müssen Sie mit dem Netzbetreiber einen Netzanschlussvertrag schließen. Das Bestellformular
          für den Hausanschluss zählt bereits als Auftrag.
        en: >-
          You need a connection contract with the grid operator. The order form for the house connection already counts
          as your order.

  - id: "1.5"
    title:
      de: Eigener Anschluss je Gebäude
      en: One connection for each building
    law: ["NAV § 6"]
    points:
      - topics: [one-connection-per-building]
        de: >-
          Jedes Gebäude mit eigener Hausnummer und jedes wirtschaftlich selbständige Grundstück braucht einen eigenen
          Netzanschluss. Eine Ausnahme gilt, soweit Ihre berechtigten Interessen als Anschlussnehmer dagegen sprechen.
        en: >-
          Every building with its own house number, and every plot that is an independent economic unit, needs its own
          connection. There is an exception where your legitimate interests as the connection owner stand against it.

  - id: "1.6"
    title:
      de: Kosten des ersten Anschlusses
      en: Cost of the first connection
    law: ["NAV § 9"]
    points:
      - topics: [who-pays-new-connection, new-cable-price]
        de: >-
          Den erstmaligen Bau des Anschlusses zahlen Sie als Anschlussnehmer, pauschal nach dem Preisblatt (Anlage 1):
          für einen üblichen Erdkabelanschluss {cable_base} netto plus {cable_metre} netto je Meter. Die Pauschalen
          beruhen auf den Durchschnittskosten von Anschlüssen, die etwa nach Art und Querschnitt vergleichbar sind.
        en: >-
          You as the connection owner pay for building the connection, at the flat rates of the price sheet (Anlage 1):
          for a usual underground cable connection, {cable_base} net plus {cable_metre} net per metre. The rates rest on
          the average cost of connections that are comparable, for instance in type and cross-section.

  - id: "1.7"
    title:
      de: Anschlüsse mit unüblichem Aufwand
      en: Connections that take unusual effort
    law: ["NAV § 9"]
    points:
      - topics: [non-standard-actual-cost, difficult-ground]
        de: >-
          Weicht der Aufwand für den Bau Ihres Anschlusses vom üblichen Fall ab, zahlen Sie die tatsächlich entstehenden
          Kosten.
        en: >-
          If the work needed to build your connection differs from the usual case, you pay the actual costs.

  - id: "1.8"
    title:
      de: Kosten einer Änderung
      en: Cost of a change
    law: ["NAV § 9"]
    points:
      - topics: [change-connection]
        de: >-
          Änderungen am Netzanschluss zahlen Sie nach tatsächlichem Aufwand. Das gilt, wenn sie durch Umbau oder
          Erweiterung Ihrer Anlage nötig werden oder Sie sie aus anderen Gründen veranlassen. Pauschalen gibt es für das
          Abtrennen, den Abbau eines Freileitungsanschlusses und das Versetzen eines Dachständers (Anlage 1).
        en: >-
          You pay for changes to the connection at actual cost. This applies if altering or extending your installation
          makes them necessary, or if you cause them for other reasons. There are flat rates for cutting off a
          connection, removing an overhead one and moving a roof pole (Anlage 1).

  - id: "1.9"
    title:
      de: Umstellung von Freileitung auf Kabel
      en: Switching from overhead line to cable
    law: ["NAV § 8"]
    points:
      - topics: [overhead-to-cable-conversion]
        de: >-
          Wird netzbedingt von Freileitung auf Kabel umgestellt, müssen Sie innerhalb von 6 Monaten auf den neuen
          Hausanschluss wechseln.
        en: >-
          If the grid requires a switch from overhead line to cable, you must change over to the new house connection
          within 6 months.

  - id: "1.10"
    title:
      de: Abtrennung nach Vertragsende
      en: Cutting off after the contract ends
    law: ["NAV § 8", "NAV § 25"]
    points:
      - topics: [cut-after-contract-end]
        de: >-
          Endet das Netzanschlussverhältnis, darf der Netzbetreiber den Anschluss vom Netz abtrennen.
        en: >-
          When the connection contract ends, the grid operator may cut the connection off from the grid.

  - id: "1.11"
    title:
      de: Frist für Baustrom und Feststrom
      en: Lead time for site and event supplies
    law: ["NAV § 6"]
    points:
      - topics: [temporary-lead-time, event-power]
        de: >-
          Beantragen Sie Baustrom spätestens 10 Werktage vor dem Wunschtermin, besser früher. Die Frist gilt für alle
          provisorischen Anschlüsse, also auch für Festverteiler.
        en: >-
          Apply for a site supply at least 10 working days before the date you want, and preferably earlier. The
          deadline holds for all temporary connections, including those for festivals.

  - id: "1.12"
    title:
      de: Ausführung provisorischer Anschlüsse
      en: How temporary connections are made
    law: ["NAV § 6", "NAV § 9"]
    points:
      - topics: [temporary-layout]
        de: >-
          Art, Zahl und Lage provisorischer Anschlüsse legt der Netzbetreiber fest.
        en: >-
          The grid operator decides the type, number and position of temporary connections.
      - topics: [site-power-price, event-power]
        de: >-
          Auf- und Abbau eines provisorischen Anschlusses werden Ihnen berechnet. Für Baustrom nennt das Preisblatt
          pauschal {site_supply} netto ({site_supply.gross} brutto).
        en: >-
          You are billed for installing and removing a temporary connection. For a site supply the price sheet gives a
          flat {site_supply} net ({site_supply.gross} gross).

  - id: "2.1"
    title:
      de: Baukostenzuschuss
      en: Construction cost contribution
    law: ["NAV § 11"]
    points:
      - topics: [bkz-free-threshold]
        de: >-
          Einen Baukostenzuschuss (BKZ) zahlen Sie nur, soweit Sie mehr als 30 kW Leistung anfordern.
        en: >-
          You pay a construction cost contribution (BKZ) only to the extent that you ask for more than 30 kW.
      - topics: [bkz-calculation-share]
        de: >-
          Der Baukostenzuschuss (BKZ) für den Anschluss ans Stromnetz deckt 50 % der ansetzbaren Kosten. In der
          Niederspannung ist er eine Pauschale, die auf den Durchschnittskosten vergleichbarer Fälle beruht.
        en: >-
          The construction cost contribution (BKZ) for connecting to the grid covers 50 % of the eligible costs. At low
          voltage it is a flat rate based on the average cost of comparable cases.
      - topics: [bkz-medium-voltage]
        de: >-
          Oberhalb der Niederspannung wird der Baukostenzuschuss nach dem Leistungspreismodell berechnet. Es lehnt sich
          an das Positionspapier BK6p-06-003 der Bundesnetzagentur (BNetzA) an.
        en: >-
          Above low voltage, the construction cost contribution follows the capacity price model. This is based on
          position paper BK6p-06-003 of the Federal Network Agency (BNetzA).

  - id: "2.2"
    title:
      de: Baukostenzuschuss bei mehr Leistung
      en: Contribution for more power
    law: ["NAV § 11"]
    points:
      - topics: [bkz-power-increase]
        de: >-
          Ein weiterer Baukostenzuschuss (BKZ) fällt an, wenn Sie erheblich mehr Leistung anfordern, als ursprünglich
          berechnet wurde. Als erheblich gilt die Erhöhung, wenn der Betrag den Aufwand seiner Erhebung rechtfertigt.
          Berechnet wird er nach Ziffer 2.1.
        en: >-
          A further construction cost contribution (BKZ) is due if you ask for substantially more power than the
          original calculation assumed. An increase counts as substantial if the amount is in reasonable proportion to
          the effort of collecting it. It is calculated under clause 2.1.

  - id: "2.3"
    title:
      de: Baukostenzuschuss in älteren Netzen
      en: Contribution in older networks
    law: ["NAV § 11", "NAV § 29"]
    points:
      - topics: [bkz-legacy-networks]
        de: >-
          Für Anschlüsse, die vor dem 01.07.2007 hergestellt wurden, gilt beim Baukostenzuschuss die Regelung, die bis
          zum 07.11.2006 in Kraft war, gekürzt auf 50 %. Das setzt voraus, dass das Ortsnetz vor dem 08.11.2006 gebaut
          oder begonnen wurde und für den Anschluss nicht verstärkt werden musste.
        en: >-
          For connections made before 01.07.2007, the construction cost contribution follows the rules in force until
          07.11.2006, cut to 50 %. This holds only if the local network was built or begun before 08.11.2006 and did not
          need reinforcing for the connection.

  - id: "3.1"
    title:
      de: Vorauszahlung
      en: Payment in advance
    law: ["NAV § 9", "NAV § 11"]
    points:
      - topics: [prepayment]
        de: >-
          Eine angemessene Vorauszahlung verlangt der Netzbetreiber, wenn im Einzelfall Grund zur Annahme besteht, dass
          Sie nicht oder zu spät zahlen. Das betrifft den Bau und Änderungen des Anschlusses sowie den
          Baukostenzuschuss.
        en: >-
          The grid operator asks for a reasonable advance payment if, in your particular case, there is reason to expect
          that you will pay late or not at all. This covers building or changing the connection and the construction
          cost contribution.

  - id: "3.2"
    title:
      de: Abschlagszahlungen
      en: Instalments
    law: ["NAV § 9", "NAV § 11"]
    points:
      - topics: [instalments]
        de: >-
          Beauftragen Sie mehrere Netzanschlüsse, zahlen Sie angemessene Abschläge auf Anschlusskosten und
          Baukostenzuschüsse. Das gilt auch bei der Vorverlegung von Anschlüssen.
        en: >-
          If you order several connections, you pay reasonable instalments on the connection costs and construction cost
          contributions. The same applies to connections laid in advance.

  - id: "4.1"
    title:
      de: Antrag auf Inbetriebsetzung
      en: Applying for commissioning
    law: ["NAV § 14"]
    points:
      - topics: [commissioning-application]
        de: >-
          Die Inbetriebsetzung beantragt der konzessionierte Installationsbetrieb, der an Ihrer Anlage gearbeitet hat.
          Er verwendet dafür die Vordrucke des Netzbetreibers.
        en: >-
          The licensed electrical firm that did the work on your installation applies for commissioning. It uses the
          grid operator's forms.

  - id: "4.2"
    title:
      de: Kosten der Inbetriebsetzung
      en: Cost of commissioning
    law: ["NAV § 14"]
    points:
      - topics: [first-commissioning-cost]
        de: >-
          Die erste Inbetriebsetzung ist kostenlos, wenn keine Mängel festgestellt werden. Im Übrigen zahlen Sie für
          eine Inbetriebsetzung die Pauschalen des Preisblatts (Anlage 1).
        en: >-
          The first commissioning is free if no defects are found. Otherwise you pay the flat rates of the price sheet
          (Anlage 1) for commissioning.

  - id: "4.3"
    title:
      de: Inbetriebsetzung mit unüblichem Aufwand
      en: Commissioning that takes unusual effort
    law: ["NAV § 14"]
    points:
      - topics: [commissioning-special]
        de: >-
          Weicht der Aufwand einer Inbetriebnahme vom üblichen Fall ab, zahlen Sie die tatsächlichen Kosten.
        en: >-
          If the work needed for commissioning differs from the usual case, you pay the actual costs.

  - id: "4.4"
    title:
      de: Inbetriebsetzung erst nach Zahlung
      en: Commissioning only after payment
    law: ["NAV § 14"]
    points:
      - topics: [commissioning-after-payment]
        de: >-
          Ihre Anlage wird erst in Betrieb gesetzt, wenn Baukostenzuschuss und Netzanschlusskosten vollständig bezahlt
          sind.
        en: >-
          Your installation is commissioned only once the construction cost contribution and the connection costs are
          paid in full.

  - id: "4.5"
    title:
      de: Arbeiten nur durch Fachbetriebe
      en: Work by licensed firms only
    law: ["NAV § 13", "NAV § 14"]
    points:
      - topics: [licensed-electrician]
        de: >-
          Nur konzessionierte Installationsunternehmen dürfen Ihre elektrische Anlage ändern oder instand halten.
        en: >-
          Only licensed electrical firms may alter or maintain your electrical installation.

  - id: "5.1"
    title:
      de: Technische Anforderungen
      en: Technical requirements
    law: ["NAV § 20"]
    points:
      - topics: [technical-rules]
        de: >-
          Für den Anschluss, andere Anlagenteile und den Betrieb Ihrer Anlage samt Eigenanlagen gelten die anerkannten
          Regeln der Technik. Das sind vor allem DIN EN-Normen, VDE-Bestimmungen, die Technischen Anschlussbedingungen
          (TAB) des VDEW und die Ergänzenden Bedingungen, jeweils in gültiger Fassung. Hinzu kommen die technischen
          Richtlinien von VDEW, VDN und VdEW-BW.
        en: >-
          Accepted technical standards govern the connection, other equipment and the operation of your installation,
          including your own generating plant. These are mainly DIN EN standards, VDE rules, the VDEW's technical
          connection conditions (TAB) and the supplementary conditions, each as currently in force. The technical
          guidelines of VDEW, VDN and VdEW-BW apply too.

  - id: "5.2"
    title:
      de: Geräte, die eine Zustimmung brauchen
      en: Appliances that need consent
    law: ["NAV § 19", "NAV § 20"]
    points:
      - topics: [appliance-approval]
        de: >-
          Welche Geräte vorab die Zustimmung des Netzbetreibers brauchen, steht in den Technischen Anschlussbedingungen
          (TAB).
        en: >-
          The technical connection conditions (TAB) list the appliances that need the grid operator's consent in
          advance.

  - id: "5.3"
    title:
      de: Zustimmung rechtzeitig beantragen
      en: Applying for consent in good time
    law: ["NAV § 19", "NAV § 20"]
    points:
      - topics: [appliance-approval]
        de: >-
          Braucht ein Gerät die Zustimmung des Netzbetreibers, müssen Sie sie rechtzeitig beantragen.
        en: >-
          If an appliance needs the grid operator's consent, you must apply for it in good time.

  - id: "6/5.1"
    title:
      de: Fälligkeit von Rechnungen
      en: When invoices are due
    law: ["NAV § 23"]
    points:
      - topics: [invoice-due]
        de: >-
          Eine Rechnung ist zwei Wochen nach Zugang der Zahlungsaufforderung fällig. Für „Abschlusszahlungen“ (wir
          lesen: Abschlagszahlungen) gilt der jeweils festgelegte Termin.
        en: >-
          An invoice is due two weeks after you receive the request for payment. "Abschlusszahlungen" (which we read as
          instalments) are due on the date set for each.

  - id: "6/5.2"
    title:
      de: Rechtzeitige Zahlung
      en: Paying on time
    law: ["NAV § 23"]
    points:
      - topics: [payment-receipt]
        de: >-
          Ob Sie rechtzeitig gezahlt haben, entscheidet der Eingang des Geldes beim Netzbetreiber. Rechnungen und
          Abschläge müssen Sie so zahlen, dass ihm keine Kosten entstehen.
        en: >-
          Whether you have paid on time depends on when the money reaches the grid operator. You must pay invoices and
          instalments at no cost to the operator.

  - id: "6/5.3"
    title:
      de: Kosten von Verzug, Sperre und Wiederherstellung
      en: Costs of arrears, disconnection and reconnection
    law: ["NAV § 23", "NAV § 24"]
    points:
      - topics: [disconnection-fee, reconnection-fee, reminder-fee]
        de: >-
          In der üblichen Arbeitszeit kostet eine Sperre {disconnection} (umsatzsteuerfrei) und die Wiederherstellung
          {reconnection} netto ({reconnection.gross} brutto). Eine Mahnung kostet {reminder} (umsatzsteuerfrei). Die
          Pauschalen stehen im Preisblatt (Anlage 1); es zahlt der Anschlussnehmer, der Anschlussnutzer oder dessen
          Lieferant.
        en: >-
          In usual working hours, disconnection costs {disconnection} (free of VAT) and reconnection {reconnection} net
          ({reconnection.gross} gross). A reminder costs {reminder} (free of VAT). The flat rates are on the price sheet
          (Anlage 1); the connection owner, the user or their supplier pays.
      - topics: [prove-lower-cost]
        de: >-
          Sie dürfen nachweisen, dass Verzug, Sperre oder Wiederherstellung gar nichts oder wesentlich weniger als die
          Pauschale gekostet haben.
        en: >-
          You may prove that arrears, disconnection or reconnection cost the grid operator nothing, or much less than
          the flat rate.

  - id: "6/5.4"
    title:
      de: Aufhebung einer Sperre
      en: Lifting a disconnection
    law: ["NAV § 24"]
    points:
      - topics: [reconnection-conditions]
        de: >-
          Eine Sperre wird erst aufgehoben, wenn ihre Gründe weggefallen und die Kosten der Unterbrechung bezahlt sind.
        en: >-
          A disconnection is lifted only once the reasons for it have gone and its costs have been paid.

  - id: "6/5.5"
    title:
      de: Verpasste Termine
      en: Missed appointments
    law: ["NAV § 21", "NAV § 24"]
    points:
      - topics: [missed-appointment]
        de: >-
          Zusätzliche Anfahrten darf der Netzbetreiber pauschal nach dem Preisblatt (Anlage 1) berechnen, wenn er Sie
          nicht antrifft und deshalb die nötigen Arbeiten nicht erledigen kann. Voraussetzung ist, dass Termin und
          Ersatztermin ordnungsgemäß angekündigt waren.
        en: >-
          The grid operator may charge for extra trips at the flat rates of the price sheet (Anlage 1) if you are not
          there and the necessary work cannot be done. Both the appointment and an alternative date must have been
          properly announced.
      - topics: [missed-appointment, prove-lower-cost]
        de: >-
          Sie dürfen nachweisen, dass eine zusätzliche Anfahrt gar nichts oder wesentlich weniger als die Pauschale
          gekostet hat.
        en: >-
          You may prove that an extra trip cost the grid operator nothing, or much less than the flat rate.

  - id: "7"
    title:
      de: Inkrafttreten
      en: Entry into force
    law: ["NAV § 4"]
    points:
      - topics: [effective-date]
        de: >-
          Die Ergänzenden Bedingungen gelten seit dem 01.07.2007 und wurden zuletzt zum 01.08.2024 geändert. Sie
          erfassen alle Netzanschlussverträge und Anschlussnutzungsverhältnisse in der Niederspannung und lösen die
          früheren Ergänzenden Bestimmungen der Stadtwerke Bühl ab.
        en: >-
          The supplementary conditions have applied since 01.07.2007 and were last changed with effect from 01.08.2024.
          They cover all low-voltage connection contracts and connection use relationships, and replace Stadtwerke
          Bühl's earlier supplementary provisions.

  - id: "Anlage 1/1.1.1"
    title:
      de: Preise für einen neuen Anschluss
      en: Prices for a new connection
    law: ["NAV § 9"]
    points:
      - topics: [new-cable-price]
        de: >-
          Ein neuer Erdkabelanschluss bis 3 x 100 A kostet als Grundpauschale {cable_base} netto ({cable_base.gross}
          brutto). Für jeden Meter Leitung kommen {cable_metre} netto ({cable_metre.gross} brutto) hinzu.
        en: >-
          A new underground cable connection up to 3 x 100 A has a base price of {cable_base} net ({cable_base.gross}
          gross). Each metre of cable adds {cable_metre} net ({cable_metre.gross} gross).
      - topics: [price-per-metre]
        de: >-
          Jeder Meter Erdkabel kostet samt Erdarbeiten {cable_metre} netto ({cable_metre.gross} brutto). Bei einer
          Freileitung sind es {overhead_metre} netto ({overhead_metre.gross} brutto) je Meter.
        en: >-
          Each metre of underground cable costs {cable_metre} net ({cable_metre.gross} gross), earthworks included. For
          an overhead line it is {overhead_metre} net ({overhead_metre.gross} gross) per metre.
      - topics: [standard-price-includes]
        de: >-
          Beim Erdkabelanschluss sind die Erdarbeiten in der Grundpauschale und im Meterpreis enthalten.
        en: >-
          For an underground cable connection, earthworks are included in both the base price and the price per metre.
      - topics: [new-overhead-price]
        de: >-
          Ein neuer Freileitungsanschluss bis 3 x 80 A kostet als Grundpauschale {overhead_base} netto
          ({overhead_base.gross} brutto). Für jeden Meter Anschlusslänge kommen {overhead_metre} netto
          ({overhead_metre.gross} brutto) hinzu.
        en: >-
          A new overhead connection up to 3 x 80 A has a base price of {overhead_base} net ({overhead_base.gross}
          gross). Each metre of its length adds {overhead_metre} net ({overhead_metre.gross} gross).
      - topics: [multi-utility-discount]
        de: >-
          Für einen Mehrspartenanschluss erhalten Sie beim Erdkabel einen Bonus von {multi_utility_bonus} netto
          ({multi_utility_bonus.gross} brutto). Das Preisblatt nennt keine Einheit: Wir lesen den Bonus je Meter, er
          könnte aber auch einmalig gemeint sein.
        en: >-
          For a multi-utility connection by underground cable you get a bonus of {multi_utility_bonus} net
          ({multi_utility_bonus.gross} gross). The sheet gives no unit: we read the bonus as per metre, but it may be
          meant only once.
      - topics: [non-standard-actual-cost]
        de: >-
          Weicht Ihr Hausanschluss in Art, Dimension und Lage vom Üblichen ab, zahlen Sie statt der Pauschalen die
          eigens ermittelten Kosten.
        en: >-
          If your connection differs from the usual in type, size and location, you pay individually calculated costs
          instead of the flat rates.
      - topics: [flat-rate-limits]
        de: >-
          Die Grundpauschale gilt beim Erdkabel bis 3 x 100 A und bei der Freileitung bis 3 x 80 A, jeweils für übliche
          Hausanschlüsse. Eine Höchstlänge nennt das Preisblatt nicht.
        en: >-
          The base price holds up to 3 x 100 A for an underground cable and 3 x 80 A for an overhead line, in each case
          for a usual house connection. The sheet gives no maximum length.

  - id: "Anlage 1/1.1.2"
    title:
      de: Preise für Abtrennen und Versetzen
      en: Prices for removal and relocation
    law: ["NAV § 9"]
    points:
      - topics: [remove-cable-connection]
        de: >-
          Einen Netzanschluss im öffentlichen Bereich abzutrennen, kostet {cable_removal} netto ({cable_removal.gross}
          brutto). Enthalten sind die Erdarbeiten und der Abbau von Hausanschlusskasten und Wanddurchführung.
        en: >-
          Cutting off a connection on public ground costs {cable_removal} net ({cable_removal.gross} gross). This
          includes the earthworks and removing the connection box and the wall duct.
      - topics: [remove-overhead]
        de: >-
          Der Abbau eines Freileitungsanschlusses kostet {overhead_removal} netto ({overhead_removal.gross} brutto). Ein
          Provisorium ist enthalten, soweit es nötig ist.
        en: >-
          Removing an overhead connection costs {overhead_removal} net ({overhead_removal.gross} gross). A temporary
          supply is included where one is needed.
      - topics: [move-overhead]
        de: >-
          Einen Dachständeranschluss in einem Arbeitsgang zu versetzen, kostet {overhead_relocation} netto
          ({overhead_relocation.gross} brutto).
        en: >-
          Moving a roof pole connection in a single operation costs {overhead_relocation} net
          ({overhead_relocation.gross} gross).

  - id: "Anlage 1/1.1.3"
    title:
      de: Preise für Isolierung und Dachbleche
      en: Prices for insulation and roof flashings
    law: ["NAV § 9"]
    points:
      - topics: [insulate-overhead]
        de: >-
          Eine Leitung wegen Bauarbeiten abzuschalten oder zu isolieren, kostet {insulation} netto ({insulation.gross}
          brutto).
        en: >-
          Switching off or insulating a line for building work costs {insulation} net ({insulation.gross} gross).
      - topics: [insulation-duration, insulate-overhead]
        de: >-
          Ab der 6. Woche kostet die Isolierung einer Leitung Miete: {insulation_week} netto ({insulation_week.gross}
          brutto) je Woche. Die Wochen davor lesen wir als mit der Pauschale bezahlt.
        en: >-
          From the 6th week, rent is due for the insulation on a line: {insulation_week} net ({insulation_week.gross}
          gross) per week. We read the weeks before that as covered by the flat rate.
      - topics: [roof-flashing]
        de: >-
          Das Dachständerblech oder das Ankerblech auf Ihre Veranlassung zu erneuern, etwa beim Dachumbau, kostet
          {one_flashing} netto ({one_flashing.gross} brutto). Beide zusammen kosten {both_flashings} netto
          ({both_flashings.gross} brutto).
        en: >-
          Renewing the roof pole flashing or the anchor flashing at your request, for instance during roof work, costs
          {one_flashing} net ({one_flashing.gross} gross). Both together cost {both_flashings} net
          ({both_flashings.gross} gross).

  - id: "Anlage 1/1.1.4"
    title:
      de: Eigenleistung und Bonus
      en: Own work and its bonus
    law: ["NAV § 6", "NAV § 9"]
    points:
      - topics: [own-work-trench-refund]
        de: >-
          Für fachgerechten eigenen Tiefbau auf Ihrem Grundstück erhalten Sie einen Bonus von {digging_bonus} netto
          ({digging_bonus.gross} brutto) je Meter. Er gilt für Anschlüsse, die die Stadtwerke Bühl ausführen.
        en: >-
          For doing the earthworks on your plot properly yourself, you get a bonus of {digging_bonus} net
          ({digging_bonus.gross} gross) per metre. It applies to connections that Stadtwerke Bühl builds.
      - topics: [own-work-allowed]
        de: >-
          Eigenleistungen auf Ihrem Grundstück sind möglich, wenn Sie sie vorher mit dem Netzbetreiber abstimmen. Sie
          müssen fachgerecht arbeiten und sich an seine Vorgaben und die allgemein anerkannten Regeln der Technik
          halten.
        en: >-
          You may do work yourself on your own plot if you agree it with the grid operator beforehand. It must be done
          properly, to the operator's specifications and generally accepted technical standards.
      - topics: [trench-requirements]
        de: >-
          Zum eigenen Tiefbau gehört: den Graben fachgerecht ausheben, den Sand stellen, einsanden, das Warnband legen,
          auffüllen und verdichten. Zur Sicherheit müssen Leitungen und Rohre sofort nach dem Verlegen eingesandet
          werden.
        en: >-
          Doing the earthworks means digging the trench properly, supplying the sand, bedding in sand, laying the
          warning tape, backfilling and compacting. For safety, cables and pipes must be bedded in sand immediately
          after laying.
      - topics: [own-work-sealing]
        de: >-
          Arbeiten Sie selbst an der Gebäudeeinführung, ist der Netzbetreiber für die Abdichtung zwischen Futterrohr und
          Gebäude nicht verantwortlich. Erlaubt sind nur Bauteilsysteme, die gas- und druckwasserdicht sind.
        en: >-
          If you work on the building entry yourself, the grid operator is not responsible for the seal between the
          sleeve pipe and the building. Only component systems that are tight against gas and water under pressure are
          allowed.
      - topics: [own-work-site-safety]
        de: >-
          Bei Eigenleistungen sind Sie als Anschlussnehmer dafür verantwortlich, die Baustelle abzusichern.
        en: >-
          Where you do work yourself, you as the connection owner are responsible for making the site safe.
      - topics: [own-work-faulty]
        de: >-
          Ist Ihre Eigenleistung nicht fachgerecht, zahlen Sie den Mehraufwand, der daraus entsteht, zusätzlich.
        en: >-
          If your own work is not done properly, you are also billed for the extra work that this causes.

  - id: "Anlage 1/1.1.5"
    title:
      de: Baustrom und kurzzeitige Anschlüsse
      en: Site supplies and short-term connections
    law: ["NAV § 9"]
    points:
      - topics: [site-power-price]
        de: >-
          Ein Baustromanschluss kostet mit Auf- und Abbau pauschal {site_supply} netto ({site_supply.gross} brutto). Der
          Preis gilt im Freileitungsnetz wie im Kabelnetz.
        en: >-
          A site supply costs a flat {site_supply} net ({site_supply.gross} gross), installation and removal included.
          The price holds in both the overhead and the cable network.
      - topics: [temporary-layout]
        de: >-
          Die Baustromleitung bis zur Anschlussstelle müssen Sie selbst (bauseits) verlegen lassen. Angeschlossen wird
          zum Beispiel am Dachständer oder Tragmast, im Kabelnetz am Kabelverteiler oder Hausanschlusskasten.
        en: >-
          You must arrange for the site supply cable to be laid as far as the connection point. That may be a roof pole
          or mast, for example, or in the cable network a distribution cabinet or connection box.
      - topics: [event-power]
        de: >-
          Kurzzeitige Netzanschlüsse stehen im Preisblatt unter derselben Überschrift wie Baustrom. Einen Preis nennt es
          nur für Baustromanschlüsse: {site_supply} netto ({site_supply.gross} brutto) für Auf- und Abbau.
        en: >-
          The price sheet lists short-term connections under the same heading as site supplies. It gives a price only
          for site supplies: {site_supply} net ({site_supply.gross} gross) for installation and removal.

  - id: "Anlage 1/1.2"
    title:
      de: Höhe des Baukostenzuschusses
      en: Amount of the construction cost contribution
    law: ["NAV § 11"]
    points:
      - topics: [bkz-amount-by-fuse]
        de: >-
          Der Baukostenzuschuss (BKZ) richtet sich in der Niederspannung nach der Sicherung. Netto sind es {bkz_50} bis
          3 x 50 A (31 kW), {bkz_63} bis 3 x 63 A (39 kW), {bkz_80} bis 3 x 80 A (50 kW) und {bkz_100} bis 3 x 100 A (62
          kW).
        en: >-
          At low voltage the construction cost contribution (BKZ) depends on the fuse. Net, it is {bkz_50} up to 3 x 50
          A (31 kW), {bkz_63} up to 3 x 63 A (39 kW), {bkz_80} up to 3 x 80 A (50 kW) and {bkz_100} up to 3 x 100 A (62
          kW).
      - topics: [bkz-amount-by-fuse]
        de: >-
          Für große Sicherungen beträgt der Baukostenzuschuss netto {bkz_125} bis 3 x 125 A (78 kW), {bkz_160} bis 3 x
          160 A (100 kW) und {bkz_200} bis 3 x 200 A (125 kW). Für neue Freileitungsanschlüsse gilt die Tabelle nur bis
          3 x 100 A.
        en: >-
          For large fuses the net construction cost contribution is {bkz_125} up to 3 x 125 A (78 kW), {bkz_160} up to 3
          x 160 A (100 kW) and {bkz_200} up to 3 x 200 A (125 kW). For new overhead connections the table holds only up
          to 3 x 100 A.
      - topics: [bkz-free-threshold]
        de: >-
          Bis zu einer Sicherung von 3 x 35 A (22 kW) fällt kein Baukostenzuschuss an ({bkz_35}). Schon 3 x 50 A zählt
          als 31 kW und kostet {bkz_50} netto ({bkz_50.gross} brutto).
        en: >-
          Up to a 3 x 35 A fuse (22 kW) there is no construction cost contribution ({bkz_35}). A 3 x 50 A fuse already
          counts as 31 kW and costs {bkz_50} net ({bkz_50.gross} gross).
      - topics: [bkz-power-increase]
        de: >-
          Die Tabelle für den Baukostenzuschuss gilt für einen Neuanschluss ebenso wie für eine Verstärkung des
          Anschlusses.
        en: >-
          The table of construction cost contributions applies to upgrading a connection as well as to a new one.
      - topics: [bkz-medium-voltage]
        de: >-
          Oberhalb der Niederspannung ist der Baukostenzuschuss die bestellte Leistung mal dem Leistungspreis der
          Netzebene (für mehr als 2.500 Stunden im Jahr). Das gilt für Neuanschluss und Verstärkung. Den Leistungspreis
          selbst nennt das Preisblatt nicht.
        en: >-
          Above low voltage, the construction cost contribution is the power ordered times the capacity price of the
          grid level (for more than 2,500 hours a year). This holds for new connections and upgrades. The sheet does not
          give the capacity price itself.

  - id: "Anlage 1/2"
    title:
      de: Preise der Inbetriebsetzung
      en: Prices for commissioning
    law: ["NAV § 14"]
    points:
      - topics: [first-commissioning-cost]
        de: >-
          Die erste Inbetriebsetzung ist kostenlos ({commissioning}), wenn keine Mängel festgestellt werden.
        en: >-
          The first commissioning is free ({commissioning}) if no defects are found.
      - topics: [failed-commissioning]
        de: >-
          Ist für die erste Inbetriebsetzung eine zusätzliche Fahrt zu Ihrer Anlage nötig, kostet sie jedes Mal
          {commissioning_trip} netto ({commissioning_trip.gross} brutto).
        en: >-
          Each extra trip to your installation that the first commissioning needs costs {commissioning_trip} net
          ({commissioning_trip.gross} gross).
      - topics: [recommissioning-after-meter-removal]
        de: >-
          Eine bestehende Anlage nach einem Zählerausbau wieder in Betrieb zu setzen, kostet jedes Mal {recommissioning}
          netto ({recommissioning.gross} brutto).
        en: >-
          Restarting an existing installation after the meter was removed costs {recommissioning} net
          ({recommissioning.gross} gross) each time.
      - topics: [failed-commissioning]
        de: >-
          Werden bei der Inbetriebsetzung weitere Anfahrten oder Arbeiten nötig, die Sie zu vertreten haben, zahlen Sie
          sie zusätzlich zur Pauschale nach Aufwand.
        en: >-
          If commissioning needs further trips or work for which you are responsible, you pay for them at cost on top of
          the flat rate.

  - id: "Anlage 1/3"
    title:
      de: Preise für Mahnung, Sperre und Wiederherstellung
      en: Prices for reminders, disconnection and reconnection
    law: ["NAV § 23", "NAV § 24"]
    points:
      - topics: [reminder-fee]
        de: >-
          Jede schriftliche Mahnung kostet {reminder} (umsatzsteuerfrei).
        en: >-
          Each written reminder costs {reminder} (free of VAT).
      - topics: [disconnection-fee]
        de: >-
          Eine Sperre (Einstellung der Versorgung) kostet in der üblichen Arbeitszeit je Einsatz {disconnection}
          (umsatzsteuerfrei).
        en: >-
          Disconnection (stopping the supply) costs {disconnection} (free of VAT) per visit in usual working hours.
      - topics: [reconnection-fee]
        de: >-
          Die Wiederinbetriebsetzung nach einer Sperre kostet in der üblichen Arbeitszeit je Einsatz {reconnection}
          netto ({reconnection.gross} brutto).
        en: >-
          Reconnection after a cut-off costs {reconnection} net ({reconnection.gross} gross) per visit in usual working
          hours.
      - topics: [debt-collection]
        de: >-
          Kommt ein Beauftragter in der üblichen Arbeitszeit, um eine Forderung einzuziehen, kostet das je Einsatz
          {debt_collection} (umsatzsteuerfrei).
        en: >-
          A visit by an agent to collect a debt costs {debt_collection} (free of VAT) each time in usual working hours.
      - topics: [out-of-hours]
        de: >-
          Veranlassen Sie einen Einsatz zu Inkasso, Sperre oder Wiederherstellung außerhalb der üblichen Arbeitszeit,
          wird nach Aufwand abgerechnet. Welche Zeiten üblich sind, legt das Preisblatt nicht fest.
        en: >-
          If you cause a visit for debt collection, disconnection or reconnection outside usual working hours, it is
          billed at cost. The sheet does not define those hours.

  - id: "Anlage 1/4"
    title:
      de: Umsatzsteuer
      en: VAT
    points:
      - topics: [vat]
        de: >-
          Die Bruttobeträge des Preisblatts enthalten die gesetzliche Umsatzsteuer, zurzeit 19 %.
        en: >-
          The gross amounts on the price sheet include statutory VAT, currently 19 %.
      - topics: [vat-exempt]
        de: >-
          Beträge mit Sternchen sind umsatzsteuerfrei. Das sind die Mahnung, der Einzug einer Forderung und die
          Einstellung der Versorgung.
        en: >-
          Amounts marked with an asterisk are free of VAT. These are the reminder, collecting a debt and stopping the
          supply.
