# Model-written from the operator's document. `work` is the net arithmetic; amounts in [brackets] are free of VAT.
format: 1
cases:
  # BKZ (2; Anlage 1, 2.4)
  - name: 33 kVA are free
    items: [{service: bkz, size: {value: 33, unit: kVA}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: The 34th kVA is charged
    items: [{service: bkz, size: {value: 34, unit: kVA}}]
    work: (34 - 33) x 21.70
    net: 21.70
    gross: 25.82
  - name: A business
    items: [{service: bkz, size: {value: 60, unit: kVA}, customer: business}]
    work: (60 - 33) x 28.40
    net: 766.80
    gross: 912.49
  - name: Netzebene 6 is worked out from the net price
    items: [{service: bkz, size: {value: 133, unit: kVA}, customer: business, voltage: transformer}]
    work: (133 - 33) x 46.42
    net: 4642.00
    gross: 5523.98
  - name: Netzebene 6 has the free 33 kVA too
    items: [{service: bkz, size: {value: 33, unit: kVA}, customer: business, voltage: transformer}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: Medium voltage
    items: [{service: bkz, size: {value: 400, unit: kVA}, customer: business, voltage: medium}]
    status: not_listed
  - name: 30 kW are free
    items: [{service: bkz, size: {value: 30, unit: kW}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: 31 kW are 34 kVA
    items: [{service: bkz, size: {value: 31, unit: kW}}]
    work: (34 - 33) x 21.70
    net: 21.70
    gross: 25.82
  - name: 50 kW are rounded up to 56 kVA
    items: [{service: bkz, size: {value: 50, unit: kW}}]
    work: (56 - 33) x 21.70
    net: 499.10
    gross: 593.93
  - name: 3 x 35 A are free
    items: [{service: bkz, size: {value: 35, unit: A}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: 3 x 50 A count as 30 kW
    items: [{service: bkz, size: {value: 50, unit: A}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: 3 x 63 A are rounded down to 43 kVA
    items: [{service: bkz, size: {value: 63, unit: A}}]
    work: (43 - 33) x 21.70
    net: 217.00
    gross: 258.23
  - name: 3 x 100 A are 69 kVA
    items: [{service: bkz, size: {value: 100, unit: A}}]
    work: (69 - 33) x 21.70
    net: 781.20
    gross: 929.63
  - name: 2 x 3 x 125 A are 173 kVA
    items: [{service: bkz, size: {value: 125, unit: A, sets: 2}, customer: business}]
    work: (173 - 33) x 28.40
    net: 3976.00
    gross: 4731.44
  - name: BKZ without a size
    items: [{service: bkz}]
    missing: size
  - name: Increase from 63 A to 80 A
    items: [{service: bkz_increase, previous_size: {value: 63, unit: A}, size: {value: 80, unit: A}}]
    work: (55 - 33) x 21.70 - (43 - 33) x 21.70
    net: 260.40
    gross: 309.88
  - name: Increase from below the allowance
    items: [{service: bkz_increase, previous_size: {value: 20, unit: kVA}, size: {value: 45, unit: kVA}}]
    work: (45 - 33) x 21.70
    net: 260.40
    gross: 309.88
  - name: A decrease is not refunded
    items: [{service: bkz_increase, previous_size: {value: 60, unit: kVA}, size: {value: 40, unit: kVA}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: A decrease to below the allowance
    items: [{service: bkz_increase, previous_size: {value: 60, unit: kVA}, size: {value: 20, unit: kVA}}]
    work: 0
    net: 0.00
    gross: 0.00

  # New connections (1.1; Anlage 1, 1.1)
  - name: The base price covers 30 m
    items: [{service: new_connection, length_m: 30}]
    work: 881
    net: 881.00
    gross: 1048.39
  - name: Half a metre more
    items: [{service: new_connection, length_m: 30.5}]
    work: 881 + (30.5 - 30) x 25
    net: 893.50
    gross: 1063.27
  - name: 60 m are the limit
    items: [{service: new_connection, length_m: 60}]
    work: 881 + (60 - 30) x 25
    net: 1631.00
    gross: 1940.89
  - name: Past 60 m
    items: [{service: new_connection, length_m: 60.5}]
    status: individual
  - name: Plot and street are added
    items: [{service: new_connection, plot_m: 28, public_m: 7}]
    work: 881 + (28 + 7 - 30) x 25
    net: 1006.00
    gross: 1197.14
  - name: Plot and street together pass the limit
    items: [{service: new_connection, plot_m: 50, public_m: 11}]
    status: individual
  - name: Past the limit, the BKZ still has a price
    items: [{service: new_connection, length_m: 70, size: {value: 63, unit: A}}]
    work: (43 - 33) x 21.70
    status: partial
    net: 217.00
    gross: 258.23
  - name: Without a length
    items: [{service: new_connection}]
    missing: length_m
  - name: Above 100 A the flat rate is still quoted
    items: [{service: new_connection, length_m: 20, size: {value: 125, unit: A}}]
    work: 881 + (86 - 33) x 21.70
    net: 2031.10
    gross: 2417.01
  - name: Own digging counts within the first 30 m
    items: [{service: new_connection, length_m: 20, own_digging: true}]
    work: 881 - 20 x 10
    net: 681.00
    gross: 810.39
  - name: Own digging covers only the plot
    items: [{service: new_connection, plot_m: 35, public_m: 5, own_digging: true}]
    work: 881 + (40 - 30) x 25 - 35 x 10
    net: 781.00
    gross: 929.39
  - name: Together with gas
    items: [{service: new_connection, length_m: 30, with_gas: true}]
    work: 792.90
    net: 792.90
    gross: 943.55
  - name: Together with gas, longer, with own digging
    items: [{service: new_connection, length_m: 42, with_gas: true, own_digging_m: 15}]
    work: 792.90 + (42 - 30) x 22.50 - 15 x 9
    net: 927.90
    gross: 1104.20
  - name: A trench shared without gas earns no discount
    items: [{service: new_connection, length_m: 20, shared_trench: true, with_gas: false}]
    work: 881
    net: 881.00
    gross: 1048.39
  - name: A shared trench, not said with what
    items: [{service: new_connection, length_m: 20, shared_trench: true}]
    missing: with_gas
  - name: Difficult ground is charged on top
    items: [{service: new_connection, length_m: 20, difficult_ground: true}]
    work: 881
    status: partial
    net: 881.00
    gross: 1048.39
  - name: Crossing a stream is charged on top
    items: [{service: new_connection, length_m: 20, crossing: water}]
    work: 881
    status: partial
    net: 881.00
    gross: 1048.39
  - name: Not a standard connection
    items: [{service: new_connection, length_m: 20, non_standard: true}]
    status: individual
  - name: The refund for digging alone
    items: [{service: digging_credit, own_digging_m: 12}]
    work: "-12 x 10"
    net: -120.00
    gross: -142.80
  - name: The refund for digging, together with gas
    items: [{service: digging_credit, own_digging_m: 12, with_gas: true}]
    work: "-12 x 9"
    net: -108.00
    gross: -128.52
  - name: Moving a connection
    items: [{service: relocation}]
    status: individual

  # Site supply (1.2)
  - name: Site supply
    items: [{service: site_supply}]
    work: 180
    net: 180.00
    gross: 214.20
  - name: Site supply at 60 kVA
    items: [{service: site_supply, size: {value: 60, unit: kVA}}]
    work: 180
    net: 180.00
    gross: 214.20
  - name: Site supply above 60 kVA
    items: [{service: site_supply, size: {value: 61, unit: kVA}}]
    status: individual
  - name: Site supply at 80 A, which are 55 kVA
    items: [{service: site_supply, size: {value: 80, unit: A}}]
    work: 180
    net: 180.00
    gross: 214.20
  - name: Site supply at 100 A, which are 69 kVA
    items: [{service: site_supply, size: {value: 100, unit: A}}]
    status: individual
  - name: Site supply with no cabinet or box
    items: [{service: site_supply, supply_point: false}]
    status: individual

  # Commissioning and meters (3 to 5)
  - name: First commissioning
    items: [{service: commissioning}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: Two failed commissionings
    items: [{service: failed_commissioning, count: 2}]
    work: 2 x 84
    net: 168.00
    gross: 199.92
  - name: Testing a meter
    items: [{service: meter_test}]
    work: 84 + 210
    net: 294.00
    gross: 349.86
  - name: Testing three meters
    items: [{service: meter_test, count: 3}]
    work: 84 + 2 x 42 + 3 x 210
    net: 798.00
    gross: 949.62
  - name: Two meters named one by one
    items:
      - {service: meter_test}
      - {service: meter_test}
    work: 84 + 42 + 2 x 210
    net: 546.00
    gross: 649.74
  - name: The operator pays for a faulty meter's test
    items: [{service: meter_test, meter_faulty: true}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: Exchanging two meters
    items: [{service: meter_exchange, count: 2}]
    work: 84 + 42
    net: 126.00
    gross: 149.94
  - name: Fitting or removing a meter
    items: [{service: meter_fitting}]
    work: 78
    net: 78.00
    gross: 92.82
  - name: Fitting or removing four meters
    items: [{service: meter_fitting, count: 4}]
    work: 78 + 3 x 39
    net: 195.00
    gross: 232.05
  - name: Two meters that are described differently
    items:
      - {service: meter_fitting}
      - {service: meter_fitting, customer: business}
    work: 78 + 39
    net: 117.00
    gross: 139.23
  - name: Two meters on different days
    items:
      - {service: meter_fitting, weekday: mon}
      - {service: meter_fitting, weekday: tue}
    work: 2 x 78
    net: 156.00
    gross: 185.64
  - name: Exchanging and testing the same two meters
    items:
      - {service: meter_exchange, count: 2}
      - {service: meter_test, count: 2}
    work: 84 + 42 + 2 x 210
    net: 546.00
    gross: 649.74
  - name: Collecting a meter
    items: [{service: meter_collection}]
    work: 33
    net: 33.00
    gross: 39.27
  - name: Renewing seals
    items: [{service: seal_renewal}]
    work: 78
    net: 78.00
    gross: 92.82
  - name: Replacing a damaged meter
    items: [{service: meter_damage}]
    work: 84
    net: 84.00
    gross: 99.96

  # Arrears (7, 8)
  - name: The first reminder is free
    items: [{service: reminder}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: Three reminders
    items: [{service: reminder, count: 3}]
    work: "[(3 - 1) x 4]"
    net: 8.00
    gross: 8.00
  - name: A later reminder
    items: [{service: reminder, reminded_before: true}]
    work: "[4]"
    net: 4.00
    gross: 4.00
  - name: Only one reminder is the first
    items:
      - {service: reminder, weekday: mon}
      - {service: reminder, weekday: fri}
    work: "[4]"
    net: 4.00
    gross: 4.00
  - name: A first and a later reminder
    items:
      - {service: reminder}
      - {service: reminder, reminded_before: true}
    work: "[4]"
    net: 4.00
    gross: 4.00
  - name: A personal visit
    items: [{service: debt_collection}]
    work: "[36]"
    net: 36.00
    gross: 36.00
  - name: Interruption
    items: [{service: disconnection}]
    work: "[66]"
    net: 66.00
    gross: 66.00
  - name: Reconnection has one price at any hour
    items: [{service: reconnection, weekday: sun}]
    work: 66
    net: 66.00
    gross: 78.54
  - name: Reminders, interruption and reconnection
    items:
      - {service: reminder, count: 2}
      - {service: disconnection}
      - {service: reconnection}
    work: "[4 + 66] + 66"
    net: 136.00
    gross: 148.54
  - name: Insulation
    items: [{service: insulation}]
    status: not_listed

  - name: The largest cable that the base price covers
    items: [{service: new_connection, length_m: 10, cross_section_mm2: 50}]
    work: "881"
    net: 881.00
    gross: 1048.39
  - name: A thicker cable
    items: [{service: new_connection, length_m: 10, cross_section_mm2: 95}]
    status: individual
  - name: The meter test without the exchange
    items: [{service: meter_test, with_exchange: false}]
    work: "210"
    net: 210.00
    gross: 249.90
