# Model-written from the operator's document. `work` is the net arithmetic; amounts in [brackets] are free of VAT.
format: 1
cases:
  # BKZ (1)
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
    work: 585
    net: 585.00
    gross: 696.15
  - name: BKZ for 3 x 80 A
    items: [{service: bkz, size: {value: 80, unit: A}}]
    work: 1300
    net: 1300.00
    gross: 1547.00
  - name: BKZ for 3 x 100 A
    items: [{service: bkz, size: {value: 100, unit: A}}]
    work: 2080
    net: 2080.00
    gross: 2475.20
  - name: BKZ for 3 x 125 A
    items: [{service: bkz, size: {value: 125, unit: A}}]
    work: 3120
    net: 3120.00
    gross: 3712.80
  - name: BKZ for 3 x 160 A
    items: [{service: bkz, size: {value: 160, unit: A}}]
    work: 4550
    net: 4550.00
    gross: 5414.50
  - name: BKZ for 3 x 200 A
    items: [{service: bkz, size: {value: 200, unit: A}}]
    work: 6175
    net: 6175.00
    gross: 7348.25
  - name: BKZ for 2 x 3 x 125 A
    items: [{service: bkz, size: {value: 125, unit: A, sets: 2}}]
    work: 8190
    net: 8190.00
    gross: 9746.10
  - name: A fuse between two rows takes the higher
    items: [{service: bkz, size: {value: 70, unit: A}}]
    work: 1300
    net: 1300.00
    gross: 1547.00
  - name: A fuse above the table
    items: [{service: bkz, size: {value: 160, unit: A, sets: 2}}]
    status: individual
  - name: 30 kW carry no BKZ
    items: [{service: bkz, size: {value: 30, unit: kW}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: Just above 30 kW
    items: [{service: bkz, size: {value: 30.1, unit: kW}}]
    work: 585
    net: 585.00
    gross: 696.15
  - name: 39 kW are still the 63 A row
    items: [{service: bkz, size: {value: 39, unit: kW}}]
    work: 585
    net: 585.00
    gross: 696.15
  - name: 40 kW are the 80 A row
    items: [{service: bkz, size: {value: 40, unit: kW}}]
    work: 1300
    net: 1300.00
    gross: 1547.00
  - name: 156 kW are the last row
    items: [{service: bkz, size: {value: 156, unit: kW}}]
    work: 8190
    net: 8190.00
    gross: 9746.10
  - name: 157 kW are above the table
    items: [{service: bkz, size: {value: 157, unit: kW}}]
    status: individual
  - name: kVA that fall in one row at any usual power factor
    items: [{service: bkz, size: {value: 48, unit: kVA}}]
    work: 1300
    net: 1300.00
    gross: 1547.00
  - name: kVA that could fall in either of two rows
    items: [{service: bkz, size: {value: 32, unit: kVA}}]
    missing: size
  - name: BKZ without a size
    items: [{service: bkz}]
    missing: size
  - name: BKZ at medium voltage
    items: [{service: bkz, size: {value: 100, unit: kW}, voltage: medium}]
    status: not_listed
  - name: Increase from 63 A to 100 A
    items: [{service: bkz_increase, previous_size: {value: 63, unit: A}, size: {value: 100, unit: A}}]
    work: 2080 - 585
    net: 1495.00
    gross: 1779.05
  - name: A BKZ with an old size is an increase
    items: [{service: bkz, previous_size: {value: 63, unit: A}, size: {value: 100, unit: A}}]
    work: 2080 - 585
    net: 1495.00
    gross: 1779.05
  - name: Increase within the free rows
    items: [{service: bkz_increase, previous_size: {value: 35, unit: A}, size: {value: 50, unit: A}}]
    work: 0 - 0
    net: 0.00
    gross: 0.00
  - name: Increase from a fuse to a power
    items: [{service: bkz_increase, previous_size: {value: 50, unit: A}, size: {value: 45, unit: kW}}]
    work: 1300 - 0
    net: 1300.00
    gross: 1547.00
  - name: A decrease is not refunded
    items: [{service: bkz_increase, previous_size: {value: 100, unit: A}, size: {value: 63, unit: A}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: Increase beyond the table
    items: [{service: bkz_increase, previous_size: {value: 100, unit: A}, size: {value: 200, unit: kW}}]
    status: individual
  - name: Increase without the old size
    items: [{service: bkz_increase, size: {value: 80, unit: A}}]
    missing: previous_size

  # New connections (2.1, 2.2, 2.4, 2.7)
  - name: Cable, a length with no place named
    items: [{service: new_connection, length_m: 13}]
    work: 2575 + 13 x 46
    net: 3173.00
    gross: 3775.87
  - name: Cable with a BKZ
    items: [{service: new_connection, plot_m: 12, size: {value: 63, unit: A}}]
    work: 2575 + 12 x 46 + 585
    net: 3712.00
    gross: 4417.28
  - name: A fraction of a metre counts as given
    items: [{service: new_connection, plot_m: 7.25}]
    work: 2575 + 7.25 x 46
    net: 2908.50
    gross: 3461.12
  - name: No metres on the plot
    items: [{service: new_connection, plot_m: 0}]
    work: 2575
    net: 2575.00
    gross: 3064.25
  - name: 5 m of public ground are included
    items: [{service: new_connection, plot_m: 10, public_m: 5}]
    work: 2575 + 10 x 46
    net: 3035.00
    gross: 3611.65
  - name: The sixth public metre is charged
    items: [{service: new_connection, plot_m: 10, public_m: 6}]
    work: 2575 + 10 x 46 + (6 - 5) x 110
    net: 3145.00
    gross: 3742.55
  - name: Both lengths at their limits
    items: [{service: new_connection, plot_m: 30, public_m: 15}]
    work: 2575 + 30 x 46 + (15 - 5) x 110
    net: 5055.00
    gross: 6015.45
  - name: The whole length and its public part
    items: [{service: new_connection, length_m: 40, public_m: 12}]
    work: 2575 + (40 - 12) x 46 + (12 - 5) x 110
    net: 4633.00
    gross: 5513.27
  - name: Past 30 m on the plot
    items: [{service: new_connection, plot_m: 30.5}]
    status: individual
  - name: Past 15 m of public ground
    items: [{service: new_connection, plot_m: 10, public_m: 15.5}]
    status: individual
  - name: Past a limit, the BKZ still has a price
    items: [{service: new_connection, plot_m: 35, size: {value: 80, unit: A}}]
    work: 1300
    status: partial
    net: 1300.00
    gross: 1547.00
  - name: Past a limit, a BKZ of zero is no total
    items: [{service: new_connection, plot_m: 35, size: {value: 50, unit: A}}]
    status: individual
  - name: Above 100 A the flat rate is still quoted
    items: [{service: new_connection, plot_m: 10, size: {value: 125, unit: A}}]
    work: 2575 + 10 x 46 + 3120
    net: 6155.00
    gross: 7324.45
  - name: Cable without a length
    items: [{service: new_connection, size: {value: 63, unit: A}}]
    missing: plot_m
  - name: Only the public length is known
    items: [{service: new_connection, public_m: 8}]
    missing: plot_m
  - name: Own digging of the whole plot
    items: [{service: new_connection, plot_m: 20, own_digging: true}]
    work: 2575 + 20 x 46 - 20 x 19
    net: 3115.00
    gross: 3706.85
  - name: Own digging of a part, and own core drilling
    items: [{service: new_connection, plot_m: 20, public_m: 7, own_digging_m: 8, own_wall_opening: true}]
    work: 2575 + 20 x 46 + (7 - 5) x 110 - 8 x 19 - 150
    net: 3413.00
    gross: 4061.47
  - name: Two connections, each within the limit
    items: [{service: new_connection, plot_m: 20, public_m: 6, size: {value: 63, unit: A}, count: 2}]
    work: 2 x (2575 + 20 x 46 + (6 - 5) x 110 + 585)
    net: 8380.00
    gross: 9972.20
  - name: Overhead connection
    items: [{service: new_connection, line: overhead}]
    work: 2646
    net: 2646.00
    gross: 3148.74
  - name: Overhead connection with a BKZ
    items: [{service: new_connection, line: overhead, size: {value: 63, unit: A}}]
    work: 2646 + 585
    net: 3231.00
    gross: 3844.89
  - name: Overhead, 30 m across the plot
    items: [{service: new_connection, line: overhead, plot_m: 30}]
    work: 2646
    net: 2646.00
    gross: 3148.74
  - name: Overhead, past 30 m across the plot
    items: [{service: new_connection, line: overhead, plot_m: 31}]
    status: individual
  - name: Overhead, past 15 m of public ground
    items: [{service: new_connection, line: overhead, plot_m: 5, public_m: 16}]
    status: individual
  - name: Cable from an overhead network
    items: [{service: new_connection, line: cable_from_overhead, plot_m: 14, public_m: 8}]
    work: 2646 + 14 x 46 + (8 - 5) x 110
    net: 3620.00
    gross: 4307.80
  - name: Cable from an overhead network, too long
    items: [{service: new_connection, line: cable_from_overhead, plot_m: 31}]
    status: individual
  - name: Crossing a railway
    items: [{service: new_connection, plot_m: 10, crossing: railway}]
    status: individual
  - name: Crossing a stream
    items: [{service: new_connection, plot_m: 10, crossing: water}]
    status: individual
  - name: Outside the built-up area
    items: [{service: new_connection, plot_m: 10, non_standard: true}]
    status: individual
  - name: Difficult ground is charged on top
    items: [{service: new_connection, plot_m: 10, difficult_ground: true}]
    work: 2575 + 10 x 46
    status: partial
    net: 3035.00
    gross: 3611.65
  - name: Ziffer 2 holds on a Friday afternoon
    items: [{service: new_connection, plot_m: 10, weekday: fri, time_of_day: "15:59"}]
    work: 2575 + 10 x 46
    net: 3035.00
    gross: 3611.65
  - name: Ziffer 2 ends at 16:00
    items: [{service: new_connection, plot_m: 10, weekday: fri, time_of_day: "16:00"}]
    status: individual
  - name: An additional connection
    items: [{service: additional_connection}]
    status: individual
  - name: The refund for digging alone
    items: [{service: digging_credit, own_digging_m: 10}]
    work: "-10 x 19"
    net: -190.00
    gross: -226.10
  - name: The refund for digging without a length
    items: [{service: digging_credit}]
    missing: own_digging_m
  - name: The refund for core drilling alone
    items: [{service: wall_opening_credit}]
    work: "-150"
    net: -150.00
    gross: -178.50
  - name: A refund beside a connection at cost is no total
    items:
      - {service: new_connection, plot_m: 40}
      - {service: wall_opening_credit}
    status: individual
  - name: A refund named twice is given once
    items:
      - {service: new_connection, plot_m: 10, own_wall_opening: true}
      - {service: wall_opening_credit}
    work: 2575 + 10 x 46 - 150
    net: 2885.00
    gross: 3433.15
  - name: A refund does not lower the BKZ of a connection at cost
    items:
      - {service: new_connection, plot_m: 40, size: {value: 80, unit: A}}
      - {service: digging_credit, own_digging_m: 10}
    work: 1300
    status: partial
    net: 1300.00
    gross: 1547.00
  - name: A refund for more metres than the connection has
    items:
      - {service: new_connection, plot_m: 10}
      - {service: digging_credit, own_digging_m: 20}
    missing: own_digging_m
  - name: The BKZ is asked for beside a connection without a size
    items:
      - {service: new_connection, plot_m: 10}
      - {service: bkz}
    missing: size
  - name: A BKZ named beside its connection is charged once
    items:
      - {service: new_connection, plot_m: 10, size: {value: 63, unit: A}}
      - {service: bkz, size: {value: 63, unit: A}}
    work: 2575 + 10 x 46 + 585
    net: 3620.00
    gross: 4307.80

  # Changes and extras (2.5 to 3)
  - name: Fitting the customer's house entry
    items: [{service: house_entry_fitting}]
    work: 205
    net: 205.00
    gross: 243.95
  - name: Cutting a cable with earthworks
    items: [{service: removal, line: cable, earthworks: true}]
    work: 2285
    net: 2285.00
    gross: 2719.15
  - name: Cutting a cable without earthworks
    items: [{service: removal, line: cable, earthworks: false}]
    work: 600
    net: 600.00
    gross: 714.00
  - name: Cutting a cable, earthworks unknown
    items: [{service: removal, line: cable}]
    missing: earthworks
  - name: Removing an overhead connection
    items: [{service: removal, line: overhead}]
    work: 900
    net: 900.00
    gross: 1071.00
  - name: Moving an overhead connection
    items: [{service: relocation, line: overhead}]
    work: 2260
    net: 2260.00
    gross: 2689.40
  - name: Moving a cable connection
    items: [{service: relocation, line: cable}]
    status: individual
  - name: Strengthening an overhead connection to 100 A
    items: [{service: upgrade, line: overhead, size: {value: 100, unit: A}}]
    work: 1180
    net: 1180.00
    gross: 1404.20
  - name: Strengthening an overhead connection past 100 A
    items: [{service: upgrade, line: overhead, size: {value: 125, unit: A}}]
    status: individual
  - name: Strengthening a cable connection
    items: [{service: upgrade, line: cable}]
    status: individual
  - name: Strengthening with its BKZ
    items:
      - {service: upgrade, line: overhead, size: {value: 80, unit: A}}
      - {service: bkz_increase, previous_size: {value: 50, unit: A}, size: {value: 80, unit: A}}
    work: 1180 + 1300 - 0
    net: 2480.00
    gross: 2951.20
  - name: The new size limits the flat rate for strengthening
    items:
      - {service: upgrade, line: overhead}
      - {service: bkz_increase, previous_size: {value: 63, unit: A}, size: {value: 125, unit: A}}
    work: 3120 - 585
    status: partial
    net: 2535.00
    gross: 3016.65
  - name: Site supply, the line not named
    items: [{service: site_supply}]
    work: 1250
    net: 1250.00
    gross: 1487.50
  - name: Site supply over 30 m of overhead line
    items: [{service: site_supply, line: overhead, length_m: 30}]
    work: 1250
    net: 1250.00
    gross: 1487.50
  - name: Site supply over 31 m
    items: [{service: site_supply, line: overhead, length_m: 31}]
    status: individual
  - name: Site supply from the cable network
    items: [{service: site_supply, line: cable}]
    status: not_listed
  - name: Replacing an overhead connection's box
    items: [{service: box_replacement, line: overhead}]
    work: 1180
    net: 1180.00
    gross: 1404.20
  - name: Replacing a cable connection's box
    items: [{service: box_replacement, line: cable}]
    status: individual
  - name: Insulation for three months
    items: [{service: insulation, duration: {value: 3, unit: months}}]
    work: 420
    net: 420.00
    gross: 499.80
  - name: Insulation for 13 weeks
    items: [{service: insulation, duration: {value: 13, unit: weeks}}]
    work: 420
    net: 420.00
    gross: 499.80
  - name: Insulation into the fourth month
    items: [{service: insulation, duration: {value: 14, unit: weeks}}]
    work: 420 + (4 - 3) x 50
    net: 470.00
    gross: 559.30
  - name: Insulation for five and a half months
    items: [{service: insulation, duration: {value: 5.5, unit: months}}]
    work: 420 + (6 - 3) x 50
    net: 570.00
    gross: 678.30
  - name: An insulated line for a bare one
    items: [{service: line_replacement}]
    work: 3080
    net: 3080.00
    gross: 3665.20
  - name: Two spacers
    items: [{service: spacer, count: 2}]
    work: 2 x 147
    net: 294.00
    gross: 349.86
  - name: Laying aid
    items: [{service: laying_aid}]
    work: 357
    net: 357.00
    gross: 424.83
  - name: Cabinet on the outside wall
    items: [{service: outdoor_cabinet}]
    work: 819
    net: 819.00
    gross: 974.61
  - name: Traffic measures
    items: [{service: traffic_measures}]
    work: 215
    net: 215.00
    gross: 255.85
  - name: Third parties in the trench
    items: [{service: third_party_trench}]
    work: 655
    net: 655.00
    gross: 779.45
  - name: Third parties in the trench, with an extra trip
    items:
      - {service: third_party_trench}
      - {service: extra_trip, occasion: building_site}
    work: 655 + 125
    net: 780.00
    gross: 928.20
  - name: Wrong information from the customer
    items: [{service: wrong_information}]
    work: 357
    net: 357.00
    gross: 424.83
  - name: Every extra trip costs the same
    items: [{service: extra_trip}]
    work: 125
    net: 125.00
    gross: 148.75
  - name: Two extra trips to the site
    items: [{service: extra_trip, occasion: building_site, count: 2}]
    work: 2 x 125
    net: 250.00
    gross: 297.50
  - name: A connection with extras and a part at cost
    items:
      - {service: new_connection, plot_m: 10}
      - {service: traffic_measures}
      - {service: relocation, line: cable}
    work: 2575 + 10 x 46 + 215
    status: partial
    net: 3250.00
    gross: 3867.50

  # Commissioning and meters (7, 8, 13)
  - name: First commissioning
    items: [{service: commissioning}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: An extra trip for commissioning
    items: [{service: extra_trip, occasion: commissioning}]
    work: 125
    net: 125.00
    gross: 148.75
  - name: An extra trip for a meter
    items: [{service: extra_trip, occasion: meter}]
    work: 125
    net: 125.00
    gross: 148.75
  - name: An extra trip for a meter on a Friday afternoon
    items: [{service: extra_trip, occasion: meter, weekday: fri, time_of_day: "14:00"}]
    work: 125
    net: 125.00
    gross: 148.75
  - name: An extra trip for a meter on a Saturday
    items: [{service: extra_trip, occasion: meter, weekday: sat}]
    status: individual
  - name: Restart after a meter removal
    items: [{service: recommissioning}]
    work: 125
    net: 125.00
    gross: 148.75
  - name: Changing a fuse
    items: [{service: fuse_replacement}]
    work: 125
    net: 125.00
    gross: 148.75
  - name: Changing a fuse at 07:00
    items: [{service: fuse_replacement, weekday: mon, time_of_day: "07:00"}]
    work: 125
    net: 125.00
    gross: 148.75
  - name: Changing a fuse before 07:00
    items: [{service: fuse_replacement, weekday: mon, time_of_day: "06:59"}]
    work: 340
    net: 340.00
    gross: 404.60
  - name: Changing a fuse on Friday morning
    items: [{service: fuse_replacement, weekday: fri, time_of_day: "11:59"}]
    work: 125
    net: 125.00
    gross: 148.75
  - name: Changing a fuse on Friday at noon
    items: [{service: fuse_replacement, weekday: fri, time_of_day: "12:00"}]
    work: 340
    net: 340.00
    gross: 404.60
  - name: The afternoon's price depends on the day
    items: [{service: fuse_replacement, time_of_day: "14:00"}]
    missing: weekday
  - name: Two jobs in one visit out of hours
    items:
      - {service: fuse_replacement, weekday: sat}
      - {service: recommissioning, weekday: sat}
    work: 340
    net: 340.00
    gross: 404.60
  - name: Two visits out of hours
    items:
      - {service: fuse_replacement, weekday: sat}
      - {service: recommissioning, weekday: sun}
    work: 2 x 340
    net: 680.00
    gross: 809.20
  - name: A meter test
    items: [{service: meter_test}]
    status: not_listed

  # Arrears and invoices (9, 10, 15)
  - name: Three reminders
    items: [{service: reminder, count: 3}]
    work: "[3 x 0.70]"
    net: 2.10
    gross: 2.10
  - name: An interruption is charged once
    items: [{service: disconnection}]
    work: "[68]"
    net: 68.00
    gross: 68.00
  - name: Reconnection on Thursday afternoon
    items: [{service: reconnection, weekday: thu, time_of_day: "15:59"}]
    work: 68
    net: 68.00
    gross: 80.92
  - name: Reconnection on Thursday at 16:00
    items: [{service: reconnection, weekday: thu, time_of_day: "16:00"}]
    work: 184
    net: 184.00
    gross: 218.96
  - name: Reconnection on Friday afternoon
    items: [{service: reconnection, weekday: fri, time_of_day: "13:00"}]
    work: 184
    net: 184.00
    gross: 218.96
  - name: Reconnection on a holiday
    items: [{service: reconnection, weekday: holiday}]
    work: 184
    net: 184.00
    gross: 218.96
  - name: Reminder, interruption and reconnection
    items:
      - {service: reminder}
      - {service: disconnection}
      - {service: reconnection}
    work: "[0.70 + 68] + 68"
    net: 136.70
    gross: 149.62
  - name: A bounced payment
    items: [{service: bounced_payment}]
    status: individual
  - name: Changing an invoice
    items: [{service: invoice_change}]
    work: 58
    net: 58.00
    gross: 69.02

  - name: A single 3 x 250 A fuse is higher than any in the table
    items: [{service: bkz, size: {value: 250, unit: A}}]
    status: individual
  - name: The largest cable that the flat rate covers
    items: [{service: new_connection, plot_m: 10, cross_section_mm2: 35}]
    work: 2575 + 10 x 46
    net: 3035.00
    gross: 3611.65
  - name: A thicker cable
    items: [{service: new_connection, plot_m: 10, cross_section_mm2: 50}]
    status: individual
  - name: The BKZ left out on request
    items: [{service: new_connection, plot_m: 10, size: {value: 63, unit: A}, with_bkz: false}]
    work: 2575 + 10 x 46
    net: 3035.00
    gross: 3611.65
