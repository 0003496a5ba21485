# How the words of a message become services.

# An action and the thing that it is done to. `alone` is its meaning with no thing in sight.
pairs:
  new: {connection: new_connection, overhead: new_connection, underground: new_connection, box: box_replacement, fuse: fuse_replacement, meter: meter_fitting, invoice: invoice_change}
  remove: {connection: removal, overhead: removal, underground: removal, roof_pole: removal, wire: removal, box: removal, power: removal, pole: removal, meter: meter_fitting, site_supply: site_supply, seal_renewal: seal_renewal, insulation: insulation, alone: removal}
  take_out: {meter: meter_fitting, box: removal, fuse: fuse_replacement}
  switch_on: {power: reconnection, meter: reconnection, alone: reconnection}
  switch_off: {power: disconnection, meter: disconnection, connection: disconnection, overhead: insulation, wire: insulation, alone: disconnection}
  disconnect: {power: disconnection, meter: disconnection, connection: removal, overhead: removal, underground: removal, wire: removal, site_supply: site_supply, alone: disconnection}
  move: {box: box_relocation, connection: relocation, overhead: relocation, underground: relocation, roof_pole: relocation, pole: relocation, wire: relocation, site_supply: site_supply, alone: relocation}
  lay: {box: box_relocation, roof_pole: relocation}
  replace: {overhead: line_replacement, box: box_replacement, fuse: fuse_replacement, meter: meter_exchange, bare_line: line_replacement, insulated_line: line_replacement, roof_flashing: roof_flashing, seal_renewal: seal_renewal, transformer_exchange: transformer_exchange}
  change: {invoice: invoice_change, fuse: fuse_replacement, meter: meter_exchange, connection: relocation, bare_line: line_replacement, transformer_exchange: transformer_exchange}
  rewrite: {invoice: invoice_change}
  install: {meter: meter_fitting, house_entry: house_entry_fitting, pole: wooden_pole, wooden_pole: wooden_pole, connection: new_connection, site_supply: site_supply, spacer: spacer, laying_aid: laying_aid, outdoor_cabinet: outdoor_cabinet, fuse: null, device: null}
  test: {meter: meter_test, site_supply: site_supply_test, site_supply_test: site_supply_test}
  collect: {meter: meter_collection}
  damage: {meter: meter_damage, box: box_replacement, fuse: fuse_replacement, seal_renewal: seal_renewal}
  blown: {fuse: fuse_replacement, box: box_replacement}
  insulate: {overhead: insulation, wire: insulation, roof_pole: insulation, connection: insulation, bare_line: insulation, alone: insulation}
  reinforce: {connection: upgrade, overhead: upgrade, underground: upgrade, roof_pole: upgrade, wire: upgrade, fuse: bkz_increase, power: bkz_increase, bkz: bkz_increase, alone: upgrade}
  increase: {bkz: bkz_increase, fuse: bkz_increase, connection: bkz_increase}
  failed: {commissioning: failed_commissioning, switch_on: failed_commissioning}
  credit: {dig: digging_credit, digs: digging_credit, own_work: digging_credit, wall_opening: wall_opening_credit}
  own_part: {house_entry: house_entry_fitting}

# These actions are everyday words. They count only right beside their thing (words apart at most).
within: {increase: 16, new: 3, lay: 10, change: 6, own_part: 6}
# A more exact thing wins over these.
vague: [connection, wire, power, overhead, underground]
# What a thing means when nothing is done to it.
unpaired: {connection: new_connection, house_entry: house_entry_supply, insulated_line: line_replacement, pole: wooden_pole}

# `facts`: what a message can say about the service.
# `absorbs`: services that are only another way to speak of this one.
# `after`: services that people name as the story behind this one.
# `existing`: it presumes a connection, so the bare word "Anschluss" beside it asks for no new one.
# `is_occasion`: after "für", "zum" or "beim" it says what another service is for.
# `takes_subject`: a service named right after it is what it is about, as in "Wiederholungsprüfung Baustrom".
# `close_to`: services that exact words or numbers tell from it, and the examples cannot.
# `trip_occasion`: what an extra trip is for, if it is asked about after this service.
services:
  new_connection: {facts: [line, route, size, customer, voltage, digging, trench, obstacles, time], after: [removal], is_occasion: true, close_to: [site_supply, additional_connection], trip_occasion: building_site}
  additional_connection: {facts: [line, route, size], absorbs: [new_connection], existing: true}
  bkz: {facts: [size, customer, voltage, line], after: [new_connection], close_to: [bkz_increase, new_connection]}
  bkz_increase: {facts: [size, customer, voltage, line], absorbs: [bkz], after: [upgrade, fuse_replacement], existing: true, close_to: [bkz, upgrade]}
  digging_credit: {facts: [route, digging, trench], after: [new_connection]}
  wall_opening_credit: {after: [new_connection]}
  wooden_pole: {after: [new_connection]}
  house_entry_fitting: {facts: [time], absorbs: [house_entry_supply], after: [new_connection]}
  house_entry_supply: {after: [new_connection]}
  conduit: {after: [new_connection]}
  spacer: {facts: [time], after: [new_connection]}
  laying_aid: {facts: [time], after: [new_connection]}
  outdoor_cabinet: {facts: [time], after: [new_connection]}
  traffic_measures: {facts: [time], after: [new_connection]}
  third_party_trench: {facts: [time], after: [new_connection]}
  wrong_information: {facts: [time], after: [new_connection]}
  removal: {facts: [line, earthworks, time], existing: true}
  relocation: {facts: [line, earthworks, obstacles, time], existing: true}
  upgrade: {facts: [line, size, time], existing: true, close_to: [bkz_increase]}
  box_replacement: {facts: [line, earthworks, time], existing: true}
  box_relocation: {facts: [line, earthworks, obstacles], absorbs: [box_replacement], existing: true}
  fuse_replacement: {facts: [time], existing: true, is_occasion: true, trip_occasion: fuse_replacement}
  insulation: {facts: [length, duration, time], existing: true}
  line_replacement: {facts: [time], absorbs: [insulation], existing: true}
  roof_flashing: {facts: [flashings], existing: true}
  site_supply: {facts: [line, length, duration, size, site_supply, time], after: [new_connection, removal], is_occasion: true, trip_occasion: building_site}
  site_supply_box: {facts: [earthworks], after: [site_supply], existing: true, takes_subject: true}
  site_supply_test: {facts: [months, time], after: [site_supply], existing: true, takes_subject: true}
  commissioning: {facts: [metering, time], after: [new_connection], is_occasion: true, close_to: [failed_commissioning, recommissioning], trip_occasion: commissioning}
  failed_commissioning: {facts: [time], absorbs: [commissioning, extra_trip], after: [new_connection, missed_appointment], close_to: [extra_trip, commissioning]}
  recommissioning: {facts: [time], absorbs: [commissioning], after: [meter_fitting, disconnection], existing: true, trip_occasion: commissioning}
  transformer_exchange: {absorbs: [commissioning], existing: true}
  extra_trip: {facts: [occasion, time], after: [new_connection, commissioning, fuse_replacement, meter_exchange, meter_fitting, site_supply], takes_subject: true, close_to: [failed_commissioning, missed_appointment]}
  missed_appointment: {facts: [time], absorbs: [extra_trip, meter_exchange], after: [meter_fitting, commissioning, disconnection], existing: true}
  meter_test: {facts: [faulty], absorbs: [meter_exchange], after: [meter_fitting, meter_damage], existing: true}
  meter_exchange: {existing: true, is_occasion: true, trip_occasion: meter}
  meter_fitting: {existing: true, is_occasion: true, trip_occasion: meter}
  meter_collection: {absorbs: [meter_test], after: [meter_fitting], existing: true}
  meter_damage: {absorbs: [meter_exchange, meter_fitting], existing: true}
  seal_renewal: {after: [meter_exchange, fuse_replacement], existing: true}
  payment_notice: {existing: true}
  reminder: {after: [payment_notice], existing: true}
  debt_collection: {facts: [time], after: [reminder, payment_notice], existing: true}
  disconnection: {facts: [time], after: [reminder, payment_notice, debt_collection], existing: true}
  reconnection: {facts: [time], after: [disconnection, reminder, payment_notice, debt_collection], existing: true}
  bounced_payment: {existing: true}
  invoice_change: {existing: true}
  labour: {facts: [hours, time], after: [relocation], existing: true}

# Words that settle a fact by themselves: what they are about, then the facts when said and when denied.
implies:
  business: {about: customer, said: {customer: business}, denied: {customer: household}}
  household: {about: customer, said: {customer: household}, weak: true}
  medium_voltage: {about: voltage, said: {voltage: medium}}
  transformer_level: {about: voltage, said: {voltage: transformer}}
  low_voltage: {about: voltage, said: {voltage: low}, weak: true}
  difficult_ground: {about: obstacles, said: {difficult_ground: true}, denied: {difficult_ground: false}}
  non_standard: {about: obstacles, said: {non_standard: true}}
  reduced_effort: {about: site_supply, said: {effort: reduced}, denied: {effort: standard}}
  increased_effort: {about: site_supply, said: {effort: increased}, denied: {effort: standard}}
  standard_effort: {about: site_supply, said: {effort: standard}, weak: true}
  event: {about: site_supply, said: {purpose: event}}
  supply_point: {about: site_supply, said: {supply_point: true, line: cable}, denied: {supply_point: false}}
  rlm: {about: metering, said: {metering: rlm}, denied: {metering: slp}}
  proved_faulty: {about: faulty, said: {meter_faulty: true}}
  single_utility: {about: trench, said: {shared_trench: false, with_gas: false}}
  multi_utility: {about: trench, said: {shared_trench: true}, denied: {shared_trench: false, with_gas: false}}

# Other meanings of a service's words; the first that fits wins. It fits where each list under `if` has a signal in the
# message, and `unless` has none. Signals are the vocabulary's concepts, "named <service>", "by <the word's concept>", and:
# over_debts, meter_gone, length, step, size, two_sizes, existing, for_good, implied, in_passing, nothing_else. With `ask` the person decides.
senses:
  reconnection:
    - {means: recommissioning, if: [[meter_gone]], unless: [over_debts]}
    - {means: commissioning, if: [[by switch_on]], unless: [over_debts, named disconnection, again]}
    - {means: commissioning, if: [[new_build], [nothing_else]], unless: [over_debts]}
    - {means: recommissioning, if: [[switch_off], [works, change]], unless: [over_debts]}
  recommissioning:
    - {means: reconnection, if: [[over_debts]], unless: [named meter_fitting]}
    - {means: reconnection, ask: true, if: [[switch_off]], unless: [meter, vacancy, works, change]}
  commissioning:
    - {means: recommissioning, if: [[take_out], [meter]]}
  failed_commissioning:
    - {means: reconnection, ask: true, if: [[over_debts], [switch_on]], unless: [commissioning]}
  new_connection:
    - {means: relocation, if: [[implied], [existing_line], [lay]]}
    - {means: relocation, if: [[implied], [lay], [step, in_the_way]], unless: [new, new_build]}
    - {means: relocation, ask: true, if: [[implied], [existing], [length], [nothing_else]], unless: [new_build, demolish]}
    - {means: additional_connection, if: [[implied], [another_one]], unless: [meter, named site_supply]}
    - {means: removal, if: [[implied], [demolish]], unless: [length, size, new, new_build]}
    - {means: site_supply, if: [[implied], [reduced_effort]], unless: [length]}
    - {means: site_supply, if: [[implied], [event]], unless: [plot, yard, for_good]}
  disconnection:
    - {means: removal, if: [[demolish], [connection, underground, overhead, wire]], unless: [debts]}
    - {means: removal, if: [[demolish]], unless: [over_debts]}
    - {means: insulation, if: [[works], [overhead, wire]], unless: [over_debts]}
    - {means: removal, if: [[disconnect], [overhead, underground]]}
    - {means: removal, if: [[underground], [connection]], unless: [debts, named reconnection, named reminder]}
  removal:
    - {means: site_supply, if: [[named site_supply], [again]], unless: [demolish, overhead, underground, existing_line]}
    - {means: site_supply, if: [[named site_supply], [again], [install]], unless: [demolish, overhead, underground]}
    - {means: disconnection, if: [[over_debts]], unless: [demolish, overhead, underground, dig]}
  upgrade:
    - {means: bkz_increase, if: [[size]], unless: [overhead, roof_pole]}
  bkz_increase:
    - {means: upgrade, if: [[overhead, roof_pole]], unless: [bkz, bkz_increase]}
  fuse_replacement:
    - {means: bkz_increase, ask: true, if: [[two_sizes]], unless: [named bkz, named bkz_increase, named new_connection]}
  digging_credit:
    - {means: new_connection, if: [[gas, multi_utility]], unless: [self, own_work, digs]}
  house_entry_supply:
    - {means: house_entry_fitting, if: [[own_part, own_work, self]]}
  meter_exchange:
    - {means: meter_damage, if: [[seal_renewal], [damage]]}
  missed_appointment:
    - {means: failed_commissioning, if: [[named failed_commissioning]]}
  site_supply_box:
    - {means: site_supply, if: [[in_passing], [named site_supply]], unless: [extra]}

# For a message that names no service: one of `said`, of one of these things.
hints:
  - {means: site_supply, said: [reduced_effort], of: [reduced_effort]}
  - {means: removal, said: [demolish], of: [power, wire, overhead, underground]}
  - {means: new_connection, said: [gas], of: [together]}
  - {means: site_supply, said: [event], of: [power]}
  - {means: new_connection, said: [new_build], of: [power, wire, overhead, underground]}
  - {means: box_replacement, said: [new], of: [box]}
  - {means: new_connection, said: [new], of: [power, overhead, underground]}

# The topic under which a fact is read, for a tariff whose service depends on more than `services` lists above.
# The first that fits is taken, unless the service has one of them already.
topics:
  duration: [duration, months]
  length_m: [length, route]
  plot_m: [route]
  paved_m: [route]
  own_digging: [digging]
  own_wall_opening: [digging]
  shared_trench: [trench]
  crossing: [obstacles]
  difficult_ground: [obstacles]
  size: [size]
  line: [line]
  customer: [customer]
  voltage: [voltage]
  earthworks: [earthworks]
  effort: [site_supply]
  purpose: [site_supply]
  metering: [metering]
  occasion: [occasion]
  hours: [hours]
  weekday: [time]
