format: 1
valid_from: 2021-01-01

prices:
  cable_base: {clause: "Anlage 1/1.1.1", net: "881.00", printed_gross: "1048.39", label: {de: Basispreis bis 30 m, en: Base price up to 30 m}}
  cable_metre: {clause: "Anlage 1/1.1.1", net: "25.00", printed_gross: "29.75", unit: m, label: {de: Meterpreis ab dem 31. Meter, en: Price per metre beyond 30 m}}
  digging_refund: {clause: "Anlage 1/1.1.1", net: "10.00", printed_gross: "11.90", unit: m, label: {de: Erstattung für eigenen Tiefbau, en: Refund for own digging}}
  combined_base: {clause: "Anlage 1/1.1.2", net: "792.90", printed_gross: "943.55", label: {de: "Basispreis bis 30 m, zusammen mit Gas", en: "Base price up to 30 m, together with gas"}}
  combined_metre: {clause: "Anlage 1/1.1.2", net: "22.50", printed_gross: "26.78", unit: m, label: {de: "Meterpreis ab dem 31. Meter, zusammen mit Gas", en: "Price per metre beyond 30 m, together with gas"}}
  combined_digging_refund: {clause: "Anlage 1/1.1.2", net: "9.00", printed_gross: "10.71", unit: m, label: {de: "Erstattung für eigenen Tiefbau, zusammen mit Gas", en: "Refund for own digging, together with gas"}}
  site_supply: {clause: "Anlage 1/1.2", net: "180.00", printed_gross: "214.20", label: {de: Baustromanschluss bis 60 kVA auf- und abbauen, en: Setting up and removing a site supply up to 60 kVA}}
  bkz_free: {clause: "Anlage 1/2.4", net: "0.00", label: {de: BKZ bis 33 kVA, en: BKZ up to 33 kVA}}
  bkz_household: {clause: "Anlage 1/2.4", net: "21.70", printed_gross: "25.82", unit: kVA, label: {de: BKZ Haushalt über 33 kVA, en: "BKZ above 33 kVA, household"}}
  bkz_business: {clause: "Anlage 1/2.4", net: "28.40", printed_gross: "33.80", unit: kVA, label: {de: BKZ Gewerbe über 33 kVA, en: "BKZ above 33 kVA, business"}}
  bkz_transformer: {clause: "Anlage 1/2.4", net: "46.42", printed_gross: "55.22", gross_misprinted: true, unit: kVA, label: {de: BKZ Gewerbe an Netzebene 6, en: "BKZ at grid level 6, business"}}
  failed_commissioning: {clause: "Anlage 1/3", net: "84.00", printed_gross: "99.96", label: {de: Vergebliche Inbetriebsetzung, en: Failed commissioning}}
  meter_exchange: {clause: "Anlage 1/4.1", net: "84.00", printed_gross: "99.96", label: {de: Zählerwechsel, en: Meter exchange}}
  meter_exchange_further: {clause: "Anlage 1/4.1", net: "42.00", printed_gross: "49.98", label: {de: Wechsel jedes weiteren Zählers, en: Exchange of each further meter}}
  meter_test: {clause: "Anlage 1/4.1", net: "210.00", printed_gross: "249.90", label: {de: Befundprüfung, en: Meter test}}
  meter_fitting: {clause: "Anlage 1/4.2", net: "78.00", printed_gross: "92.82", label: {de: Zähler ein- oder ausbauen, en: Fitting or removing a meter}}
  meter_fitting_further: {clause: "Anlage 1/4.2", net: "39.00", printed_gross: "46.41", label: {de: Ein- oder Ausbau jedes weiteren Zählers, en: Fitting or removing each further meter}}
  meter_collection: {clause: "Anlage 1/4.2", net: "33.00", printed_gross: "39.27", label: {de: Zähler abholen mit Sichtprüfung, en: "Collecting a meter, with a visual check"}}
  seal_renewal: {clause: "Anlage 1/5", net: "78.00", printed_gross: "92.82", label: {de: Entfernte Plomben erneuern, en: Renewing removed seals}}
  meter_damage: {clause: "Anlage 1/5", net: "84.00", printed_gross: "99.96", label: {de: Beschädigten Zähler auswechseln, en: Replacing a damaged meter}}
  reminder: {clause: "Anlage 1/7", net: "4.00", taxable: false, label: {de: Mahnung ab der zweiten, en: Reminder from the second on}}
  debt_collection: {clause: "Anlage 1/7", net: "36.00", taxable: false, label: {de: Persönliche Vorsprache eines Beauftragten, en: Personal visit by an agent}}
  disconnection: {clause: "Anlage 1/8.1", net: "66.00", taxable: false, label: {de: Unterbrechung, en: Disconnection}}
  reconnection: {clause: "Anlage 1/8.2", net: "66.00", printed_gross: "78.54", label: {de: Wiederherstellung, en: Reconnection}}

fuses_in_kw: {50: 30}

services:
  bkz:
    rules:
      - type: not_listed
        when: {voltage: medium}
        clause: "Anlage 1/2.4"
        reason:
          de: Das Preisblatt nennt einen BKZ nur für die Netzebenen 7 und 6, nicht für die Mittelspannung.
          en: The sheet gives a BKZ only for grid levels 7 and 6, not for medium voltage.
      - type: not_listed
        when: {stated: customer, voltage: transformer, customer: household}
        clause: "Anlage 1/2.4"
        reason:
          de: An Netzebene 6 nennt das Preisblatt einen BKZ nur für Gewerbekunden.
          en: At grid level 6 the sheet gives a BKZ only for business customers.
      - {type: flat, when: {kva: {up_to: 33}}, price: bkz_free}
      - {type: per_unit, when: {voltage: low, customer: household}, of: kva, beyond: 33, price: bkz_household}
      - {type: per_unit, when: {voltage: low, customer: business}, of: kva, beyond: 33, price: bkz_business}
      - type: group
        when: {voltage: transformer}
        rules:
          - {type: per_unit, of: kva, beyond: 33, price: bkz_transformer}
          - type: assumption
            text: &level_6_allowance
              de: Die Tabelle nennt für Netzebene 6 keine freien 33 kVA. Ziffer 2.3 gewährt sie aber, daher ziehen wir sie ab.
              en: The table gives grid level 6 no free 33 kVA. Clause 2.3 grants them, so we apply them.
          - type: warning
            text: &level_6_gross
              de: Der gedruckte Bruttopreis für Netzebene 6 liegt zwei Cent unter Netto plus Umsatzsteuer. Wir rechnen vom Nettopreis.
              en: The printed gross price for grid level 6 is two cents below net plus VAT. We work from the net price.
      - type: warning
        when: {amps: {above: 49, up_to: 50}, size_unit: A}
        text: &fifty_amps
          de: 3 x 50 A zählen wir wie die meisten Preisblätter als 30 kW, also ohne BKZ. Man könnte sie auch als 34 kVA lesen.
          en: Like most sheets, we count 3 x 50 A as 30 kW, so without a BKZ. It could also be read as 34 kVA.
  bkz_increase:
    rules:
      - type: warning
        text:
          de: Ein weiterer BKZ fällt nur an, wenn der Anschluss dafür geändert werden muss, bei Haushalten nur bei einer außergewöhnlichen Erhöhung (Ziffer 2.4).
          en: A further BKZ is due only if the connection has to be changed for it, and for households only for an exceptional increase (clause 2.4).

  new_connection:
    rules:
      - type: limit
        when: {voltage: [transformer, medium]}
        clause: "1.1"
        reason: &not_standard
          de: Das ist kein Standardnetzanschluss. Der Netzbetreiber macht ein individuelles Angebot.
          en: This is no standard connection. The operator makes an individual offer.
      - {type: limit, when: {non_standard: true}, clause: "1.1", reason: *not_standard}
      - {type: limit, when: {line: [overhead, cable_from_overhead]}, clause: "1.1", reason: *not_standard}
      - {type: limit, when: {cross_section_mm2: {above: 50}}, clause: "1.1", reason: *not_standard}
      - type: limit
        when: {length_m: {above: 60}}
        clause: "1.1"
        reason:
          de: Die Pauschalen gelten nur bis 60 m Gesamtlänge. Darüber macht der Netzbetreiber ein individuelles Angebot.
          en: The flat rates hold only up to a total length of 60 m. Beyond that the operator makes an individual offer.
      - type: group
        when: {with_gas: true}
        rules:
          - {type: flat, price: combined_base}
          - {type: per_unit, of: length_m, beyond: 30, price: combined_metre}
          - type: assumption
            text:
              de: Auch den Gasanschluss baut Harz Energie Netz, im selben Graben. Er selbst ist nicht im Preis enthalten.
              en: Harz Energie Netz builds the gas connection too, in the same trench. It is not itself included in the price.
        otherwise:
          - {type: flat, price: cable_base}
          - {type: per_unit, of: length_m, beyond: 30, price: cable_metre}
      - &digging_refund
        type: group
        rules:
          - {type: credit, when: {with_gas: false}, of: dug_m, price: digging_refund}
          - {type: credit, when: {with_gas: true}, of: dug_m, price: combined_digging_refund}
          - type: warning
            when: {dug_m: {above: 0}}
            text: &refund_reach
              de: Wir erstatten jeden selbst gegrabenen Meter auf Privatgrund. Gemeint sein könnten auch nur die Meter über 30 m.
              en: We refund every metre dug on private ground. It may be meant only for the metres beyond 30 m.
      - type: at_cost
        when: {difficult_ground: true}
        clause: "1.1"
        reason: &hardship
          de: Mehrkosten durch besondere Erschwernisse wie Kreuzungen oder Grundwasser kommen hinzu.
          en: Extra costs from special difficulties, such as crossings or groundwater, are added.
      - {type: at_cost, when: {crossing: [classified_road, railway, water]}, clause: "1.1", reason: *hardship}
      - {type: warning, when: {crossing: local_road}, text: *hardship}
      - type: warning
        text:
          de: Die Hauseinführung ist nicht enthalten. Der Bauherr besorgt sie und baut sie ein.
          en: The house entry is not included. The builder buys and fits it.
      - type: warning
        when: {amps: {above: 100}}
        text:
          de: Der Basispreis gilt für ein Kabel mit 50 mm². Über 3 x 100 A kann ein dickeres nötig sein, das individuell angeboten wird.
          en: The base price is for a 50 mm² cable. Above 3 x 100 A a thicker one may be needed, which is quoted individually.
  digging_credit: {rules: [{type: ask, fact: dug_m}, *digging_refund]}
  relocation: &change
    rules:
      - type: limit
        clause: "1.1"
        reason:
          de: Die Kosten einer Änderung trägt der Anschlussnehmer. Eine Pauschale dafür gibt es nicht.
          en: The customer bears the cost of a change. There is no flat rate for it.
  upgrade: *change
  box_relocation: *change
  box_replacement: *change
  site_supply:
    rules:
      - type: limit
        when: {stated: size, kva: {above: 60}}
        clause: "1.2"
        reason:
          de: Die Pauschale für Baustrom gilt nur bis 60 kVA.
          en: The flat rate for a site supply holds only up to 60 kVA.
      - type: limit
        when: {stated: line, line: [overhead, cable_from_overhead]}
        clause: "1.2"
        reason: &no_supply_point
          de: Ohne Kabelverteilerschrank oder vorhandenen Hausanschlusskasten werden die Kosten gesondert ermittelt.
          en: Without a distribution cabinet or an existing connection box, the cost is worked out separately.
      - {type: limit, when: {supply_point: false}, clause: "1.2", reason: *no_supply_point}
      - {type: flat, price: site_supply}

  commissioning:
    rules: [{type: free, clause: "3", label: {de: Erste Inbetriebsetzung ohne Mängel, en: First commissioning without defects}}]
  failed_commissioning: {rules: [{type: flat, price: failed_commissioning}]}
  extra_trip:
    rules:
      - {type: flat, when: {occasion: commissioning}, price: failed_commissioning}
      - type: not_listed
        when: {occasion: [building_site, fuse_replacement, meter]}
        reason:
          de: Das Preisblatt nennt nur einen Preis für eine vergebliche Inbetriebsetzung, keinen für andere Anfahrten.
          en: The sheet prices only a failed commissioning, no other trips.
  meter_exchange:
    rules:
      - &first_meter {type: flat, once_per_visit: true, price: meter_exchange}
      - &further_meters {type: per_unit, of: count, beyond: 1, per_visit: true, price: meter_exchange_further}
  meter_test:
    rules:
      - type: group
        when: {meter_faulty: true}
        rules:
          - {type: free, clause: "4.1", label: {de: Prüfung eines fehlerhaften Zählers zahlt der Netzbetreiber, en: The operator pays for testing a faulty meter}}
        otherwise:
          - {type: group, when: {with_exchange: true}, rules: [*first_meter, *further_meters]}
          - {type: flat, price: meter_test}
          - type: assumption
            text:
              de: Der Zählerwechsel gehört zur Prüfung und zählt je Zähler nur einmal.
              en: The exchange is part of the test, and counts only once for each meter.
          - type: assumption
            text:
              de: Der Zähler misst richtig. Liegt er außerhalb der Fehlergrenzen, zahlt der Netzbetreiber (Ziffer 4.1).
              en: The meter proves accurate. If it is outside the error limits, the operator pays (clause 4.1).
  meter_fitting:
    rules:
      - {type: flat, once_per_visit: true, price: meter_fitting}
      - {type: per_unit, of: count, beyond: 1, per_visit: true, price: meter_fitting_further}
  meter_collection: {rules: [{type: flat, price: meter_collection}]}
  meter_damage: {rules: [{type: flat, price: meter_damage}]}
  seal_renewal: {rules: [{type: flat, price: seal_renewal}]}

  reminder:
    rules:
      - type: group
        when: {reminded_before: true}
        rules: [{type: flat, price: reminder}]
        otherwise:
          - {type: free, clause: "Anlage 1/7", label: {de: Erste Mahnung (erst jede weitere kostet), en: First reminder (only later ones are charged)}}
          - {type: per_unit, of: count, beyond: 1, price: reminder}
  debt_collection: {rules: [{type: flat, price: debt_collection}]}
  disconnection:
    rules:
      - type: limit
        when: {non_standard: true}
        clause: "8.1"
        reason: &difficulties
          de: Bei besonderen Erschwernissen, etwa wenn der Anschluss vom Netz getrennt werden muss, wird nach Aufwand abgerechnet.
          en: Special difficulties, such as having to cut the connection from the grid, are billed at cost.
      - {type: flat, price: disconnection}
  reconnection:
    rules:
      - {type: limit, when: {non_standard: true}, clause: "8.2", reason: *difficulties}
      - {type: flat, price: reconnection}

readings:
  - {clause: "Anlage 1/1.1.1", text: *refund_reach}
  - clause: "Anlage 1/2.4"
    text:
      de: Das Preisblatt sagt nicht, wie kW oder Ampere zu kVA werden. Wir teilen kW durch 0,9 und runden; aus der Sicherung rechnen wir √3 × 400 V × A und runden ab.
      en: The sheet does not say how kW or amps become kVA. We divide kW by 0.9 and round; from a fuse we take √3 × 400 V × A and round down.
  - {clause: "Anlage 1/2.4", text: *fifty_amps}
  - {clause: "Anlage 1/2.4", text: *level_6_allowance}
  - {clause: "Anlage 1/2.4", text: *level_6_gross}
  - clause: "Anlage 1/4.1"
    text:
      de: Eine Zählerprüfung rechnen wir als Zählerwechsel plus Befundprüfung. Für jeden weiteren Zähler gilt der niedrigere Wechselpreis; die Befundprüfung fällt je Zähler an.
      en: We price a meter test as the exchange plus the test. Each further meter takes the lower exchange price; the test is per meter.
  - clause: "11"
    text:
      de: Das Dokument trägt den Stand 01.01.2022, gilt nach Ziffer 11 aber seit dem 01.01.2021. Wir nehmen dieses Datum.
      en: The document is marked 01.01.2022, but by clause 11 it has been in force since 01.01.2021. We take that date.
