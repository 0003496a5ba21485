# Model-written from the operator's document. `work` is the net arithmetic; amounts in [brackets] are free of VAT.
format: 1
cases:
  # BKZ (1)
  - name: BKZ for 3 x 25 A is the first row
    items: [{service: bkz, size: {value: 25, unit: A}}]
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
    work: 315
    net: 315.00
    gross: 374.85
  - name: BKZ for 3 x 80 A
    items: [{service: bkz, size: {value: 80, unit: A}}]
    work: 700
    net: 700.00
    gross: 833.00
  - name: BKZ for 3 x 100 A
    items: [{service: bkz, size: {value: 100, unit: A}}]
    work: 1120
    net: 1120.00
    gross: 1332.80
  - name: BKZ for 3 x 125 A
    items: [{service: bkz, size: {value: 125, unit: A}}]
    work: 1680
    net: 1680.00
    gross: 1999.20
  - name: BKZ for 3 x 160 A
    items: [{service: bkz, size: {value: 160, unit: A}}]
    work: 2450
    net: 2450.00
    gross: 2915.50
  - name: BKZ for 3 x 200 A
    items: [{service: bkz, size: {value: 200, unit: A}}]
    work: 3325
    net: 3325.00
    gross: 3956.75
  - name: BKZ for 2 x 3 x 125 A
    items: [{service: bkz, size: {value: 125, unit: A, sets: 2}}]
    work: 4410
    net: 4410.00
    gross: 5247.90
  - name: A fuse above the table
    items: [{service: bkz, size: {value: 315, unit: A}}]
    status: individual
  - name: 30 kW carry no BKZ
    items: [{service: bkz, size: {value: 30, unit: kW}}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: 31 kW are the 63 A row
    items: [{service: bkz, size: {value: 31, unit: kW}}]
    work: 315
    net: 315.00
    gross: 374.85
  - name: 156 kW are the last row
    items: [{service: bkz, size: {value: 156, unit: kW}}]
    work: 4410
    net: 4410.00
    gross: 5247.90
  - name: 157 kW are above the table
    items: [{service: bkz, size: {value: 157, unit: kW}}]
    status: individual
  - name: BKZ without a size
    items: [{service: bkz}]
    missing: size
  - name: Increase from 63 A to 160 A
    items: [{service: bkz_increase, previous_size: {value: 63, unit: A}, size: {value: 160, unit: A}}]
    work: 2450 - 315
    net: 2135.00
    gross: 2540.65
  - name: Increase within one row
    items: [{service: bkz_increase, previous_size: {value: 41, unit: kW}, size: {value: 49, unit: kW}}]
    work: 700 - 700
    net: 0.00
    gross: 0.00
  - name: An increase that costs nothing, beside work at cost
    items:
      - {service: bkz_increase, previous_size: {value: 41, unit: kW}, size: {value: 49, unit: kW}}
      - {service: upgrade}
    status: individual

  # New connections (2.1, 2.2)
  - name: The standard connection needs no length
    items: [{service: new_connection}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: An overhead connection
    items: [{service: new_connection, line: overhead}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: At 30 m and 100 A only the BKZ is due
    items: [{service: new_connection, length_m: 30, size: {value: 100, unit: A}}]
    work: 0 + 1120
    net: 1120.00
    gross: 1332.80
  - name: Past 30 m
    items: [{service: new_connection, length_m: 30.5}]
    status: individual
  - name: Plot and street together pass 30 m
    items: [{service: new_connection, plot_m: 25, public_m: 6}]
    status: individual
  - name: Only the public length is known
    items: [{service: new_connection, public_m: 8}]
    missing: plot_m
  - name: Past 30 m, the BKZ still has a price
    items: [{service: new_connection, length_m: 40, size: {value: 63, unit: A}}]
    work: 315
    status: partial
    net: 315.00
    gross: 374.85
  - name: Above 100 A
    items: [{service: new_connection, length_m: 10, size: {value: 125, unit: A}}]
    work: 1680
    status: partial
    net: 1680.00
    gross: 1999.20
  - name: Above 62 kW
    items: [{service: new_connection, length_m: 10, size: {value: 63, unit: kW}}]
    work: 1680
    status: partial
    net: 1680.00
    gross: 1999.20
  - name: Crossing a local road
    items: [{service: new_connection, length_m: 20, crossing: local_road}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: Crossing a classified road
    items: [{service: new_connection, length_m: 20, crossing: classified_road}]
    status: individual
  - name: Crossing a railway
    items: [{service: new_connection, length_m: 20, crossing: railway}]
    status: individual
  - name: Crossing water
    items: [{service: new_connection, length_m: 20, crossing: water}]
    status: individual
  - name: Difficult ground does not read as free
    items: [{service: new_connection, length_m: 20, difficult_ground: true}]
    status: individual
  - name: Own digging earns nothing
    items: [{service: new_connection, length_m: 20, own_digging: true}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: A connection with a wooden pole
    items:
      - {service: new_connection, length_m: 20}
      - {service: wooden_pole}
    work: 0 + 1049
    net: 1049.00
    gross: 1248.31
  - name: An additional connection
    items: [{service: additional_connection}]
    status: individual

  # Changes, site supply and trips (2.5 to 2.7)
  - name: Moving a connection
    items: [{service: relocation}]
    work: 1049
    net: 1049.00
    gross: 1248.31
  - name: Moving a connection without earthworks
    items: [{service: relocation, earthworks: false}]
    work: 1049
    net: 1049.00
    gross: 1248.31
  - name: Moving a connection with earthworks
    items: [{service: relocation, earthworks: true}]
    work: 1049
    status: partial
    net: 1049.00
    gross: 1248.31
  - name: Moving the box
    items: [{service: box_relocation}]
    work: 569
    net: 569.00
    gross: 677.11
  - name: Renewing the box
    items: [{service: box_replacement}]
    work: 569
    net: 569.00
    gross: 677.11
  - name: Changing the fuses
    items: [{service: fuse_replacement}]
    work: 129
    net: 129.00
    gross: 153.51
  - name: Removal is one of the other changes
    items: [{service: removal}]
    status: individual
  - name: Site supply
    items: [{service: site_supply}]
    work: 299
    net: 299.00
    gross: 355.81
  - name: Site supply with reduced effort
    items: [{service: site_supply, effort: reduced}]
    work: 179
    net: 179.00
    gross: 213.01
  - name: Site supply with increased effort
    items: [{service: site_supply, effort: increased}]
    work: 419
    net: 419.00
    gross: 498.61
  - name: Site supply with a box, dug by the operator
    items:
      - {service: site_supply}
      - {service: site_supply_box, earthworks: true}
    work: 299 + 349
    net: 648.00
    gross: 771.12
  - name: Site supply with a box, dug by the customer
    items:
      - {service: site_supply}
      - {service: site_supply_box, earthworks: false}
    work: 299 + 89
    net: 388.00
    gross: 461.72
  - name: An extra trip to the site
    items: [{service: extra_trip, occasion: building_site}]
    work: 250
    net: 250.00
    gross: 297.50
  - name: An extra trip for commissioning
    items: [{service: extra_trip, occasion: commissioning}]
    work: 97.63
    net: 97.63
    gross: 116.18
  - name: An extra trip for fuses
    items: [{service: extra_trip, occasion: fuse_replacement}]
    work: 97.63
    net: 97.63
    gross: 116.18
  - name: An extra trip, not said what for
    items: [{service: extra_trip}]
    missing: occasion

  # Commissioning, arrears and invoices (5, 7, 8, 12)
  - name: First commissioning
    items: [{service: commissioning}]
    work: 0
    net: 0.00
    gross: 0.00
  - name: First commissioning with interval metering
    items: [{service: commissioning, metering: rlm}]
    work: 293
    net: 293.00
    gross: 348.67
  - name: Exchanging a transformer
    items: [{service: transformer_exchange}]
    work: 293
    net: 293.00
    gross: 348.67
  - name: Restart after a meter removal
    items: [{service: recommissioning}]
    work: 97.63
    net: 97.63
    gross: 116.18
  - name: A payment notice and two reminders
    items:
      - {service: payment_notice}
      - {service: reminder, count: 2}
    work: "[0 + 2 x 0]"
    net: 0.00
    gross: 0.00
  - name: A missed appointment
    items: [{service: missed_appointment}]
    work: "[62]"
    net: 62.00
    gross: 62.00
  - name: Collecting a debt
    items: [{service: debt_collection}]
    work: "[62]"
    net: 62.00
    gross: 62.00
  - name: Interruption and reconnection
    items:
      - {service: disconnection}
      - {service: reconnection}
    work: "[62] + 62"
    net: 124.00
    gross: 135.78
  - name: Reconnection on a weekday morning
    items: [{service: reconnection, weekday: wed, time_of_day: "09:00"}]
    work: 62
    net: 62.00
    gross: 73.78
  - name: Reconnection at night
    items: [{service: reconnection, time_of_day: "02:00"}]
    status: individual
  - name: Reconnection on a Sunday
    items: [{service: reconnection, weekday: sun}]
    status: individual
  - name: A free reminder beside a part at cost is no total
    items:
      - {service: reminder}
      - {service: bounced_payment}
    status: individual
  - name: Changing an invoice
    items: [{service: invoice_change}]
    work: 45
    net: 45.00
    gross: 53.55
  - name: Insulation
    items: [{service: insulation}]
    status: not_listed
