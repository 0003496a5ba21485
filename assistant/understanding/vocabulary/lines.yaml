# Kinds of line. Each is both a thing that is worked on and a fact about it.
overhead:
  de: ["*freileitung*", "freiltg", "fl", "oberleitung*", "oberirdisch*", "luftleitung*", "luftkabel", "dachleitung*", "dachanschlu*", "überlandleitung*", "übers|über|vom|überm|aufs|am|zum dach", "über|auf|an|von das|dem|unser*|mein* dach", "durch die luft", "in der luft"]
  en: ["overhead", "aerial", "above ground", "over|via|on|from the|our|my roof", "rooftop"]
roof_pole:
  de: ["*dachständer*", "dachstender*", "ständer", "dachmast*", "stromständer", "*mast|*masten|*stange|rohr .. dach", "dach .. *mast|*stange"]
  en: ["roof pole|stand|mast|standard|post|bracket", "pole|mast .. roof"]
pole:
  de: ["mast", "masts", "masten", "strommast*", "leitungsmast*"]
  en: ["pole", "mast"]
underground:
  de: ["*erdkabel*", "kabelanschlu*", "kabelhausanschlu*", "kabelnetz*", "kabelneuanschlu*", "erdanschlu*", "erdleitung*", "unterirdisch*", "erdverleg*", "unter|in|durch der|die erde", "im boden|erdreich", "kabel hausanschluss|anschluss|netzanschluss|ha"]
  en: ["underground", "buried", "cable connection|network", "in the ground"]
