name:
  number: {de: "Ziffer {number}", en: "clause {number}"}
  misnumbered: {de: "Abschnitt {part}, Ziffer {number}", en: "section {part}, clause {number}"}
  section: {de: "{section} {statute}", en: "{section} {statute}"}
  subsection: {de: "{section} Abs. {subsection} {statute}", en: "{section} ({subsection}) {statute}"}
