understood: {de: "Ihre Anfrage: {request}. Netzbetreiber: {operator}.", en: "Your request: {request}. Operator: {operator}."}
understood_all: {de: "Ihre Anfrage: {request}.", en: "Your request: {request}."}
headline:
  priced: {de: "{gross} brutto ({net} netto)", en: "{gross} gross ({net} net)"}
  partial:
    de: "Nur ein Teilbetrag: {gross} brutto ({net} netto). Dazu kommt, was keinen festen Preis hat."
    en: "Only a part of the cost: {gross} gross ({net} net). What has no fixed price comes on top."
  individual:
    de: Dafür gibt es keinen festen Preis. Den Betrag nennt Ihnen der Netzbetreiber.
    en: There is no fixed price for this. The operator will give you the amount.
  not_listed:
    de: Dafür nennt das Preisblatt keinen Preis. Bitte fragen Sie den Netzbetreiber.
    en: The price sheet has no price for this. Please ask the operator.
part:
  connection: {de: "Anschluss und weitere Leistungen: {net} netto", en: "Connection and other services: {net} net"}
  bkz: {de: "Baukostenzuschuss: {net} netto", en: "Construction cost contribution (BKZ): {net} net"}
open_item: {de: "• Ohne Betrag: {label}{clause}. {reason}", en: "• No figure: {label}{clause}. {reason}"}
totals: {de: "Netto {net} + Umsatzsteuer ({rate} %) {vat} = {gross}", en: "Net {net} + VAT ({rate} %) {vat} = {gross}"}
free_of_vat: {de: ohne Umsatzsteuer, en: free of VAT}
already_paid: {de: "Abzüglich bisher: {label}", en: "Less the former size: {label}"}
warnings: {de: "Bitte beachten:", en: "Please note:"}
assumptions: {de: "Angenommen:", en: "Assumed:"}
sheet: {de: "Preisblatt gültig ab {day}.", en: "Price sheet valid from {day}."}
estimate: {de: Das ist eine Schätzung und kein Angebot des Netzbetreibers., en: This is an estimate and not the operator's offer.}
compare_with_care:
  de: Die Preise enthalten nicht überall dasselbe. Welcher Netzbetreiber zuständig ist, hängt vom Ort ab.
  en: The prices do not include the same everywhere. Which operator is responsible depends on the place.
too_early:
  de: "Für den {on} habe ich von {operator} keine Preise. Das erste Preisblatt gilt ab {first}."
  en: "I have no prices of {operator} for {on}. The first price sheet holds from {first}."
no_tariff:
  de: "Für {operator} ist kein gültiger Tarif hinterlegt, deshalb rechne ich nichts aus."
  en: "No valid tariff is held for {operator}, so I compute nothing."
time: {de: "{time} Uhr", en: "{time}"}
this_value: {de: Diese Angabe, en: This value}

unit:
  day: {one: {de: Tag, en: day}, many: {de: Tage, en: days}}
  week: {one: {de: Woche, en: week}, many: {de: Wochen, en: weeks}}
  month: {one: {de: Monat, en: month}, many: {de: Monate, en: months}}
  hour: {one: {de: Stunde, en: hour}, many: {de: Stunden, en: hours}}

remark:
  default_line: {de: "Erdkabel, keine Freileitung.", en: "Underground cable, not an overhead line."}
  default_customer: {de: "Haushalt, kein Gewerbe.", en: "A household, not a business."}
  default_effort: {de: Die Standardausführung., en: The standard variant.}
  default_metering: {de: "Ein üblicher Zähler (SLP), keine Leistungsmessung.", en: "An ordinary meter (SLP), no interval metering."}
  default_supply_point:
    de: Ein Kabelverteiler oder Hausanschlusskasten ist vorhanden.
    en: A distribution cabinet or connection box is there.
  default_own_wall_opening: {de: Der Netzbetreiber bohrt das Loch in die Wand., en: The operator drills the hole in the wall.}
  default_reminded_before: {de: Gezählt wird ab der ersten Mahnung., en: Counting starts with the first reminder.}
  without_bkz:
    de: Der Baukostenzuschuss ist auf Wunsch nicht eingerechnet. Über 30 kW kommt er hinzu.
    en: As asked, the BKZ is left out. Above 30 kW it comes on top.
  small_house:
    de: "Ein Haus mit höchstens 30 kW, also ohne Baukostenzuschuss."
    en: "A house with up to 30 kW, so no construction cost contribution (BKZ)."
  length_is_on_plot: {de: Die genannte Länge liegt auf dem Grundstück., en: The length given lies on the plot.}
  no_public_metres: {de: Keine zusätzlichen Meter im öffentlichen Grund., en: No extra metres on public ground.}
  digging_whole_plot: {de: Sie graben alle Meter auf dem Grundstück selbst., en: You dig all metres on the plot yourself.}
  no_own_digging: {de: Keine Eigenleistung beim Graben., en: No own digging.}
  unpaved: {de: Der Boden ist unbefestigt., en: The ground is unpaved.}
  no_shared_trench: {de: Keine gemeinsame Verlegung mit anderen Sparten., en: No trench shared with other utilities.}
  regular_hours: {de: Ausführung in der regulären Arbeitszeit., en: The work is done in regular working hours.}
  undefined_hours:
    de: "Der Einsatz liegt in der üblichen Arbeitszeit. Das Preisblatt legt sie nicht fest; außerhalb wird nach Aufwand abgerechnet."
    en: "The visit is in the usual working hours. The sheet does not define them; outside them it is billed at cost."
  time_is_out_of_hours: {de: Der genannte Termin liegt außerhalb der Arbeitszeit., en: The time given is outside working hours.}
  kva_from_fuse:
    de: "Die Sicherung entspricht {value} kVA (√3 × 400 V × A, abgerundet). Das Preisblatt nennt dafür keine Regel."
    en: "The fuse counts as {value} kVA (√3 × 400 V × A, rounded down). The sheet gives no rule for this."
  kva_from_kw:
    de: "Die Leistung entspricht {value} kVA (kW geteilt durch 0,9, gerundet). Das Preisblatt nennt dafür keine Regel."
    en: "The power counts as {value} kVA (kW divided by 0.9, rounded). The sheet gives no rule for this."
  begun_weeks: {de: "Angefangene Wochen zählen ganz: {value}.", en: "Begun weeks count in full: {value}."}
  begun_months: {de: "Angefangene Monate zählen ganz: {value}.", en: "Begun months count in full: {value}."}
  next_row:
    de: "Es gilt die kleinste Zeile der Tabelle, die diese Größe abdeckt."
    en: The smallest row of the table that covers this size applies.
  no_effect: {de: "Ohne Einfluss auf diesen Preis: {value}.", en: "No effect on this price: {value}."}
  no_refund: {de: Für eine kleinere Leistung wird nichts erstattet., en: Nothing is refunded for a smaller size.}
  increase_without_work:
    de: "Der weitere Baukostenzuschuss enthält keine Arbeiten am Anschluss. Sie kosten extra, falls sie nötig sind."
    en: "The further BKZ includes no work on the connection itself. That costs extra, if it is needed."
  above_table:
    de: Die Größe liegt über der letzten Zeile der Tabelle. Der Betrag ist beim Netzbetreiber zu erfragen.
    en: The size is above the last row of the table. Ask the operator for the amount.
  at_cost: {de: "{value}: Abrechnung nach Aufwand.", en: "{value}: billed at cost."}
  not_listed: {de: Diese Leistung steht nicht im Preisblatt., en: This service is not in the price sheet.}
  low_voltage_only: {de: Das Preisblatt gilt nur für die Niederspannung., en: The price sheet holds only for low voltage.}
  outdated:
    de: "Das hinzugefügte Dokument weicht bei „{value}“ vom hinterlegten Tarif ab. Bis der Tarif angepasst ist, nenne ich dafür keinen Betrag."
    en: "For “{value}” the added document differs from the tariff held. Until the tariff is updated I give no amount for it."

impossible:
  greater_than_equal: {de: "{fact}: Der Wert darf nicht kleiner als {ge} sein.", en: "{fact}: the value cannot be below {ge}."}
  greater_than: {de: "{fact}: Der Wert muss größer als {gt} sein.", en: "{fact}: the value must be above {gt}."}
  less_than_equal: {de: "{fact}: Mehr als {le} ist nicht plausibel.", en: "{fact}: more than {le} is not plausible."}
  too_large: {de: "{fact}: Der Wert ist nicht plausibel (höchstens {le}).", en: "{fact}: the value is not plausible (at most {le})."}
  too_precise: {de: "{fact}: Bitte höchstens drei Nachkommastellen.", en: "{fact}: at most three decimal places, please."}
  lengths_differ:
    de: Die Meter auf dem Grundstück und im öffentlichen Grund passen nicht zur Gesamtlänge.
    en: The metres on the plot and on public ground do not add up to the whole length.
  digging_too_long:
    de: Die selbst gegrabene Strecke kann nicht länger sein als das Kabel auf dem Grundstück.
    en: The part that you dig cannot be longer than the cable on the plot.
  paving_too_long:
    de: Die befestigte Strecke kann nicht länger sein als das Kabel auf dem Grundstück.
    en: The paved part cannot be longer than the cable on the plot.
  dug_paving_differs:
    de: Der befestigte Teil der Eigenleistung passt nicht zu den übrigen Längen.
    en: The paved part of your own digging does not fit the other lengths.
  contradiction: {de: Diese Angaben widersprechen einander., en: These facts contradict each other.}
  other: {de: "{fact}: Damit kann ich nicht rechnen.", en: "{fact}: I cannot compute with that."}

service:
  new_connection: {de: Neuer Netzanschluss, en: New connection}
  additional_connection: {de: Zusätzlicher Netzanschluss, en: Additional connection}
  bkz: {de: Baukostenzuschuss, en: Construction cost contribution (BKZ)}
  bkz_increase: {de: Baukostenzuschuss für mehr Leistung, en: BKZ for a power increase}
  digging_credit: {de: Gutschrift für eigenes Graben, en: Credit for own digging}
  wall_opening_credit: {de: Gutschrift für eigene Kernbohrung, en: Credit for own core drilling}
  wooden_pole: {de: Holzmast, en: Wooden pole}
  house_entry_fitting: {de: Einbau einer eigenen Hauseinführung, en: Fitting your own house entry}
  house_entry_supply: {de: Hauseinführung vom Netzbetreiber, en: House entry from the operator}
  conduit: {de: Verrohrung, en: Conduit}
  spacer: {de: Abstandshalter, en: Spacer}
  laying_aid: {de: Verlegehilfe, en: Laying aid}
  outdoor_cabinet: {de: Anschlussschrank außen, en: Outdoor connection cabinet}
  traffic_measures: {de: Verkehrsrechtliche Aufwendungen, en: Traffic permits and measures}
  third_party_trench: {de: Mitnutzung des Grabens durch Dritte, en: Third parties in the trench}
  wrong_information: {de: Mehraufwand durch abweichende Angaben, en: Extra work from wrong information}
  removal: {de: Anschluss abtrennen, en: Removing a connection}
  relocation: {de: Anschluss versetzen, en: Moving a connection}
  upgrade: {de: Anschluss baulich verstärken, en: Reinforcing a connection}
  box_replacement: {de: Hausanschlusskasten erneuern, en: Replacing the connection box}
  box_relocation: {de: Hausanschlusskasten versetzen, en: Moving the connection box}
  fuse_replacement: {de: Sicherungswechsel, en: Fuse replacement}
  insulation: {de: Freileitung vorübergehend isolieren, en: Temporary insulation of an overhead line}
  line_replacement: {de: Blanke gegen isolierte Freileitung tauschen, en: Replacing a bare overhead line with an insulated one}
  roof_flashing: {de: Dachständer- oder Ankerblech erneuern, en: Renewing roof-pole or anchor flashing}
  site_supply: {de: Baustrom oder provisorischer Anschluss, en: Site supply or temporary connection}
  site_supply_box: {de: Provisorischer Kabelverteilerkasten, en: Provisional distribution box}
  site_supply_test: {de: Monatliche Wiederholungsprüfung, en: Monthly repeat test}
  commissioning: {de: Erste Inbetriebsetzung, en: First commissioning}
  failed_commissioning: {de: Vergebliche Inbetriebsetzung, en: Failed commissioning}
  recommissioning: {de: Wiederinbetriebsetzung nach Zählerausbau, en: Restart after a meter removal}
  transformer_exchange: {de: Wandlertausch, en: Current transformer exchange}
  extra_trip: {de: Zusätzliche Anfahrt, en: Extra trip}
  missed_appointment: {de: Verpasster Termin, en: Missed appointment}
  meter_test: {de: Zählerprüfung, en: Meter test}
  meter_exchange: {de: Zählerwechsel, en: Meter exchange}
  meter_fitting: {de: Zähler ein- oder ausbauen, en: Fitting or removing a meter}
  meter_collection: {de: Zählerabholung, en: Meter collection}
  meter_damage: {de: Beschädigten Zähler auswechseln, en: Replacing a damaged meter}
  seal_renewal: {de: Plombe erneuern, en: Renewing a seal}
  payment_notice: {de: Zahlungserinnerung, en: Payment notice}
  reminder: {de: Mahnung, en: Reminder}
  debt_collection: {de: Einzug einer Forderung vor Ort, en: Visit to collect a debt}
  disconnection: {de: Sperrung, en: Disconnection}
  reconnection: {de: Wiederherstellung nach einer Sperre, en: Reconnection after a cut-off}
  bounced_payment: {de: Rücklastschrift, en: Bounced payment}
  invoice_change: {de: Rechnungsänderung, en: Invoice change}
  labour: {de: Arbeitsstunden, en: Hours of labour}

fact:
  count: {de: Anzahl, en: Number}
  line: {de: Anschlussart, en: Type of line}
  length_m: {de: Gesamtlänge, en: Whole length}
  plot_m: {de: Meter auf dem Grundstück, en: Metres on the plot}
  public_m: {de: Meter im öffentlichen Grund, en: Metres on public ground}
  paved: {de: Ganze Strecke befestigt, en: Paved all the way}
  paved_m: {de: Befestigte Meter, en: Paved metres}
  own_digging: {de: Graben ganz in Eigenleistung, en: Digging all of it yourself}
  own_digging_m: {de: Selbst gegrabene Meter, en: Metres that you dig}
  own_digging_paved_m: {de: Selbst gegrabene befestigte Meter, en: Paved metres that you dig}
  own_wall_opening: {de: Kernbohrung in Eigenleistung, en: Own core drilling}
  shared_trench: {de: Gemeinsamer Graben (Mehrsparte), en: Shared trench (multi-utility)}
  with_gas: {de: Zusammen mit Gas, en: Together with gas}
  crossing: {de: Kreuzung, en: Crossing}
  difficult_ground: {de: Schwieriger Boden, en: Difficult ground}
  non_standard: {de: Sonderfall, en: Unusual case}
  size: {de: Sicherung oder Leistung, en: Fuse or power}
  previous_size: {de: Bisherige Sicherung oder Leistung, en: Present fuse or power}
  customer: {de: Kundenart, en: Type of customer}
  voltage: {de: Spannungsebene, en: Voltage level}
  earthworks: {de: Tiefbau durch den Netzbetreiber, en: Earthworks by the operator}
  duration: {de: Dauer, en: Duration}
  effort: {de: Aufwand, en: Effort}
  purpose: {de: Zweck, en: Purpose}
  supply_point: {de: Verteiler oder Kasten vorhanden, en: Cabinet or box available}
  both_flashings: {de: Beide Bleche, en: Both flashings}
  metering: {de: Messung, en: Metering}
  meter_faulty: {de: Zähler erweist sich als fehlerhaft, en: Meter proves faulty}
  with_exchange: {de: Mit Zählerwechsel, en: With the meter exchange}
  cross_section_mm2: {de: Querschnitt in mm², en: Cross-section in mm²}
  with_bkz: {de: Mit Baukostenzuschuss, en: With the BKZ}
  occasion: {de: Anlass, en: Occasion}
  reminded_before: {de: Schon einmal gemahnt, en: Reminded before}
  role: {de: Wer arbeitet, en: Who does the work}
  hours: {de: Stunden, en: Hours}
  weekday: {de: Wochentag, en: Day of the week}
  time_of_day: {de: Uhrzeit, en: Time of day}
  out_of_hours: {de: Außerhalb der Arbeitszeit, en: Outside working hours}

phrase:
  length_m: {de: "{value} lang", en: "{value} long"}
  plot_m: {de: "{value} auf dem Grundstück", en: "{value} on the plot"}
  public_m: {de: "{value} im öffentlichen Grund", en: "{value} on public ground"}
  paved_m: {de: "{value} befestigt", en: "{value} paved"}
  own_digging_m: {de: "{value} selbst gegraben", en: "{value} dug yourself"}
  own_digging_paved_m: {de: "davon {value} befestigt", en: "{value} of that paved"}
  previous_size: {de: "bisher {value}", en: "up to now {value}"}

value:
  line:
    cable: {de: Erdkabel, en: underground cable}
    overhead: {de: Freileitung, en: overhead line}
    cable_from_overhead: {de: Erdkabel aus dem Freileitungsnetz, en: cable from an overhead network}
  crossing:
    none: {de: keine Kreuzung, en: no crossing}
    local_road: {de: kreuzt eine Ortsstraße, en: crosses a local road}
    classified_road: {de: "kreuzt eine Bundes-, Landes- oder Kreisstraße", en: crosses a classified road}
    railway: {de: kreuzt eine Bahnlinie, en: crosses a railway}
    water: {de: kreuzt ein Gewässer, en: crosses water}
  customer:
    household: {de: Haushalt, en: household}
    business: {de: Gewerbe, en: business}
  voltage:
    low: {de: Niederspannung, en: low voltage}
    transformer: {de: Umspannung (Netzebene 6), en: transformer level (grid level 6)}
    medium: {de: Mittelspannung, en: medium voltage}
  effort:
    standard: {de: Standard, en: standard}
    reduced: {de: reduzierter Aufwand oder Umklemmen, en: reduced effort or reconnecting}
    increased: {de: erhöhter Aufwand, en: increased effort}
  purpose:
    building_site: {de: für eine Baustelle, en: for a building site}
    event: {de: für ein Fest oder Schausteller, en: for an event or fair}
  occasion:
    building_site: {de: zur Baustelle, en: to the building site}
    commissioning: {de: zur Inbetriebsetzung, en: for commissioning}
    fuse_replacement: {de: zum Sicherungswechsel, en: for a fuse replacement}
    meter: {de: zu einem Zählertermin, en: for a meter appointment}
  metering:
    slp: {de: üblicher Zähler (SLP), en: ordinary meter (SLP)}
    rlm: {de: Leistungsmessung (RLM), en: interval metering (RLM)}
  role:
    fitter: {de: Monteur, en: fitter}
    master: {de: Meister oder Techniker, en: master or technician}
    engineer: {de: Ingenieur, en: engineer}
  weekday:
    mon: {de: Montag, en: Monday}
    tue: {de: Dienstag, en: Tuesday}
    wed: {de: Mittwoch, en: Wednesday}
    thu: {de: Donnerstag, en: Thursday}
    fri: {de: Freitag, en: Friday}
    sat: {de: Samstag, en: Saturday}
    sun: {de: Sonntag, en: Sunday}
    holiday: {de: Feiertag, en: public holiday}
  paved: {is: {de: befestigt, en: paved}, is_not: {de: unbefestigt, en: unpaved}}
  own_digging: {is: {de: Graben in Eigenleistung, en: own digging}, is_not: {de: ohne eigenes Graben, en: no own digging}}
  own_wall_opening:
    is: {de: Kernbohrung in Eigenleistung, en: own core drilling}
    is_not: {de: ohne eigene Kernbohrung, en: no own core drilling}
  shared_trench: {is: {de: gemeinsamer Graben, en: shared trench}, is_not: {de: kein gemeinsamer Graben, en: no shared trench}}
  with_gas: {is: {de: mit Gas, en: with gas}, is_not: {de: ohne Gas, en: without gas}}
  difficult_ground: {is: {de: schwieriger Boden, en: difficult ground}, is_not: {de: normaler Boden, en: ordinary ground}}
  non_standard: {is: {de: Sonderfall, en: unusual case}, is_not: {de: üblicher Fall, en: usual case}}
  earthworks:
    is: {de: mit Tiefbau durch den Netzbetreiber, en: with earthworks by the operator}
    is_not: {de: ohne Tiefbau durch den Netzbetreiber, en: without earthworks by the operator}
  supply_point:
    is: {de: Verteiler oder Kasten vorhanden, en: cabinet or box available}
    is_not: {de: kein Verteiler oder Kasten vorhanden, en: no cabinet or box available}
  both_flashings: {is: {de: beide Bleche, en: both flashings}, is_not: {de: nur ein Blech, en: one flashing only}}
  with_exchange: {is: {de: mit Zählerwechsel, en: with the meter exchange}, is_not: {de: ohne Zählerwechsel, en: without the meter exchange}}
  with_bkz: {is: {de: mit Baukostenzuschuss, en: with the BKZ}, is_not: {de: ohne Baukostenzuschuss, en: without the BKZ}}
  meter_faulty: {is: {de: Zähler ist fehlerhaft, en: the meter is faulty}, is_not: {de: Zähler misst richtig, en: the meter is accurate}}
  reminded_before: {is: {de: nicht die erste Mahnung, en: not the first reminder}, is_not: {de: ab der ersten Mahnung, en: from the first reminder}}
  out_of_hours: {is: {de: außerhalb der Arbeitszeit, en: outside working hours}, is_not: {de: in der Arbeitszeit, en: in working hours}}
