format: 1
clauses:
  - id: "A"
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
          Der Baukostenzuschuss (BKZ) für den Anschluss ans Stromnetz deckt 50 % der ansetzbaren Kosten. Er ist eine
          Pauschale, die auf den Durchschnittskosten vergleichbarer Fälle beruht.
        en: >-
          The construction cost contribution (BKZ) for connecting to the grid covers 50 % of the eligible costs. It is a
          flat rate based on the average cost of comparable cases.
      - topics: [vat]
        de: >-
          Zu den Beträgen des Baukostenzuschusses kommen 19 % Umsatzsteuer hinzu. Die Beträge gelten für Anschlüsse ab
          dem Niederspannungsnetz. Wo das Preisblatt Bruttopreise nennt, ist die Steuer schon enthalten (Buchstabe L).
        en: >-
          VAT of 19 % is added to the amounts of the construction cost contribution. The amounts apply to connections
          from the low-voltage grid. Where the price sheet gives gross prices, they already include the tax (section L).

  - id: "A 1"
    title:
      de: Höhe des Baukostenzuschusses in der Niederspannung
      en: Amount of the contribution at low voltage
    law: ["NAV § 11"]
    points:
      - topics: [bkz-amount-by-fuse]
        de: >-
          Der Baukostenzuschuss (BKZ) für einen neuen oder geänderten Anschluss richtet sich nach der Sicherung. Netto
          sind es {bkz_63} bei 3 x 63 A (39 kW), {bkz_80} bei 3 x 80 A (50 kW) und {bkz_100} bei 3 x 100 A (62 kW).
        en: >-
          The construction cost contribution (BKZ) for a new or changed connection depends on the fuse. Net, it is
          {bkz_63} for 3 x 63 A (39 kW), {bkz_80} for 3 x 80 A (50 kW) and {bkz_100} for 3 x 100 A (62 kW).
      - topics: [bkz-free-threshold]
        de: >-
          Bis 3 x 50 A (30 kW) fällt kein Baukostenzuschuss an. Die Tabelle nennt {bkz_25} für 3 x 25 A (16 kW),
          {bkz_35} für 3 x 35 A (22 kW) und {bkz_50} für 3 x 50 A.
        en: >-
          Up to 3 x 50 A (30 kW) there is no construction cost contribution. The table shows {bkz_25} for 3 x 25 A (16
          kW), {bkz_35} for 3 x 35 A (22 kW) and {bkz_50} for 3 x 50 A.
      - topics: [bkz-amount-by-fuse]
        de: >-
          Für große Sicherungen beträgt der Baukostenzuschuss netto {bkz_125} bei 3 x 125 A (78 kW), {bkz_160} bei 3 x
          160 A (100 kW) und {bkz_200} bei 3 x 200 A (125 kW). Bei 3 x 225 A (140 kW) sind es {bkz_225}, bei 3 x 250 A
          (156 kW) {bkz_250}.
        en: >-
          For large fuses the net construction cost contribution is {bkz_125} for 3 x 125 A (78 kW), {bkz_160} for 3 x
          160 A (100 kW) and {bkz_200} for 3 x 200 A (125 kW). It is {bkz_225} for 3 x 225 A (140 kW) and {bkz_250} for
          3 x 250 A (156 kW).
      - topics: [bkz-amount-by-fuse]
        de: >-
          Mit doppeltem Sicherungssatz beträgt der Baukostenzuschuss netto {bkz_2x160} bei 2 x 3 x 160 A (200 kW) und
          {bkz_2x200} bei 2 x 3 x 200 A (250 kW). Bei 2 x 3 x 225 A (280 kW) sind es {bkz_2x225}, bei 2 x 3 x 250 A (312
          kW) {bkz_2x250}.
        en: >-
          With a double set of fuses the net construction cost contribution is {bkz_2x160} for 2 x 3 x 160 A (200 kW)
          and {bkz_2x200} for 2 x 3 x 200 A (250 kW). It is {bkz_2x225} for 2 x 3 x 225 A (280 kW) and {bkz_2x250} for 2
          x 3 x 250 A (312 kW).

  - id: "A 2"
    title:
      de: Baukostenzuschuss in der Mittelspannung
      en: Contribution at medium voltage
    points:
      - topics: [bkz-medium-voltage]
        de: >-
          Im Mittelspannungsnetz kostet der Baukostenzuschuss für einen neuen oder geänderten Anschluss
          {bkz_medium_voltage} netto je kW. Wir lesen das so, dass jedes kW zählt, weil die Freigrenze eine Regel der
          Niederspannung ist.
        en: >-
          At medium voltage the construction cost contribution for a new or changed connection is {bkz_medium_voltage}
          net per kW. We read this as charging every kW, since the free allowance is a low-voltage rule.

  - id: "A 3"
    title:
      de: Baukostenzuschuss bei mehr Leistung und Eigenerzeugung
      en: Contribution for more power, and own generation
    law: ["NAV § 11"]
    points:
      - topics: [bkz-power-increase]
        de: >-
          Ein weiterer Baukostenzuschuss (BKZ) fällt an, wenn Sie erheblich mehr Leistung anfordern, als ursprünglich
          berechnet wurde.
        en: >-
          A further construction cost contribution (BKZ) is due if you ask for substantially more power than the
          original calculation assumed.
      - topics: [bkz-own-generation]
        de: >-
          Eine eigene Erzeugungsanlage senkt den Baukostenzuschuss (BKZ) nicht, denn ihr Ausfall wird eingerechnet. Es
          zählt die höchste Leistung, die sich dann am Netzanschluss ergibt (Anmeldeleistung).
        en: >-
          Generating your own power does not lower the construction cost contribution (BKZ), because a failure of your
          plant is allowed for. What counts is the highest power that then results at the connection (the registered
          power).

  - id: "A 4"
    title:
      de: Baukostenzuschuss für provisorische Anschlüsse
      en: Contribution for temporary connections
    law: ["NAV § 11"]
    points:
      - topics: [bkz-temporary-first-year]
        de: >-
          Ein provisorischer Anschluss bleibt ein Jahr lang frei vom Baukostenzuschuss (BKZ), wenn er zu einem
          dauerhaften Anschlussobjekt führt und keinen Netzausbau braucht. Nach diesem Jahr zahlen Sie den BKZ, sobald
          er in Rechnung gestellt ist.
        en: >-
          A temporary connection is free of the construction cost contribution (BKZ) for one year, if it leads to a
          permanently connected property and needs no grid expansion. After that year you pay the BKZ once it has been
          invoiced.

  - id: "B"
    title:
      de: Netzanschluss
      en: The connection
    law: ["NAV § 5", "NAV § 6", "NAV § 7", "NAV § 8", "NAV § 9"]
    points:
      - topics: [connection-application]
        de: >-
          Einen neuen Anschluss oder eine Änderung beauftragen Sie mit den Vordrucken des Netzbetreibers.
        en: >-
          You order a new connection or a change using the grid operator's forms.
      - topics: [who-pays-new-connection]
        de: >-
          Die Kosten für den Bau des Anschlusses erstatten Sie als Anschlussnehmer dem Netzbetreiber.
        en: >-
          You as the connection owner reimburse the grid operator for the cost of building the connection.
      - topics: [one-connection-per-building]
        de: >-
          Jedes Gebäude mit eigener Hausnummer und jedes wirtschaftlich selbständige Grundstück braucht einen eigenen
          Netzanschluss. Eine Ausnahme gilt, soweit Ihre berechtigten Interessen als Anschlussnehmer dagegen sprechen.
        en: >-
          Every building with its own house number, and every plot that is an independent economic unit, needs its own
          connection. There is an exception where your legitimate interests as the connection owner stand against it.
      - topics: [cut-after-contract-end]
        de: >-
          Endet das Netzanschlussverhältnis, darf der Netzbetreiber den Anschluss vom Netz abtrennen.
        en: >-
          When the connection contract ends, the grid operator may cut the connection off from the grid.

  - id: "B 1"
    title:
      de: Preise für einen neuen Anschluss
      en: Prices for a new connection
    law: ["NAV § 9"]
    points:
      - topics: [new-cable-price]
        de: >-
          Ein neuer Kabelanschluss kostet pauschal {cable_base} netto ({cable_base.gross} brutto) unter 100 A und
          {cable_base_large} netto ({cable_base_large.gross} brutto) über 100 A, dazu kommt die Strecke auf Ihrem
          Grundstück. Die Überschrift nennt zwar nur Sicherungen bis 3 x 50 A; wir lesen die Preiszeilen als maßgeblich
          und nehmen bei genau 100 A den niedrigeren Preis.
        en: >-
          A new cable connection costs a flat {cable_base} net ({cable_base.gross} gross) below 100 A and
          {cable_base_large} net ({cable_base_large.gross} gross) above 100 A, plus the stretch on your plot. The
          heading mentions only fuses up to 3 x 50 A; we read the price rows as decisive and take the lower price at
          exactly 100 A.
      - topics: [price-per-metre, paved-vs-unpaved]
        de: >-
          Auf Ihrem Grundstück kostet das Kabel mit Tiefbau {unpaved_metre} netto ({unpaved_metre.gross} brutto) in
          unbefestigtem und {paved_metre} netto ({paved_metre.gross} brutto) in befestigtem Boden. Das Preisblatt nennt
          keine Einheit; wir lesen die Preise je Meter.
        en: >-
          On your plot, the cable with earthworks costs {unpaved_metre} net ({unpaved_metre.gross} gross) in unpaved and
          {paved_metre} net ({paved_metre.gross} gross) in paved ground. The sheet gives no unit; we read the prices as
          per metre.
      - topics: [own-work-trench-refund]
        de: >-
          Übernehmen Sie den Tiefbau selbst, kostet die Kabelverlegung mit Material und Lohn nur {own_trench_metre}
          netto ({own_trench_metre.gross} brutto). Wir lesen das als Preis je Meter, der an die Stelle von
          {unpaved_metre} (unbefestigt) oder {paved_metre} netto (befestigt) tritt.
        en: >-
          If you do the earthworks yourself, laying the cable costs only {own_trench_metre} net
          ({own_trench_metre.gross} gross) for materials and labour. We read this as a price per metre that replaces
          {unpaved_metre} (unpaved) or {paved_metre} net (paved).
      - topics: [metres-in-public-ground, flat-rate-limits, standard-price-includes]
        de: >-
          Die Grundpauschale für den Kabelanschluss deckt höchstens 15 Meter im öffentlichen Bereich ab. Weitere Meter
          in der Straße werden einzeln abgerechnet; einen Preis dafür nennt das Blatt nicht.
        en: >-
          The base price of a cable connection covers at most 15 metres on public ground. Further metres in the street
          are billed by the metre, but the sheet gives no rate for them.
      - topics: [wall-hole, standard-price-includes]
        de: >-
          Der nötige Mauerdurchbruch ist im Preis des Kabelanschlusses nicht enthalten.
        en: >-
          The wall opening that is needed is not included in the price of a cable connection.
      - topics: [new-overhead-price]
        de: >-
          Ein neuer Freileitungsanschluss bis 3 x 50 A kostet mit Montage des Dachständers {overhead} netto
          ({overhead.gross} brutto).
        en: >-
          A new overhead connection up to 3 x 50 A costs {overhead} net ({overhead.gross} gross), including fitting the
          roof pole.
      - topics: [permanent-insulated-line, new-overhead-price]
        de: >-
          Bei einem neuen Freileitungsanschluss kostet die Isolierung der Leitung {new_overhead_insulation} netto
          ({new_overhead_insulation.gross} brutto) je Meter.
        en: >-
          With a new overhead connection, insulating the line costs {new_overhead_insulation} net
          ({new_overhead_insulation.gross} gross) per metre.
      - topics: [cable-from-overhead-network]
        de: >-
          Ein Kabelanschluss im Freileitungsnetz wird nach Aufwand abgerechnet. Die Position umfasst Mast,
          Kabelaufführung und isolierte Freileitung, nicht aber Hausanschlusskasten und Mauerdurchbruch.
        en: >-
          A cable connection from an overhead network is billed at cost. The item covers the pole, the cable riser and
          the insulated overhead line, but not the connection box or the wall opening.
      - topics: [difficult-ground, own-work-faulty]
        de: >-
          Bei Erschwernissen darf der Netzbetreiber Zuschläge berechnen. Beispiele sind ungewöhnlich schwieriger Boden,
          Probleme beim Kreuzen von Straßen und anderen Anlagen oder nicht fachgerechte Eigenleistungen.
        en: >-
          Where there are complications, the grid operator may add surcharges. Examples are unusually difficult ground,
          problems crossing roads and other structures, or own work that was not done properly.
      - topics: [special-wishes]
        de: >-
          Für Mehrkosten durch Ihre Sonderwünsche darf der Netzbetreiber Zuschläge berechnen.
        en: >-
          The grid operator may add surcharges for extra costs caused by your special requests.
      - topics: [non-standard-actual-cost]
        de: >-
          Weicht Ihr Anschluss in Art, Dimension oder Lage von vergleichbaren Fällen ab, zahlen Sie statt der Pauschalen
          die eigens ermittelten tatsächlichen Kosten.
        en: >-
          If your connection differs in type, size or location from comparable cases, you pay the actual costs, worked
          out individually, instead of the flat rates.

  - id: "B 2"
    title:
      de: Eigenleistung
      en: Doing work yourself
    law: ["NAV § 6"]
    points:
      - topics: [own-work-allowed]
        de: >-
          Eigenleistungen auf Ihrem Grundstück sind möglich, wenn Sie sie vorher mit dem Netzbetreiber abstimmen. Sie
          müssen fachgerecht arbeiten und sich an seine Vorgaben und die allgemein anerkannten Regeln der Technik
          halten.
        en: >-
          You may do work yourself on your own plot if you agree it with the grid operator beforehand. It must be done
          properly, to the operator's specifications and generally accepted technical standards.
      - topics: [own-work-sealing]
        de: >-
          Arbeiten Sie selbst an der Hauseinführung, ist der Netzbetreiber für die Abdichtung zwischen Futterrohr und
          Gebäude nicht verantwortlich. Erlaubt sind nur Bauteilsysteme, die gas- und wasserdicht sind.
        en: >-
          If you work on the house entry yourself, the grid operator is not responsible for the seal between the sleeve
          pipe and the building. Only gas-tight and watertight component systems are allowed.
      - topics: [own-work-faulty]
        de: >-
          Ist Ihre Eigenleistung nicht fachgerecht, zahlen Sie den Mehraufwand, der daraus entsteht, zusätzlich.
        en: >-
          If your own work is not done properly, you are also billed for the extra work that this causes.

  - id: "B 3"
    title:
      de: Änderung eines Anschlusses
      en: Changing a connection
    law: ["NAV § 9"]
    points:
      - topics: [move-overhead, change-connection]
        de: >-
          Wird ein Freileitungsanschluss auf Ihre Veranlassung in einem Arbeitsgang versetzt, zahlen Sie nach Aufwand.
        en: >-
          If an overhead connection is moved at your request in a single operation, you are billed at cost.
      - topics: [insulate-overhead]
        de: >-
          Die Freileitung vorübergehend zu isolieren, kostet bis 10 m {insulation} netto ({insulation.gross} brutto),
          mit Auf- und Abbau. Jeder weitere Meter kostet {insulation_metre} netto ({insulation_metre.gross} brutto).
        en: >-
          Temporarily insulating the overhead line costs {insulation} net ({insulation.gross} gross) for up to 10 m,
          fitting and removal included. Each further metre costs {insulation_metre} net ({insulation_metre.gross}
          gross).

  - id: "B 4"
    title:
      de: Baustrom und provisorische Anschlüsse
      en: Site supplies and temporary connections
    law: ["NAV § 9"]
    points:
      - topics: [site-power-price]
        de: >-
          Baustrom bis 63 A kostet mit Auf- und Abbau {site_supply} netto ({site_supply.gross} brutto), wenn es schon
          eine Anschlussmöglichkeit gibt, etwa einen Kabelverteilerschrank (KVS) oder Hausanschlusskasten (HAK). An der
          Freileitung kostet Baustrom bis 63 A mit Inbetriebnahme und Abbau {site_supply_overhead} netto
          ({site_supply_overhead.gross} brutto).
        en: >-
          A site supply up to 63 A costs {site_supply} net ({site_supply.gross} gross) with installation and removal, if
          there is already somewhere to connect, such as a distribution cabinet (KVS) or connection box (HAK). From an
          overhead line, a site supply up to 63 A costs {site_supply_overhead} net ({site_supply_overhead.gross} gross)
          with commissioning and removal.
      - topics: [site-power-nonstandard]
        de: >-
          Baustrom ab 63 A an einer vorhandenen Anschlussmöglichkeit wird nach Aufwand abgerechnet, ebenso jeder
          sonstige provisorische Anschluss. Genau 63 A steht in beiden Preiszeilen; wir lesen das so, dass dafür die
          Pauschale gilt.
        en: >-
          A site supply from 63 A at an existing connection point is billed at cost, as is any other temporary
          connection. Exactly 63 A appears in both price rows; we read it as taking the flat rate.
      - topics: [event-power]
        de: >-
          Provisorische Anschlüsse, die kein Baustrom sind, etwa für Schausteller, werden nach Aufwand abgerechnet.
        en: >-
          Temporary connections other than site supplies, for instance for fairground operators, are billed at cost.
      - topics: [temporary-monthly-test]
        de: >-
          Die monatliche Wiederholungsprüfung eines provisorischen Anschlusses kostet {site_supply_test} netto
          ({site_supply_test.gross} brutto).
        en: >-
          The monthly repeat test of a temporary connection costs {site_supply_test} net ({site_supply_test.gross}
          gross).

  - id: "C"
    title:
      de: Zusätzliche Anschlüsse und Übergabestellen
      en: Additional connections and handover points
    points:
      - topics: [second-connection]
        de: >-
          Für einen zusätzlichen Netzanschluss oder eine zusätzliche Übergabestelle brauchen Sie einen gesonderten
          Vertrag; die üblichen Preise und Regeln zu Baukostenzuschuss und Netzanschluss gelten dafür nicht. Der Vertrag
          regelt die Besonderheiten der gesamten Anschlusssituation und die Berechnung der Netzentgelte.
        en: >-
          An additional connection or handover point needs a separate contract; the usual prices and rules for the
          construction cost contribution and the connection do not apply. The contract covers the particulars of the
          whole connection set-up and how network charges are calculated.

  - id: "D"
    title:
      de: Verzögerungen beim Bau
      en: Delays in building
    law: ["NAV § 6"]
    points:
      - topics: [delay]
        de: >-
          Verzögert sich der Bau des Anschlusses aus Gründen, die der Netzbetreiber nicht zu vertreten hat, verlängert
          sich die Ausführungsfrist entsprechend. Das gilt vor allem bei höherer Gewalt.
        en: >-
          If building the connection is delayed for reasons the grid operator is not responsible for, the time allowed
          is extended accordingly. This applies above all to force majeure.

  - id: "E"
    title:
      de: Nutzung des Anschlusses
      en: Using the connection
    law: ["NAV § 3"]
    points:
      - topics: [grid-use-contract]
        de: >-
          Mit einem reinen Stromliefervertrag brauchen Sie zusätzlich einen Netznutzungsvertrag. Mit einem
          All-inklusive-Vertrag entsteht zwischen Ihnen und dem Netzbetreiber ein Anschlussnutzungsverhältnis nach § 3
          NAV. Nutzen mehrere den Anschluss, gilt das für jeden einzeln.
        en: >-
          With an energy-only supply contract you also need a grid use contract. With an all-inclusive contract, a
          connection use relationship under § 3 NAV arises between you and the grid operator. If several people use the
          connection, this applies to each of them.
      - topics: [shared-capacity]
        de: >-
          Teilen sich mehrere Nutzer einen Anschluss, muss der Anschlussnehmer mit jedem vereinbaren, welchen Anteil der
          Anmeldeleistung er nutzen darf. Für einen sicheren Netzbetrieb darf der Anschlussnehmer seinen vereinbarten
          Anteil nicht überschreiten. Ihm bleibt, was nach Abzug aller Anteile der Nutzer übrig ist.
        en: >-
          If several users share a connection, the connection owner must agree with each what share of the registered
          power they may use. To keep the grid safe, the owner must not exceed their own agreed share. They keep what is
          left after all the users' shares are deducted.
      - topics: [shared-capacity]
        de: >-
          Wollen Sie als Anschlussnehmer die Leistung anders aufteilen, brauchen Sie vorher mit allen betroffenen
          Nutzern neue Vereinbarungen über ihre Anteile.
        en: >-
          If you as the connection owner want to divide the power differently, you first need new agreements on their
          shares with all the users affected.

  - id: "F"
    title:
      de: Inbetriebsetzung
      en: Commissioning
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
      - topics: [commissioning-application]
        de: >-
          Die Inbetriebsetzung beauftragt der Installationsbetrieb, der an Ihrer Anlage gearbeitet hat. Er verwendet
          dafür die Vordrucke des Netzbetreibers.
        en: >-
          The electrical firm that did the work on your installation orders the commissioning. It uses the grid
          operator's forms.
      - topics: [commissioning-after-payment]
        de: >-
          Der Netzbetreiber darf mit der Inbetriebsetzung warten, bis Baukostenzuschuss und Netzanschlusskosten bezahlt
          sind.
        en: >-
          The grid operator may hold back commissioning until the construction cost contribution and the connection
          costs are paid.

  - id: "G"
    title:
      de: Technische Anschlussbedingungen
      en: Technical connection conditions
    law: ["NAV § 20"]
    points:
      - topics: [technical-rules]
        de: >-
          Maßgeblich sind die Technischen Anschlussbedingungen TAB 2019 und die Erläuterungen des Netzbetreibers zur TAB
          BW 2019.
        en: >-
          The technical connection conditions TAB 2019 apply, together with the grid operator's notes on TAB BW 2019.

  - id: "H"
    title:
      de: Ablesung und Fernauslesung
      en: Meter reading and remote reading
    law: ["NAV § 21", "NAV § 22"]
    points:
      - topics: [meter-self-reading]
        de: >-
          Der Netzbetreiber kann den Zähler selbst ablesen oder verlangen, dass Sie ihn ablesen. Das gilt für seine
          Messaufgaben nach dem EnWG, für die Abrechnung der Netznutzung, bei Lieferantenwechsel, Einzug oder Auszug und
          wenn er ein berechtigtes Interesse hat, eine Ablesung zu prüfen.
        en: >-
          The grid operator may read the meter itself or require you to read it. This applies for its metering duties
          under the EnWG, for billing grid use, on a change of supplier or a move in or out, and where it has a
          legitimate interest in checking a reading.
      - topics: [meter-reading-objection]
        de: >-
          Sie können der Selbstablesung im Einzelfall widersprechen, wenn sie Ihnen nicht zumutbar ist. Ist der
          Widerspruch berechtigt, darf der Netzbetreiber für seine eigene Ablesung nichts extra berechnen.
        en: >-
          You may object to reading the meter yourself in a particular case if it cannot reasonably be expected of you.
          If the objection is justified, the grid operator may not charge extra for reading it.
      - topics: [consumption-estimate]
        de: >-
          Ihr Verbrauch darf geschätzt werden, wenn Sie nicht oder zu spät selbst ablesen oder der Netzbetreiber zum
          Ablesen nicht auf das Grundstück und in die Räume kommt. Grundlage ist die letzte Ablesung, bei neuen
          Anschlussnutzern der Verbrauch vergleichbarer Kunden. Die tatsächlichen Verhältnisse sind angemessen zu
          berücksichtigen.
        en: >-
          Your consumption may be estimated if you read the meter late or not at all, or if the grid operator cannot
          enter the plot and rooms to read it. The basis is the last reading or, for new users, what comparable
          customers consume. The actual circumstances must be given due weight.
      - topics: [remote-reading]
        de: >-
          Lastgangzähler (LGZ) werden per GSM/LTE-Modem fernausgelesen; das soll vor Beginn der Netznutzung eingerichtet
          sein. Geht es vor Ort nicht, können Sie einen geeigneten Telekommunikationsanschluss bereitstellen. Die
          technischen Bedingungen, etwa Abstände zum Zählerplatz, erfahren Sie auf Anfrage.
        en: >-
          Load profile meters (LGZ) are read remotely by GSM/LTE modem, which should be in place before you start using
          the grid. If that is not possible on site, you can provide a suitable telecoms line. The technical conditions,
          such as distances to the meter position, are given on request.
      - topics: [remote-reading-cost]
        de: >-
          Auf Ihren Wunsch lässt der Netzbetreiber einen geeigneten Telekommunikationsanschluss für die Fernauslesung
          einrichten. Alle Kosten dafür tragen Sie, vor allem für Herstellung, Betrieb, Wartung und einen etwaigen
          Abbau.
        en: >-
          At your request the grid operator has a suitable telecoms line installed for remote reading. You bear all its
          costs, in particular for installation, operation, maintenance and any removal.
      - topics: [remote-reading-cost]
        de: >-
          Den Telekommunikationsanschluss, über den der Zähler fernausgelesen wird, nutzt der Netzbetreiber kostenlos.
        en: >-
          The grid operator pays nothing for using the telecoms line over which the meter is read remotely.

  - id: "I"
    title:
      de: Mahnung, Sperre und Wiederherstellung
      en: Reminders, disconnection and reconnection
    law: ["NAV § 23", "NAV § 24"]
    points:
      - topics: [reminder-fee]
        de: >-
          Jede Mahnung kostet {reminder} (umsatzsteuerfrei). Hinzu kommen Verzugszinsen.
        en: >-
          Each reminder costs {reminder} (free of VAT). Interest on arrears is added.
      - topics: [disconnection-fee]
        de: >-
          Eine Sperre (Unterbrechung) kostet je Einsatz {disconnection} (umsatzsteuerfrei). Es zahlt der Anschlussnehmer
          oder Anschlussnutzer.
        en: >-
          A disconnection costs {disconnection} (free of VAT) per visit. The connection owner or user pays.
      - topics: [reconnection-fee]
        de: >-
          Die Wiederherstellung nach einer Sperre kostet {reconnection} netto ({reconnection.gross} brutto). Veranlassen
          Sie den Einsatz außerhalb der regulären Arbeitszeit, zahlen Sie nach Aufwand.
        en: >-
          Reconnection after a cut-off costs {reconnection} net ({reconnection.gross} gross). If you ask for it outside
          regular working hours, it is billed at cost.
      - topics: [debt-collection]
        de: >-
          Kommt bei Zahlungsverzug ein Beauftragter, um eine Forderung einzuziehen, kostet das je Einsatz
          {debt_collection} (umsatzsteuerfrei).
        en: >-
          If you are in arrears, a visit by an agent to collect the debt costs {debt_collection} (free of VAT) each
          time.
      - topics: [missed-appointment]
        de: >-
          Jeder Einsatz eines Beauftragten, den Sie aus sonstigen Gründen veranlassen, etwa durch einen vergeblich
          vereinbarten Termin, kostet {missed_appointment} (umsatzsteuerfrei).
        en: >-
          Each visit by the operator's agent that you cause for some other reason, such as an appointment made in vain,
          costs {missed_appointment} (free of VAT).
      - topics: [out-of-hours]
        de: >-
          Veranlassen Sie einen Einsatz außerhalb der regulären Arbeitszeit, etwa zur Wiederherstellung nach einer
          Sperre, wird nach Aufwand abgerechnet.
        en: >-
          If you cause a visit outside regular working hours, for instance for reconnection after a cut-off, it is
          billed at cost.

  - id: "J"
    title:
      de: Rücklastschriften und Schecks
      en: Returned debits and cheques
    law: ["NAV § 23"]
    points:
      - topics: [bounced-payment]
        de: >-
          Platzt eine Lastschrift oder wird ein Scheck nicht eingelöst, zahlen Sie die Beträge, die die Banken dafür
          erheben.
        en: >-
          If a direct debit is returned or a cheque bounces, you are billed whatever the banks charge for it.

  - id: "K"
    title:
      de: Vorauszahlung und Abschläge
      en: Advance payment and instalments
    law: ["NAV § 9", "NAV § 11"]
    points:
      - topics: [prepayment]
        de: >-
          Vorauszahlung darf der Netzbetreiber verlangen, wenn im Einzelfall Grund zur Annahme besteht, dass Sie nicht
          oder zu spät zahlen. Das betrifft den Bau und Änderungen des Anschlusses sowie den Baukostenzuschuss.
        en: >-
          The grid operator may ask for payment in advance if, in your particular case, there is reason to expect that
          you will pay late or not at all. This covers building or changing the connection and the construction cost
          contribution.
      - topics: [instalments]
        de: >-
          Beauftragen Sie mehrere Netzanschlüsse, darf der Netzbetreiber angemessene Abschlagszahlungen fordern.
        en: >-
          If you order several connections, the grid operator may ask for reasonable instalments.

  - id: "L"
    title:
      de: Steuern und Abgaben
      en: Taxes and levies
    points:
      - topics: [vat]
        de: >-
          Die Bruttopreise sind gerundet und enthalten die Umsatzsteuer, derzeit 19 %.
        en: >-
          The gross prices are rounded and include VAT, currently 19 %.
      - topics: [vat-exempt]
        de: >-
          Beträge mit Sternchen sind umsatzsteuerfrei. Das sind die Mahnung, der Einzug einer Forderung, die
          Unterbrechung und sonstige von Ihnen veranlasste Einsätze wie ein vergeblicher Termin.
        en: >-
          Amounts marked with an asterisk are free of VAT. These are reminders, collecting a debt, disconnection and
          other visits you cause, such as a missed appointment.
      - topics: [new-taxes]
        de: >-
          Kommen neue Steuern oder Abgaben hinzu, darf der Netzbetreiber sie Ihnen zusätzlich berechnen.
        en: >-
          If new taxes or levies are introduced, the grid operator may bill you for them on top.

  - id: "M"
    title:
      de: Bauabzugssteuer
      en: Construction withholding tax
    points:
      - topics: [construction-withholding-tax]
        de: >-
          Der Netzbetreiber ist von der Bauabzugssteuer befreit. Wird der gesetzliche Jahresfreibetrag überschritten,
          erhalten Sie mit der Rechnung eine Kopie des Freistellungsbescheids nach dem Einkommensteuergesetz (EStG).
        en: >-
          The grid operator is exempt from construction withholding tax. If the statutory annual allowance is exceeded,
          a copy of the exemption notice under the Income Tax Act (EStG) comes with the invoice.

  - id: "N"
    title:
      de: Reguläre Arbeitszeiten
      en: Regular working hours
    points:
      - topics: [regular-hours, out-of-hours]
        de: >-
          Die reguläre Arbeitszeit ist Montag bis Donnerstag von 07:00 bis 16:15 Uhr und Freitag von 07:00 bis 12:00
          Uhr. Nur in dieser Zeit gelten die Pauschalen für Netzanschluss, Inbetriebsetzung und Ablesung (Buchstaben B,
          F und H).
        en: >-
          Regular working hours are Monday to Thursday from 07:00 to 16:15 and Friday from 07:00 to 12:00. The flat
          rates for connections, commissioning and meter reading (sections B, F and H) hold only in those hours.

  - id: "O"
    title:
      de: Stundensätze
      en: Hourly rates
    points:
      - topics: [hourly-rates]
        de: >-
          In der Regelarbeitszeit kostet eine Stunde {fitter} für einen Monteur, {master} für einen Meister oder
          Techniker und {engineer} für einen Ingenieur. Ob netto oder brutto, steht nicht dabei; wir lesen die Sätze als
          netto.
        en: >-
          In regular working hours, an hour costs {fitter} for a fitter, {master} for a master craftsman or technician
          and {engineer} for an engineer. The rates are not marked net or gross; we read them as net.
      - topics: [out-of-hours, hourly-rates]
        de: >-
          Außerhalb der Regelarbeitszeit kostet eine Stunde {fitter_out_of_hours} für einen Monteur,
          {master_out_of_hours} für einen Meister oder Techniker und {engineer_out_of_hours} für einen Ingenieur. Wir
          lesen die Sätze als netto.
        en: >-
          Outside regular working hours, an hour costs {fitter_out_of_hours} for a fitter, {master_out_of_hours} for a
          master craftsman or technician and {engineer_out_of_hours} for an engineer. We read the rates as net.
      - topics: [hourly-rates, regular-hours]
        de: >-
          Die höheren Stundensätze gelten Montag bis Donnerstag ab 16:15 Uhr, am Freitag ab 12:00 Uhr sowie samstags und
          sonntags.
        en: >-
          The higher hourly rates apply Monday to Thursday from 16:15, on Friday from 12:00, and on Saturdays and
          Sundays.

  - id: "P"
    title:
      de: Datenschutz
      en: Data protection
    points:
      - topics: [data-protection]
        de: >-
          Der Netzbetreiber erhebt, verarbeitet und nutzt Ihre personenbezogenen Daten, um das Anschluss- oder
          Nutzungsverhältnis zu begründen, durchzuführen oder zu beenden. Es geht vor allem um Ihre Angaben beim
          Vertragsschluss. Dabei gilt das Datenschutzrecht.
        en: >-
          The grid operator collects, processes and uses your personal data to set up, carry out or end the contract for
          the connection or its use. This mainly concerns the details you give when the contract is made. Data
          protection law applies.

  - id: "Q"
    title:
      de: Beschwerden und Schlichtung
      en: Complaints and arbitration
    points:
      - topics: [complaint-response-time, complaints-and-consumer-rights]
        de: >-
          Ihre Beschwerde als Verbraucher (§ 13 BGB) muss das Unternehmen innerhalb von vier Wochen ab Zugang
          beantworten (§ 111a EnWG). Das gilt für Beschwerden zu Netzanschluss, Belieferung oder Messung, vor allem über
          den Vertragsschluss oder die Qualität der Leistung.
        en: >-
          The company must answer your complaint as a consumer (§ 13 BGB) within four weeks of receiving it (§ 111a
          EnWG). This covers complaints about the connection, supply or metering, in particular about making the
          contract or the quality of service.
      - topics: [complaints-and-consumer-rights]
        de: >-
          Beschwerden richten Sie an die Remstalwerk Netzgesellschaft GmbH, Stuttgarter Straße 85, 73630
          Remshalden-Grunbach. Sie erreichen sie unter Telefon 0800 0542542, Fax 07151 36971-21 und info@remstalwerk.de.
        en: >-
          Send complaints to Remstalwerk Netzgesellschaft GmbH, Stuttgarter Straße 85, 73630 Remshalden-Grunbach. You
          can reach it by phone on 0800 0542542, by fax on 07151 36971-21 and at info@remstalwerk.de.
      - topics: [arbitration]
        de: >-
          Als Verbraucher können Sie die Schlichtungsstelle Energie anrufen (§ 111b EnWG), wenn das Unternehmen Ihre
          Beschwerde ablehnt oder ihr nicht innerhalb der Bearbeitungsfrist abhilft. Das Unternehmen muss am Verfahren
          teilnehmen. § 14 Abs. 5 VSBG gilt daneben weiter.
        en: >-
          As a consumer you can go to the Schlichtungsstelle Energie, the energy arbitration board (§ 111b EnWG), if the
          company rejects your complaint or does not resolve it within the time allowed. The company has to take part. §
          14 (5) VSBG still applies.
      - topics: [arbitration]
        de: >-
          Eine Beschwerde bei der Schlichtungsstelle hemmt die Verjährung (§ 204 Abs. 1 Nr. 4 BGB). Beide Seiten können
          trotzdem vor Gericht gehen oder ein anderes Verfahren beantragen, etwa nach dem EnWG.
        en: >-
          A complaint to the arbitration board suspends the limitation period (§ 204 (1) no. 4 BGB). Both sides may
          still go to court or apply for another procedure, for instance under the EnWG.
      - topics: [arbitration]
        de: >-
          Die Schlichtungsstelle Energie e.V. hat die Anschrift Friedrichstraße 133, 10117 Berlin. Sie erreichen sie
          unter Telefon +49 (0) 30/2757240-0, Fax 030/2757240-69, per E-Mail an info@schlichtungsstelle-energie.de und
          auf www.schlichtungsstelle-energie.de.
        en: >-
          The arbitration board, Schlichtungsstelle Energie e.V., is at Friedrichstraße 133, 10117 Berlin. You can reach
          it by phone on +49 (0) 30/2757240-0, by fax on 030/2757240-69, by email at info@schlichtungsstelle-energie.de
          and online at www.schlichtungsstelle-energie.de.
      - topics: [regulator-consumer-service, complaints-and-consumer-rights]
        de: >-
          Über Ihre Rechte als Verbraucher informiert der Verbraucherservice der Bundesnetzagentur (Elektrizität und
          Gas), Postfach 8001, 53105 Bonn. Telefonisch erreichen Sie ihn unter 030/ 22480-500 oder 01805 101000, Montag
          bis Donnerstag von 9:00 bis 15:00 Uhr und Freitag von 9:00 bis 12:00 Uhr. Schriftlich geht es per Fax an 030/
          22480-323 oder per E-Mail an verbraucherservice-energie@bnetza.de.
        en: >-
          For information on your consumer rights, contact the Federal Network Agency's consumer service for electricity
          and gas (Verbraucherservice der Bundesnetzagentur), Postfach 8001, 53105 Bonn. Phone 030/ 22480-500 or 01805
          101000, Monday to Thursday from 9:00 to 15:00 and Friday from 9:00 to 12:00. You can also fax 030/ 22480-323
          or write to verbraucherservice-energie@bnetza.de.

  - id: "R"
    title:
      de: Inkrafttreten
      en: Entry into force
    law: ["NAV § 4"]
    points:
      - topics: [effective-date]
        de: >-
          Die Ergänzenden Bedingungen und die Kostenregelung gelten mit öffentlicher Bekanntgabe ab dem 01.06.2023.
        en: >-
          The supplementary conditions and the rules on costs apply, on public announcement, from 01.06.2023.
