format: 1
clauses:
  - id: "1.1"
    title:
      de: Standardnetzanschluss
      en: Standard connection
    law: ["NAV § 9"]
    points:
      - topics: [who-pays-new-connection, new-cable-price]
        de: >-
          Für einen Standardnetzanschluss zahlen Sie einen Basispreis von {cable_base} netto ({cable_base.gross}
          brutto), der bis 30 m Länge reicht. Jeder weitere Meter kostet {cable_metre} netto ({cable_metre.gross}
          brutto, Individualpreis), bis höchstens 60 m Gesamtlänge.
        en: >-
          For a standard connection you pay a base price of {cable_base} net ({cable_base.gross} gross), which covers up
          to 30 m. Each further metre costs {cable_metre} net ({cable_metre.gross} gross), up to a total length of 60 m.
      - topics: [standard-price-includes]
        de: >-
          Der Basispreis umfasst Erdarbeiten, Material und Verlegung bis 30 m, mit einem Aluminiumkabel von 50 mm². Auch
          im Meterpreis sind Montage, Material und Erdarbeiten enthalten. Die Hauseinführung gehört nicht dazu.
        en: >-
          The base price covers earthworks, materials and laying up to 30 m, with a 50 mm² aluminium cable. The price
          per metre also includes installation, materials and earthworks. The house entry is not included.
      - topics: [price-per-metre]
        de: >-
          Ab dem 31. Meter kostet jeder Meter {cable_metre} netto ({cable_metre.gross} brutto), samt Montage, Material
          und Erdarbeiten (Individualpreis). Über 60 m Gesamtlänge erhalten Sie ein individuelles Angebot.
        en: >-
          From metre 31, each metre costs {cable_metre} net ({cable_metre.gross} gross), including installation,
          materials and earthworks. Above a total length of 60 m you get an individual offer.
      - topics: [flat-rate-limits]
        de: >-
          Ein Standardnetzanschluss ist insgesamt höchstens 60 m lang; der Basispreis deckt davon 30 m ab. Außerdem
          müssen in der Anliegerstraße Versorgungsleitungen liegen, und der Anschluss ans Netz muss direkt vor Ihrem
          Grundstück möglich sein.
        en: >-
          A standard connection is at most 60 m long in total, of which the base price covers 30 m. There must also be
          supply lines in your street, and it must be possible to join the grid directly in front of your plot.
      - topics: [non-standard-actual-cost]
        de: >-
          Erfüllt Ihr Anschluss die Voraussetzungen für den Standard nicht, etwa bei mehr als 60 m Länge, wird nach
          einem individuellen Angebot abgerechnet.
        en: >-
          If your connection does not meet the conditions for the standard, for instance because it is longer than 60 m,
          it is billed on the basis of an individual offer.
      - topics: [own-work-allowed, own-work-trench-refund]
        de: >-
          Auf dem privaten Grundstück dürfen Sie die Erdarbeiten selbst ausführen, nach Vorgabe des Netzbetreibers und
          auf eigene Verantwortung. Die Eigenleistung wird nach Anlage 1 vergütet, beim reinen Stromanschluss mit
          {digging_refund} netto ({digging_refund.gross} brutto) je Meter.
        en: >-
          On private ground you may do the earthworks yourself, to the grid operator's specifications and on your own
          responsibility. Your work is refunded under Anlage 1, at {digging_refund} net ({digging_refund.gross} gross)
          per metre for an electricity-only connection.
      - topics: [difficult-ground]
        de: >-
          Mehrkosten durch besondere Erschwernisse zahlen Sie zusätzlich. Beispiele sind Fundamentdurchbrüche,
          Unterquerungen (Düker), eine Grundwasserabsenkung oder Kreuzungen.
        en: >-
          You pay extra for particular complications. Examples are breaking through foundations, tunnelling under
          obstacles, lowering the groundwater, or crossings.
      - topics: [change-connection]
        de: >-
          Wird die Dimensionierung oder die Lage des Anschlusses geändert, tragen Sie als Anschlussnehmer die Kosten.
        en: >-
          If the size or position of the connection is changed, you as the connection owner bear the costs.
      - topics: [multi-utility-discount]
        de: >-
          Sie erhalten 10 % Rabatt, wenn Strom- und Gasanschluss von Harz Energie Netz zusammen in einem Graben verlegt
          werden.
        en: >-
          You get a 10 % discount if electricity and gas connections from Harz Energie Netz are laid together in one
          trench.
      - topics: [connection-boundary, connection-route]
        de: >-
          Der Netzanschluss reicht vom Verknüpfungspunkt im Niederspannungsnetz bis zur Hausanschlusssicherung, die in
          der Regel in Ihrem Gebäude sitzt. Er verläuft möglichst gerade und auf dem kürzesten Weg.
        en: >-
          The connection runs from the point where it joins the low-voltage grid to the main service fuse, which is
          normally inside your building. It takes the straightest and shortest route possible.
      - topics: [house-entry-supply, own-work-sealing]
        de: >-
          Die Hauseinführung müssen Sie als Bauherr selbst beschaffen, einsetzen und abdichten, nach Vorgabe des
          Netzbetreibers. Im Preis ist sie nicht enthalten. Informationen dazu stehen auf www.harzenergie-netz.de.
        en: >-
          You must obtain the house entry and see to its fitting and sealing yourself, to the grid operator's
          specifications. It is not included in the price. Information is at www.harzenergie-netz.de.

  - id: "1.2"
    title:
      de: Baustromanschluss
      en: Site supply
    law: ["NAV § 9"]
    points:
      - topics: [site-power-price]
        de: >-
          Auf- und Abbau eines Baustromanschlusses bis 60 kVA kosten {site_supply} netto ({site_supply.gross} brutto).
          Der Preis gilt, wenn an einem Kabelverteilerschrank oder einem vorhandenen Hausanschlusskasten angeschlossen
          wird.
        en: >-
          Installing and removing a site supply of up to 60 kVA costs {site_supply} net ({site_supply.gross} gross). The
          price holds if it is fed from a cable distribution cabinet or an existing connection box.
      - topics: [site-power-nonstandard]
        de: >-
          Lässt sich Baustrom weder an einem Kabelverteilerschrank noch an einem vorhandenen Hausanschlusskasten
          anschließen, werden die Kosten eigens ermittelt. Die Pauschale gilt nur bis 60 kVA.
        en: >-
          If a site supply cannot be fed from a cable distribution cabinet or an existing connection box, the costs are
          worked out individually. The flat rate holds only up to 60 kVA.

  - id: "2.1"
    title:
      de: Zweck des Baukostenzuschusses
      en: What the construction cost contribution is for
    law: ["NAV § 11", "NAV § 29"]
    points:
      - topics: [bkz-calculation-share]
        de: >-
          Mit dem Baukostenzuschuss (BKZ) beteiligen Sie sich an den Kosten für Bau oder Verstärkung des Ortsnetzes.
          Gemeint sind die Niederspannungsanlagen und Trafostationen, die Ihren Versorgungsbereich erschließen.
        en: >-
          The construction cost contribution (BKZ) is your share of the cost of building or reinforcing the local grid.
          This means the low-voltage equipment and transformer stations that serve your supply area.
      - topics: [bkz-calculation-share, bkz-power-increase]
        de: >-
          Den Baukostenzuschuss zahlen Sie, wenn Ihr Bauvorhaben ans Netz angeschlossen wird oder Sie mehr Leistung
          anfordern. Berechnet wird nur die Leistung über der Freigrenze (Ziffer 2.3), eine Erhöhung nur unter den
          Voraussetzungen der Ziffer 2.4.
        en: >-
          You pay the construction cost contribution when your building is connected to the grid or when you ask for
          more power. Only power above the free allowance is charged (clause 2.3), and an increase only on the
          conditions of clause 2.4.
      - topics: [bkz-calculation-share]
        de: >-
          Der Versorgungsbereich, für den der Baukostenzuschuss berechnet wird, folgt dem Ausbaukonzept für das
          Ortsnetz. Den Rahmen setzen behördliche Planungen wie Flächennutzungs-, Bebauungs- oder Sanierungsplan.
        en: >-
          The supply area for which the contribution is calculated follows the development plan for the local grid.
          Official plans, such as land use, zoning or redevelopment plans, set the framework.

  - id: "2.2"
    title:
      de: Anteil an den Netzkosten
      en: Share of the grid costs
    law: ["NAV § 11", "NAV § 29"]
    points:
      - topics: [bkz-calculation-share]
        de: >-
          Niederspannungskunden tragen über den Baukostenzuschuss (BKZ) anteilig 50 Prozent der Kosten für Bau oder
          Verstärkung des Ortsnetzes. Ihr Anteil richtet sich nach der Leistung, die an Ihrem Anschluss vorzuhalten ist.
          Berücksichtigt wird, dass nicht alle ihre Leistung gleichzeitig brauchen (Durchmischung).
        en: >-
          Through the construction cost contribution (BKZ), low-voltage customers share 50 per cent of the cost of
          building or reinforcing the local grid. Your share depends on the power that must be kept available at your
          connection. It allows for the fact that not everyone draws power at once (diversity).

  - id: "2.3"
    title:
      de: Freigrenze beim Baukostenzuschuss
      en: Free allowance for the contribution
    law: ["NAV § 11", "NAV § 29"]
    points:
      - topics: [bkz-free-threshold]
        de: >-
          Bis 33 kVA zahlen Sie keinen Baukostenzuschuss (BKZ). Berechnet wird nur die Leistung darüber.
        en: >-
          Up to 33 kVA you pay no construction cost contribution (BKZ). Only the power above that is charged.

  - id: "2.4"
    title:
      de: Baukostenzuschuss bei mehr Leistung
      en: Contribution for more power
    law: ["NAV § 11", "NAV § 29"]
    points:
      - topics: [bkz-power-increase]
        de: >-
          Ein weiterer Baukostenzuschuss (BKZ) fällt an, wenn Sie mehr Leistung anfordern und der Anschluss dafür
          geändert werden muss; bei Haushalten nur, wenn die Erhöhung außergewöhnlich ist. Als Änderung zählt ein neuer
          Anschluss, ein stärkerer Leiterquerschnitt, ein größerer Hausanschlusskasten oder eine stärkere
          Hausanschlusssicherung als die vorhandene oder zugesagte.
        en: >-
          A further construction cost contribution (BKZ) is due if you ask for more power and the connection has to be
          changed for it; for households, only if the increase is exceptional. A change means a new connection, a
          thicker conductor, a larger connection box, or a larger main fuse than the one installed or promised.
      - topics: [bkz-power-increase]
        de: >-
          Ein weiterer Baukostenzuschuss setzt voraus, dass das Ortsnetz verstärkt wird oder noch Reserven hat, deren
          Kosten bisher in keinen Zuschuss eingerechnet wurden. Die Höhe folgt den Grundsätzen der Ziffer 2.2 und den
          Preisen in Anlage 1.
        en: >-
          A further contribution requires that the local grid is reinforced, or still has reserves whose cost has not
          yet gone into any contribution. The amount follows the principles of clause 2.2 and the prices in Anlage 1.

  - id: "3"
    title:
      de: Inbetriebsetzung
      en: Commissioning
    law: ["NAV § 14"]
    points:
      - topics: [first-commissioning-cost]
        de: >-
          Die erste Inbetriebnahme kostet Sie nichts, wenn die Anlage mängelfrei ist. Sie ist in den Netzanschlusskosten
          enthalten.
        en: >-
          The first commissioning costs you nothing if the installation has no defects. It is included in the connection
          costs.
      - topics: [commissioning-after-payment, connection-contract]
        de: >-
          Ihre Anlage wird erst in Betrieb gesetzt, wenn die Netzanschlusskosten vollständig bezahlt sind und der
          Netzanschlussvertrag unterschrieben ist.
        en: >-
          Your installation is commissioned only once the connection costs are paid in full and the connection contract
          is signed.
      - topics: [commissioning-application]
        de: >-
          Der Netzbetreiber oder sein Beauftragter setzt Ihre Anlage in der Regel in Betrieb, wenn er den Zähler
          anbringt. Den Teil hinter dem Zähler setzt Ihr Installateur in Betrieb.
        en: >-
          The grid operator or its agent normally commissions your installation when fitting the meter. Your electrician
          is responsible for commissioning everything beyond the meter.
      - topics: [failed-commissioning]
        de: >-
          Jede vergebliche Inbetriebsetzung kostet {failed_commissioning} netto ({failed_commissioning.gross} brutto).
          Das gilt, wenn sie an Mängeln der Anlage scheitert oder unterbleibt, weil Sie den Netzanschlussvertrag nicht
          unterschrieben haben.
        en: >-
          Each failed commissioning costs {failed_commissioning} net ({failed_commissioning.gross} gross). This applies
          if defects in the installation prevent it, or if it does not go ahead because you have not signed the
          connection contract.

  - id: "4.1"
    title:
      de: Nachprüfung des Zählers
      en: Having a meter tested
    law: ["MsbG § 71"]
    points:
      - topics: [meter-test]
        de: >-
          Eine Zählerprüfung auf Ihren Wunsch zahlen Sie selbst; liegen die Werte außerhalb der zulässigen
          Fehlergrenzen, zahlt der Netzbetreiber. Anlage 1 nennt {meter_test} netto ({meter_test.gross} brutto) für die
          Befundprüfung und {meter_exchange} netto ({meter_exchange.gross} brutto) für den Zählerwechsel.
        en: >-
          You pay for a meter test that you request; if the results are outside the permitted error limits, the grid
          operator pays. Anlage 1 gives {meter_test} net ({meter_test.gross} gross) for the test and {meter_exchange}
          net ({meter_exchange.gross} gross) for exchanging the meter.

  - id: "4.2"
    title:
      de: Ein- oder Ausbau eines Zählers
      en: Fitting or removing a meter
    law: ["NAV § 22"]
    points:
      - topics: [meter-install-remove]
        de: >-
          Den Ein- oder Ausbau eines Zählers auf Ihren Wunsch zahlen Sie selbst. Anlage 1 nennt dafür {meter_fitting}
          netto ({meter_fitting.gross} brutto).
        en: >-
          You pay for having a meter fitted or removed at your request. Anlage 1 gives {meter_fitting} net
          ({meter_fitting.gross} gross) for this.

  - id: "5"
    title:
      de: Beschädigungen
      en: Damage
    law: ["NAV § 8"]
    points:
      - topics: [damage-and-seals]
        de: >-
          Die Kosten für Schäden am Netzanschluss oder an Zählern sind dem Netzbetreiber nach Anlage 1 zu erstatten.
          Weitergehende Ansprüche bleiben bestehen.
        en: >-
          The grid operator must be reimbursed under Anlage 1 for damage to the connection or to meters. Any further
          claims remain open.

  - id: "6"
    title:
      de: Fälligkeit und Abschläge
      en: Due date and instalments
    law: ["NAV § 9"]
    points:
      - topics: [invoice-due]
        de: >-
          Netzanschlusskosten und Baukostenzuschuss zahlen Sie nach der Fertigstellung des Hausanschlusses; dann sind
          beide fällig.
        en: >-
          The connection costs and the construction cost contribution are due once the house connection is finished.
      - topics: [instalments]
        de: >-
          Bei größeren Objekten darf der Netzbetreiber je nach Baufortschritt Abschläge auf den Hausanschluss fordern.
        en: >-
          For larger projects, the grid operator may ask for instalments on the connection as building progresses.

  - id: "7"
    title:
      de: Zahlungsverzug
      en: Late payment
    law: ["NAV § 23"]
    points:
      - topics: [reminder-fee]
        de: >-
          Mahnungen werden nach Anlage 1 berechnet: ab der zweiten schriftlichen Mahnung je {reminder}
          (umsatzsteuerfrei). Das gilt für fällige Rechnungen und Abschläge zum Netzanschluss und für Rechnungen über
          andere Lieferungen und Leistungen.
        en: >-
          Reminders are charged under Anlage 1: {reminder} (free of VAT) each from the second written reminder. This
          applies to overdue invoices and instalments for the connection, and to invoices for other goods and services.

  - id: "8.1"
    title:
      de: Unterbrechung
      en: Disconnection
    law: ["NAV § 24"]
    points:
      - topics: [disconnection-fee]
        de: >-
          Eine Sperre (Unterbrechung) wird Ihnen nach Anlage 1 mit {disconnection} (umsatzsteuerfrei) berechnet.
        en: >-
          A disconnection is billed to you under Anlage 1 at {disconnection} (free of VAT).
      - topics: [disconnection-complications]
        de: >-
          Ist eine Sperre besonders erschwert, zahlen Sie den tatsächlichen Aufwand. Das gilt etwa, wenn der
          Hausanschluss zuvor vom Netz abgetrennt werden muss.
        en: >-
          If a disconnection is particularly difficult, you pay the actual cost. This applies, for example, if the house
          connection first has to be cut off from the grid.

  - id: "8.2"
    title:
      de: Wiederherstellung
      en: Reconnection
    law: ["NAV § 24"]
    points:
      - topics: [reconnection-fee]
        de: >-
          Die Wiederherstellung nach einer Sperre wird Ihnen nach Anlage 1 mit {reconnection} netto
          ({reconnection.gross} brutto) berechnet.
        en: >-
          Reconnection after a cut-off is billed to you under Anlage 1 at {reconnection} net ({reconnection.gross}
          gross).
      - topics: [disconnection-complications]
        de: >-
          Ist die Wiederherstellung nach einer Sperre besonders erschwert, zahlen Sie den tatsächlichen Aufwand.
        en: >-
          If reconnection after a cut-off is particularly difficult, you pay the actual cost.

  - id: "9"
    title:
      de: Technische Anschlussbedingungen
      en: Technical connection conditions
    law: ["NAV § 20"]
    points:
      - topics: [technical-rules]
        de: >-
          Maßgeblich sind die Technischen Anschlussbedingungen (TAB) für das Niederspannungsnetz. Den vollen Text haben
          alle beim Netzbetreiber eingetragenen Elektroinstallateure; er steht auch auf www.harzenergie-netz.de.
        en: >-
          The technical connection conditions (TAB) for the low-voltage grid apply. All electricians registered with the
          grid operator have the full text, and it is also at www.harzenergie-netz.de.

  - id: "10"
    title:
      de: Umsatzsteuer
      en: VAT
    points:
      - topics: [vat]
        de: >-
          Die Preise enthalten die gesetzliche Umsatzsteuer, derzeit 19 % (Stand 01.01.2021); die Nettopreise stehen im
          Preisblatt in Klammern. Durch Rundung sind kleine Abweichungen möglich.
        en: >-
          The prices include statutory VAT, currently 19 % (as of 01.01.2021); the sheet shows net prices in brackets.
          Rounding may cause small differences.
      - topics: [vat-exempt]
        de: >-
          Beträge mit Sternchen sind umsatzsteuerfrei. Das sind die Mahnung, die persönliche Vorsprache eines
          Beauftragten und die Unterbrechung.
        en: >-
          Amounts marked with an asterisk are free of VAT. These are the reminder, a personal visit by an agent and
          disconnection.

  - id: "11"
    title:
      de: Inkrafttreten
      en: Entry into force
    law: ["NAV § 4"]
    points:
      - topics: [effective-date]
        de: >-
          Diese Fassung der Ergänzenden Bedingungen gilt ab dem 01.01.2021. Die Überschrift des Dokuments nennt einen
          späteren Stand; wir lesen das Datum dieser Ziffer als maßgeblich.
        en: >-
          This version of the supplementary conditions applies from 01.01.2021. The document's heading carries a later
          date; we read the date in this clause as the one that counts.

  - id: "Anlage 1/1.1.1"
    title:
      de: Preise für einen Stromanschluss
      en: Prices for an electricity connection
    law: ["NAV § 9"]
    points:
      - topics: [new-cable-price]
        de: >-
          Ein Standard-Stromanschluss kostet als Basispreis {cable_base} netto ({cable_base.gross} brutto). Jeder Meter,
          den der Basispreis nicht mehr abdeckt, kostet {cable_metre} netto ({cable_metre.gross} brutto). Die
          Längengrenzen stehen in Ziffer 1.1.
        en: >-
          A standard electricity connection has a base price of {cable_base} net ({cable_base.gross} gross). Each metre
          beyond what the base price covers costs {cable_metre} net ({cable_metre.gross} gross). The limits on length
          are in clause 1.1.
      - topics: [price-per-metre]
        de: >-
          Jeder Meter, den der Basispreis nicht mehr abdeckt, kostet {cable_metre} netto ({cable_metre.gross} brutto).
          Tiefbau, Material und Montage sind enthalten.
        en: >-
          Each metre beyond what the base price covers costs {cable_metre} net ({cable_metre.gross} gross). Earthworks,
          materials and installation are included.
      - topics: [own-work-trench-refund]
        de: >-
          Für eigenen Tiefbau erhalten Sie {digging_refund} netto ({digging_refund.gross} brutto) je Meter zurück. Wir
          lesen das für jeden selbst gegrabenen Meter auf dem Privatgrundstück; gemeint sein könnten auch nur die Meter,
          die der Basispreis nicht abdeckt.
        en: >-
          For doing the earthworks yourself you get back {digging_refund} net ({digging_refund.gross} gross) per metre.
          We read this as every metre you dig on private ground; it may be meant only for the metres beyond what the
          base price covers.

  - id: "Anlage 1/1.1.2"
    title:
      de: Preise für Strom und Gas zusammen
      en: Prices for electricity and gas together
    law: ["NAV § 9"]
    points:
      - topics: [multi-utility-discount]
        de: >-
          Zusammen mit Gas (Kombianschluss) kostet der Stromanschluss als Basispreis {combined_base} netto
          ({combined_base.gross} brutto). Jeder Meter, den der Basispreis nicht abdeckt, kostet mit Tiefbau, Material
          und Montage {combined_metre} netto ({combined_metre.gross} brutto). Beide Anschlüsse müssen von Harz Energie
          Netz kommen und in einem Graben liegen (Ziffer 1.1).
        en: >-
          Laid together with gas, the electricity connection has a base price of {combined_base} net
          ({combined_base.gross} gross). Each metre beyond what that covers costs {combined_metre} net
          ({combined_metre.gross} gross), with earthworks, materials and installation. Both connections must come from
          Harz Energie Netz and share one trench (clause 1.1).
      - topics: [multi-utility-discount, own-work-trench-refund]
        de: >-
          Beim Kombianschluss für Strom und Gas erhalten Sie für eigenen Tiefbau {combined_digging_refund} netto
          ({combined_digging_refund.gross} brutto) je Meter zurück.
        en: >-
          With a combined electricity and gas connection, you get back {combined_digging_refund} net
          ({combined_digging_refund.gross} gross) per metre for doing the earthworks yourself.

  - id: "Anlage 1/1.2"
    title:
      de: Preis für Baustrom
      en: Price of a site supply
    law: ["NAV § 9"]
    points:
      - topics: [site-power-price]
        de: >-
          Ein Baustromanschluss kostet mit Auf- und Abbau {site_supply} netto ({site_supply.gross} brutto). Das gilt bis
          zur Leistungsgrenze der Ziffer 1.2, wenn an einem Kabelverteilerschrank oder einem vorhandenen
          Hausanschlusskasten angeschlossen wird.
        en: >-
          A site supply costs {site_supply} net ({site_supply.gross} gross), installation and removal included. This
          holds up to the power limit of clause 1.2, if it is fed from a cable distribution cabinet or an existing
          connection box.

  - id: "Anlage 1/2.4"
    title:
      de: Höhe des Baukostenzuschusses
      en: Amount of the construction cost contribution
    law: ["NAV § 11"]
    points:
      - topics: [bkz-amount-by-fuse, bkz-household-vs-business, bkz-power-increase]
        de: >-
          In der Niederspannung (Netzebene 7) beträgt der Baukostenzuschuss je kVA über 33 kVA für Haushalte
          {bkz_household} netto ({bkz_household.gross} brutto) und für Gewerbe {bkz_business} netto
          ({bkz_business.gross} brutto). Die Tabelle ist mit „weiterer Baukostenzuschuss“ überschrieben; wir lesen sie
          als auch für neue Anschlüsse gültig.
        en: >-
          At low voltage (grid level 7), the construction cost contribution for each kVA above 33 kVA is {bkz_household}
          net ({bkz_household.gross} gross) for households and {bkz_business} net ({bkz_business.gross} gross) for
          businesses. The table is headed "further contribution"; we read it as applying to new connections too.
      - topics: [bkz-free-threshold]
        de: >-
          Bis 33 kVA fällt in der Niederspannung kein Baukostenzuschuss an ({bkz_free}).
        en: >-
          Up to 33 kVA there is no construction cost contribution at low voltage ({bkz_free}).
      - topics: [bkz-medium-voltage]
        de: >-
          An der Umspannung von Mittel- auf Niederspannung (Netzebene 6) zahlen Gewerbekunden einen Baukostenzuschuss
          von {bkz_transformer} netto je kVA. Der gedruckte Bruttopreis passt nicht genau dazu; wir rechnen vom
          Nettopreis aus. Wir lesen die freien 33 kVA als auch hier gültig.
        en: >-
          At the transformation from medium to low voltage (grid level 6), business customers pay a construction cost
          contribution of {bkz_transformer} net per kVA. The printed gross price does not quite match, so we calculate
          from the net price. We read the free 33 kVA as applying here too.

  - id: "Anlage 1/3"
    title:
      de: Preis einer vergeblichen Inbetriebsetzung
      en: Price of a failed commissioning
    law: ["NAV § 14"]
    points:
      - topics: [failed-commissioning]
        de: >-
          Eine vergebliche Inbetriebsetzung kostet {failed_commissioning} netto ({failed_commissioning.gross} brutto).
        en: >-
          A failed commissioning costs {failed_commissioning} net ({failed_commissioning.gross} gross).

  - id: "Anlage 1/4.1"
    title:
      de: Preise der Zählerprüfung
      en: Prices for a meter test
    law: ["MsbG § 71"]
    points:
      - topics: [meter-test]
        de: >-
          Bei einer Zählerprüfung kostet die Befundprüfung {meter_test} netto ({meter_test.gross} brutto) und der
          Zählerwechsel {meter_exchange} netto ({meter_exchange.gross} brutto), jeder weitere Zähler
          {meter_exchange_further} netto ({meter_exchange_further.gross} brutto). Wir lesen das so, dass Wechsel und
          Befundprüfung zusammen anfallen, die Befundprüfung für jeden Zähler. Misst der Zähler außerhalb der zulässigen
          Fehlergrenzen, zahlt der Netzbetreiber (Ziffer 4.1).
        en: >-
          When a meter is checked, the test costs {meter_test} net ({meter_test.gross} gross) and exchanging the meter
          {meter_exchange} net ({meter_exchange.gross} gross), with each further meter at {meter_exchange_further} net
          ({meter_exchange_further.gross} gross). We read this as charging both the exchange and the test, the test for
          every meter. If the meter is outside the permitted error limits, the grid operator pays (clause 4.1).

  - id: "Anlage 1/4.2"
    title:
      de: Preise für Ein- und Ausbau von Zählern
      en: Prices for fitting and removing meters
    law: ["NAV § 22"]
    points:
      - topics: [meter-install-remove]
        de: >-
          Einen Zähler ein- oder auszubauen, kostet {meter_fitting} netto ({meter_fitting.gross} brutto). Jeder weitere
          Zähler kostet {meter_fitting_further} netto ({meter_fitting_further.gross} brutto).
        en: >-
          Fitting or removing a meter costs {meter_fitting} net ({meter_fitting.gross} gross). Each further meter costs
          {meter_fitting_further} net ({meter_fitting_further.gross} gross).
      - topics: [meter-install-remove]
        de: >-
          Die Abholung eines Zählers mit Sichtprüfung kostet {meter_collection} netto ({meter_collection.gross} brutto).
        en: >-
          Collecting a meter, with a visual check, costs {meter_collection} net ({meter_collection.gross} gross).

  - id: "Anlage 1/5"
    title:
      de: Preise bei Beschädigungen
      en: Prices for damage
    law: ["NAV § 8"]
    points:
      - topics: [damage-and-seals]
        de: >-
          Entfernte Plomben zu erneuern, kostet {seal_renewal} netto ({seal_renewal.gross} brutto). Jeder Austausch
          eines beschädigten Zählers kostet {meter_damage} netto ({meter_damage.gross} brutto).
        en: >-
          Renewing seals that were removed costs {seal_renewal} net ({seal_renewal.gross} gross). Each replacement of a
          damaged meter costs {meter_damage} net ({meter_damage.gross} gross).

  - id: "Anlage 1/7"
    title:
      de: Preise bei Zahlungsverzug
      en: Prices for late payment
    law: ["NAV § 23"]
    points:
      - topics: [reminder-fee]
        de: >-
          Ab der 2. schriftlichen Mahnung zahlen Sie je {reminder} (umsatzsteuerfrei). Für die erste wird nichts
          berechnet.
        en: >-
          From the 2nd written reminder you pay {reminder} (free of VAT) each. The first is not charged.
      - topics: [debt-collection]
        de: >-
          Kommt wegen eines Zahlungsverzugs ein Beauftragter persönlich vorbei, kostet das {debt_collection}
          (umsatzsteuerfrei).
        en: >-
          A personal visit by an agent because of late payment costs {debt_collection} (free of VAT).

  - id: "Anlage 1/8.1"
    title:
      de: Preis der Unterbrechung
      en: Price of disconnection
    law: ["NAV § 24"]
    points:
      - topics: [disconnection-fee]
        de: >-
          Eine Sperre (Unterbrechung) kostet {disconnection} (umsatzsteuerfrei). Bei besonderen Erschwernissen zahlen
          Sie den tatsächlichen Aufwand (Ziffer 8.1).
        en: >-
          A disconnection costs {disconnection} (free of VAT). If it is particularly difficult, you pay the actual cost
          (clause 8.1).

  - id: "Anlage 1/8.2"
    title:
      de: Preis der Wiederherstellung
      en: Price of reconnection
    law: ["NAV § 24"]
    points:
      - topics: [reconnection-fee]
        de: >-
          Die Wiederherstellung nach einer Sperre kostet {reconnection} netto ({reconnection.gross} brutto). Bei
          besonderen Erschwernissen zahlen Sie den tatsächlichen Aufwand (Ziffer 8.2).
        en: >-
          Reconnection after a cut-off costs {reconnection} net ({reconnection.gross} gross). If it is particularly
          difficult, you pay the actual cost (clause 8.2).
