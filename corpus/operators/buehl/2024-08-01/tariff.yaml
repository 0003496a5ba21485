format: 1
valid_from: 2024-08-01

prices:
  cable_base: {clause: "Anlage 1/1.1.1", net: "1110.00", printed_gross: "1320.90", label: {de: Grundpauschale Erdkabel bis 3 x 100 A, en: "Underground cable up to 3 x 100 A, base price"}}
  cable_metre: {clause: "Anlage 1/1.1.1", net: "77.00", printed_gross: "91.63", unit: m, label: {de: Erdkabel mit Erdarbeiten, en: Underground cable with earthworks}}
  multi_utility_bonus: {clause: "Anlage 1/1.1.1", net: "-20.00", printed_gross: "-23.80", unit: m, label: {de: Bonus für Mehrspartenanschluss, en: Multi-utility bonus}}
  overhead_base: {clause: "Anlage 1/1.1.1", net: "1400.00", printed_gross: "1666.00", label: {de: Grundpauschale Freileitung bis 3 x 80 A, en: "Overhead line up to 3 x 80 A, base price"}}
  overhead_metre: {clause: "Anlage 1/1.1.1", net: "15.00", printed_gross: "17.85", unit: m, label: {de: Freileitung, en: Overhead line}}
  cable_removal: {clause: "Anlage 1/1.1.2", net: "820.00", printed_gross: "975.80", label: {de: "Kabelanschluss abtrennen, mit Erdarbeiten und Abbau des Kastens", en: "Removing a cable connection, with earthworks and taking down the box"}}
  overhead_removal: {clause: "Anlage 1/1.1.2", net: "740.00", printed_gross: "880.60", label: {de: "Freileitungsanschluss abbauen, wenn nötig mit Provisorium", en: "Removing an overhead connection, with a provisional one if needed"}}
  overhead_relocation: {clause: "Anlage 1/1.1.2", net: "1370.00", printed_gross: "1630.30", label: {de: Dachständer in einem Arbeitsgang versetzen, en: Moving a roof pole in one go}}
  one_flashing: {clause: "Anlage 1/1.1.3", net: "240.00", printed_gross: "285.60", label: {de: Dachständerblech oder Ankerblech erneuern, en: Renewing the roof-pole flashing or the anchor flashing}}
  both_flashings: {clause: "Anlage 1/1.1.3", net: "290.00", printed_gross: "345.10", label: {de: Dachständerblech und Ankerblech erneuern, en: Renewing the roof-pole flashing and the anchor flashing}}
  insulation: {clause: "Anlage 1/1.1.3", net: "300.00", printed_gross: "357.00", label: {de: Leitung für Bauarbeiten abschalten oder isolieren, en: Switching off or insulating a line for building work}}
  insulation_week: {clause: "Anlage 1/1.1.3", net: "55.00", printed_gross: "65.45", unit: week, label: {de: Miete für die Isolierung ab der 6. Woche, en: Rent for the insulation from the 6th week}}
  digging_bonus: {clause: "Anlage 1/1.1.4", net: "-20.00", printed_gross: "-23.80", unit: m, label: {de: Bonus für eigenen Tiefbau, en: Bonus for own digging}}
  site_supply: {clause: "Anlage 1/1.1.5", net: "220.00", printed_gross: "261.80", label: {de: Baustromanschluss auf- und abbauen, en: Setting up and removing a site supply}}
  bkz_35: {clause: "Anlage 1/1.2", net: "0.00", label: {de: BKZ 3 x 35 A (22 kW)}}
  bkz_50: {clause: "Anlage 1/1.2", net: "55.00", printed_gross: "65.45", label: {de: BKZ 3 x 50 A (31 kW)}}
  bkz_63: {clause: "Anlage 1/1.2", net: "495.00", printed_gross: "589.05", label: {de: BKZ 3 x 63 A (39 kW)}}
  bkz_80: {clause: "Anlage 1/1.2", net: "1100.00", printed_gross: "1309.00", label: {de: BKZ 3 x 80 A (50 kW)}}
  bkz_100: {clause: "Anlage 1/1.2", net: "1760.00", printed_gross: "2094.40", label: {de: BKZ 3 x 100 A (62 kW)}}
  bkz_125: {clause: "Anlage 1/1.2", net: "2640.00", printed_gross: "3141.60", label: {de: BKZ 3 x 125 A (78 kW)}}
  bkz_160: {clause: "Anlage 1/1.2", net: "3850.00", printed_gross: "4581.50", label: {de: BKZ 3 x 160 A (100 kW)}}
  bkz_200: {clause: "Anlage 1/1.2", net: "5225.00", printed_gross: "6217.75", label: {de: BKZ 3 x 200 A (125 kW)}}
  commissioning: {clause: "Anlage 1/2", net: "0.00", label: {de: Erste Inbetriebsetzung ohne Mängel, en: First commissioning without defects}}
  commissioning_trip: {clause: "Anlage 1/2", net: "40.34", printed_gross: "48.00", label: {de: Zusätzliche Fahrt zur ersten Inbetriebsetzung, en: Extra trip for the first commissioning}}
  recommissioning: {clause: "Anlage 1/2", net: "40.34", printed_gross: "48.00", label: {de: Wiederinbetriebsetzung nach Zählerausbau, en: Restart after a meter removal}}
  reminder: {clause: "Anlage 1/3", net: "2.00", taxable: false, label: {de: Mahnung, en: Reminder}}
  debt_collection: {clause: "Anlage 1/3", net: "32.40", taxable: false, label: {de: Einsatz zum Einzug einer Forderung, en: Visit to collect a debt}}
  disconnection: {clause: "Anlage 1/3", net: "39.40", taxable: false, label: {de: Einstellung der Versorgung, en: Disconnection}}
  reconnection: {clause: "Anlage 1/3", net: "32.40", printed_gross: "38.56", label: {de: Wiederinbetriebsetzung nach einer Sperre, en: Reconnection after a cut-off}}
  out_of_hours: {clause: "Anlage 1/3", net: null, label: {de: Einsatz außerhalb der üblichen Arbeitszeit, en: Visit outside the usual working hours}}

working_hours:
  # The sheet does not define its hours. Only nights, Sundays and holidays are surely outside them.
  usual:
    periods: [{days: [mon, tue, wed, thu, fri, sat], start: "06:00", end: "22:00"}]

services:
  bkz:
    rules:
      - type: limit
        when: {voltage: [transformer, medium]}
        clause: "Anlage 1/1.2"
        reason:
          de: Oberhalb der Niederspannung ist der BKZ der Leistungspreis der Netzebene mal die bestellte Leistung. Diesen Leistungspreis nennt das Preisblatt nicht.
          en: Above low voltage the BKZ is the grid level's capacity price times the power ordered. The sheet does not give that price.
      - type: limit
        when: {amps: {above: 100}, line: overhead}
        clause: "Anlage 1/1.2"
        reason:
          de: Für Freileitungsanschlüsse gilt die BKZ-Tabelle nur bis 3 x 100 A.
          en: For overhead connections the BKZ table holds only up to 3 x 100 A.
      - type: group
        when: {size_unit: [kW, kVA], kw: {up_to: 30}}
        rules:
          - {type: free, clause: "2.1", label: {de: Kein BKZ bis 30 kW, en: No BKZ up to 30 kW}}
          - type: warning
            text: &thirty_kw
              de: Bis 30 kW fällt kein BKZ an (Ziffer 2.1). Eine Sicherung von 3 x 50 A zählt im Preisblatt aber als 31 kW und kostet einen BKZ.
              en: Up to 30 kW there is no BKZ (clause 2.1). But the sheet counts a 3 x 50 A fuse as 31 kW, which carries one.
        otherwise:
          - type: table
            rows:
              - {amps: 35, kw: 22, price: bkz_35}
              - {amps: 50, kw: 31, price: bkz_50}
              - {amps: 63, kw: 39, price: bkz_63}
              - {amps: 80, kw: 50, price: bkz_80}
              - {amps: 100, kw: 62, price: bkz_100}
              - {amps: 125, kw: 78, price: bkz_125}
              - {amps: 160, kw: 100, price: bkz_160}
              - {amps: 200, kw: 125, price: bkz_200}
  bkz_increase:
    rules:
      - type: warning
        text:
          de: Ein weiterer BKZ fällt nur bei einer erheblichen Erhöhung an (Ziffer 2.2).
          en: A further BKZ is due only for a substantial increase (clause 2.2).

  new_connection:
    rules:
      - type: limit
        when: {voltage: [transformer, medium]}
        clause: "Anlage 1/1.1.1"
        reason: &unusual
          de: Weicht ein Anschluss vom üblichen Fall ab, werden die Kosten gesondert ermittelt.
          en: Where a connection differs from the usual case, its cost is worked out separately.
      - {type: limit, when: {non_standard: true}, clause: "Anlage 1/1.1.1", reason: *unusual}
      - {type: limit, when: {crossing: [railway, water]}, clause: "1.7", reason: *unusual}
      - {type: limit, when: {difficult_ground: true}, clause: "1.7", reason: *unusual}
      - type: group
        when: {line: overhead}
        rules:
          - type: limit
            when: {amps: {above: 80}}
            clause: "Anlage 1/1.1.1"
            reason:
              de: Die Pauschale für Freileitungen gilt nur bis 3 x 80 A. Darüber werden die Kosten gesondert ermittelt.
              en: The flat rate for overhead lines holds only up to 3 x 80 A. Beyond that the cost is worked out separately.
          - {type: flat, price: overhead_base}
          - {type: per_unit, of: length_m, price: overhead_metre}
        otherwise:
          - type: limit
            when: {amps: {above: 100}}
            clause: "Anlage 1/1.1.1"
            reason:
              de: Die Pauschale für Erdkabel gilt nur bis 3 x 100 A. Darüber werden die Kosten gesondert ermittelt.
              en: The flat rate for underground cable holds only up to 3 x 100 A. Beyond that the cost is worked out separately.
          - {type: flat, price: cable_base}
          - {type: per_unit, of: length_m, price: cable_metre}
          - type: group
            when: {shared_trench: true}
            rules:
              - {type: credit, of: length_m, price: multi_utility_bonus}
              - type: warning
                text: &bonus_unit
                  de: Der Mehrspartenbonus hat im Preisblatt keine Einheit. Wir rechnen ihn je Meter; er könnte auch nur einmal gemeint sein.
                  en: The sheet gives the multi-utility bonus no unit. We take it per metre; it may be meant only once.
          - &digging_bonus {type: credit, of: dug_m, price: digging_bonus}
          - &digging_terms
            type: assumption
            when: {dug_m: {above: 0}}
            text:
              de: Die Eigenleistung ist vorher abgestimmt, liegt auf dem eigenen Grundstück und wird fachgerecht ausgeführt.
              en: The own work is agreed beforehand, lies on your own plot and is done properly.
          - type: warning
            when: {line: cable_from_overhead}
            text:
              de: Ein Erdkabel aus dem Freileitungsnetz hat keinen eigenen Preis. Gilt es als unüblich, werden die Kosten gesondert ermittelt.
              en: A cable from an overhead network has no price of its own. If it counts as unusual, the cost is worked out separately.
      - {type: warning, when: {crossing: [local_road, classified_road]}, text: *unusual}
  digging_credit: {rules: [{type: ask, fact: dug_m}, *digging_bonus, *digging_terms]}

  removal:
    rules:
      - {type: flat, when: {line: [cable, cable_from_overhead]}, price: cable_removal}
      - {type: flat, when: {line: overhead}, price: overhead_removal}
  relocation:
    rules:
      - type: limit
        when: {line: [cable, cable_from_overhead]}
        clause: "1.8"
        reason: &change
          de: Diese Änderung am Anschluss wird nach tatsächlichem Aufwand abgerechnet.
          en: This change to the connection is billed at actual cost.
      - {type: flat, when: {line: overhead}, price: overhead_relocation}
  upgrade: &change_at_cost {rules: [{type: limit, clause: "1.8", reason: *change}]}
  box_replacement: *change_at_cost
  box_relocation: *change_at_cost
  line_replacement: *change_at_cost
  roof_flashing:
    rules:
      - {type: flat, when: {both_flashings: false}, price: one_flashing}
      - {type: flat, when: {both_flashings: true}, price: both_flashings}
  insulation:
    rules:
      - {type: flat, price: insulation}
      - {type: per_unit, of: weeks, beyond: 5, price: insulation_week}
  site_supply:
    rules:
      - {type: flat, price: site_supply}
      - type: assumption
        text:
          de: Die Leitung bis zur Anschlussstelle verlegen Sie selbst. Der Antrag muss spätestens 10 Werktage vorher gestellt sein (Ziffer 1.11).
          en: You lay the cable up to the connection point yourself. Apply at least 10 working days ahead (clause 1.11).

  commissioning:
    rules:
      - &unusual_commissioning
        type: limit
        when: {non_standard: true}
        clause: "4.3"
        reason:
          de: Eine Inbetriebsetzung mit ungewöhnlichem Aufwand wird nach den tatsächlichen Kosten abgerechnet.
          en: A commissioning that takes unusual effort is billed at actual cost.
      - {type: flat, price: commissioning}
  failed_commissioning: {rules: [{type: flat, price: commissioning_trip}]}
  recommissioning: {rules: [*unusual_commissioning, {type: flat, price: recommissioning}]}
  extra_trip:
    rules:
      - type: not_listed
        when: {stated: occasion, occasion: [building_site, fuse_replacement, meter]}
        clause: "Anlage 1/2"
        reason:
          de: Das Preisblatt nennt eine Pauschale nur für zusätzliche Fahrten zur ersten Inbetriebsetzung.
          en: The sheet has a flat rate only for extra trips for the first commissioning.
      - {type: flat, price: commissioning_trip}
  missed_appointment:
    rules:
      - type: not_listed
        clause: "6/5.5"
        reason:
          de: Nach zwei verpassten Terminen darf eine Anfahrt laut Preisblatt berechnet werden. Eine eigene Zeile dafür hat das Preisblatt aber nicht.
          en: After two missed appointments a trip may be charged by the price sheet. But the sheet has no row of its own for that.

  reminder: {rules: [{type: flat, price: reminder}]}
  debt_collection:
    hours: usual
    rules:
      - &out_of_hours {type: flat, when: {out_of_hours: true}, price: out_of_hours}
      - {type: flat, when: {out_of_hours: false}, price: debt_collection}
  disconnection: {hours: usual, rules: [*out_of_hours, {type: flat, when: {out_of_hours: false}, price: disconnection}]}
  reconnection: {hours: usual, rules: [*out_of_hours, {type: flat, when: {out_of_hours: false}, price: reconnection}]}

readings:
  - {clause: "Anlage 1/1.2", text: *thirty_kw}
  - {clause: "Anlage 1/1.1.1", text: *bonus_unit}
  - clause: "Anlage 1/1.1.3"
    text:
      de: Die Pauschale für die Isolierung deckt fünf Wochen. Ab der sechsten zählt jede angefangene Woche.
      en: The flat rate for insulation covers five weeks. From the sixth, every begun week counts.
  - clause: "Anlage 1/3"
    text:
      de: Die übliche Arbeitszeit ist nicht festgelegt. Nächte (22 bis 6 Uhr), Sonn- und Feiertage zählen wir nicht dazu.
      en: The usual working hours are not defined. We take nights (22:00 to 06:00), Sundays and holidays to be outside them.
