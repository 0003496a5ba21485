format: 1
valid_from: 2026-01-01

prices:
  bkz_35: {clause: "1.1", net: "0.00", label: {de: BKZ 3 x 35 A (22 kW)}}
  bkz_50: {clause: "1.1", net: "0.00", label: {de: BKZ 3 x 50 A (30 kW)}}
  bkz_63: {clause: "1.1", net: "315.00", label: {de: BKZ 3 x 63 A (39 kW)}}
  bkz_80: {clause: "1.1", net: "700.00", label: {de: BKZ 3 x 80 A (50 kW)}}
  bkz_100: {clause: "1.1", net: "1120.00", label: {de: BKZ 3 x 100 A (62 kW)}}
  bkz_125: {clause: "1.1", net: "1680.00", label: {de: BKZ 3 x 125 A (78 kW)}}
  bkz_160: {clause: "1.1", net: "2450.00", label: {de: BKZ 3 x 160 A (100 kW)}}
  bkz_200: {clause: "1.1", net: "3325.00", label: {de: BKZ 3 x 200 A (125 kW)}}
  bkz_2x125: {clause: "1.1", net: "4410.00", label: {de: BKZ 2 x 3 x 125 A (156 kW)}}
  standard_connection: {clause: "2.1", net: "0.00", label: {de: Standard-Netzanschluss, en: Standard connection}}
  wooden_pole: {clause: "2.1", net: "1049.00", label: {de: Holzmast zur Kabelabführung, en: Wooden pole to bring the cable down}}
  relocation: {clause: "2.5", net: "1049.00", label: {de: Netzanschluss versetzen oder wieder anbringen, en: Moving or refitting a connection}}
  connection_box: {clause: "2.5", net: "569.00", label: {de: Hausanschlusskasten versetzen oder erneuern, en: Moving or renewing the connection box}}
  fuse_replacement: {clause: "2.5", net: "129.00", label: {de: Sicherungen im Hausanschlusskasten wechseln, en: Replacing the fuses in the connection box}}
  site_supply: {clause: "2.6", net: "299.00", label: {de: Standardbauanschluss, en: Standard site supply}}
  site_supply_reduced: {clause: "2.6", net: "179.00", label: {de: Provisorium mit reduziertem Aufwand oder Umklemmen, en: "Provisional connection with reduced effort, or reconnecting one"}}
  site_supply_increased: {clause: "2.6", net: "419.00", label: {de: Provisorium mit erhöhtem Aufwand, en: Provisional connection with increased effort}}
  box_operator_digs: {clause: "2.6", net: "349.00", label: {de: "Provisorischer Kabelverteilerkasten, Tiefbau durch den Netzbetreiber", en: "Provisional distribution box, the operator digs"}}
  box_customer_digs: {clause: "2.6", net: "89.00", label: {de: "Provisorischer Kabelverteilerkasten, Tiefbau durch den Kunden", en: "Provisional distribution box, the customer digs"}}
  extra_trip: {clause: "2.7", net: "250.00", label: {de: Zusätzliche Anfahrt zur Baustelle, en: Extra trip to the building site}}
  commissioning: {clause: "5", net: "0.00", label: {de: Erste Inbetriebsetzung ohne Mängel (SLP), en: First commissioning without defects (standard load profile)}}
  commissioning_rlm: {clause: "5", net: "293.00", label: {de: Erste Inbetriebsetzung mit Leistungsmessung (RLM) oder Wandlertausch, en: "First commissioning with interval metering (RLM), or a transformer exchange"}}
  commissioning_trip: {clause: "5", net: "97.63", label: {de: Zusätzliche Fahrt zur Inbetriebsetzung oder zum Sicherungswechsel, en: Extra trip for commissioning or a fuse replacement}}
  recommissioning: {clause: "5", net: "97.63", label: {de: Wiederinbetriebsetzung nach Zählerausbau, en: Restart after a meter removal}}
  payment_notice: {clause: "7", net: "0.00", taxable: false, label: {de: Zahlungserinnerung, en: Payment notice}}
  reminder: {clause: "7", net: "0.00", taxable: false, label: {de: Mahnung, en: Reminder}}
  missed_appointment: {clause: "7", net: "62.00", taxable: false, label: {de: "Vom Kunden veranlasster Einsatz, etwa ein vergeblicher Termin", en: "Visit caused by the customer, such as a missed appointment"}}
  debt_collection: {clause: "7", net: "62.00", taxable: false, label: {de: Einsatz zum Einzug einer Forderung, en: Visit to collect a debt}}
  disconnection: {clause: "7", net: "62.00", taxable: false, label: {de: Einstellung der Versorgung, en: Disconnection}}
  reconnection: {clause: "7", net: "62.00", label: {de: Wiederinbetriebsetzung nach Abschaltung, en: Reconnection after a cut-off}}
  out_of_hours: {clause: "7", net: null, label: {de: Einsatz außerhalb der üblichen Arbeitszeit, en: Visit outside the usual working hours}}
  invoice_change: {clause: "12", net: "45.00", label: {de: Rechnungsänderung, en: Invoice change}}

working_hours:
  # The sheet does not define its hours. Only nights, Sundays and holidays are surely outside them.
  usual:
    periods: [{days: [mon, tue, wed, thu, fri, sat], start: "06:00", end: "22:00"}]

services:
  bkz:
    rules:
      - type: table
        rows:
          - {amps: 35, kw: 22, price: bkz_35}
          - {amps: 50, kw: 30, price: bkz_50}
          - {amps: 63, kw: 39, price: bkz_63}
          - {amps: 80, kw: 50, price: bkz_80}
          - {amps: 100, kw: 62, price: bkz_100}
          - {amps: 125, kw: 78, price: bkz_125}
          - {amps: 160, kw: 100, price: bkz_160}
          - {amps: 200, kw: 125, price: bkz_200}
          - {amps: 125, sets: 2, kw: 156, price: bkz_2x125}

  new_connection:
    rules:
      - type: limit
        when: {voltage: [transformer, medium]}
        clause: "2.2"
        reason: &not_standard
          de: Das ist kein Standard-Netzanschluss. Die Kosten werden gesondert ermittelt.
          en: This is no standard connection. Its cost is worked out separately.
      - {type: limit, when: {non_standard: true}, clause: "2.2", reason: *not_standard}
      - type: limit
        when: {amps: {above: 100}}
        clause: "2.2"
        reason:
          de: Der Standard-Netzanschluss reicht nur bis 100 A. Darüber werden die Kosten gesondert ermittelt.
          en: The standard connection goes only up to 100 A. Beyond that the cost is worked out separately.
      - type: limit
        when: {crossing: [classified_road, railway, water]}
        clause: "2.2"
        reason:
          de: Kreuzt die Leitung eine klassifizierte Straße, eine Bahnlinie oder ein Gewässer, werden die Kosten gesondert ermittelt.
          en: Where the line crosses a classified road, a railway or water, the cost is worked out separately.
      - type: limit
        when: {stated: length_m, length_m: {above: 30}}
        clause: "2.2"
        reason:
          de: Der Standard-Netzanschluss reicht nur bis 30 m. Darüber werden die Kosten gesondert ermittelt.
          en: The standard connection goes only up to 30 m. Beyond that the cost is worked out separately.
      - {type: flat, price: standard_connection}
      - type: at_cost
        when: {difficult_ground: true}
        clause: "2.2"
        reason: {de: Mehraufwand durch schwierigen Boden kommt hinzu., en: Extra work from difficult ground is added.}
      - type: assumption
        text:
          de: "Es ist ein Standard-Netzanschluss: bis 100 A, bis 30 m und ohne Kreuzung einer klassifizierten Straße, einer Bahnlinie oder eines Gewässers. Tiefbau und Kernlochbohrung sind enthalten."
          en: "It is a standard connection: up to 100 A, up to 30 m, and not crossing a classified road, a railway or water. Earthworks and core drilling are included."
      - type: warning
        when: {stated: line, line: cable_from_overhead}
        text:
          de: Ein Holzmast zur Kabelabführung kostet extra, falls einer nötig ist.
          en: A wooden pole to bring the cable down costs extra, if one is needed.
  additional_connection:
    rules:
      - type: limit
        clause: "3"
        reason:
          de: Für einen zusätzlichen Anschluss gelten die Pauschalen nicht. Er wird gesondert vereinbart.
          en: The flat rates do not hold for an additional connection. It is agreed separately.
  wooden_pole: {rules: [{type: flat, price: wooden_pole}]}
  outdoor_cabinet:
    rules:
      - type: limit
        clause: "2.2"
        reason:
          de: Bei einem eigenen Übergabepunkt, etwa einem Zähleranschlussschrank, werden die Kosten des Anschlusses gesondert ermittelt.
          en: With a handover point of your own, such as a meter cabinet, the cost of the connection is worked out separately.

  relocation:
    rules:
      - &several_steps
        type: limit
        when: {non_standard: true}
        clause: "2.5"
        reason:
          de: Sind mehrere Arbeitsgänge nötig, werden die Kosten gesondert ermittelt.
          en: Where the work takes several steps, its cost is worked out separately.
      - {type: flat, price: relocation}
      - &earthworks
        type: at_cost
        when: {stated: earthworks, earthworks: true}
        clause: "2.5"
        reason: {de: Der Tiefbau ist nicht enthalten und kommt hinzu., en: Earthworks are not included and are added.}
      - &one_step
        type: assumption
        text: {de: Die Arbeit gelingt in einem Arbeitsgang. Der Preis gilt ohne Tiefbau., en: The work is done in one go. The price excludes earthworks.}
  box_relocation: &box {rules: [*several_steps, {type: flat, price: connection_box}, *earthworks, *one_step]}
  box_replacement: *box
  fuse_replacement: {rules: [{type: flat, price: fuse_replacement}]}
  removal: &other_change
    rules:
      - type: limit
        clause: "2.5"
        reason:
          de: Für diese Änderung am Anschluss werden die Kosten gesondert ermittelt.
          en: The cost of this change to the connection is worked out separately.
  upgrade: *other_change
  line_replacement: *other_change
  site_supply:
    rules:
      - {type: flat, when: {effort: standard}, price: site_supply}
      - {type: flat, when: {effort: reduced}, price: site_supply_reduced}
      - {type: flat, when: {effort: increased}, price: site_supply_increased}
      - type: warning
        when: {stated: duration}
        text:
          de: Ein provisorischer Anschluss bleibt höchstens ein Jahr frei vom Baukostenzuschuss (Ziffer 1.3).
          en: A provisional connection stays free of the BKZ for one year at most (clause 1.3).
  site_supply_box:
    rules:
      - {type: flat, when: {earthworks: true}, price: box_operator_digs}
      - {type: flat, when: {earthworks: false}, price: box_customer_digs}

  commissioning:
    rules:
      - {type: flat, when: {metering: slp}, price: commissioning}
      - {type: flat, when: {metering: rlm}, price: commissioning_rlm}
  transformer_exchange: {rules: [{type: flat, price: commissioning_rlm}]}
  failed_commissioning: {rules: [{type: flat, price: commissioning_trip}]}
  recommissioning: {rules: [{type: flat, price: recommissioning}]}
  extra_trip:
    rules:
      - {type: flat, when: {occasion: building_site}, price: extra_trip}
      - {type: flat, when: {occasion: [commissioning, fuse_replacement]}, price: commissioning_trip}
      - {type: flat, when: {occasion: meter}, price: missed_appointment}

  payment_notice: {rules: [{type: flat, price: payment_notice}]}
  reminder:
    rules:
      - {type: flat, price: reminder}
      - {type: warning, text: {de: Verzugszinsen können hinzukommen., en: Interest on arrears may be added.}}
  missed_appointment:
    hours: usual
    rules:
      - &out_of_hours {type: flat, when: {out_of_hours: true}, price: out_of_hours}
      - {type: flat, when: {out_of_hours: false}, price: missed_appointment}
  debt_collection: {hours: usual, rules: [*out_of_hours, {type: flat, when: {out_of_hours: false}, price: debt_collection}]}
  disconnection: {hours: usual, rules: [*out_of_hours, {type: flat, when: {out_of_hours: false}, price: disconnection}]}
  reconnection: {hours: usual, rules: [*out_of_hours, {type: flat, when: {out_of_hours: false}, price: reconnection}]}
  bounced_payment:
    rules:
      - type: limit
        clause: "8"
        reason:
          de: Es gibt keine Pauschale. Weiterberechnet wird, was die Banken verlangen.
          en: There is no flat rate. What the banks charge is passed on.
  invoice_change: {rules: [{type: flat, price: invoice_change}]}

readings:
  - clause: "2.5"
    text:
      de: Für einen Sicherungswechsel nehmen wir Ziffer 2.5. Ziffer 5 nennt dafür nur den Preis einer zusätzlichen Fahrt.
      en: For a fuse replacement we take clause 2.5. Clause 5 prices only an extra trip for it.
  - clause: "2.7"
    text:
      de: Eine zusätzliche Anfahrt rechnen wir zur Baustelle nach Ziffer 2.7 und zur Inbetriebsetzung nach Ziffer 5.
      en: We price an extra trip by clause 2.7 for a building site, and by clause 5 for commissioning.
  - clause: "7"
    text:
      de: Die übliche Arbeitszeit ist nicht festgelegt. Nächte (22 bis 6 Uhr), Sonn- und Feiertage zählen wir nicht dazu.
      en: The usual working hours are not defined. We take nights (22:00 to 06:00), Sundays and holidays to be outside them.
