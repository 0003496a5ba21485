title:
  quote: {de: Kostenschätzung, en: Cost estimate}
  comparison: {de: Kostenvergleich, en: Cost comparison}
file_name: {de: kostenschaetzung, en: cost-estimate}
headline:
  priced: {de: Gesamtbetrag brutto, en: Gross total}
  partial: {de: Teilbetrag brutto, en: Part of the gross total}
status:
  individual: {de: nach Aufwand, en: at cost}
  not_listed: {de: nicht im Preisblatt, en: not in the price sheet}
no_figure: {de: Kein fester Preis, en: No fixed price}
plus_open: {de: "+ weitere Kosten", en: "+ further costs"}
incomplete:
  de: "Das ist nicht der Endbetrag. Noch ohne Preis: {items}."
  en: "This is not the final amount. Still without a price: {items}."
breakdown: {de: "Aufstellung: {operator}", en: "Breakdown: {operator}"}
hatched: {de: "Schraffiert: Kosten in unbekannter Höhe.", en: "Hatched: costs of an unknown amount."}
understood: {de: Ihre Angaben, en: Your details}
items: {de: Positionen, en: Items}
part:
  connection: {de: Anschluss und Leistungen, en: Connection and services}
  bkz: {de: Baukostenzuschuss (BKZ), en: Construction cost contribution (BKZ)}
subtotal: {de: Zwischensumme netto, en: Net subtotal}
open: {de: Ohne festen Preis, en: Without a fixed price}
net:
  priced: {de: Summe netto, en: Net total}
  partial: {de: Teilsumme netto, en: Part of the net total}
vat: {de: "Umsatzsteuer {percent} %", en: "VAT at {percent} %"}
vat_on_some: {de: "Umsatzsteuer {percent} % auf {base}", en: "VAT at {percent} % on {base}"}
vat_on_none: {de: Umsatzsteuer (fällt nicht an), en: VAT (none is due)}
vat_free: {de: umsatzsteuerfrei, en: free of VAT}
assumptions: {de: Annahmen, en: Assumptions}
warnings: {de: Bitte beachten, en: Please note}
valid_from: {de: "Preisblatt gültig ab {day}.", en: "Price sheet in force from {day}."}
estimate:
  de: Unverbindliche Schätzung, kein Angebot des Netzbetreibers.
  en: A non-binding estimate, not an offer from the grid operator.
operator: {de: "Netzbetreiber: {name}", en: "Grid operator: {name}"}
created: {de: "Erstellt am {day}", en: "Made on {day}"}
reference: {de: "Für: {reference}", en: "For: {reference}"}
contact: {de: "Ein verbindliches Angebot erhalten Sie hier: {contact}", en: "For a binding offer, contact: {contact}"}
page: {de: "Seite {number}", en: "Page {number}"}
column:
  operator: {de: Netzbetreiber, en: Grid operator}
  kind: {de: Art, en: Kind}
  label: {de: Position, en: Item}
  clause: {de: Fundstelle, en: Source}
  arithmetic: {de: Rechnung, en: Arithmetic}
  quantity: {de: Menge, en: Quantity}
  unit_net: {de: Einzelpreis netto (EUR), en: Net unit price (EUR)}
  net: {de: Netto (EUR), en: Net (EUR)}
  total: {de: Summe (EUR), en: Total (EUR)}
  gross: {de: Bruttobeträge, en: Gross amounts}
row:
  total: {de: Summe, en: Total}
  note: {de: Hinweis, en: Note}
mail:
  opening:
    de: "Guten Tag,\n\nvielen Dank für Ihre Anfrage."
    en: "Hello,\n\nThank you for your enquiry."
  options: {de: "Zur Auswahl stehen:", en: "The options are:"}
  closing: {de: Mit freundlichen Grüßen, en: Kind regards}
