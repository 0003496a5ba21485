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
          NAV). Die Tabelle nennt deshalb {bkz_35} für 3 x 35 A (22 kW) und {bkz_50} für 3 x 50 A (30 kW).
        en: >-
          Up to 30 kW you pay no construction cost contribution (BKZ); only the power above that is charged (§ 11 (3)
          NAV). So the table shows {bkz_35} for 3 x 35 A (22 kW) and {bkz_50} for 3 x 50 A (30 kW).
      - topics: [bkz-amount-by-fuse]
        de: >-
          Für große Sicherungen beträgt der Baukostenzuschuss netto {bkz_125} bei 3 x 125 A (78 kW), {bkz_160} bei 3 x
          160 A (100 kW), {bkz_200} bei 3 x 200 A (125 kW) und {bkz_2x125} bei 2 x 3 x 125 A (156 kW).
        en: >-
          For large fuses the net construction cost contribution is {bkz_125} for 3 x 125 A (78 kW), {bkz_160} for 3 x
          160 A (100 kW), {bkz_200} for 3 x 200 A (125 kW) and {bkz_2x125} for 2 x 3 x 125 A (156 kW).
      - topics: [bkz-power-increase]
        de: >-
          Die Tabelle für den Baukostenzuschuss gilt auch, wenn ein Anschluss geändert wird; es zählt die Größe der
          Sicherung. Wie ein früher gezahlter Zuschuss angerechnet wird, steht dort nicht.
        en: >-
          The table of construction cost contributions also applies when a connection is changed; the fuse size is what
          counts. It does not say how a contribution paid earlier is credited.

  - id: "1.2"
    title:
      de: Baukostenzuschuss und Erzeugungsanlagen
      en: Contribution and generating plant
    law: ["NAV § 11"]
    points:
      - topics: [bkz-own-generation]
        de: >-
          Eine eigene Erzeugungsanlage senkt den Baukostenzuschuss (BKZ) nicht, denn ihr Ausfall wird eingerechnet. Es
          zählt die höchste Leistung, die sich dann am Netzanschluss ergibt (Anschlussleistung).
        en: >-
          Generating your own power does not lower the construction cost contribution (BKZ), because a failure of your
          plant is allowed for. What counts is the highest power that then results at the connection (the connected
          load).

  - id: "1.3"
    title:
      de: Baukostenzuschuss für provisorische Anschlüsse
      en: Contribution for temporary connections
    law: ["NAV § 11"]
    points:
      - topics: [bkz-temporary-first-year, event-power]
        de: >-
          Vorübergehende Anlagen an einem provisorischen Anschluss, etwa von Baustellen oder Schaustellern, bleiben ein
          Jahr lang frei vom Baukostenzuschuss (BKZ). Nach diesem Jahr zahlen Sie den BKZ, sobald er in Rechnung
          gestellt ist.
        en: >-
          Installations on a temporary connection, such as building sites or fairground rides, are free of the
          construction cost contribution (BKZ) for one year. After that year you pay the BKZ once it has been invoiced.

  - id: "2.1"
    title:
      de: Standard-Netzanschluss
      en: Standard connection
    law: ["NAV § 9"]
    points:
      - topics: [new-cable-price, new-overhead-price, who-pays-new-connection]
        de: >-
          Ein Standard-Netzanschluss per Kabel oder Freileitung ist kostenlos ({standard_connection}). Das gilt bis 100
          A (NH00) und 30 m Länge, wenn keine klassifizierte Straße, keine Eisenbahn und kein Gewässer gekreuzt wird. Je
          nach Sicherung kommt ein Baukostenzuschuss hinzu (Ziffer 1.1).
        en: >-
          A standard connection by cable or overhead line is free ({standard_connection}). This holds up to 100 A (NH00)
          and 30 m in length, if no classified road, railway or body of water is crossed. Depending on the fuse, a
          construction cost contribution is added (clause 1.1).
      - topics: [flat-rate-limits]
        de: >-
          Als Standard gilt ein Kabel- oder Freileitungsanschluss nur mit einer Sicherung bis 100 A (NH00) und bis 30 m
          Länge. Er darf keine klassifizierte Straße, keine Eisenbahn und kein Gewässer kreuzen.
        en: >-
          A cable or overhead connection counts as standard only with a fuse up to 100 A (NH00) and a length up to 30 m.
          It must not cross a classified road, a railway or a body of water.
      - topics: [standard-price-includes, wall-hole]
        de: >-
          Der Standard-Netzanschluss umfasst im Wesentlichen Montage, Material und Tiefbau samt Kernlochbohrung. Zum
          Material gehören Hausanschlusskasten, Kabel und Verbindungsteile.
        en: >-
          The standard connection essentially covers installation, materials and earthworks, including the core hole in
          the wall. The materials include the connection box, the cable and the joints.
      - topics: [cable-from-overhead-network]
        de: >-
          Ein Holzmast, an dem das Kabel von der Freileitung herabgeführt wird, kostet {wooden_pole} netto.
        en: >-
          A wooden pole that brings the cable down from the overhead line costs {wooden_pole} net.

  - id: "2.2"
    title:
      de: Anschluss nach Aufwand
      en: Connection billed at cost
    law: ["NAV § 9"]
    points:
      - topics: [non-standard-actual-cost]
        de: >-
          Weicht Ihr Anschluss in Art, Dimension und Lage vom Standard ab, werden seine Kosten eigens ermittelt.
        en: >-
          If your connection differs from the standard in type, size and location, its costs are worked out
          individually.
      - topics: [outdoor-cabinet-and-accessories, non-standard-actual-cost]
        de: >-
          Ein Anschluss mit Ihrem eigenen Übergabepunkt, etwa einem Zähleranschlussschrank, ist kein Standard. Seine
          Kosten werden eigens ermittelt.
        en: >-
          A connection with a handover point of your own, such as a meter connection cabinet, is not standard. Its costs
          are worked out individually.
      - topics: [difficult-ground]
        de: >-
          Bei Erschwernissen darf der Netzbetreiber den Mehraufwand zusätzlich berechnen. Beispiele sind ungewöhnlich
          schwieriger Boden oder aufwendige Kreuzungen von Straßen und anderen Anlagen.
        en: >-
          Where there are complications, the grid operator may bill the extra work on top. Examples are unusually
          difficult ground or complex crossings of roads and other structures.
      - topics: [special-wishes]
        de: >-
          Mehrkosten durch Ihre Sonderwünsche darf der Netzbetreiber zusätzlich berechnen.
        en: >-
          The grid operator may bill you for extra costs caused by your special requests.

  - id: "2.3"
    title:
      de: Eigenleistung
      en: Doing work yourself
    law: ["NAV § 6"]
    points:
      - topics: [own-work-allowed]
        de: >-
          Eigenleistungen sind möglich, wenn Sie sie vorher mit dem Netzbetreiber abstimmen. Sie müssen fachgerecht
          arbeiten und sich an seine Vorgaben und die allgemein anerkannten Regeln der Technik halten.
        en: >-
          You may do work yourself if you agree it with the grid operator beforehand. It must be done properly, to the
          operator's specifications and generally accepted technical standards.
      - topics: [own-work-sealing]
        de: >-
          Arbeiten Sie selbst an der Gebäudeeinführung, ist der Netzbetreiber nicht dafür verantwortlich, dass sie und
          das Futterrohr zum Gebäude hin dicht sind. Erlaubt sind nur Bauteilsysteme, die gas- und druckwasserdicht
          sind.
        en: >-
          If you work on the building entry yourself, the grid operator is not responsible for sealing it and its sleeve
          pipe against the building. Only component systems that are tight against gas and water under pressure are
          allowed.
      - topics: [own-work-faulty]
        de: >-
          Ist Ihre Eigenleistung nicht fachgerecht, zahlen Sie den Mehraufwand, der daraus entsteht, zusätzlich.
        en: >-
          If your own work is not done properly, you are also billed for the extra work that this causes.

  - id: "2.4"
    title:
      de: Tiefbauarbeiten
      en: Earthworks
    law: ["NAV § 6"]
    points:
      - topics: [trench-requirements, wall-hole]
        de: >-
          Zum Tiefbau gehört: den Graben fachgerecht ausheben, den Sand stellen, einsanden, das Warnband legen, wieder
          auffüllen, verdichten und das Kernloch bohren. Zur Sicherheit müssen Leitungen und Rohre sofort nach dem
          Verlegen eingesandet werden.
        en: >-
          Earthworks mean digging the trench properly, supplying the sand, bedding in sand, laying the warning tape,
          backfilling, compacting and drilling the core hole. For safety, cables and pipes must be bedded in sand
          immediately after laying.
      - topics: [own-work-site-safety]
        de: >-
          Bei Eigenleistungen sind Sie als Anschlussnehmer dafür verantwortlich, die Baustelle abzusichern.
        en: >-
          Where you do work yourself, you as the connection owner are responsible for making the site safe.

  - id: "2.5"
    title:
      de: Änderung eines Anschlusses
      en: Changing a connection
    law: ["NAV § 9"]
    points:
      - topics: [change-connection, move-overhead]
        de: >-
          Einen bestehenden Anschluss auf Ihre Veranlassung zu versetzen oder wieder anzubringen, kostet {relocation}
          netto. Der Preis gilt für einen Arbeitsgang und ohne Tiefbau.
        en: >-
          Moving or refitting an existing connection at your request costs {relocation} net. The price is for a single
          operation, without earthworks.
      - topics: [replace-connection-box]
        de: >-
          Den Hausanschlusskasten auf Ihre Veranlassung zu versetzen oder zu erneuern, kostet {connection_box} netto.
          Der Preis gilt für einen Arbeitsgang und ohne Tiefbau.
        en: >-
          Moving or renewing the connection box at your request costs {connection_box} net. The price is for a single
          operation, without earthworks.
      - topics: [fuse-replacement]
        de: >-
          Die Sicherungen im Hausanschlusskasten auf Ihre Veranlassung in einem Arbeitsgang auszuwechseln, kostet
          {fuse_replacement} netto.
        en: >-
          Replacing the fuses in the connection box at your request, in a single operation, costs {fuse_replacement}
          net.
      - topics: [change-connection]
        de: >-
          Für Änderungen am Anschluss, die keine eigene Pauschale haben, werden die Kosten eigens ermittelt. Das gilt
          auch, wenn aus Gründen, die Sie zu vertreten haben, mehrere Arbeitsgänge nötig sind.
        en: >-
          For changes to the connection that have no flat rate of their own, the costs are worked out individually. The
          same applies if several operations are needed for reasons you are responsible for.

  - id: "2.6"
    title:
      de: Baustrom und provisorische Anschlüsse
      en: Site supplies and temporary connections
    law: ["NAV § 9"]
    points:
      - topics: [site-power-price, event-power]
        de: >-
          Ein provisorischer Anschluss kostet als Standardbauanschluss (Baustrom) {site_supply} netto. Bei reduziertem
          Aufwand oder für das Umklemmen eines Anschlusses sind es {site_supply_reduced} netto, bei erhöhtem Aufwand
          {site_supply_increased} netto.
        en: >-
          A temporary connection costs {site_supply} net as a standard site supply. With less work, or for switching a
          connection over, it is {site_supply_reduced} net, and with more work {site_supply_increased} net.
      - topics: [site-power-nonstandard]
        de: >-
          Ein provisorischer Anschluss mit erhöhtem Aufwand kostet {site_supply_increased} netto. Ein provisorischer
          Kabelverteilerkasten kostet zusätzlich {box_operator_digs} netto, wenn der Netzbetreiber den Tiefbau
          übernimmt, und {box_customer_digs} netto, wenn Sie es tun.
        en: >-
          A temporary connection that takes more work costs {site_supply_increased} net. A temporary cable distribution
          box adds {box_operator_digs} net if the grid operator does the earthworks, and {box_customer_digs} net if you
          do.

  - id: "2.7"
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

  - id: "3"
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

  - id: "4"
    title:
      de: Nutzung des Anschlusses
      en: Using the connection
    law: ["NAV § 3", "NAV § 16"]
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
          Nutzern neue Vereinbarungen über ihre Anteile. Diese Nutzer müssen außerdem ihren Netznutzungs- und
          Anschlussnutzungsvertrag mit dem Netzbetreiber angepasst haben.
        en: >-
          If you as the connection owner want to divide the power differently, you first need new agreements on their
          shares with all the users affected. Those users must also have amended their grid use and connection use
          contract with the grid operator.

  - id: "5"
    title:
      de: Inbetriebsetzung
      en: Commissioning
    law: ["NAV § 14"]
    points:
      - topics: [first-commissioning-cost]
        de: >-
          Die erste Inbetriebsetzung beim Bau eines Anschlusses ist für Anlagen mit Standardlastprofil (SLP) kostenlos
          ({commissioning}), wenn keine Mängel festgestellt werden.
        en: >-
          The first commissioning with a newly built connection is free ({commissioning}) for installations on a
          standard load profile (SLP), if no defects are found.
      - topics: [commissioning-special, first-commissioning-cost]
        de: >-
          Mit registrierender Leistungsmessung (RLM) kostet die erste, mängelfreie Inbetriebsetzung beim Bau eines
          Anschlusses {commissioning_rlm} netto. Derselbe Preis gilt beim Wandlertausch in einer bestehenden Anlage.
        en: >-
          With interval metering (RLM), the first commissioning of a newly built connection costs {commissioning_rlm}
          net if no defects are found. The same price applies when instrument transformers are replaced in an existing
          installation.
      - topics: [failed-commissioning, fuse-replacement]
        de: >-
          Jede zusätzlich nötige Fahrt zu Ihrer Anlage für eine Inbetriebsetzung oder einen Sicherungswechsel kostet
          {commissioning_trip} netto.
        en: >-
          Each extra trip to your installation needed for commissioning or a fuse replacement costs {commissioning_trip}
          net.
      - topics: [recommissioning-after-meter-removal]
        de: >-
          Eine bestehende Anlage nach einem Zählerausbau wieder in Betrieb zu setzen, kostet jedes Mal {recommissioning}
          netto.
        en: >-
          Restarting an existing installation after the meter was removed costs {recommissioning} net each time.

  - id: "6"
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
          Lastgangzähler (LGZ) werden in der Regel über einen geeigneten Telekommunikationsanschluss fernausgelesen; das
          soll vor Beginn der Netznutzung eingerichtet sein. Geht es vor Ort nicht, kann ein GSM-Modem eingesetzt
          werden.
        en: >-
          Load profile meters (LGZ) are normally read remotely over a suitable telecoms line, which should be in place
          before you start using the grid. If that is not possible on site, a GSM modem can be used.
      - topics: [remote-reading-cost]
        de: >-
          Wird für die Fernauslesung ein GSM-Modem gebraucht, zahlen Sie es als Anschlussnutzer.
        en: >-
          If a GSM modem is needed for remote reading, you as the connection user pay for it.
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

  - id: "7"
    title:
      de: Mahnung, Sperre und Wiederherstellung
      en: Reminders, disconnection and reconnection
    law: ["NAV § 23", "NAV § 24"]
    points:
      - topics: [reminder-fee]
        de: >-
          Zahlungserinnerung ({payment_notice}) und Mahnung ({reminder}) sind kostenlos. Es fallen aber Verzugszinsen
          an.
        en: >-
          A payment notice ({payment_notice}) and a reminder ({reminder}) are free. Interest on arrears is charged,
          though.
      - topics: [disconnection-fee]
        de: >-
          Eine Sperre (Einstellung der Versorgung) kostet je Einsatz {disconnection} (umsatzsteuerfrei).
        en: >-
          Disconnection (stopping the supply) costs {disconnection} (free of VAT) per visit.
      - topics: [reconnection-fee]
        de: >-
          Die Wiederinbetriebsetzung nach einer Abschaltung kostet in der üblichen Arbeitszeit {reconnection} netto.
        en: >-
          Reconnection after a cut-off costs {reconnection} net in usual working hours.
      - topics: [debt-collection]
        de: >-
          Kommt ein Beauftragter, um eine Forderung einzuziehen, kostet das je Einsatz {debt_collection}
          (umsatzsteuerfrei).
        en: >-
          A visit by an agent to collect a debt costs {debt_collection} (free of VAT) each time.
      - topics: [missed-appointment]
        de: >-
          Jeder Einsatz eines Beauftragten, den Sie aus sonstigen Gründen veranlassen, etwa durch einen vergeblich
          vereinbarten Termin, kostet {missed_appointment} (umsatzsteuerfrei).
        en: >-
          Each visit by the operator's agent that you cause for some other reason, such as an appointment made in vain,
          costs {missed_appointment} (free of VAT).
      - topics: [out-of-hours]
        de: >-
          Veranlassen Sie einen Einsatz außerhalb der üblichen Arbeitszeit, etwa zur Wiederinbetriebsetzung, wird nach
          Aufwand abgerechnet. Welche Zeiten üblich sind, legt das Dokument nicht fest.
        en: >-
          If you cause a visit outside usual working hours, for instance for reconnection, it is billed at cost. The
          document does not define those hours.

  - id: "8"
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

  - id: "9"
    title:
      de: Rechnung und Fälligkeit
      en: Invoice and due date
    law: ["NAV § 23"]
    points:
      - topics: [invoice-due]
        de: >-
          Eine Rechnung ist zu dem Termin fällig, den sie nennt, frühestens aber zwei Wochen nach ihrem Zugang. Sie
          erhalten die Rechnung, wenn die beauftragten Arbeiten fertig sind.
        en: >-
          An invoice falls due on the date it names for payment, but no earlier than two weeks after you receive it. It
          is issued once the work you ordered is finished.

  - id: "10"
    title:
      de: Steuern und Abgaben
      en: Taxes and levies
    points:
      - topics: [vat]
        de: >-
          Die Preise sind Nettopreise. Hinzu kommt die Umsatzsteuer von derzeit 19 %.
        en: >-
          The prices are net. VAT, currently 19 %, is added.
      - topics: [vat-exempt]
        de: >-
          Beträge mit Sternchen sind umsatzsteuerfrei. Das sind Zahlungserinnerung, Mahnung, der Einzug einer Forderung,
          die Sperre und sonstige von Ihnen veranlasste Einsätze wie ein vergeblicher Termin.
        en: >-
          Amounts marked with an asterisk are free of VAT. These are payment notices, reminders, collecting a debt,
          disconnection and other visits you cause, such as a missed appointment.
      - topics: [new-taxes]
        de: >-
          Kommen neue Steuern oder Abgaben hinzu, darf der Netzbetreiber sie Ihnen zusätzlich berechnen.
        en: >-
          If new taxes or levies are introduced, the grid operator may bill you for them on top.

  - id: "11"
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

  - id: "12"
    title:
      de: Rechnungsänderung
      en: Changing an invoice
    points:
      - topics: [invoice-change]
        de: >-
          Eine Rechnung auf Ihren Wunsch zu ändern, kostet pauschal {invoice_change} netto. Hinzu kommt die Umsatzsteuer
          von derzeit 19 %.
        en: >-
          Changing an invoice at your request costs a flat {invoice_change} net. VAT, currently 19 %, is added.

  - id: "13"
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

  - id: "14"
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

  - id: "15"
    title:
      de: Inkrafttreten
      en: Entry into force
    law: ["NAV § 4"]
    points:
      - topics: [effective-date]
        de: >-
          Die Ergänzenden Bedingungen und die Kostenregelungen gelten mit öffentlicher Bekanntgabe ab dem 1. Januar
          2026.
        en: >-
          The supplementary conditions and the rules on costs apply, on public announcement, from 1 January 2026.
