# Model-written from the operator's document. `work` is the net arithmetic; amounts in [brackets] are free of VAT.
format: 1
cases:
  # BKZ (A)
  - name: BKZ for 3 x 25 A
    items: [{service: bkz, size: {value: 25, unit: A}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: BKZ for 3 x 35 A
    items: [{service: bkz, size: {value: 35, unit: A}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: BKZ for 3 x 50 A
    items: [{service: bkz, size: {value: 50, unit: A}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: BKZ for 3 x 63 A
    items: [{service: bkz, size: {value: 63, unit: A}}]
    work: 526.50
    net: 526.50
    gross: 626.54
  - name: BKZ for 3 x 80 A
    items: [{service: bkz, size: {value: 80, unit: A}}]
    work: 1170
    net: 1170.00
    gross: 1392.30
  - name: BKZ for 3 x 100 A
    items: [{service: bkz, size: {value: 100, unit: A}}]
    work: 1872
    net: 1872.00
    gross: 2227.68
  - name: BKZ for 3 x 125 A
    items: [{service: bkz, size: {value: 125, unit: A}}]
    work: 2808
    net: 2808.00
    gross: 3341.52
  - name: BKZ for 3 x 160 A
    items: [{service: bkz, size: {value: 160, unit: A}}]
    work: 4095
    net: 4095.00
    gross: 4873.05
  - name: BKZ for 3 x 200 A
    items: [{service: bkz, size: {value: 200, unit: A}}]
    work: 5557.50
    net: 5557.50
    gross: 6613.43
  - name: BKZ for 3 x 225 A
    items: [{service: bkz, size: {value: 225, unit: A}}]
    work: 6435
    net: 6435.00
    gross: 7657.65
  - name: BKZ for 3 x 250 A
    items: [{service: bkz, size: {value: 250, unit: A}}]
    work: 7371
    net: 7371.00
    gross: 8771.49
  - name: BKZ for 2 x 3 x 160 A
    items: [{service: bkz, size: {value: 160, unit: A, sets: 2}}]
    work: 9945
    net: 9945.00
    gross: 11834.55
  - name: BKZ for 2 x 3 x 200 A
    items: [{service: bkz, size: {value: 200, unit: A, sets: 2}}]
    work: 12870
    net: 12870.00
    gross: 15315.30
  - name: BKZ for 2 x 3 x 225 A
    items: [{service: bkz, size: {value: 225, unit: A, sets: 2}}]
    work: 14625
    net: 14625.00
    gross: 17403.75
  - name: BKZ for 2 x 3 x 250 A
    items: [{service: bkz, size: {value: 250, unit: A, sets: 2}}]
    work: 16497
    net: 16497.00
    gross: 19631.43
  - name: 2 x 3 x 125 A equal the 250 A row
    items: [{service: bkz, size: {value: 125, unit: A, sets: 2}}]
    work: 7371
    net: 7371.00
    gross: 8771.49
  - name: A fuse above the table
    items: [{service: bkz, size: {value: 630, unit: A}}]
    status: individual
  - name: 30 kW carry no BKZ
    items: [{service: bkz, size: {value: 30, unit: kW}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: 31 kW are the 63 A row
    items: [{service: bkz, size: {value: 31, unit: kW}}]
    work: 526.50
    net: 526.50
    gross: 626.54
  - name: 312 kW are the last row
    items: [{service: bkz, size: {value: 312, unit: kW}}]
    work: 16497
    net: 16497.00
    gross: 19631.43
  - name: 313 kW are above the table
    items: [{service: bkz, size: {value: 313, unit: kW}}]
    status: individual
  - name: Medium voltage charges every kW
    items: [{service: bkz, size: {value: 400, unit: kW}, voltage: medium}]
    work: 400 x 78
    net: 31200.00
    gross: 37128.00
  - name: Medium voltage has no allowance
    items: [{service: bkz, size: {value: 20, unit: kW}, voltage: medium}]
    work: 20 x 78
    net: 1560.00
    gross: 1856.40
  - name: Medium voltage needs a power in kW
    items: [{service: bkz, size: {value: 100, unit: A}, voltage: medium}]
    missing: size
  - name: Increase from 63 A to 125 A
    items: [{service: bkz_increase, previous_size: {value: 63, unit: A}, size: {value: 125, unit: A}}]
    work: 2808 - 526.50
    net: 2281.50
    gross: 2714.99
  - name: Increase at medium voltage
    items:
      - {service: bkz_increase, previous_size: {value: 300, unit: kW}, size: {value: 450, unit: kW}, voltage: medium}
    work: 450 x 78 - 300 x 78
    net: 11700.00
    gross: 13923.00
  - name: Increase without the new size
    items: [{service: bkz_increase, previous_size: {value: 63, unit: A}}]
    missing: size

  # New connections (B 1)
  - name: Cable through unpaved ground
    items: [{service: new_connection, plot_m: 10}]
    work: 1968 + 10 x 42.50
    net: 2393.00
    gross: 2847.67
  - name: Cable through paved ground
    items: [{service: new_connection, plot_m: 10, paved: true}]
    work: 1968 + 10 x 122
    net: 3188.00
    gross: 3793.72
  - name: Partly paved
    items: [{service: new_connection, plot_m: 10, paved_m: 3.5}]
    work: 1968 + 6.5 x 42.50 + 3.5 x 122
    net: 2671.25
    gross: 3178.79
  - name: A line is rounded half up
    items: [{service: new_connection, plot_m: 10.25}]
    work: 1968 + 10.25 x 42.50
    net: 2403.63
    gross: 2860.32
  - name: Own digging replaces the metre price
    items: [{service: new_connection, plot_m: 10, paved: true, own_digging: true}]
    work: 1968 + 10 x 22.50
    net: 2193.00
    gross: 2609.67
  - name: Own digging of a part
    items: [{service: new_connection, plot_m: 10, own_digging_m: 4}]
    work: 1968 + 6 x 42.50 + 4 x 22.50
    net: 2313.00
    gross: 2752.47
  - name: Own digging named as an item of its own
    items:
      - {service: new_connection, plot_m: 10}
      - {service: digging_credit, own_digging_m: 4}
    work: 1968 + 6 x 42.50 + 4 x 22.50
    net: 2313.00
    gross: 2752.47
  - name: Own digging of a part of paved ground
    items: [{service: new_connection, plot_m: 10, paved: true, own_digging_m: 4}]
    work: 1968 + 6 x 122 + 4 x 22.50
    net: 2790.00
    gross: 3320.10
  - name: Own digging in mixed ground, not said where
    items: [{service: new_connection, plot_m: 10, paved_m: 3, own_digging_m: 4}]
    missing: own_digging_paved_m
  - name: Own digging in mixed ground
    items: [{service: new_connection, plot_m: 10, paved_m: 3, own_digging_m: 4, own_digging_paved_m: 1}]
    work: 1968 + 4 x 42.50 + 2 x 122 + 4 x 22.50
    net: 2472.00
    gross: 2941.68
  - name: 15 m of public ground are included
    items: [{service: new_connection, plot_m: 10, public_m: 15}]
    work: 1968 + 10 x 42.50
    net: 2393.00
    gross: 2847.67
  - name: More public ground has no printed rate
    items: [{service: new_connection, plot_m: 10, public_m: 16}]
    work: 1968 + 10 x 42.50
    status: partial
    net: 2393.00
    gross: 2847.67
  - name: Cable at 63 A goes by the rows
    items: [{service: new_connection, plot_m: 10, size: {value: 63, unit: A}}]
    work: 1968 + 10 x 42.50 + 526.50
    net: 2919.50
    gross: 3474.21
  - name: Exactly 100 A takes row a)
    items: [{service: new_connection, plot_m: 10, size: {value: 100, unit: A}}]
    work: 1968 + 10 x 42.50 + 1872
    net: 4265.00
    gross: 5075.35
  - name: Above 100 A takes row b)
    items: [{service: new_connection, plot_m: 10, size: {value: 125, unit: A}}]
    work: 2154 + 10 x 42.50 + 2808
    net: 5387.00
    gross: 6410.53
  - name: 63 kW need more than 100 A
    items: [{service: new_connection, plot_m: 10, size: {value: 63, unit: kW}}]
    work: 2154 + 10 x 42.50 + 2808
    net: 5387.00
    gross: 6410.53
  - name: Cable without a length
    items: [{service: new_connection}]
    missing: plot_m
  - name: Difficult ground is charged on top
    items: [{service: new_connection, plot_m: 10, difficult_ground: true}]
    work: 1968 + 10 x 42.50
    status: partial
    net: 2393.00
    gross: 2847.67
  - name: An unusual connection
    items: [{service: new_connection, plot_m: 10, non_standard: true}]
    status: individual
  - name: A connection on a Saturday
    items: [{service: new_connection, plot_m: 10, weekday: sat}]
    status: individual
  - name: A connection at medium voltage has only its BKZ priced
    items: [{service: new_connection, plot_m: 10, size: {value: 400, unit: kW}, voltage: medium}]
    work: 400 x 78
    status: partial
    net: 31200.00
    gross: 37128.00
  - name: Overhead at 50 A
    items: [{service: new_connection, line: overhead, size: {value: 50, unit: A}}]
    work: 2310
    net: 2310.00
    gross: 2748.90
  - name: Overhead above 50 A
    items: [{service: new_connection, line: overhead, size: {value: 63, unit: A}}]
    work: 526.50
    status: partial
    net: 526.50
    gross: 626.54
  - name: Insulation with a new overhead connection
    items:
      - {service: new_connection, line: overhead}
      - {service: insulation, length_m: 12}
    work: 2310 + 12 x 28.60
    net: 2653.20
    gross: 3157.31
  - name: Cable from an overhead network
    items: [{service: new_connection, line: cable_from_overhead, plot_m: 10}]
    status: individual
  - name: An additional connection
    items: [{service: additional_connection}]
    status: individual

  # Changes and site supply (B 3, B 4)
  - name: Moving an overhead connection
    items: [{service: relocation, line: overhead}]
    status: individual
  - name: Insulating 10 m
    items: [{service: insulation, length_m: 10}]
    work: 396
    net: 396.00
    gross: 471.24
  - name: Insulating 11 m
    items: [{service: insulation, length_m: 11}]
    work: 396 + (11 - 10) x 48.35
    net: 444.35
    gross: 528.78
  - name: Insulation without a length
    items: [{service: insulation}]
    missing: length_m
  - name: Site supply
    items: [{service: site_supply}]
    work: 360
    net: 360.00
    gross: 428.40
  - name: Site supply at exactly 63 A
    items: [{service: site_supply, size: {value: 63, unit: A}}]
    work: 360
    net: 360.00
    gross: 428.40
  - name: Site supply above 63 A
    items: [{service: site_supply, size: {value: 80, unit: A}}]
    status: individual
  - name: Site supply from an overhead line
    items: [{service: site_supply, line: overhead, size: {value: 63, unit: A}}]
    work: 560
    net: 560.00
    gross: 666.40
  - name: Site supply from an overhead line above 63 A
    items: [{service: site_supply, line: overhead, size: {value: 80, unit: A}}]
    status: individual
  - name: Site supply with nothing to connect to
    items: [{service: site_supply, supply_point: false}]
    status: individual
  - name: Power for a fair
    items: [{service: site_supply, purpose: event}]
    status: individual
  - name: Site supply with four monthly tests
    items:
      - {service: site_supply}
      - {service: site_supply_test, count: 4}
    work: 360 + 4 x 57
    net: 588.00
    gross: 699.72
  - name: Monthly tests for four and a half months
    items: [{service: site_supply_test, duration: {value: 4.5, unit: months}}]
    work: 5 x 57
    net: 285.00
    gross: 339.15
  - name: Four tests in four months
    items: [{service: site_supply_test, duration: {value: 4, unit: months}, count: 4}]
    work: 4 x 57
    net: 228.00
    gross: 271.32

  # Commissioning and arrears (F, I, J, N)
  - name: First commissioning
    items: [{service: commissioning}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: An extra trip for commissioning
    items: [{service: extra_trip, occasion: commissioning}]
    work: 64
    net: 64.00
    gross: 76.16
  - name: Restart after a meter removal
    items: [{service: recommissioning}]
    work: 72
    net: 72.00
    gross: 85.68
  - name: Restart on a Saturday
    items: [{service: recommissioning, weekday: sat}]
    status: individual
  - name: Two reminders
    items: [{service: reminder, count: 2}]
    work: "[2 x 1.20]"
    net: 2.40
    gross: 2.40
  - name: A missed appointment
    items: [{service: missed_appointment}]
    work: "[35]"
    net: 35.00
    gross: 35.00
  - name: Collecting a debt
    items: [{service: debt_collection}]
    work: "[35]"
    net: 35.00
    gross: 35.00
  - name: Interruption and reconnection
    items:
      - {service: disconnection}
      - {service: reconnection}
    work: "[85] + 85"
    net: 170.00
    gross: 186.15
  - name: Reconnection on Thursday before 16:15
    items: [{service: reconnection, weekday: thu, time_of_day: "16:14"}]
    work: 85
    net: 85.00
    gross: 101.15
  - name: Reconnection on Thursday at 16:15
    items: [{service: reconnection, weekday: thu, time_of_day: "16:15"}]
    status: individual
  - name: Reconnection on Friday morning
    items: [{service: reconnection, weekday: fri, time_of_day: "11:59"}]
    work: 85
    net: 85.00
    gross: 101.15
  - name: Reconnection on Friday at noon
    items: [{service: reconnection, weekday: fri, time_of_day: "12:00"}]
    status: individual
  - name: A bounced payment
    items: [{service: bounced_payment}]
    status: individual
  - name: Changing an invoice
    items: [{service: invoice_change}]
    status: not_listed

  # Hourly rates (O)
  - name: A fitter
    items: [{service: labour, role: fitter, hours: 2.5}]
    work: 2.5 x 63.35
    net: 158.38
    gross: 188.47
  - name: A master
    items: [{service: labour, role: master, hours: 2}]
    work: 2 x 77.97
    net: 155.94
    gross: 185.57
  - name: An engineer
    items: [{service: labour, role: engineer, hours: 1, weekday: mon, time_of_day: "07:00"}]
    work: 1 x 87.24
    net: 87.24
    gross: 103.82
  - name: A fitter on a Saturday
    items: [{service: labour, role: fitter, hours: 3, weekday: sat}]
    work: 3 x 82.35
    net: 247.05
    gross: 293.99
  - name: A master on Friday afternoon
    items: [{service: labour, role: master, hours: 2, weekday: fri, time_of_day: "13:00"}]
    work: 2 x 101.36
    net: 202.72
    gross: 241.24
  - name: An engineer out of hours
    items: [{service: labour, role: engineer, hours: 1, out_of_hours: true}]
    work: 1 x 117.43
    net: 117.43
    gross: 139.74
  - name: Hours without a role
    items: [{service: labour, hours: 2}]
    missing: role
