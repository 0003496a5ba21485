# Model-written from the operator's document. `work` is the net arithmetic; amounts in [brackets] are free of VAT.
format: 1
cases:
  # BKZ (2.1; Anlage 1, 1.2)
  - name: BKZ for 3 x 35 A
    items: [{service: bkz, size: {value: 35, unit: A}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: BKZ for 3 x 40 A is the 50 A row
    items: [{service: bkz, size: {value: 40, unit: A}}]
    work: 55
    net: 55.00
    gross: 65.45
  - name: BKZ for 3 x 50 A
    items: [{service: bkz, size: {value: 50, unit: A}}]
    work: 55
    net: 55.00
    gross: 65.45
  - name: BKZ for 3 x 63 A
    items: [{service: bkz, size: {value: 63, unit: A}}]
    work: 495
    net: 495.00
    gross: 589.05
  - name: BKZ for 3 x 80 A
    items: [{service: bkz, size: {value: 80, unit: A}}]
    work: 1100
    net: 1100.00
    gross: 1309.00
  - name: BKZ for 3 x 100 A
    items: [{service: bkz, size: {value: 100, unit: A}}]
    work: 1760
    net: 1760.00
    gross: 2094.40
  - name: BKZ for 3 x 125 A
    items: [{service: bkz, size: {value: 125, unit: A}}]
    work: 2640
    net: 2640.00
    gross: 3141.60
  - name: BKZ for 3 x 160 A
    items: [{service: bkz, size: {value: 160, unit: A}}]
    work: 3850
    net: 3850.00
    gross: 4581.50
  - name: BKZ for 3 x 200 A
    items: [{service: bkz, size: {value: 200, unit: A}}]
    work: 5225
    net: 5225.00
    gross: 6217.75
  - name: A fuse above the table
    items: [{service: bkz, size: {value: 250, unit: A}}]
    status: individual
  - name: 30 kW carry no BKZ
    items: [{service: bkz, size: {value: 30, unit: kW}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: 25 kVA are below 30 kW
    items: [{service: bkz, size: {value: 25, unit: kVA}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: 31 kVA may or may not be above 30 kW
    items: [{service: bkz, size: {value: 31, unit: kVA}}]
    missing: size
  - name: 31 kW are the 50 A row
    items: [{service: bkz, size: {value: 31, unit: kW}}]
    work: 55
    net: 55.00
    gross: 65.45
  - name: 32 kW are the 63 A row
    items: [{service: bkz, size: {value: 32, unit: kW}}]
    work: 495
    net: 495.00
    gross: 589.05
  - name: 125 kW are the last row
    items: [{service: bkz, size: {value: 125, unit: kW}}]
    work: 5225
    net: 5225.00
    gross: 6217.75
  - name: 126 kW are above the table
    items: [{service: bkz, size: {value: 126, unit: kW}}]
    status: individual
  - name: Overhead at 100 A
    items: [{service: bkz, size: {value: 100, unit: A}, line: overhead}]
    work: 1760
    net: 1760.00
    gross: 2094.40
  - name: Overhead above 100 A
    items: [{service: bkz, size: {value: 125, unit: A}, line: overhead}]
    status: individual
  - name: Overhead above 62 kW
    items: [{service: bkz, size: {value: 63, unit: kW}, line: overhead}]
    status: individual
  - name: Medium voltage follows the demand charge
    items: [{service: bkz, size: {value: 100, unit: kW}, voltage: medium}]
    status: individual
  - name: BKZ without a size
    items: [{service: bkz}]
    missing: size
  - name: Increase from 50 A to 80 A
    items: [{service: bkz_increase, previous_size: {value: 50, unit: A}, size: {value: 80, unit: A}}]
    work: 1100 - 55
    net: 1045.00
    gross: 1243.55
  - name: Increase from 30 kW to 50 kW
    items: [{service: bkz_increase, previous_size: {value: 30, unit: kW}, size: {value: 50, unit: kW}}]
    work: 1100 - 0
    net: 1100.00
    gross: 1309.00
  - name: A decrease is not refunded
    items: [{service: bkz_increase, previous_size: {value: 80, unit: A}, size: {value: 50, unit: A}}]
    work: 0
    net: 0.00
    gross: 0.00

  # New connections (Anlage 1, 1.1.1 and 1.1.4)
  - name: Every metre is charged
    items: [{service: new_connection, length_m: 1}]
    work: 1110 + 1 x 77
    net: 1187.00
    gross: 1412.53
  - name: There is no limit on the length
    items: [{service: new_connection, length_m: 80.5}]
    work: 1110 + 80.5 x 77
    net: 7308.50
    gross: 8697.12
  - name: Plot and street are added
    items: [{service: new_connection, plot_m: 10, public_m: 4}]
    work: 1110 + (10 + 4) x 77
    net: 2188.00
    gross: 2603.72
  - name: Cable at 50 A carries a BKZ
    items: [{service: new_connection, length_m: 10, size: {value: 50, unit: A}}]
    work: 1110 + 10 x 77 + 55
    net: 1935.00
    gross: 2302.65
  - name: Cable at 30 kW carries none
    items: [{service: new_connection, length_m: 10, size: {value: 30, unit: kW}}]
    work: 1110 + 10 x 77
    net: 1880.00
    gross: 2237.20
  - name: Cable at 100 A
    items: [{service: new_connection, length_m: 10, size: {value: 100, unit: A}}]
    work: 1110 + 10 x 77 + 1760
    net: 3640.00
    gross: 4331.60
  - name: Cable above 100 A
    items: [{service: new_connection, length_m: 10, size: {value: 125, unit: A}}]
    work: 2640
    status: partial
    net: 2640.00
    gross: 3141.60
  - name: The BKZ's fuse limits the connection beside it
    items:
      - {service: new_connection, length_m: 10}
      - {service: bkz, size: {value: 125, unit: A}}
    work: 2640
    status: partial
    net: 2640.00
    gross: 3141.60
  - name: Cable at 62 kW
    items: [{service: new_connection, length_m: 10, size: {value: 62, unit: kW}}]
    work: 1110 + 10 x 77 + 1760
    net: 3640.00
    gross: 4331.60
  - name: Cable above 62 kW
    items: [{service: new_connection, length_m: 10, size: {value: 63, unit: kW}}]
    work: 2640
    status: partial
    net: 2640.00
    gross: 3141.60
  - name: Cable without a length
    items: [{service: new_connection}]
    missing: length_m
  - name: Multi-utility bonus
    items: [{service: new_connection, length_m: 15, shared_trench: true}]
    work: 1110 + 15 x 77 - 15 x 20
    net: 1965.00
    gross: 2338.35
  - name: Own digging covers only the plot
    items: [{service: new_connection, plot_m: 10, public_m: 4, own_digging: true}]
    work: 1110 + 14 x 77 - 10 x 20
    net: 1988.00
    gross: 2365.72
  - name: Both bonuses add up
    items: [{service: new_connection, length_m: 15, with_gas: true, own_digging_m: 6}]
    work: 1110 + 15 x 77 - 15 x 20 - 6 x 20
    net: 1845.00
    gross: 2195.55
  - name: Overhead at 80 A
    items: [{service: new_connection, line: overhead, length_m: 20, size: {value: 80, unit: A}}]
    work: 1400 + 20 x 15 + 1100
    net: 2800.00
    gross: 3332.00
  - name: Overhead above 80 A
    items: [{service: new_connection, line: overhead, length_m: 20, size: {value: 100, unit: A}}]
    work: 1760
    status: partial
    net: 1760.00
    gross: 2094.40
  - name: Overhead above 100 A
    items: [{service: new_connection, line: overhead, length_m: 20, size: {value: 125, unit: A}}]
    status: individual
  - name: Overhead without a length
    items: [{service: new_connection, line: overhead}]
    missing: length_m
  - name: An unusual connection
    items: [{service: new_connection, length_m: 10, non_standard: true}]
    status: individual
  - name: The bonus for digging alone
    items: [{service: digging_credit, own_digging_m: 12}]
    work: "-12 x 20"
    net: -240.00
    gross: -285.60
  - name: A bonus named twice is given once
    items:
      - {service: new_connection, length_m: 12, own_digging: true}
      - {service: digging_credit, own_digging_m: 12}
    work: 1110 + 12 x 77 - 12 x 20
    net: 1794.00
    gross: 2134.86

  # Changes and other work (1.8; Anlage 1, 1.1.2 to 1.1.5)
  - name: Cutting a cable
    items: [{service: removal, line: cable}]
    work: 820
    net: 820.00
    gross: 975.80
  - name: Taking down an overhead connection
    items: [{service: removal, line: overhead}]
    work: 740
    net: 740.00
    gross: 880.60
  - name: Moving a roof pole
    items: [{service: relocation, line: overhead}]
    work: 1370
    net: 1370.00
    gross: 1630.30
  - name: Moving a cable connection
    items: [{service: relocation, line: cable}]
    status: individual
  - name: Strengthening a connection
    items: [{service: upgrade}]
    status: individual
  - name: One roof flashing
    items: [{service: roof_flashing, both_flashings: false}]
    work: 240
    net: 240.00
    gross: 285.60
  - name: Both roof flashings
    items: [{service: roof_flashing, both_flashings: true}]
    work: 290
    net: 290.00
    gross: 345.10
  - name: Roof flashing, not said which
    items: [{service: roof_flashing}]
    missing: both_flashings
  - name: Insulation for five weeks
    items: [{service: insulation, duration: {value: 5, unit: weeks}}]
    work: 300
    net: 300.00
    gross: 357.00
  - name: Insulation for 35 days
    items: [{service: insulation, duration: {value: 35, unit: days}}]
    work: 300
    net: 300.00
    gross: 357.00
  - name: Insulation into the sixth week
    items: [{service: insulation, duration: {value: 36, unit: days}}]
    work: 300 + (6 - 5) x 55
    net: 355.00
    gross: 422.45
  - name: Insulation for three months
    items: [{service: insulation, duration: {value: 3, unit: months}}]
    work: 300 + (13 - 5) x 55
    net: 740.00
    gross: 880.60
  - name: Site supply
    items: [{service: site_supply}]
    work: 220
    net: 220.00
    gross: 261.80
  - name: Site supply from an overhead line
    items: [{service: site_supply, line: overhead}]
    work: 220
    net: 220.00
    gross: 261.80
  - name: Site supply and connection
    items:
      - {service: site_supply}
      - {service: new_connection, length_m: 9, size: {value: 63, unit: A}}
    work: 220 + 1110 + 9 x 77 + 495
    net: 2518.00
    gross: 2996.42

  # Commissioning and arrears (Anlage 1, 2 and 3)
  - name: First commissioning
    items: [{service: commissioning}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: Unusual commissioning
    items: [{service: commissioning, non_standard: true}]
    status: individual
  - name: VAT is worked out once, on the sum
    items: [{service: extra_trip, occasion: commissioning, count: 3}]
    work: 3 x 40.34
    net: 121.02
    gross: 144.01
  - name: Restart after a meter removal
    items: [{service: recommissioning}]
    work: 40.34
    net: 40.34
    gross: 48.00
  - name: Two reminders
    items: [{service: reminder, count: 2}]
    work: "[2 x 2]"
    net: 4.00
    gross: 4.00
  - name: Collecting a debt
    items: [{service: debt_collection}]
    work: "[32.40]"
    net: 32.40
    gross: 32.40
  - name: Interruption
    items: [{service: disconnection}]
    work: "[39.40]"
    net: 39.40
    gross: 39.40
  - name: Reconnection
    items: [{service: reconnection}]
    work: 32.40
    net: 32.40
    gross: 38.56
  - name: Reconnection on a weekday morning
    items: [{service: reconnection, weekday: tue, time_of_day: "10:00"}]
    work: 32.40
    net: 32.40
    gross: 38.56
  - name: Reconnection at night
    items: [{service: reconnection, weekday: tue, time_of_day: "23:00"}]
    status: individual
  - name: Reconnection on a Sunday
    items: [{service: reconnection, weekday: sun}]
    status: individual
  - name: Reconnection on a holiday
    items: [{service: reconnection, weekday: holiday}]
    status: individual
  - name: Interruption and reconnection
    items:
      - {service: disconnection}
      - {service: reconnection}
    work: "[39.40] + 32.40"
    net: 71.80
    gross: 77.96
  - name: Interruption, and reconnection out of hours
    items:
      - {service: disconnection}
      - {service: reconnection, out_of_hours: true}
    work: "[39.40]"
    status: partial
    net: 39.40
    gross: 39.40
  - name: Changing an invoice
    items: [{service: invoice_change}]
    status: not_listed
  - name: A listed and an unlisted service
    items:
      - {service: site_supply}
      - {service: meter_test}
    work: 220
    status: partial
    net: 220.00
    gross: 261.80
