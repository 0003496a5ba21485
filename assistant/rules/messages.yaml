name:
  number: {de: "Ziffer {number}", en: "clause {number}"}
  letter: {de: "Abschnitt {letter}", en: "section {letter}"}
  misnumbered: {de: "Abschnitt {part}, Ziffer {number}", en: "section {part}, clause {number}"}
  section: {de: "{section} {statute}", en: "{section} {statute}"}
  subsection: {de: "{section} Abs. {subsection} {statute}", en: "{section} ({subsection}) {statute}"}
source:
  summary:
    de: "Quelle: {source} ({title}), in eigenen Worten zusammengefasst."
    en: "Source: {source} ({title}), summarised in our own words."
  verbatim:
    de: "Quelle: {source}, im Wortlaut."
    en: "Source: {source}, in the original German."
  statute:
    de: "Quelle: {source} ({title}), Stand {as_of}, in eigenen Worten zusammengefasst."
    en: "Source: {source} ({title}), as of {as_of}, summarised in our own words."
  glossary:
    de: "Die Erklärung stammt aus unserem Glossar. Siehe dazu {source}."
    en: "The explanation comes from our glossary. See {source}."
  several:
    de: "Was nicht in Anführungszeichen steht, ist in eigenen Worten zusammengefasst."
    en: "Whatever is not in quotation marks is summarised in our own words."
  page: {de: "{source}, Seite {page}", en: "{source}, page {page}"}
quotation: {de: "„{text}“", en: "“{text}”"}
wording: {de: "Im Wortlaut: {quotation}", en: "In the original: {quotation}"}
more: {de: "Außerdem: {text}", en: "In addition: {text}"}
see_also: {de: "Dazu {source}: {text}", en: "See also {source}: {text}"}
linked_law: {de: "Gesetzliche Grundlage: {sections}.", en: "Legal basis: {sections}."}
law_instead:
  de: "Die Bedingungen von {operator} sagen dazu nichts, deshalb gilt das Gesetz."
  en: "The conditions of {operator} are silent on this, so the statute applies."
premise:
  de: "Die Angabe „{figure}“ steht so nicht in der Regelung. Es gilt:"
  en: "The rule does not say “{figure}”. What holds is this:"
outdated:
  de: >-
    Achtung: Das hinzugefügte Dokument von {operator} weicht bei Preisen von unserer Zusammenfassung ab.
    Maßgeblich ist sein Wortlaut.
  en: >-
    Please note: the document added for {operator} differs from our summary in its prices. Its own wording prevails.
silent:
  topic:
    de: "Zum Thema „{topic}“ finde ich in den Bedingungen von {operator} nichts, und auch nicht in den Gesetzen, die ich kenne."
    en: "On “{topic}” I find nothing in the conditions of {operator}, nor in the statutes that I know."
  unknown:
    de: "Dazu finde ich in den Bedingungen von {operator} nichts, und auch nicht in den Gesetzen, die ich kenne."
    en: "I find nothing on this in the conditions of {operator}, nor in the statutes that I know."
  outside:
    de: >-
      Dazu steht nichts in meinen Unterlagen. Ich gebe Auskunft zum Stromnetzanschluss: zu Kosten, Fristen und Pflichten
      nach den Bedingungen der Netzbetreiber und der Niederspannungsanschlussverordnung (NAV).
    en: >-
      My documents say nothing on that. I answer questions on electricity grid connections: costs, deadlines and duties
      under the grid operators' conditions and the Low-Voltage Connection Ordinance (NAV).
  elsewhere:
    de: "Dazu steht nichts in meinen Unterlagen. {advice}"
    en: "My documents say nothing on that. {advice}"
  no_edition:
    de: "Für den {day} habe ich keine Bedingungen von {operator}."
    en: "I hold no conditions of {operator} for {day}."
  no_text:
    de: "Von {operator} habe ich nur die Preise, nicht den Text der Bedingungen."
    en: "For {operator} I hold only the prices, not the text of the conditions."
  side: {de: "Die Bedingungen sagen dazu nichts.", en: "The conditions are silent on this."}
  ask: {de: "Bitte fragen Sie dort nach.", en: "Please ask them directly."}
  contact: {de: "Bitte fragen Sie dort nach: {contact}", en: "Please ask them directly: {contact}"}
which_operator:
  de: "Das regelt jeder Netzbetreiber selbst. Um welchen geht es?"
  en: "Each grid operator has its own rule on this. Which one do you mean?"
lookup:
  which_operator:
    de: "Die Bedingungen welches Netzbetreibers meinen Sie?"
    en: "Which grid operator's conditions do you mean?"
  no_clause:
    de: "„{name}“ gibt es in den Bedingungen von {operator} nicht. Sie reichen von {first} bis {last}."
    en: "The conditions of {operator} have no “{name}”. They run from {first} to {last}."
  no_section:
    de: "„{name}“ habe ich nicht. Ich kenne die NAV sowie {others}."
    en: "I do not hold “{name}”. I know the NAV, and {others}."
  parts: {de: "{name} bei {operator} umfasst:", en: "At {operator}, {name} consists of:"}
  up_to: {de: "Es geht weiter bis {last}.", en: "It goes on up to {last}."}
  same_number: {de: "Dieselbe Nummer trägt auch: {others}.", en: "The same number is also used by: {others}."}
fee:
  passage:
    de: "Für {operator} ist kein Tarif hinterlegt, deshalb berechne ich nichts. Das Dokument sagt dazu:"
    en: "No tariff is held for {operator}, so I calculate nothing. The document says:"
lexical_only:
  de: >-
    Die Suche nach Bedeutung ist gerade nicht verfügbar. Ich habe nur nach Wörtern gesucht, was etwas weniger
    treffsicher ist.
  en: "Search by meaning is unavailable just now. I searched by words alone, which is a little less accurate."
