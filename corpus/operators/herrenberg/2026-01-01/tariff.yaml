format: 1
valid_from: 2026-01-01

prices:
  bkz_25: {clause: "1.1", net: "0.00", label: {de: BKZ 3 x 25 A (16 kW)}}
  bkz_35: {clause: "1.1", net: "0.00", label: {de: BKZ 3 x 35 A (22 kW)}}
  bkz_50: {clause: "1.1", net: "0.00", label: {de: BKZ 3 x 50 A (30 kW)}}
  bkz_63: {clause: "1.1", net: "585.00", label: {de: BKZ 3 x 63 A (39 kW)}}
  bkz_80: {clause: "1.1", net: "1300.00", label: {de: BKZ 3 x 80 A (50 kW)}}
  bkz_100: {clause: "1.1", net: "2080.00", label: {de: BKZ 3 x 100 A (62 kW)}}
  bkz_125: {clause: "1.1", net: "3120.00", label: {de: BKZ 3 x 125 A (78 kW)}}
  bkz_160: {clause: "1.1", net: "4550.00", label: {de: BKZ 3 x 160 A (100 kW)}}
  bkz_200: {clause: "1.1", net: "6175.00", label: {de: BKZ 3 x 200 A (125 kW)}}
  bkz_2x125: {clause: "1.1", net: "8190.00", label: {de: BKZ 2 x 3 x 125 A (156 kW)}}
  cable_base: {clause: "2.1", net: "2575.00", label: {de: Grundbetrag Kabelanschluss, en: "Cable connection, base price"}}
  plot_metre: {clause: "2.1", net: "46.00", unit: m, label: {de: Kabel auf dem Grundstück, en: Cable on the plot}}
  public_metre: {clause: "2.1", net: "110.00", unit: m, label: {de: Kabel im öffentlichen Grund ab dem 6. Meter, en: Cable on public ground from the 6th metre}}
  overhead: {clause: "2.2.1", net: "2646.00", label: {de: Freileitungsanschluss, en: Overhead connection}}
  cable_from_overhead_base: {clause: "2.2.2", net: "2646.00", label: {de: Grundbetrag Kabelanschluss im Freileitungsnetz, en: "Cable from an overhead network, base price"}}
  digging_refund: {clause: "2.4", net: "19.00", unit: m, label: {de: Rückvergütung für eigenen Tiefbau, en: Refund for own digging}}
  wall_opening_refund: {clause: "2.4", net: "150.00", label: {de: Rückvergütung für eigene Kernlochbohrung, en: Refund for own core drilling}}
  house_entry_fitting: {clause: "2.5", net: "205.00", label: {de: Einbau einer selbst gestellten Hauseinführung, en: Fitting a house entry that the customer supplies}}
  cable_removal_with_earthworks: {clause: "2.6.1", net: "2285.00", label: {de: Kabelanschluss abtrennen mit Tiefbau, en: "Removing a cable connection, with earthworks"}}
  cable_removal_without_earthworks: {clause: "2.6.1", net: "600.00", label: {de: Kabelanschluss abtrennen ohne Tiefbau, en: "Removing a cable connection, without earthworks"}}
  overhead_removal: {clause: "2.6.3", net: "900.00", label: {de: Freileitungsanschluss entfernen, en: Removing an overhead connection}}
  overhead_relocation: {clause: "2.6.3", net: "2260.00", label: {de: Freileitungsanschluss versetzen, en: Moving an overhead connection}}
  overhead_upgrade: {clause: "2.6.3", net: "1180.00", label: {de: Freileitungsanschluss auf höchstens 3 x 100 A verstärken, en: Upgrading an overhead connection to at most 3 x 100 A}}
  overhead_site_supply: {clause: "2.6.3", net: "1250.00", label: {de: Provisorischer Anschluss über Freileitung bis 30 m, en: Provisional overhead connection up to 30 m}}
  overhead_box: {clause: "2.6.3", net: "1180.00", label: {de: Hausanschlusskasten (Freileitung) auswechseln, en: Replacing the connection box (overhead line)}}
  insulation: {clause: "2.6.3", net: "420.00", label: {de: Freileitung bis zu drei Monate isolieren, en: Insulating the overhead line for up to three months}}
  insulation_month: {clause: "2.6.3", net: "50.00", unit: month, label: {de: Isolierung ab dem 4. Monat, en: Insulation from the 4th month}}
  line_replacement: {clause: "2.6.3", net: "3080.00", label: {de: Blanke Freileitung gegen isolierte tauschen (ein Spannfeld), en: Replacing a bare overhead line with an insulated one (one span)}}
  spacer: {clause: "2.9", net: "147.00", label: {de: Abstandshalter liefern und montieren, en: Supplying and fitting a spacer}}
  laying_aid: {clause: "2.9", net: "357.00", label: {de: Verlegehilfe liefern und montieren, en: Supplying and fitting a laying aid}}
  outdoor_cabinet: {clause: "2.9", net: "819.00", label: {de: Hausanschlussschrank an der Außenwand, en: Connection cabinet on the outside wall}}
  traffic_measures: {clause: "2.9", net: "215.00", label: {de: Verkehrsrechtliche Aufwendungen, en: Traffic permits and measures}}
  third_party_trench: {clause: "2.9", net: "655.00", label: {de: Mitnutzung des Grabens durch Dritte, en: Third parties using the trench}}
  wrong_information: {clause: "2.10", net: "357.00", label: {de: Mehraufwand durch falsche Angaben oder nicht geräumte Trasse, en: Extra work from wrong information or a blocked route}}
  extra_trip: {clause: "3", net: "125.00", label: {de: Zusätzliche Anfahrt zur Baustelle, en: Extra trip to the building site}}
  commissioning: {clause: "7", net: "0.00", label: {de: Erste Inbetriebsetzung ohne Mängel, en: First commissioning without defects}}
  commissioning_trip: {clause: "7", net: "125.00", label: {de: Zusätzliche Fahrt zur ersten Inbetriebsetzung, en: Extra trip for the first commissioning}}
  recommissioning: {clause: "7", net: "125.00", label: {de: Wiederinbetriebsetzung nach Zählerausbau oder Abschaltung, en: Restart after a meter removal or switch-off}}
  fuse_replacement: {clause: "7", net: "125.00", label: {de: Sicherungswechsel, en: Fuse replacement}}
  commissioning_out_of_hours: {clause: "7", net: "340.00", label: {de: Inbetriebsetzung oder Sicherungswechsel außerhalb der Arbeitszeit, en: Commissioning or fuse replacement outside working hours}}
  meter_trip: {clause: "8", net: "125.00", label: {de: Zusätzliche Anfahrt zum Zählertermin, en: Extra trip for a meter appointment}}
  reminder: {clause: "9", net: "0.70", taxable: false, label: {de: Mahnung, en: Reminder}}
  successful_disconnection: {clause: "9", net: "68.00", taxable: false, label: {de: Erfolgreiche Unterbrechung, en: Successful disconnection}}
  disconnection: {clause: "9", net: "68.00", taxable: false, label: {de: Unterbrechung in der Arbeitszeit, en: Disconnection in working hours}}
  reconnection: {clause: "9", net: "68.00", label: {de: Wiederherstellung in der Arbeitszeit, en: Reconnection in working hours}}
  reconnection_out_of_hours: {clause: "9", net: "184.00", label: {de: Wiederherstellung außerhalb der Arbeitszeit, en: Reconnection outside working hours}}
  invoice_change: {clause: "15", net: "58.00", label: {de: Rechnungsänderung, en: Invoice change}}

working_hours:
  building:
    clause: "13"
    periods: [{days: [mon, tue, wed, thu, fri], start: "07:00", end: "16:00"}]
  service:
    clause: "13"
    periods:
      - {days: [mon, tue, wed, thu], start: "07:00", end: "16:00"}
      - {days: [fri], start: "07:00", end: "12:00"}

services:
  bkz:
    rules:
      - type: table
        rows:
          - {amps: 25, kw: 16, price: bkz_25}
          - {amps: 35, kw: 22, price: bkz_35}
          - {amps: 50, kw: 30, price: bkz_50}
          - {amps: 63, kw: 39, price: bkz_63}
          - {amps: 80, kw: 50, price: bkz_80}
          - {amps: 100, kw: 62, price: bkz_100}
          - {amps: 125, kw: 78, price: bkz_125}
          - {amps: 160, kw: 100, price: bkz_160}
          - {amps: 200, kw: 125, price: bkz_200}
          - {amps: 125, sets: 2, kw: 156, price: bkz_2x125}
  bkz_increase:
    rules:
      - type: warning
        text:
          de: Ein weiterer BKZ fällt nur bei einer erheblichen Erhöhung an (Ziffer 1.2). Ab wann sie erheblich ist, steht dort nicht.
          en: A further BKZ is due only for a substantial increase (clause 1.2). The sheet does not say what is substantial.

  new_connection:
    hours: building
    rules:
      - &only_in_hours
        type: limit
        when: {out_of_hours: true}
        clause: "13"
        reason:
          de: Die Pauschale gilt nur Mo–Fr von 07:00 bis 16:00 Uhr. Zu anderen Zeiten wird nach Aufwand abgerechnet.
          en: The flat rate holds only Mon–Fri from 07:00 to 16:00. Other times are billed at cost.
      - type: limit
        when: {voltage: [transformer, medium]}
        clause: "2.7"
        reason: &unusual
          de: Ein Anschluss, der vom üblichen Fall abweicht, wird nach Aufwand abgerechnet.
          en: A connection that differs from the usual case is billed at cost.
      - {type: limit, when: {non_standard: true}, clause: "2.7", reason: *unusual}
      - type: limit
        when: {cross_section_mm2: {above: 35}}
        clause: "2.7"
        reason: &too_thick
          de: Die Pauschalen gelten bis 4 x 35 mm² (Kabel) und 4 x 16 mm² (Freileitung). Eine dickere Leitung wird nach Aufwand abgerechnet.
          en: The flat rates hold up to 4 x 35 mm² (cable) and 4 x 16 mm² (overhead). A thicker line is billed at cost.
      - {type: limit, when: {line: overhead, cross_section_mm2: {above: 16}}, clause: "2.7", reason: *too_thick}
      - type: limit
        when: {crossing: [railway, water]}
        clause: "2.7"
        reason:
          de: Quert die Trasse ein Gleis oder ein Gewässer, wird nach Aufwand abgerechnet.
          en: A route across a railway or a stream is billed at cost.
      - type: group
        when: {line: overhead}
        rules:
          - type: limit
            when: {stated: length_m, plot_m: {above: 30}}
            clause: "2.7"
            reason: &long_route
              de: Eine Trasse über 30 m auf dem Grundstück oder über 15 m im öffentlichen Grund wird nach Aufwand abgerechnet.
              en: A route of more than 30 m on the plot or 15 m on public ground is billed at cost.
          - {type: limit, when: {stated: length_m, public_m: {above: 15}}, clause: "2.7", reason: *long_route}
          - {type: flat, price: overhead}
        otherwise:
          - type: limit
            when: {public_m: {above: 15}}
            clause: "2.7"
            reason:
              de: Die Pauschalen gelten nur bis 15 m im öffentlichen Grund. Darüber wird der ganze Anschluss nach Aufwand abgerechnet.
              en: The flat rates hold only up to 15 m on public ground. Beyond that the whole connection is billed at cost.
          - type: limit
            when: {plot_m: {above: 30}}
            clause: "2.7"
            reason:
              de: Die Pauschalen gelten nur bis 30 m auf dem Grundstück. Darüber wird der ganze Anschluss nach Aufwand abgerechnet.
              en: The flat rates hold only up to 30 m on the plot. Beyond that the whole connection is billed at cost.
          - {type: flat, when: {line: cable}, price: cable_base}
          - {type: flat, when: {line: cable_from_overhead}, price: cable_from_overhead_base}
          - {type: per_unit, of: plot_m, price: plot_metre}
          - {type: per_unit, of: public_m, beyond: 5, price: public_metre}
          - &digging_refund {type: credit, of: dug_m, price: digging_refund}
          - {type: credit, when: {own_wall_opening: true}, price: wall_opening_refund}
          - &digging_terms
            type: assumption
            when: {dug_m: {above: 0}}
            text:
              de: Die Eigenleistung ist vorher abgestimmt und wird fachgerecht und vollständig ausgeführt (Ziffern 2.3 und 2.4).
              en: The own work is agreed beforehand and done properly and in full (clauses 2.3 and 2.4).
      - type: at_cost
        when: {difficult_ground: true}
        clause: "2.9"
        reason:
          de: Mehraufwand durch schwierigen Boden kommt hinzu.
          en: Extra work from difficult ground is added.
      - type: warning
        when: {stated: shared_trench, shared_trench: true}
        text:
          de: Für einen gemeinsamen Graben gibt es keinen Nachlass. Nutzen Dritte den Graben mit, kann die Pauschale nach Ziffer 2.9 hinzukommen.
          en: There is no discount for a shared trench. If third parties use the trench, the flat rate of clause 2.9 may be added.
      - type: warning
        when: {crossing: [local_road, classified_road]}
        text:
          de: Macht die Straßenkreuzung Schwierigkeiten, kommt der Mehraufwand hinzu (Ziffer 2.9). Eine aufwendige Trasse wird ganz nach Aufwand abgerechnet (Ziffer 2.7).
          en: If crossing the road proves difficult, the extra work is added (clause 2.9). A complex route is billed wholly at cost (clause 2.7).
      - type: warning
        when: {amps: {above: 100}}
        text:
          de: Die Pauschale gilt für den Standardquerschnitt. Über 3 x 100 A kann eine dickere Leitung nötig sein, die nach Aufwand abgerechnet wird (Ziffer 2.7).
          en: The flat rate is for the standard cross-section. Above 3 x 100 A a thicker cable may be needed, which is billed at cost (clause 2.7).
  additional_connection:
    rules:
      - type: limit
        clause: "4"
        reason:
          de: Für einen zusätzlichen Anschluss gelten die Pauschalen nicht. Er wird gesondert vereinbart.
          en: The flat rates do not hold for an additional connection. It is agreed separately.
  digging_credit: {rules: [{type: ask, fact: dug_m}, *digging_refund, *digging_terms]}
  wall_opening_credit: {rules: [{type: credit, price: wall_opening_refund}]}
  house_entry_fitting: {hours: building, rules: [*only_in_hours, {type: flat, price: house_entry_fitting}]}
  house_entry_supply:
    rules:
      - type: not_listed
        clause: "2.5"
        reason: &separate_list
          de: Der Preis steht in der gesonderten Preisübersicht Dienstleistungen des Netzbetreibers.
          en: The price is in the operator's separate list of services.
  conduit: {rules: [{type: not_listed, clause: "2.8", reason: *separate_list}]}
  spacer: {hours: building, rules: [*only_in_hours, {type: flat, price: spacer}]}
  laying_aid: {hours: building, rules: [*only_in_hours, {type: flat, price: laying_aid}]}
  outdoor_cabinet: {hours: building, rules: [*only_in_hours, {type: flat, price: outdoor_cabinet}]}
  traffic_measures: {hours: building, rules: [*only_in_hours, {type: flat, price: traffic_measures}]}
  wrong_information: {hours: building, rules: [*only_in_hours, {type: flat, price: wrong_information}]}
  third_party_trench:
    hours: building
    rules:
      - *only_in_hours
      - {type: flat, price: third_party_trench}
      - type: assumption
        text:
          de: Ist dafür eine zusätzliche Anfahrt nötig, fällt auch die Pauschale nach Ziffer 3 an.
          en: If this needs an extra trip, the flat rate of clause 3 is due as well.

  removal:
    hours: building
    rules:
      - *only_in_hours
      - type: group
        when: {line: overhead}
        rules: [{type: flat, price: overhead_removal}]
        otherwise:
          - {type: flat, when: {earthworks: true}, price: cable_removal_with_earthworks}
          - {type: flat, when: {earthworks: false}, price: cable_removal_without_earthworks}
  relocation:
    hours: building
    rules:
      - *only_in_hours
      - &cable_change
        type: limit
        when: {line: [cable, cable_from_overhead]}
        clause: "2.6.2"
        reason:
          de: Änderungen an einem Kabelanschluss werden nach Aufwand abgerechnet (Ziffer 2.7).
          en: Changes to a cable connection are billed at cost (clause 2.7).
      - {type: flat, when: {line: overhead}, price: overhead_relocation}
  upgrade:
    hours: building
    rules:
      - *only_in_hours
      - type: limit
        when: {amps: {above: 100}}
        clause: "2.7"
        reason:
          de: Die Pauschale gilt nur für eine Verstärkung bis 3 x 100 A. Darüber wird nach Aufwand abgerechnet.
          en: The flat rate holds only for an upgrade up to 3 x 100 A. Beyond that it is billed at cost.
      - {type: ask, fact: line}
      - *cable_change
      - {type: flat, when: {line: overhead}, price: overhead_upgrade}
      - type: warning
        text:
          de: Für die höhere Leistung kann zusätzlich zur Verstärkung ein weiterer BKZ anfallen (Ziffer 1.2).
          en: Besides the upgrade, a further BKZ may be due for the higher power (clause 1.2).
  box_replacement:
    hours: building
    rules: [*only_in_hours, {type: ask, fact: line}, *cable_change, {type: flat, when: {line: overhead}, price: overhead_box}]
  box_relocation:
    rules:
      - type: limit
        clause: "2.7"
        reason:
          de: Für das Versetzen des Hausanschlusskastens gibt es keine Pauschale. Es wird nach Aufwand abgerechnet.
          en: There is no flat rate for moving the connection box. It is billed at cost.
  insulation:
    hours: building
    rules:
      - *only_in_hours
      - {type: flat, price: insulation}
      - {type: per_unit, of: months, beyond: 3, price: insulation_month}
  line_replacement: {hours: building, rules: [*only_in_hours, {type: flat, price: line_replacement}]}
  site_supply:
    hours: building
    rules:
      - type: not_listed
        when: {stated: line, line: cable}
        clause: "2.6.3"
        reason:
          de: Das Preisblatt nennt nur einen provisorischen Anschluss über Freileitung, keinen im Kabelnetz.
          en: The sheet prices only a provisional overhead connection, none in the cable network.
      - *only_in_hours
      - type: limit
        when: {stated: length_m, length_m: {above: 30}}
        clause: "2.7"
        reason:
          de: Die Pauschale gilt nur bis 30 m Anschlusslänge. Darüber wird nach Aufwand abgerechnet.
          en: The flat rate holds only up to a length of 30 m. Beyond that it is billed at cost.
      - {type: flat, price: overhead_site_supply}
      - type: warning
        when: {stated: duration}
        text:
          de: Ein provisorischer Anschluss bleibt höchstens ein Jahr frei vom Baukostenzuschuss (Ziffer 1.3).
          en: A provisional connection stays free of the BKZ for one year at most (clause 1.3).
      - type: warning
        text: &site_supply
          de: Der Preis gilt nur für einen provisorischen Anschluss über Freileitung, ohne Inbetriebnahme Ihrer Anlage. Einen allgemeinen Baustrompreis nennt das Preisblatt nicht.
          en: The price is only for a provisional connection to an overhead line, without commissioning your installation. The sheet has no general price for site supply.

  commissioning:
    hours: service
    rules:
      - {type: flat, when: {out_of_hours: false}, price: commissioning}
      - &out_of_hours_visit {type: flat, when: {out_of_hours: true}, once_per_visit: true, price: commissioning_out_of_hours}
      - &out_of_hours_reading
        type: assumption
        when: {out_of_hours: true}
        text: &replaces
          de: Der Preis außerhalb der Arbeitszeit (Mo–Do 07:00–16:00, Fr 07:00–12:00 Uhr) ersetzt den regulären Preis, einmal je Einsatz. Wir lesen ihn nicht als Zuschlag.
          en: The price outside working hours (Mon–Thu 07:00–16:00, Fri 07:00–12:00) replaces the regular price, once a visit. We do not read it as a surcharge.
  failed_commissioning:
    hours: service
    rules: &commissioning_trip
      - {type: flat, when: {out_of_hours: false}, price: commissioning_trip}
      - {type: flat, when: {out_of_hours: true}, price: commissioning_out_of_hours}
      - *out_of_hours_reading
  recommissioning:
    hours: service
    rules: [{type: flat, when: {out_of_hours: false}, price: recommissioning}, *out_of_hours_visit, *out_of_hours_reading]
  fuse_replacement:
    hours: service
    rules: [{type: flat, when: {out_of_hours: false}, price: fuse_replacement}, *out_of_hours_visit, *out_of_hours_reading]
  extra_trip:
    hours: service
    rules:
      - type: group
        when: {stated: occasion, occasion: [commissioning, fuse_replacement]}
        rules: *commissioning_trip
        otherwise:
          - type: group
            when: {stated: occasion, occasion: meter}
            hours: building
            rules: [*only_in_hours, {type: flat, price: meter_trip}]
            otherwise: [{type: flat, price: extra_trip}]
  missed_appointment: {hours: building, rules: [*only_in_hours, {type: flat, price: meter_trip}]}

  reminder:
    rules:
      - {type: flat, price: reminder}
      - {type: warning, text: {de: Verzugszinsen können hinzukommen., en: Interest on arrears may be added.}}
  disconnection:
    hours: service
    rules:
      - type: limit
        when: {out_of_hours: true}
        clause: "13"
        reason:
          de: Für eine Unterbrechung außerhalb der Arbeitszeit (Mo–Do 07:00–16:00, Fr 07:00–12:00 Uhr) gibt es keine Pauschale.
          en: There is no flat rate for a disconnection outside working hours (Mon–Thu 07:00–16:00, Fri 07:00–12:00).
      - {type: flat, price: disconnection}
      - &own_claims
        type: assumption
        text:
          de: Es geht um eine Sperre wegen Forderungen des Netzbetreibers selbst. Nur dafür gelten die Preise in Ziffer 9.
          en: The cut-off is over the grid operator's own claims. The prices of clause 9 hold only for those.
  reconnection:
    hours: service
    rules:
      - {type: flat, when: {out_of_hours: false}, price: reconnection}
      - {type: flat, when: {out_of_hours: true}, price: reconnection_out_of_hours}
      - *own_claims
  bounced_payment:
    rules:
      - type: limit
        clause: "10"
        reason:
          de: Es gibt keine Pauschale. Weiterberechnet wird, was die Banken verlangen.
          en: There is no flat rate. What the banks charge is passed on.
  invoice_change: {rules: [{type: flat, price: invoice_change}]}

readings:
  - clause: "2.1"
    text:
      de: Den Grundbetrag „2.575“ lesen wir als 2.575,00 €. Im öffentlichen Grund sind die ersten 5 m enthalten.
      en: We read the base price "2.575" as €2,575.00. On public ground the first 5 m are included.
  - {clause: "2.6.3", text: *site_supply}
  - clause: "2.9"
    text:
      de: Nutzen Dritte den Graben mit, rechnen wir die Pauschale. Die Anfahrt nach Ziffer 3 kommt nur hinzu, wenn Sie eine nennen.
      en: Where third parties use the trench, we charge the flat rate. The trip of clause 3 is added only if you name one.
  - {clause: "7", text: *replaces}
  - clause: "9"
    text:
      de: Zwei Zeilen nennen denselben Preis für eine Unterbrechung; wir berechnen ihn einmal. Für eine Sperre wegen Schulden nehmen wir Ziffer 9, nach jeder anderen Abschaltung Ziffer 7.
      en: Two rows give the same price for a disconnection; we charge it once. We take clause 9 for a cut-off over debts, and clause 7 after any other switch-off.
