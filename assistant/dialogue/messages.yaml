choices: {de: "Zur Wahl: {options}", en: "Options: {options}"}
compare_all: {de: Alle Netzbetreiber vergleichen, en: Compare all operators}
which_operator:
  de: Das hängt vom Netzbetreiber ab. Um welchen geht es?
  en: That depends on the grid operator. Which one is it?
which_service: {de: Für welche Leistung möchten Sie den Preis wissen?, en: Which service would you like the price of?}
not_ours:
  de: "Für „{place}“ habe ich kein Preisblatt und keine Bedingungen, und die eines anderen Netzbetreibers gelten dort nicht. Ich kenne: {operators}. Ist einer davon zuständig, nennen Sie ihn bitte."
  en: "I have no price sheet and no terms for “{place}”, and those of another operator do not hold there. I know: {operators}. If one of them is responsible, please name it."
operator_by_town:
  de: "Netzbetreiber in {town}: {operator}."
  en: "The operator in {town}: {operator}."
left_out_of_comparison:
  de: "„{place}“ fehlt hier, weil ich dafür kein Preisblatt habe."
  en: "“{place}” is left out, as I have no price sheet for it."
background:
  de: "Nicht eingerechnet, weil nur als Anlass genannt: {services}."
  en: "Not included, as it was named only as background: {services}."
believed_amount:
  de: "Die genannten {amount} ergeben sich dafür nicht aus dem Preisblatt."
  en: "The {amount} that you mention is not what the price sheet gives for this."
other_goods:
  de: Dafür habe ich keinen Betrag. Die Preisblätter betreffen nur den Stromnetzanschluss, nicht Energiepreise, Netzentgelte, Ablesung, Einspeisung, Gas, Wasser oder Internet.
  en: I have no amount for that. The price sheets cover only the electricity grid connection, not energy prices, network charges, meter readings, feed-in, gas, water or internet.
only_the_operator:
  de: Ich kenne nur die Preise des Stromnetzbetreibers, nicht die von Handwerkern, Händlern oder anderen Anbietern.
  en: I know only the electricity grid operator's prices, not those of tradespeople, shops or other providers.
explanation:
  de: "So kommt der Betrag zustande: Jede Zeile ist Menge mal Nettopreis aus dem Preisblatt. Die Umsatzsteuer kommt einmal auf die Summe der steuerpflichtigen Zeilen."
  en: "This is how the amount comes about: each line is a quantity times the net price from the sheet. VAT is added once, on the sum of the taxable lines."
size_not_from_devices:
  de: Aus Geräten oder der Zahl der Wohnungen lässt sich die Anschlussleistung nicht ableiten.
  en: The connection's power cannot be told from appliances or the number of flats.
only_the_connection:
  de: Gerechnet ist nur der Stromnetzanschluss, ohne Geräte und ohne die Anschlüsse anderer Sparten.
  en: Only the electricity connection is priced, without appliances and without other utilities' connections.
too_much:
  de: Das sind mehr Leistungen und Maße, als ich in einer Nachricht sicher zuordnen kann. Bitte fragen Sie in kleineren Schritten.
  en: That is more services and measures than I can safely place in one message. Please ask in smaller steps.
not_understood: {de: Das habe ich nicht verstanden., en: I did not understand that.}
what_to_change:
  de: Ich habe nicht verstanden, was sich daran ändern soll. Sagen Sie es bitte kurz, etwa „18 m“ oder „ohne Mahnung“.
  en: I did not understand what should change. Please put it briefly, such as “18 m” or “without the reminder”.
give_up: {de: Ohne diese Angabe kann ich keinen verlässlichen Betrag nennen., en: Without that I cannot give a reliable answer.}
ask_your_operator:
  de: Bitte wenden Sie sich an Ihren Netzbetreiber. Sein Name steht auf Ihrer Stromrechnung.
  en: Please contact your grid operator. Its name is on your electricity bill.
ask_this_operator: {de: "Bitte wenden Sie sich an den Netzbetreiber: {operator}.", en: "Please contact the operator: {operator}."}
so_far: {de: "Ihre Anfrage: {request}.", en: "Your request: {request}."}
examples: {de: "Zur Orientierung:", en: "As a guide:"}
none_of_these: {de: Etwas anderes, en: Something else}
include_yes: {de: "Ja, einrechnen", en: "Yes, include it"}
include_no: {de: "Nein, weglassen", en: "No, leave it out"}
reading_yes: {de: "Ja, so rechnen", en: "Yes, price that"}
reading_no: {de: "Nein, neu angeben", en: "No, start again"}
ignore_words: {de: Ohne das rechnen, en: Go on without it}
ignore_number: {de: Die Zahl spielt keine Rolle, en: The number does not matter}

doubt:
  service: {de: Welche Leistung meinen Sie?, en: Which service do you mean?}
  include: {de: "Soll „{service}“ mit in die Summe?", en: "Should “{service}” be part of the total?"}
  reading:
    de: "Ihre Anfrage: {words}. Ich bin nicht sicher, ob das stimmt. Soll ich so rechnen? Sonst sagen Sie bitte, was anders ist."
    en: "Your request: {words}. I am not sure that this is right. Shall I price it like that? Otherwise please say what differs."
  aside:
    de: "Sie schreiben: „{words}“ Gehört das zu der Leistung, die ich berechnen soll?"
    en: "You write: “{words}” Does that belong to the service that I should price?"
  words:
    de: "„{words}“ kann ich keiner Leistung aus dem Preisblatt zuordnen. Soll ich ohne das rechnen? Sonst beschreiben Sie es bitte anders."
    en: "I cannot match “{words}” to a service of the price sheet. Shall I go on without it? Otherwise please put it another way."
  number:
    de: "Wofür steht „{words}“? Bitte nennen Sie es mit Einheit, etwa in Metern, Ampere oder als Anzahl."
    en: "What does “{words}” stand for? Please give it with a unit, such as metres, amps or a number of times."

ask:
  which: {de: "{fact}: Womit soll ich rechnen?", en: "{fact}: which should I use?"}
  other: {de: "{fact}: Was trifft zu?", en: "{fact}: what applies?"}
  count: {de: Wie oft oder wie viele soll ich rechnen?, en: How many should I count?}
  plot_m:
    de: Wie viele Meter Kabel liegen auf Ihrem Grundstück? Nennen Sie gern auch die Meter im öffentlichen Grund.
    en: How many metres of cable lie on your plot? You can add the metres on public ground.
  public_m: {de: Wie viele Meter liegen im öffentlichen Grund?, en: How many metres lie on public ground?}
  length_m: {de: Wie lang ist die Leitung vom Netz bis zum Haus in Metern?, en: "How long is the line from the grid to the house, in metres?"}
  length_m_insulation: {de: Wie viele Meter Freileitung sollen isoliert werden?, en: How many metres of overhead line are to be insulated?}
  paved_m: {de: Wie viele Meter auf dem Grundstück sind befestigt?, en: How many metres on the plot are paved?}
  own_digging: {de: Graben Sie selbst?, en: Do you dig the trench yourself?}
  own_digging_m: {de: Wie viele Meter graben Sie auf Ihrem Grundstück selbst?, en: How many metres do you dig yourself on your plot?}
  own_digging_paved_m:
    de: Wie viele der selbst gegrabenen Meter sind befestigt?
    en: How many of the metres that you dig are paved?
  shared_trench: {de: Kommen die anderen Leitungen in denselben Graben?, en: Do the other utilities go into the same trench?}
  with_gas: {de: Wird ein Gasanschluss desselben Netzbetreibers mitverlegt?, en: Is a gas connection of the same operator laid with it?}
  crossing: {de: Was muss die Leitung kreuzen?, en: What does the line have to cross?}
  size:
    de: Welche Hauptsicherung (etwa 3 x 63 A) oder Anschlussleistung in kW ist geplant?
    en: Which main fuse (such as 3 x 63 A) or connection power in kW is planned?
  size_kW: {de: Welche Anschlussleistung in kW ist geplant?, en: Which connection power in kW is planned?}
  previous_size: {de: Welche Hauptsicherung oder Leistung hat der Anschluss bisher?, en: Which main fuse or power does the connection have now?}
  line: {de: Kommt der Strom per Erdkabel oder über eine Freileitung?, en: Does the power come by underground cable or by overhead line?}
  earthworks: {de: Soll der Netzbetreiber den Tiefbau übernehmen?, en: Is the operator to do the earthworks?}
  duration_weeks: {de: Für wie viele Wochen?, en: For how many weeks?}
  duration_months: {de: Für wie viele Monate?, en: For how many months?}
  both_flashings: {de: Geht es um ein Blech oder um Dachständer- und Ankerblech?, en: "Is it one flashing, or both the roof-pole and the anchor flashing?"}
  occasion: {de: Wohin oder wofür ist die Anfahrt?, en: What is the trip for?}
  role: {de: Wer soll die Arbeit machen?, en: Who is to do the work?}
  hours: {de: Wie viele Stunden?, en: How many hours?}
  weekday: {de: An welchem Tag?, en: On which day?}

hint:
  operator:
    de: Ihr Netzbetreiber steht auf der Stromrechnung und meist auf dem Zähler. Er muss nicht Ihr Stromlieferant sein.
    en: Your grid operator is named on your electricity bill and usually on the meter. It need not be your supplier.
  size: &fuse_hint
    de: Die Größe der Hauptsicherung steht im Netzanschlussvertrag und oft auf dem Hausanschlusskasten (bitte nicht öffnen). Bei einem Neubau nennt sie Ihr Elektriker.
    en: The size of the main fuse is in the connection contract and often on the connection box (please do not open it). For a new build, your electrician can tell you.
  previous_size: *fuse_hint
  plot_m:
    de: Messen Sie im Lageplan den kürzesten Weg von der Grundstücksgrenze bis zu der Stelle, an der das Kabel ins Haus geht.
    en: On the site plan, measure the shortest way from the boundary to where the cable enters the house.
  length_m:
    de: Messen Sie im Lageplan den Weg der Leitung von der Straße bis zum Haus. Eine Schätzung genügt fürs Erste.
    en: On the site plan, measure the way of the line from the street to the house. An estimate will do for now.
  line:
    de: Führt eine Leitung von einem Mast oder Nachbardach zu Ihrem Haus, ist es eine Freileitung. Sonst ist es ein Erdkabel.
    en: If a line runs from a pole or a neighbour's roof to your house, it is overhead. Otherwise it is an underground cable.
  other: {de: Ihr Elektriker oder Ihre Baufirma kann das meist sagen., en: Your electrician or builder can usually tell you.}

suggest:
  dig: {de: "Und wenn ich selbst grabe?", en: "And if I dig the trench myself?"}
  fuse: {de: "Und mit 3 x 63 A?", en: "And with 3 x 63 A?"}
  price: {de: "Was kostet: {service}?", en: "How much is it: {service}?"}
  rules_elsewhere: {de: "Und bei den anderen Netzbetreibern?", en: "And with the other operators?"}
  add: {de: "Dazu bitte: {service}", en: "Please add: {service}"}

chat:
  help:
    de: "Guten Tag! Ich beantworte Fragen zum Stromnetzanschluss: was gilt, mit Fundstelle, und was es kostet, mit Rechenweg. Ich kenne die Bedingungen von: {operators}."
    en: "Hello! I answer questions about electricity grid connections: what applies, with the clause, and what it costs, with the arithmetic. I know the terms of: {operators}."
  example_amount: {de: "Was kostet ein Hausanschluss mit 12 m?", en: "How much is a house connection of 12 m?"}
  example_rule: {de: "Darf ich den Graben selbst ausheben?", en: "May I dig the trench myself?"}
  welcome: {de: Gern. Fragen Sie einfach weiter., en: You are welcome. Just ask if there is more.}
  cancelled: {de: "In Ordnung, ich habe die Angaben verworfen.", en: "All right, I have dropped those details."}
  fresh_start: {de: Ich habe die bisherigen Angaben verworfen. Worum geht es?, en: I have dropped the earlier details. What is it about?}
  go_on: {de: Was möchten Sie wissen?, en: What would you like to know?}

refused:
  too_long:
    de: "Die Nachricht hat {length} Zeichen; erlaubt sind {limit}. Bitte kürzen Sie sie."
    en: "The message has {length} characters; the limit is {limit}. Please shorten it."
  too_many_turns:
    de: "Ein Gespräch darf höchstens {limit} Nachrichten haben. Bitte beginnen Sie ein neues."
    en: "A conversation may have at most {limit} messages. Please start a new one."
  unknown_operator:
    de: "Den Netzbetreiber „{operator}“ kenne ich nicht. Bekannt sind: {operators}."
    en: "There is no operator “{operator}”. Known are: {operators}."
  operator_count:
    de: "Bitte wählen Sie 1 bis {limit} Netzbetreiber."
    en: "Please choose 1 to {limit} operators."
