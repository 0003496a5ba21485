format: 1
valid_from: 2023-06-01

prices:
  bkz_25: {clause: "A 1", net: "0.00", label: {de: BKZ 3 x 25 A (16 kW)}}
  bkz_35: {clause: "A 1", net: "0.00", label: {de: BKZ 3 x 35 A (22 kW)}}
  bkz_50: {clause: "A 1", net: "0.00", label: {de: BKZ 3 x 50 A (30 kW)}}
  bkz_63: {clause: "A 1", net: "526.50", label: {de: BKZ 3 x 63 A (39 kW)}}
  bkz_80: {clause: "A 1", net: "1170.00", label: {de: BKZ 3 x 80 A (50 kW)}}
  bkz_100: {clause: "A 1", net: "1872.00", label: {de: BKZ 3 x 100 A (62 kW)}}
  bkz_125: {clause: "A 1", net: "2808.00", label: {de: BKZ 3 x 125 A (78 kW)}}
  bkz_160: {clause: "A 1", net: "4095.00", label: {de: BKZ 3 x 160 A (100 kW)}}
  bkz_200: {clause: "A 1", net: "5557.50", label: {de: BKZ 3 x 200 A (125 kW)}}
  bkz_225: {clause: "A 1", net: "6435.00", label: {de: BKZ 3 x 225 A (140 kW)}}
  bkz_250: {clause: "A 1", net: "7371.00", label: {de: BKZ 3 x 250 A (156 kW)}}
  bkz_2x160: {clause: "A 1", net: "9945.00", label: {de: BKZ 2 x 3 x 160 A (200 kW)}}
  bkz_2x200: {clause: "A 1", net: "12870.00", label: {de: BKZ 2 x 3 x 200 A (250 kW)}}
  bkz_2x225: {clause: "A 1", net: "14625.00", label: {de: BKZ 2 x 3 x 225 A (280 kW)}}
  bkz_2x250: {clause: "A 1", net: "16497.00", label: {de: BKZ 2 x 3 x 250 A (312 kW)}}
  bkz_medium_voltage: {clause: "A 2", net: "78.00", unit: kW, label: {de: BKZ Mittelspannung, en: "BKZ, medium voltage"}}
  cable_base: {clause: "B 1", net: "1968.00", printed_gross: "2341.92", label: {de: Pauschale Kabelanschluss unter 100 A, en: "Cable connection below 100 A, flat rate"}}
  cable_base_large: {clause: "B 1", net: "2154.00", printed_gross: "2563.26", label: {de: Pauschale Kabelanschluss über 100 A, en: "Cable connection above 100 A, flat rate"}}
  unpaved_metre: {clause: "B 1", net: "42.50", printed_gross: "50.58", unit: m, label: {de: Kabel mit Tiefbau auf unbefestigtem Grundstück, en: Cable with earthworks on an unpaved plot}}
  paved_metre: {clause: "B 1", net: "122.00", printed_gross: "145.18", unit: m, label: {de: Kabel mit Tiefbau auf befestigtem Grundstück, en: Cable with earthworks on a paved plot}}
  own_trench_metre: {clause: "B 1", net: "22.50", printed_gross: "26.78", unit: m, label: {de: Kabel im selbst gegrabenen Graben, en: Cable in a trench that the customer digs}}
  overhead: {clause: "B 1", net: "2310.00", printed_gross: "2748.90", label: {de: Freileitungsanschluss mit Dachständer, en: Overhead connection with roof pole}}
  new_overhead_insulation: {clause: "B 1", net: "28.60", printed_gross: "34.03", unit: m, label: {de: Isolierung der neuen Freileitung, en: Insulating the new overhead line}}
  cable_from_overhead: {clause: "B 1", net: null, label: {de: Kabelanschluss im Freileitungsnetz mit Mast, en: "Cable from an overhead network, with pole"}}
  overhead_relocation: {clause: "B 3", net: null, label: {de: Freileitungsanschluss versetzen, en: Moving an overhead connection}}
  insulation: {clause: "B 3", net: "396.00", printed_gross: "471.24", label: {de: Freileitung bis 10 m vorübergehend isolieren, en: Temporarily insulating up to 10 m of overhead line}}
  insulation_metre: {clause: "B 3", net: "48.35", printed_gross: "57.54", unit: m, label: {de: Isolierung je weiteren Meter, en: "Insulation, each further metre"}}
  site_supply: {clause: "B 4", net: "360.00", printed_gross: "428.40", label: {de: Baustrom bis 63 A an vorhandenem Verteiler oder Kasten, en: Site supply up to 63 A from an existing cabinet or box}}
  site_supply_large: {clause: "B 4", net: null, label: {de: Baustrom über 63 A, en: Site supply above 63 A}}
  site_supply_overhead: {clause: "B 4", net: "560.00", printed_gross: "666.40", label: {de: Baustrom bis 63 A von der Freileitung, en: Site supply up to 63 A from an overhead line}}
  other_temporary: {clause: "B 4", net: null, label: {de: "Sonstiger provisorischer Anschluss, etwa für Schausteller", en: "Any other provisional connection, such as for a fair"}}
  site_supply_test: {clause: "B 4", net: "57.00", printed_gross: "67.83", label: {de: Monatliche Wiederholungsprüfung, en: Monthly repeat test}}
  commissioning: {clause: "F", net: "0.00", label: {de: Erste Inbetriebsetzung ohne Mängel, en: First commissioning without defects}}
  commissioning_trip: {clause: "F", net: "64.00", printed_gross: "76.16", label: {de: Zusätzliche Fahrt zur ersten Inbetriebsetzung, en: Extra trip for the first commissioning}}
  recommissioning: {clause: "F", net: "72.00", printed_gross: "85.68", label: {de: Inbetriebsetzung nach Zählerausbau, en: Restart after a meter removal}}
  reminder: {clause: "I", net: "1.20", taxable: false, label: {de: Mahnung, en: Reminder}}
  missed_appointment: {clause: "I", net: "35.00", taxable: false, label: {de: "Vom Kunden veranlasster Einsatz, etwa ein vergeblicher Termin", en: "Visit caused by the customer, such as a missed appointment"}}
  debt_collection: {clause: "I", net: "35.00", taxable: false, label: {de: Einsatz zum Einzug einer Forderung, en: Visit to collect a debt}}
  disconnection: {clause: "I", net: "85.00", taxable: false, label: {de: Unterbrechung, en: Disconnection}}
  reconnection: {clause: "I", net: "85.00", printed_gross: "101.15", label: {de: Wiederherstellung, en: Reconnection}}
  out_of_hours: {clause: "I", net: null, label: {de: Einsatz außerhalb der regulären Arbeitszeit, en: Visit outside regular working hours}}
  fitter: {clause: "O", net: "63.35", unit: hour, label: {de: Monteur, en: Fitter}}
  master: {clause: "O", net: "77.97", unit: hour, label: {de: Meister oder Techniker, en: Master or technician}}
  engineer: {clause: "O", net: "87.24", unit: hour, label: {de: Ingenieur, en: Engineer}}
  fitter_out_of_hours: {clause: "O", net: "82.35", unit: hour, label: {de: Monteur außerhalb der Arbeitszeit, en: Fitter outside working hours}}
  master_out_of_hours: {clause: "O", net: "101.36", unit: hour, label: {de: Meister oder Techniker außerhalb der Arbeitszeit, en: Master or technician outside working hours}}
  engineer_out_of_hours: {clause: "O", net: "117.43", unit: hour, label: {de: Ingenieur außerhalb der Arbeitszeit, en: Engineer outside working hours}}

working_hours:
  regular:
    clause: "N"
    periods:
      - {days: [mon, tue, wed, thu], start: "07:00", end: "16:15"}
      - {days: [fri], start: "07:00", end: "12:00"}

services:
  bkz:
    rules:
      - type: not_listed
        when: {voltage: transformer}
        clause: "A"
        reason:
          de: Das Preisblatt nennt einen BKZ nur für Nieder- und Mittelspannung, nicht für die Umspannung.
          en: The sheet gives a BKZ only for low and medium voltage, not for the transformer level.
      - type: group
        when: {voltage: medium}
        rules:
          - {type: per_unit, of: kw, price: bkz_medium_voltage}
          - type: assumption
            text: &every_kw
              de: In der Mittelspannung zählt jedes kW, denn die 30 freien kW sind eine Regel der Niederspannung.
              en: At medium voltage every kW counts, as the free 30 kW are a low-voltage rule.
      - type: table
        when: {voltage: low}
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
          - {amps: 225, kw: 140, price: bkz_225}
          - {amps: 250, kw: 156, price: bkz_250}
          - {amps: 160, sets: 2, kw: 200, price: bkz_2x160}
          - {amps: 200, sets: 2, kw: 250, price: bkz_2x200}
          - {amps: 225, sets: 2, kw: 280, price: bkz_2x225}
          - {amps: 250, sets: 2, kw: 312, price: bkz_2x250}
  bkz_increase:
    rules:
      - type: warning
        text:
          de: Ein weiterer BKZ fällt nur bei einer erheblichen Erhöhung an (A 3). Ab wann sie erheblich ist, steht dort nicht.
          en: A further BKZ is due only for a substantial increase (A 3). The sheet does not say what is substantial.

  new_connection:
    hours: regular
    rules:
      - &only_in_hours
        type: limit
        when: {out_of_hours: true}
        clause: "N"
        reason:
          de: Die Pauschale gilt nur Mo–Do von 07:00 bis 16:15 Uhr und Fr von 07:00 bis 12:00 Uhr. Für andere Zeiten gibt es keinen festen Preis.
          en: The flat rate holds only Mon–Thu from 07:00 to 16:15 and Fri from 07:00 to 12:00. Other times have no fixed price.
      - type: limit
        when: {voltage: [transformer, medium]}
        clause: "B 1"
        reason: &unusual
          de: Ein Anschluss, der vom üblichen Fall abweicht, wird nach den tatsächlichen Kosten abgerechnet.
          en: A connection that differs from the usual case is billed at actual cost.
      - {type: limit, when: {non_standard: true}, clause: "B 1", reason: *unusual}
      - type: group
        when: {line: cable}
        rules:
          - {type: flat, when: {amps: {up_to: 100}}, price: cable_base}
          - {type: flat, when: {amps: {above: 100}}, price: cable_base_large}
          - {type: per_unit, of: unpaved_m, price: unpaved_metre}
          - {type: per_unit, of: paved_m, price: paved_metre}
          - {type: per_unit, of: dug_m, price: own_trench_metre}
          - type: at_cost
            when: {public_m: {above: 15}}
            clause: "B 1"
            reason:
              de: Die Meter über 15 m im öffentlichen Bereich kommen hinzu. Einen Preis dafür nennt das Preisblatt nicht.
              en: The metres beyond 15 m on public ground are added. The sheet prints no rate for them.
          - type: warning
            text: {de: Der Mauerdurchbruch ist im Preis nicht enthalten., en: The wall opening is not included in the price.}
          - type: warning
            when: {amps: {above: 50}}
            text: &heading
              de: Die Überschrift von B 1 nennt nur Anschlüsse bis 3 x 50 A, die Zeilen darunter aber unter und über 100 A. Für Kabel rechnen wir nach den Zeilen.
              en: The heading of B 1 says up to 3 x 50 A, while its rows say below and above 100 A. For cable we go by the rows.
          - type: warning
            when: {amps: {above: 99, up_to: 100}}
            text: &exactly_100
              de: Genau 100 A steht in keiner der beiden Zeilen. Wir nehmen die Pauschale für unter 100 A.
              en: Exactly 100 A is in neither row. We take the flat rate for below 100 A.
      - type: group
        when: {line: overhead}
        rules:
          - type: limit
            when: {amps: {above: 50}}
            clause: "B 1"
            reason:
              de: Die Pauschale für Freileitungen gilt nur bis 3 x 50 A. Darüber werden die Kosten gesondert ermittelt.
              en: The flat rate for overhead lines holds only up to 3 x 50 A. Beyond that the cost is worked out separately.
          - {type: flat, price: overhead}
      - {type: flat, when: {line: cable_from_overhead}, price: cable_from_overhead}
      - type: at_cost
        when: {difficult_ground: true}
        clause: "B 1"
        reason: &hardship
          de: Für schwierigen Boden oder eine schwierige Kreuzung darf der Netzbetreiber Zuschläge berechnen.
          en: The operator may add surcharges for difficult ground or a difficult crossing.
      - {type: at_cost, when: {crossing: [railway, water]}, clause: "B 1", reason: *hardship}
      - {type: warning, when: {crossing: [local_road, classified_road]}, text: *hardship}
  additional_connection:
    rules:
      - type: limit
        clause: "C"
        reason:
          de: Für einen zusätzlichen Anschluss gelten die Pauschalen nicht. Er wird gesondert vereinbart.
          en: The flat rates do not hold for an additional connection. It is agreed separately.
  wooden_pole: {rules: [{type: flat, price: cable_from_overhead}]}

  relocation:
    rules:
      - type: not_listed
        when: {stated: line, line: [cable, cable_from_overhead]}
        clause: "B 3"
        reason:
          de: Für das Umlegen eines Kabelanschlusses nennt das Preisblatt keinen Preis.
          en: The sheet has no price for moving a cable connection.
      - {type: flat, price: overhead_relocation}
  insulation:
    hours: regular
    rules:
      - *only_in_hours
      - type: group
        when: {beside_new_overhead: true}
        rules: [{type: per_unit, of: length_m, price: new_overhead_insulation}]
        otherwise:
          - {type: flat, price: insulation}
          - {type: per_unit, of: length_m, beyond: 10, price: insulation_metre}
  site_supply:
    hours: regular
    rules:
      - *only_in_hours
      - type: group
        when: {purpose: event}
        rules: [{type: flat, price: other_temporary}]
        otherwise:
          - {type: flat, when: {amps: {above: 63}}, price: site_supply_large}
          - {type: flat, when: {amps: {up_to: 63}, line: [overhead, cable_from_overhead]}, price: site_supply_overhead}
          - {type: flat, when: {amps: {up_to: 63}, line: cable, supply_point: true}, price: site_supply}
          - {type: flat, when: {amps: {up_to: 63}, line: cable, supply_point: false}, price: other_temporary}
          - type: assumption
            when: {amps: {above: 62, up_to: 63}}
            text: &exactly_63
              de: Genau 63 A steht in beiden Baustrom-Zeilen. Wir nehmen die Pauschale.
              en: Exactly 63 A is in both rows for site supply. We take the flat rate.
      - type: warning
        when: {stated: duration}
        text:
          de: Ein provisorischer Anschluss bleibt höchstens ein Jahr frei vom Baukostenzuschuss (A 4).
          en: A provisional connection stays free of the BKZ for one year at most (A 4).
  site_supply_test:
    hours: regular
    rules:
      - *only_in_hours
      - type: group
        when: {stated: duration, count: {up_to: 1}}
        rules: [{type: per_unit, of: months, price: site_supply_test}]
        otherwise: [{type: flat, price: site_supply_test}]

  commissioning: {hours: regular, rules: [*only_in_hours, {type: flat, price: commissioning}]}
  failed_commissioning: {hours: regular, rules: [*only_in_hours, {type: flat, price: commissioning_trip}]}
  recommissioning: {hours: regular, rules: [*only_in_hours, {type: flat, price: recommissioning}]}
  extra_trip:
    hours: regular
    rules:
      - *only_in_hours
      - {type: flat, when: {occasion: commissioning}, price: commissioning_trip}
      - {type: flat, when: {occasion: [meter, building_site, fuse_replacement]}, price: missed_appointment}

  missed_appointment:
    hours: regular
    rules:
      - &out_of_hours {type: flat, when: {out_of_hours: true}, price: out_of_hours}
      - {type: flat, when: {out_of_hours: false}, price: missed_appointment}
  reminder:
    rules:
      - {type: flat, price: reminder}
      - {type: warning, text: {de: Verzugszinsen können hinzukommen., en: Interest on arrears may be added.}}
  debt_collection: {hours: regular, rules: [*out_of_hours, {type: flat, when: {out_of_hours: false}, price: debt_collection}]}
  disconnection: {hours: regular, rules: [*out_of_hours, {type: flat, when: {out_of_hours: false}, price: disconnection}]}
  reconnection: {hours: regular, rules: [*out_of_hours, {type: flat, when: {out_of_hours: false}, price: reconnection}]}
  bounced_payment:
    rules:
      - type: limit
        clause: "J"
        reason:
          de: Es gibt keine Pauschale. Weiterberechnet wird, was die Banken verlangen.
          en: There is no flat rate. What the banks charge is passed on.
  labour:
    hours: regular
    rules:
      - {type: per_unit, when: {role: fitter, out_of_hours: false}, of: hours, price: fitter}
      - {type: per_unit, when: {role: master, out_of_hours: false}, of: hours, price: master}
      - {type: per_unit, when: {role: engineer, out_of_hours: false}, of: hours, price: engineer}
      - {type: per_unit, when: {role: fitter, out_of_hours: true}, of: hours, price: fitter_out_of_hours}
      - {type: per_unit, when: {role: master, out_of_hours: true}, of: hours, price: master_out_of_hours}
      - {type: per_unit, when: {role: engineer, out_of_hours: true}, of: hours, price: engineer_out_of_hours}
      - type: assumption
        text: &rates_are_net
          de: Die Stundensätze sind weder als netto noch als brutto gekennzeichnet. Wir nehmen sie als netto.
          en: The hourly rates are marked neither net nor gross. We take them as net.

readings:
  - {clause: "A 2", text: *every_kw}
  - clause: "B 1"
    text:
      de: Die Zeilen c) bis e) haben keine Einheit. Wir rechnen sie je Meter auf dem Grundstück; wo Sie selbst graben, gilt e) statt c) oder d).
      en: Rows c) to e) have no unit. We take them per metre on the plot; where you dig, e) replaces c) or d).
  - {clause: "B 1", text: *heading}
  - {clause: "B 1", text: *exactly_100}
  - clause: "B 3"
    text:
      de: Die Isolierung rechnen wir bei einem neuen Freileitungsanschluss nach B 1, sonst nach B 3.
      en: We price insulation by B 1 where it comes with a new overhead connection, and by B 3 otherwise.
  - {clause: "B 4", text: *exactly_63}
  - {clause: "O", text: *rates_are_net}
