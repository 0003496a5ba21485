# Stands in a guide text for an amount that the operator's document contradicts.
outdated_amount:
  de: "[Betrag geändert, siehe Preisblatt]"
  en: "[amount changed, see the price sheet]"
at_cost:
  de: "[nach Aufwand]"
  en: "[at cost]"
