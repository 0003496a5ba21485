navigation: {de: Ansicht, en: View}
view:
  chat: {de: Chat, en: Chat}
  form: {de: Rechner, en: Calculator}
  conditions: {de: Bedingungen, en: Conditions}
  documents: {de: Dokumente, en: Documents}
operator: {de: Netzbetreiber, en: Grid operator}
choose_operator: {de: Netzbetreiber wählen, en: Choose a grid operator}
remove: {de: Entfernen, en: Remove}
open_in_form: {de: Im Rechner öffnen, en: Open in the calculator}
error:
  de: Das hat leider nicht geklappt. Ihr Gespräch bleibt erhalten; bitte versuchen Sie es noch einmal.
  en: Sorry, that did not work. Your conversation is kept; please try again.

chat:
  title: {de: Fragen zum Stromanschluss, en: Questions about your power connection}
  intro:
    de: >-
      Fragen Sie nach Kosten, Fristen und Pflichten: vom Hausanschluss über Baustrom bis zur Sperrung.
      Jeder Betrag wird nach dem Preisblatt Ihres Netzbetreibers berechnet, und jede Antwort nennt ihre Quelle.
    en: >-
      Ask about costs, deadlines and duties, from a new connection or a site supply to a disconnection.
      Every amount is worked out from your grid operator's price sheet, and every answer names its source.
  examples: {de: Zum Beispiel, en: For example}
  placeholder: {de: Ihre Frage, en: Your question}
  you: {de: "Sie:", en: "You:"}
  working: {de: Einen Moment …, en: One moment …}
  next_caller: {de: Nächster Anrufer, en: Next caller}
  start_over: {de: Neues Gespräch, en: New conversation}
  privacy:
    de: Ihr Gespräch wird nur gespeichert, wenn Sie eine Antwort mit dem Daumen bewerten.
    en: Your conversation is stored only if you rate an answer with a thumb.
  model:
    de: Ihre Fragen gehen an das Sprachmodell {model}. Beträge berechnet es nie.
    en: Your questions go to the language model {model}. It never works out an amount.
  no_originals:
    plain:
      de: >-
        Die Originaldokumente fehlen noch, daher sehen Sie Zusammenfassungen ohne Zitate. Zum Hinzufügen starten Sie mit
        „make run DOCS=Ordner“ oder setzen NETZFRAGE_DOCUMENTS.
      en: >-
        The original documents have not been added, so you see summaries without quotations. To add them, start with
        "make run DOCS=folder" or set NETZFRAGE_DOCUMENTS.
    manage:
      de: >-
        Die Originaldokumente fehlen noch, daher sehen Sie Zusammenfassungen ohne Zitate. Laden Sie sie unter „Dokumente“
        hoch, starten Sie mit „make run DOCS=Ordner“ oder setzen Sie NETZFRAGE_DOCUMENTS.
      en: >-
        The original documents have not been added, so you see summaries without quotations. Upload them under
        "Documents", start with "make run DOCS=folder" or set NETZFRAGE_DOCUMENTS.
example:
  connection:
    de: Was kostet ein Hausanschluss mit 12 m auf dem Grundstück und 3x63 A?
    en: What does a new connection cost with 12 m on the plot and 3x63 A?
  site_supply: {de: "Was kostet Baustrom?", en: "What does a building site supply cost?"}
  disconnection: {de: "Wann darf der Strom gesperrt werden?", en: "When may my power be cut off?"}
  term: {de: "Was ist ein Baukostenzuschuss?", en: "What is a Baukostenzuschuss?"}

answer:
  model_worded:
    de: Von einem Sprachmodell formuliert. Maßgeblich sind die Quellen.
    en: Worded by a language model. The sources are what counts.
  open_clause: {de: In den Bedingungen öffnen, en: Open in the conditions}
clause:
  summary: {de: Zusammenfassung in unseren Worten, en: Summary in our own words}
  original: {de: Originaltext, en: Original text}
  original_on: {de: "Originaltext, Seite {page}", en: "Original text, page {page}"}
mail:
  open: {de: E-Mail-Text, en: E-mail text}
  reference: {de: "Kunde oder Vorgang (steht dann auch in PDF und CSV)", en: "Customer or case (also goes into the PDF and CSV)"}
rating:
  stored:
    de: Danke. Die Bewertung und Ihre Fragen bis hierher sind gespeichert. Möchten Sie etwas anmerken?
    en: Thank you. The rating and your questions so far are stored. Would you like to add a comment?
  send: {de: Senden, en: Send}
  commented: {de: "Danke, Ihr Kommentar ist gespeichert.", en: "Thank you, your comment is stored."}
  failed:
    de: "Die Bewertung ließ sich nicht speichern: Der Datenordner ist voll oder nicht beschreibbar."
    en: "The rating could not be stored: the data folder is full or cannot be written."

form:
  intro:
    de: Wählen Sie Netzbetreiber und Leistung. Was Sie offenlassen, steht als Annahme im Ergebnis.
    en: Choose a grid operator and a service. What you leave open is listed as an assumption in the result.
  compare: {de: Mit anderen Netzbetreibern vergleichen, en: Compare with other grid operators}
  others: {de: Vergleichen mit, en: Compare with}
  service: {de: "Was soll berechnet werden?", en: "What is to be priced?"}
  choose_service: {de: Leistung wählen, en: Choose a service}
  more: {de: Weitere Angaben, en: More details}
  add: {de: Weitere Position, en: Another item}
  not_stated: {de: keine Angabe, en: not stated}
  affirm: {de: ja, en: "yes"}
  deny: {de: nein, en: "no"}
  unit: {de: "Einheit für {field}", en: "Unit for {field}"}
  missing: {de: "Bitte ergänzen: {fields}", en: "Please add: {fields}"}
  no_number:
    de: "{field}: Bitte nur eine Zahl wie 12 oder 12,5 eingeben, ohne Einheit und ohne Tausenderpunkt."
    en: "{field}: please type just a number such as 12 or 12.5, with no unit and no thousands separator."
  no_tariff:
    de: Für diesen Netzbetreiber sind keine gültigen Preise hinterlegt. Seinen Text finden Sie unter „Bedingungen“.
    en: There are no current prices for this grid operator. Its text is under "Conditions".
unit:
  A: {de: A, en: A}
  2A: {de: A (2 Sätze), en: A (2 sets)}
  3A: {de: A (3 Sätze), en: A (3 sets)}
  4A: {de: A (4 Sätze), en: A (4 sets)}
  kW: {de: kW, en: kW}
  kVA: {de: kVA, en: kVA}
  days: {de: Tage, en: days}
  weeks: {de: Wochen, en: weeks}
  months: {de: Monate, en: months}

conditions:
  intro:
    de: Die Regeln und Preise jedes Netzbetreibers und die Gesetze dahinter.
    en: Each grid operator's rules and prices, and the statutes behind them.
  source: {de: Netzbetreiber oder Gesetze, en: Grid operator or statutes}
  statutes: {de: Gesetze und Verordnungen, en: Statutes and ordinances}
  statutes_as_of: {de: "Zusammenfassungen, Stand {day}", en: "Summaries, as of {day}"}
  edition: {de: Fassung, en: Edition}
  valid_from: {de: "Gültig ab {day}", en: "In force from {day}"}
  undated: {de: Ohne Datum, en: Undated}
  no_tariff: {de: Keine Preise hinterlegt, en: No prices held}
  nothing: {de: Zu diesem Netzbetreiber ist noch nichts hinterlegt., en: Nothing is held for this grid operator yet.}
  unknown_operator: {de: Den Netzbetreiber aus diesem Link gibt es hier nicht., en: The grid operator of this link is not known here.}
  unknown_clause: {de: Die Ziffer aus diesem Link gibt es hier nicht., en: The clause of this link does not exist here.}
  search: {de: Suchen, en: Search}
  search_hint: {de: Stichwort, en: Keyword}
  searching: {de: Ich suche …, en: Searching …}
  no_hits: {de: Dazu steht hier nichts. Versuchen Sie ein anderes Wort., en: Nothing here matches. Try another word.}
  clauses: {de: Ziffern, en: Clauses}
  prices: {de: Preise, en: Prices}
  readings: {de: Unklare Stellen, en: Unclear points}
  readings_intro:
    de: An diesen Stellen lässt das Preisblatt etwas offen. So lesen wir sie; verbindlich ist die Auskunft des Netzbetreibers.
    en: The price sheet leaves these points open. This is how we read them; only the grid operator's word is binding.
  no_readings: {de: Zu diesem Preisblatt ist keine unklare Stelle vermerkt., en: No unclear point is noted for this price sheet.}
  reading: {de: "Unklare Stelle: So lesen wir sie", en: "An unclear point, and how we read it"}
  back: {de: Übersicht, en: Overview}
prices:
  label: {de: Position, en: Item}
  net: {de: netto, en: net}
  gross: {de: brutto, en: gross}
  at_cost: {de: nach Aufwand, en: at cost}
  outdated: {de: "geändert, siehe Original", en: "changed, see the original"}
  vat_free: {de: umsatzsteuerfrei, en: free of VAT}
  misprinted: {de: "im Preisblatt steht {gross} brutto", en: "the sheet prints {gross} gross"}
per:
  m: {de: je Meter, en: per metre}
  kW: {de: je kW, en: per kW}
  kVA: {de: je kVA, en: per kVA}
  week: {de: je Woche, en: per week}
  month: {de: je Monat, en: per month}
  hour: {de: je Stunde, en: per hour}

documents:
  intro:
    de: Mit den Originalen der Netzbetreiber zitieren Antworten wörtlich, und die Preise werden gegen sie geprüft.
    en: With the grid operators' originals, answers quote them word for word, and the prices are checked against them.
  files: {de: "PDF, Word, Markdown oder Text", en: "PDF, Word, Markdown or text"}
  whose: {de: Neuer oder nicht erkannter Netzbetreiber, en: A new or unrecognised grid operator}
  whose_hint:
    de: Bekannte Netzbetreiber werden am Inhalt erkannt. Für alle anderen vergeben Sie hier ein Kürzel.
    en: Known grid operators are recognised by content. For any other, give an id here.
  id: {de: Kürzel, en: Id}
  id_hint: {de: stadtwerke-musterstadt, en: stadtwerke-musterstadt}
  name: {de: Name (optional), en: Name (optional)}
  add: {de: Hinzufügen, en: Add}
  choose_first: {de: Bitte wählen Sie zuerst eine Datei., en: Please choose a file first.}
  added: {de: "{name} ist hinzugefügt: {operator}, {count} Ziffern.", en: "{name} is added: {operator}, {count} clauses."}
  replaced: {de: "Es ersetzt {name}.", en: "It replaces {name}."}
  no_tariff:
    de: Ohne hinterlegte Preise zeigen Kostenfragen die Textstelle und rechnen nichts.
    en: Until it has a tariff, fee questions show the passage and compute nothing.
  not_added:
    de: "{name} wurde nicht hinzugefügt. Gehört die Datei zu einem neuen Netzbetreiber, geben Sie oben sein Kürzel an."
    en: "{name} was not added. If it belongs to a new grid operator, give an id for it above."
  differ:
    de: "Preiszeilen, die vom Dokument abweichen und nicht mehr berechnet werden: {count}. Sie stehen unten."
    en: "Price rows that differ from the document and are no longer quoted: {count}. They are listed below."
  held: {de: Hinzugefügte Dokumente, en: Added documents}
  none: {de: Noch keine., en: None yet.}
  clauses: {de: "{count} Ziffern", en: "{count} clauses"}
  removed: {de: "{name} ist entfernt.", en: "{name} is removed."}
  folder:
    de: "Außerdem wird der Ordner {folder} gelesen. Originale insgesamt: {count}."
    en: "The folder {folder} is read as well. Originals in all: {count}."
  differing: {de: "Abweichende Preiszeilen: {operator}", en: "Differing price rows: {operator}"}
  problems: {de: Nicht verwendbare Dateien, en: Files that cannot be used}
cause:
  scan: {de: Das ist ein Scan ohne Text., en: This is a scan without text.}
  encrypted: {de: Die Datei ist verschlüsselt., en: The file is encrypted.}
  damaged: {de: Die Datei ist beschädigt., en: The file is damaged.}
  empty: {de: Die Datei ist leer., en: The file is empty.}
  too_large: {de: Die Datei ist zu groß., en: The file is too large.}
  too_many_pages: {de: Die Datei hat zu viele Seiten., en: The file has too many pages.}
  unsupported: {de: Dieses Dateiformat kann nicht gelesen werden., en: This file format cannot be read.}
  unreadable: {de: Die Datei lässt sich nicht öffnen., en: The file cannot be opened.}
