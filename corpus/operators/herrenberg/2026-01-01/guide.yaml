format: 1
clauses:
  - id: "1.1"
    title:
      de: Höhe des Baukostenzuschusses
      en: Amount of the construction cost contribution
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
          Bis 30 kW zahlen Sie keinen Baukostenzuschuss (BKZ); berechnet wird nur die Leistung darüber (§ 11 Abs. 3
          NAV). Die Tabelle nennt deshalb {bkz_25} für 3 x 25 A (16 kW), {bkz_35} für 3 x 35 A (22 kW) und {bkz_50} für
          3 x 50 A (30 kW).
        en: >-
          Up to 30 kW you pay no construction cost contribution (BKZ); only the power above that is charged (§ 11 (3)
          NAV). So the table shows {bkz_25} for 3 x 25 A (16 kW), {bkz_35} for 3 x 35 A (22 kW) and {bkz_50} for 3 x 50
          A (30 kW).
      - topics: [bkz-amount-by-fuse]
        de: >-
          Für große Sicherungen beträgt der Baukostenzuschuss netto {bkz_125} bei 3 x 125 A (78 kW), {bkz_160} bei 3 x
          160 A (100 kW), {bkz_200} bei 3 x 200 A (125 kW) und {bkz_2x125} bei 2 x 3 x 125 A (156 kW).
        en: >-
          For large fuses the net construction cost contribution is {bkz_125} for 3 x 125 A (78 kW), {bkz_160} for 3 x
          160 A (100 kW), {bkz_200} for 3 x 200 A (125 kW) and {bkz_2x125} for 2 x 3 x 125 A (156 kW).
      - topics: [bkz-amount-by-fuse]
        de: >-
          Für eine größere Sicherung als 2 x 3 x 125 A (156 kW) müssen Sie den Baukostenzuschuss erfragen.
        en: >-
          For a fuse larger than 2 x 3 x 125 A (156 kW) you have to ask what the construction cost contribution is.

  - id: "1.2"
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

  - id: "1.3"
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

  - id: "2.1"
    title:
      de: Neuer Kabelanschluss
      en: New cable connection
    law: ["NAV § 9"]
    points:
      - topics: [new-cable-price, who-pays-new-connection]
        de: >-
          Für einen neuen Kabelanschluss bis 4 x 35 mm² zahlen Sie einen Grundbetrag von {cable_base} netto. Hinzu
          kommen {plot_metre} netto je Meter auf Ihrem Grundstück und, ab dem 6. Meter, {public_metre} netto je Meter im
          öffentlichen Grund. Die Preise gelten bis 30 Meter auf dem Grundstück und bis 15 Meter im öffentlichen Grund.
        en: >-
          For a new cable connection up to 4 x 35 mm² you pay a base price of {cable_base} net. On top come {plot_metre}
          net per metre on your plot and, from the 6th metre, {public_metre} net per metre on public ground. The prices
          hold up to 30 metres on the plot and 15 metres on public ground.
      - topics: [price-per-metre]
        de: >-
          Jeder Meter Kabel auf Ihrem Grundstück kostet {plot_metre} netto, zusätzlich zum Grundbetrag. Der Preis gilt
          bis 30 Meter Länge.
        en: >-
          Each metre of cable on your plot costs {plot_metre} net, on top of the base price. The price holds for a
          length of up to 30 metres.
      - topics: [metres-in-public-ground, price-per-metre]
        de: >-
          Im öffentlichen Grund zahlen Sie erst ab dem 6. Meter, dann {public_metre} netto je Meter; das gilt bis 15
          Meter. Die Meter davor lesen wir als im Grundbetrag enthalten.
        en: >-
          On public ground you pay only from the 6th metre, at {public_metre} net per metre; this holds up to 15 metres.
          We read the metres before that as included in the base price.
      - topics: [flat-rate-limits]
        de: >-
          Die Pauschalen für den Kabelanschluss gelten bis 30 Meter auf Ihrem Grundstück und bis 15 Meter im
          öffentlichen Grund. Der Grundbetrag gilt für Kabel bis 4 x 35 mm².
        en: >-
          The flat rates for a cable connection hold up to 30 metres on your plot and 15 metres on public ground. The
          base price is for cables up to 4 x 35 mm².

  - id: "2.2.1"
    title:
      de: Neuer Freileitungsanschluss
      en: New overhead connection
    law: ["NAV § 9"]
    points:
      - topics: [new-overhead-price]
        de: >-
          Ein neuer Freileitungsanschluss bis 4 x 16 mm² kostet {overhead} netto.
        en: >-
          A new overhead connection up to 4 x 16 mm² costs {overhead} net.

  - id: "2.2.2"
    title:
      de: Kabelanschluss im Freileitungsnetz
      en: Cable connection from an overhead network
    law: ["NAV § 9"]
    points:
      - topics: [cable-from-overhead-network]
        de: >-
          Ein Kabelanschluss im Freileitungsnetz (Kabel bis 4 x 35 mm²) kostet als Grundbetrag
          {cable_from_overhead_base} netto. Die Meter kommen nach Ziffer 2.1 hinzu: je {plot_metre} netto auf dem
          Grundstück und je {public_metre} netto für die berechneten Meter im öffentlichen Grund.
        en: >-
          A cable connection from an overhead network (cable up to 4 x 35 mm²) has a base price of
          {cable_from_overhead_base} net. The metres are added under clause 2.1: {plot_metre} net each on the plot and
          {public_metre} net for each chargeable metre on public ground.
      - topics: [cable-from-overhead-network, flat-rate-limits]
        de: >-
          Für ein Kabel aus dem Freileitungsnetz gelten die Pauschalen bis 30 Meter auf Ihrem Grundstück und bis 15
          Meter im öffentlichen Grund.
        en: >-
          For a cable from an overhead network, the flat rates hold up to 30 metres on your plot and 15 metres on public
          ground.

  - id: "2.3"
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

  - id: "2.4"
    title:
      de: Rückvergütung für Eigenleistung
      en: Refund for your own work
    law: ["NAV § 6", "NAV § 9"]
    points:
      - topics: [own-work-trench-refund]
        de: >-
          Für eigenen Tiefbau auf Ihrem Grundstück erhalten Sie {digging_refund} netto je Meter zurück. Dafür müssen Sie
          die Arbeiten fachgerecht und vollständig ausführen.
        en: >-
          For doing the earthworks on your plot yourself, you get back {digging_refund} net per metre. You must do the
          work properly and in full.
      - topics: [wall-hole]
        de: >-
          Für den eigenen Mauerdurchbruch (Kernlochbohrung/Futterrohr in Wand oder Fußboden) erhalten Sie
          {wall_opening_refund} netto zurück, wenn er fachgerecht und vollständig ausgeführt ist. Den Durchmesser der
          Bohrung stimmen Sie mit dem Netzbetreiber ab.
        en: >-
          For making the wall opening yourself (core hole/sleeve pipe in a wall or floor) you get back
          {wall_opening_refund} net, if it is done properly and in full. Agree the diameter of the hole with the grid
          operator.
      - topics: [trench-requirements]
        de: >-
          Zum eigenen Tiefbau gehört: den Graben fachgerecht ausheben, den Sand stellen, einsanden, das Warnband legen,
          wieder auffüllen und verdichten. Zur Sicherheit müssen Leitungen und Rohre nach dem Verlegen eingesandet
          werden.
        en: >-
          Doing the earthworks means digging the trench properly, supplying the sand, bedding in sand, laying the
          warning tape, backfilling and compacting. For safety, cables and pipes must be bedded in sand once laid.
      - topics: [own-work-site-safety]
        de: >-
          Bei Eigenleistungen sind Sie als Anschlussnehmer dafür verantwortlich, die Baustelle abzusichern.
        en: >-
          Where you do work yourself, you as the connection owner are responsible for making the site safe.

  - id: "2.5"
    title:
      de: Hauseinführung
      en: House entry
    law: ["NAV § 6", "NAV § 9"]
    points:
      - topics: [house-entry-supply]
        de: >-
          Eine Hauseinführung, die Sie selbst stellen, baut der Netzbetreiber für {house_entry_fitting} netto ein. Wird
          eine Hauseinführung gewünscht oder gebraucht, bietet er sie auch als Dienstleistung an; dafür gilt seine
          „Preisübersicht Dienstleistungen“.
        en: >-
          The grid operator fits a house entry that you supply for {house_entry_fitting} net. If one is wanted or
          needed, it also offers the house entry as a service, under its separate list "Preisübersicht
          Dienstleistungen".
      - topics: [house-entry-groundwater]
        de: >-
          Muss gegen stark drückendes Wasser abgedichtet werden, müssen Sie die Hauseinführung selbst (bauseits) stellen
          und für den Einbau sorgen. Gemeint sind mehr als 3 m Einbautiefe, also die Wassereinwirkungsklasse W2.2-E der DIN
          18533.
        en: >-
          Where the seal must withstand high water pressure, you have to supply the house entry and arrange its fitting
          yourself. This means a depth of more than 3 m, water exposure class W2.2-E of DIN 18533.

  - id: "2.6.1"
    title:
      de: Kabelanschluss abtrennen
      en: Removing a cable connection
    law: ["NAV § 9"]
    points:
      - topics: [remove-cable-connection]
        de: >-
          Einen Kabelhausanschluss auf Ihrem Grundstück abzutrennen, kostet mit Tiefbau {cable_removal_with_earthworks}
          netto und ohne Tiefbau {cable_removal_without_earthworks} netto.
        en: >-
          Cutting off a cable connection on your plot costs {cable_removal_with_earthworks} net with earthworks and
          {cable_removal_without_earthworks} net without.

  - id: "2.6.2"
    title:
      de: Kabelanschluss umlegen oder ändern
      en: Moving or changing a cable connection
    law: ["NAV § 9"]
    points:
      - topics: [change-connection]
        de: >-
          Für das Umlegen oder Ändern eines Kabelanschlusses gibt es keine Pauschale. Sie zahlen die tatsächlichen
          Kosten nach Ziffer 2.7.
        en: >-
          There is no flat rate for moving or changing a cable connection. You pay the actual costs under clause 2.7.

  - id: "2.6.3"
    title:
      de: Arbeiten am Freileitungsanschluss
      en: Work on an overhead connection
    law: ["NAV § 9"]
    points:
      - topics: [move-overhead, change-connection]
        de: >-
          Einen Freileitungsanschluss zu versetzen, kostet {overhead_relocation} netto.
        en: >-
          Moving an overhead connection costs {overhead_relocation} net.
      - topics: [remove-overhead]
        de: >-
          Einen Freileitungsanschluss zu entfernen, kostet {overhead_removal} netto.
        en: >-
          Removing an overhead connection costs {overhead_removal} net.
      - topics: [upgrade-overhead]
        de: >-
          Einen Freileitungsanschluss auf höchstens 3 x 100 A zu verstärken, kostet {overhead_upgrade} netto.
        en: >-
          Upgrading an overhead connection to at most 3 x 100 A costs {overhead_upgrade} net.
      - topics: [site-power-price]
        de: >-
          Ein provisorischer Anschluss über Freileitung kostet bis 30 m Länge {overhead_site_supply} netto; die
          Inbetriebnahme Ihrer Anlage gehört nicht zur Leistung. Wir lesen das als Preis für Baustrom aus der
          Freileitung. Für das Kabelnetz ist kein Baustrompreis genannt.
        en: >-
          A temporary connection by overhead line costs {overhead_site_supply} net for up to 30 m; commissioning your
          installation is not part of the service. We read this as the price of a site supply from an overhead line. No
          site supply price is given for the cable network.
      - topics: [replace-connection-box]
        de: >-
          Den Hausanschlusskasten eines Freileitungsanschlusses auszuwechseln, kostet {overhead_box} netto.
        en: >-
          Replacing the connection box of an overhead connection costs {overhead_box} net.
      - topics: [insulate-overhead, insulation-duration]
        de: >-
          Die Freileitung vorübergehend zu isolieren, kostet für drei Monate {insulation} netto. Ab dem 4. Monat kommen
          {insulation_month} netto je Monat hinzu.
        en: >-
          Temporarily insulating the overhead line costs {insulation} net for three months. From the 4th month,
          {insulation_month} net per month is added.
      - topics: [permanent-insulated-line]
        de: >-
          Eine blanke Freileitung zwischen zwei Stützpunkten gegen eine isolierte zu tauschen, kostet {line_replacement}
          netto.
        en: >-
          Replacing a bare overhead line with an insulated one between two supports costs {line_replacement} net.

  - id: "2.7"
    title:
      de: Anschlüsse nach Aufwand
      en: Connections billed at cost
    law: ["NAV § 9"]
    points:
      - topics: [non-standard-actual-cost]
        de: >-
          Weicht Ihr Anschluss in Art, Dimension und Lage von vergleichbaren Fällen ab, zahlen Sie statt der Pauschalen
          die eigens ermittelten tatsächlichen Kosten. Beispiele sind Anschlüsse außerhalb des Bebauungsbereichs und
          aufwendige Trassen, etwa über ein Bahngleis oder einen Bach.
        en: >-
          If your connection differs in type, size and location from comparable cases, you pay the actual costs, worked
          out individually, instead of the flat rates. Examples are connections outside the built-up area and complex
          routes, such as across a railway or a stream.
      - topics: [non-standard-actual-cost, flat-rate-limits]
        de: >-
          Ist die Trasse auf Ihrem Grundstück länger als 30 m oder im öffentlichen Bereich länger als 15 m, zahlen Sie
          statt der Pauschalen die tatsächlichen Kosten.
        en: >-
          If the route is longer than 30 m on your plot or 15 m on public ground, you pay the actual costs instead of
          the flat rates.
      - topics: [non-standard-actual-cost]
        de: >-
          Nach Aufwand wird abgerechnet, wenn das bestehende Ortsnetz Ihre Leistung nicht liefern kann. Ebenso, wenn
          Ihre Anlage eine besondere Bauweise verlangt, etwa wegen Geräten mit hohen Anlaufströmen.
        en: >-
          You are billed at cost if the existing local grid cannot deliver the power you need. The same goes if your
          installation calls for a special design, for instance because of equipment with high starting currents.
      - topics: [non-standard-actual-cost, traffic-measures]
        de: >-
          Braucht Ihr Anschluss aufwendige Absperrungen oder eine Ampel (Verkehrssignalanlage), wird er nach
          tatsächlichen Kosten abgerechnet.
        en: >-
          If your connection needs extensive barriers or traffic lights, it is billed at actual cost.
      - topics: [non-standard-actual-cost, change-connection]
        de: >-
          Umlegungen und Änderungen eines Netzanschlusses werden nach den tatsächlichen Kosten des Einzelfalls
          abgerechnet. Für bestimmte Arbeiten am Freileitungsanschluss gibt es Pauschalen (Ziffer 2.6.3).
        en: >-
          Rerouting or changing a connection is billed at the actual costs of the case. Certain work on an overhead
          connection has flat rates (clause 2.6.3).

  - id: "2.8"
    title:
      de: Verrohrung
      en: Conduit
    law: ["NAV § 6"]
    points:
      - topics: [conduit]
        de: >-
          Eine Verrohrung (Leerrohr) für den neuen Kabelanschluss bietet der Netzbetreiber als Dienstleistung an, wenn
          sie gewünscht oder nötig ist. Für den Preis verweist er auf seine „Preisübersicht Dienstleistungen“.
        en: >-
          The grid operator offers a conduit for a new cable connection as a service, if one is wanted or needed. For
          the price it refers to its separate list "Preisübersicht Dienstleistungen".

  - id: "2.9"
    title:
      de: Zusatzaufwendungen
      en: Extras
    law: ["NAV § 9"]
    points:
      - topics: [difficult-ground, own-work-faulty]
        de: >-
          Bei Erschwernissen darf der Netzbetreiber den notwendigen Mehraufwand zusätzlich berechnen. Beispiele sind
          ungewöhnlich schwieriger Boden, Probleme beim Kreuzen von Straßen und anderen Anlagen oder nicht fachgerechte
          Eigenleistungen.
        en: >-
          Where there are complications, the grid operator may bill the necessary extra work on top. Examples are
          unusually difficult ground, problems crossing roads and other structures, or own work that was not done
          properly.
      - topics: [special-wishes]
        de: >-
          Machen Ihre Sonderwünsche Mehraufwand nötig, darf der Netzbetreiber ihn zusätzlich berechnen.
        en: >-
          If your special requests make extra work necessary, the grid operator may bill it on top.
      - topics: [outdoor-cabinet-and-accessories]
        de: >-
          Ein Hausanschlussschrank (NH00 oder NH2) an der Außenwand des Gebäudes kostet {outdoor_cabinet} netto.
        en: >-
          A connection cabinet (NH00 or NH2) on the outside wall of the building costs {outdoor_cabinet} net.
      - topics: [outdoor-cabinet-and-accessories]
        de: >-
          Ein Abstandshalter kostet {spacer} netto, eine Verlegehilfe {laying_aid} netto, jeweils mit Lieferung und
          Montage.
        en: >-
          A spacer costs {spacer} net and a laying aid {laying_aid} net, each supplied and fitted.
      - topics: [traffic-measures]
        de: >-
          Für verkehrsrechtliche Aufwendungen werden {traffic_measures} netto berechnet.
        en: >-
          Traffic permits and related measures are charged at {traffic_measures} net.
      - topics: [third-party-trench]
        de: >-
          Sollen Dritte auf Ihren Wunsch eigene Hausanschlusskabel in den Graben des Netzbetreibers legen und entsteht
          ihm dadurch Mehraufwand, darf er pauschal {third_party_trench} netto berechnen. Bei einer zusätzlichen Anfahrt
          darf er außerdem {extra_trip} netto nach Ziffer 3 verlangen.
        en: >-
          If you want third parties to lay their own service cables in the grid operator's trench and this causes it
          extra work, it may charge a flat {third_party_trench} net. For an extra trip it may also charge {extra_trip}
          net under clause 3.

  - id: "2.10"
    title:
      de: Mehraufwand durch abweichende Angaben
      en: Extra work caused by wrong information
    law: ["NAV § 9"]
    points:
      - topics: [wrong-information-route-blocked]
        de: >-
          Mehraufwand durch abweichende Angaben kostet {wrong_information} netto. Das gilt etwa, wenn Ihre Informationen
          zum Bauvorhaben nicht stimmen oder die Trasse nicht wie vereinbart frei ist.
        en: >-
          Extra work caused by wrong information costs {wrong_information} net. This applies, for example, if your
          details of the building project are incorrect or the route has not been cleared as agreed.

  - id: "3"
    title:
      de: Zusätzliche Anfahrt
      en: Extra trip
    law: ["NAV § 9"]
    points:
      - topics: [extra-trip-site]
        de: >-
          Jede zusätzlich nötige Anfahrt zur Baustelle kostet pauschal {extra_trip} netto, wenn Sie oder Ihr
          Beauftragter den Grund zu vertreten haben. In der Regel ist für Vorbereitung und Ausführung ein Termin vor Ort
          eingeplant.
        en: >-
          Each extra trip needed to the building site costs a flat {extra_trip} net if you or your agent are responsible
          for it. As a rule, one site appointment is planned for preparing and doing the work.

  - id: "4"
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

  - id: "5"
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

  - id: "6"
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
          Leistung er nutzen darf. Für einen sicheren Netzbetrieb darf niemand seinen Anteil überschreiten. Dem
          Anschlussnehmer selbst bleibt, was nach Abzug aller Anteile übrig ist.
        en: >-
          If several users share a connection, the connection owner must agree with each what share of the power they
          may use. To keep the grid safe, nobody may exceed their share. The owner keeps what is left after all the
          shares are deducted.
      - topics: [shared-capacity]
        de: >-
          Wollen Sie als Anschlussnehmer die Leistung anders aufteilen, brauchen Sie vorher mit allen betroffenen
          Nutzern neue Vereinbarungen über ihre Anteile.
        en: >-
          If you as the connection owner want to divide the power differently, you first need new agreements on their
          shares with all the users affected.

  - id: "7"
    title:
      de: Inbetriebsetzung und Sicherungswechsel
      en: Commissioning and fuse replacement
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
          {commissioning_trip} netto.
        en: >-
          Each extra trip to your installation that the first commissioning needs costs {commissioning_trip} net.
      - topics: [recommissioning-after-meter-removal]
        de: >-
          Eine bestehende Anlage nach Zählerausbau oder Abschaltung wieder in Betrieb zu setzen, kostet jedes Mal
          {recommissioning} netto.
        en: >-
          Restarting an existing installation after a meter removal or a switch-off costs {recommissioning} net each
          time.
      - topics: [fuse-replacement]
        de: >-
          Ein Sicherungswechsel kostet {fuse_replacement} netto.
        en: >-
          Replacing a fuse costs {fuse_replacement} net.
      - topics: [out-of-hours]
        de: >-
          Eine Inbetriebsetzung oder ein Sicherungswechsel außerhalb der regulären Arbeitszeit kostet
          {commissioning_out_of_hours} netto, wenn Sie das veranlassen. Wir lesen den Betrag als Ersatz für den normalen
          Preis, nicht als Zuschlag.
        en: >-
          Commissioning or a fuse replacement outside regular working hours at your request costs
          {commissioning_out_of_hours} net. We read this amount as replacing the normal price, not as a surcharge.

  - id: "8"
    title:
      de: Fernauslesung und Zählerwechsel
      en: Remote reading and meter changes
    law: ["NAV § 21", "NAV § 22"]
    points:
      - topics: [remote-reading]
        de: >-
          Lastgangzähler (LGZ) werden per GSM-Modem fernausgelesen; das soll vor Beginn der Netznutzung eingerichtet
          sein. Geht es vor Ort nicht, können Sie einen geeigneten Telekommunikationsanschluss bereitstellen. Die
          technischen Bedingungen, etwa Abstände zum Zählerplatz, erfahren Sie auf Anfrage.
        en: >-
          Load profile meters (LGZ) are read remotely by GSM modem, which should be in place before you start using the
          grid. If that is not possible on site, you can provide a suitable telecoms line. The technical conditions,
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
      - topics: [missed-appointment]
        de: >-
          Jede zusätzliche Anfahrt zum Zählereinbau oder turnusmäßigen Zählerwechsel darf pauschal mit {meter_trip}
          netto berechnet werden, wenn Sie den Grund zu vertreten haben. In der Regel wird ein Termin in der regulären
          Arbeitszeit mit Ihnen abgestimmt.
        en: >-
          Each extra trip to fit a meter or for a routine meter change may be charged at a flat {meter_trip} net if you
          are responsible for it. As a rule, one appointment in regular working hours is agreed with you.

  - id: "9"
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
          Eine Sperre (Unterbrechung) in der regulären Arbeitszeit kostet {disconnection} (umsatzsteuerfrei); der Preis
          gilt nur, wenn der Netzbetreiber selbst Forderungen gegen Sie hat. Das Preisblatt nennt außerdem
          {successful_disconnection} für die erfolgreiche Unterbrechung. Wir lesen das so, dass der Betrag einmal
          anfällt.
        en: >-
          A disconnection in regular working hours costs {disconnection} (free of VAT); the price holds only where the
          grid operator itself has claims against you. The price sheet also gives {successful_disconnection} for a
          successful disconnection. We read this as one charge, not two.
      - topics: [reconnection-fee, out-of-hours]
        de: >-
          Die Wiederherstellung nach einer Sperre kostet in der regulären Arbeitszeit {reconnection} netto, außerhalb
          davon {reconnection_out_of_hours} netto. Die Preise gelten nur, wenn es um Forderungen des Netzbetreibers
          selbst gegen Sie geht.
        en: >-
          Reconnection after a cut-off costs {reconnection} net in regular working hours and {reconnection_out_of_hours}
          net outside them. The prices hold only where the grid operator's own claims against you are concerned.
      - topics: [prove-lower-cost]
        de: >-
          Sie dürfen nachweisen, dass durch Mahnung, Sperre oder Wiederherstellung gar kein Schaden entstanden ist oder
          ein wesentlich geringerer als die Pauschale.
        en: >-
          You may prove that a reminder, disconnection or reconnection caused no loss, or one much smaller than the flat
          rate.
      - topics: [debt-collection]
        de: >-
          Sind Sie in Zahlungsverzug und beauftragt der Netzbetreiber einen Rechtsanwalt oder Inkassodienst, kann er
          Ihnen die Kosten berechnen, soweit sie als Verzugsschaden ersatzfähig sind.
        en: >-
          If you are in arrears and the grid operator instructs a lawyer or debt collector, it can claim the costs from
          you as far as they are recoverable as loss caused by late payment.
      - topics: [vat-exempt]
        de: >-
          Auf Mahnung und Unterbrechung fällt keine Umsatzsteuer an, auf die Wiederherstellung schon.
        en: >-
          Reminders and disconnection carry no VAT, but reconnection does.

  - id: "10"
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

  - id: "11"
    title:
      de: Steuern und Abgaben
      en: Taxes and levies
    points:
      - topics: [vat]
        de: >-
          Die Preise sind Nettopreise. Die Umsatzsteuer kommt mit dem Satz hinzu, der bei Fertigstellung gilt.
        en: >-
          The prices are net. VAT is added at the rate in force when the work is completed.
      - topics: [vat-exempt]
        de: >-
          Umsatzsteuerfrei sind die Beträge mit dem Fußnotenzeichen ¹⁾, also Mahnung und Unterbrechung.
        en: >-
          The amounts with the footnote mark ¹⁾ are free of VAT: those for reminders and disconnection.
      - topics: [new-taxes]
        de: >-
          Kommen neue Steuern oder Abgaben hinzu, darf der Netzbetreiber sie Ihnen zusätzlich berechnen.
        en: >-
          If new taxes or levies are introduced, the grid operator may bill you for them on top.

  - id: "12"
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

  - id: "13"
    title:
      de: Reguläre Arbeitszeiten
      en: Regular working hours
    points:
      - topics: [regular-hours]
        de: >-
          Für Arbeiten am Netzanschluss und Zählertermine (Ziffern 2 und 8) ist die reguläre Arbeitszeit Montag bis
          Freitag von 07:00 bis 16:00 Uhr. Für Inbetriebsetzung, Sperre und Wiederherstellung (Ziffern 7 und 9) gilt
          Montag bis Donnerstag von 07:00 bis 16:00 Uhr und Freitag von 07:00 bis 12:00 Uhr. Die Mahnpauschale hängt
          nicht von diesen Zeiten ab.
        en: >-
          For connection work and meter appointments (clauses 2 and 8), regular hours are Monday to Friday from 07:00 to
          16:00. For commissioning, disconnection and reconnection (clauses 7 and 9) they are Monday to Thursday from
          07:00 to 16:00 and Friday from 07:00 to 12:00. The reminder fee does not depend on these hours.
      - topics: [out-of-hours]
        de: >-
          Verlangen Sie Arbeiten am Netzanschluss oder Zählertermine außerhalb von Montag bis Freitag, 07:00 bis 16:00
          Uhr, gelten die Pauschalen nicht. Dann wird nach Aufwand abgerechnet (Ziffer 2.7).
        en: >-
          If you ask for connection work or meter appointments outside Monday to Friday, 07:00 to 16:00, the flat rates
          do not apply. The work is then billed at cost (clause 2.7).

  - id: "14"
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

  - id: "15"
    title:
      de: Rechnungsänderung
      en: Changing an invoice
    points:
      - topics: [invoice-change]
        de: >-
          Eine Rechnung auf Ihren Wunsch zu ändern, kostet pauschal {invoice_change} netto.
        en: >-
          Changing an invoice at your request costs a flat {invoice_change} net.

  - id: "16"
    title:
      de: Mitteilungen zum Vertrag
      en: Messages about the contract
    points:
      - topics: [electronic-communication]
        de: >-
          Rechnungen und alle anderen Mitteilungen zum Vertrag erhalten Sie elektronisch, per E-Mail oder im
          Kundenportal. Dafür nennen Sie dem Netzbetreiber eine E-Mail-Adresse. Er darf Ihnen aber auch per Post
          schreiben.
        en: >-
          Invoices and all other messages about the contract reach you electronically, by email or in the customer
          portal. You give the grid operator an email address for this. It may still write to you by post.

  - id: "17"
    title:
      de: Schlichtung
      en: Arbitration
    points:
      - topics: [arbitration]
        de: >-
          Bei einem Streit können Sie eine Schlichtung bei der Schlichtungsstelle Energie beantragen (§ 111 a EnWG).
          Zuvor müssen Sie sich an den Netzbetreiber gewandt haben, ohne dass eine für beide Seiten zufriedenstellende
          Lösung zustande kam. Der Netzbetreiber muss am Verfahren teilnehmen.
        en: >-
          In a dispute you can apply for arbitration at the Schlichtungsstelle Energie, the energy arbitration board (§
          111 a EnWG). You must first have approached the grid operator without reaching a solution that satisfies both
          sides. The operator has to take part.
      - topics: [arbitration]
        de: >-
          Die Schlichtungsstelle Energie e.V. hat die Anschrift Friedrichstrasse 133, 10117 Berlin. Sie erreichen sie
          unter Telefon 030/2757240-0, per E-Mail an info@schlichtungsstelle-energie.de und auf
          www.schlichtungsstelle-energie.de.
        en: >-
          The arbitration board, Schlichtungsstelle Energie e.V., is at Friedrichstrasse 133, 10117 Berlin. You can
          reach it by phone on 030/2757240-0, by email at info@schlichtungsstelle-energie.de and online at
          www.schlichtungsstelle-energie.de.

  - id: "18"
    title:
      de: Inkrafttreten
      en: Entry into force
    law: ["NAV § 4"]
    points:
      - topics: [effective-date]
        de: >-
          Die Ergänzenden Bedingungen und die Kostenregelungen gelten nach öffentlicher Bekanntgabe ab dem 1. Januar
          2026.
        en: >-
          The supplementary conditions and the rules on costs apply, after public announcement, from 1 January 2026.
