# Kinds of line. Each is both a thing that is worked on and a fact about it.
overhead:
  de: ["*freileitung*", "freiltg", "fl", "oberleitung*", "oberirdisch*", "luftleitung*", "luftkabel", "dachleitung*", "dachanschlu*", "überlandleitung*", "durch die luft", "in der luft", "*leitungen|*leitung|kabel|drähte .. an|auf|über masten|mast|strommasten", "freil", "frl", "übers|über|überm dach", "über das|dem|unser*|mein* dach", "(strom|leitung|kabel|kommt|zuleitung) .. von oben"]
  en: ["overhead", "aerial", "above ground", "rooftop", "on poles", "over|via the|our|my roof"]
roof_pole:
  de: ["*dachständer*", "dachstender*", "ständer", "dachmast*", "stromständer", "*mast|*masten|*stange|rohr .. dach", "dach .. *mast|*stange", "dach .. *rohr|*stange", "*rohr|*stange .. dach|stromdrähten", "*eisenstange", "*stahlrohr"]
  en: ["roof pole|stand|mast|standard|post|bracket", "pole|mast .. roof"]
pole:
  de: ["mast", "masts", "masten", "strommast*", "leitungsmast*"]
  en: ["pole", "mast"]
underground:
  de: ["*erdkabel*", "kabelanschlu*", "kabelhausanschlu*", "kabelnetz*", "kabelneuanschlu*", "erdanschlu*", "erdleitung*", "unterirdisch*", "erdverleg*", "unter|in|durch der|die erde", "im boden|erdreich", "kabel hausanschluss|anschluss|netzanschluss|ha", "ka", "eingegraben", "aus dem boden", "aus der erde", "durch den boden", "durch die erde"]
  en: ["underground", "buried", "cable connection|network", "in the ground"]
roof:
  de: ["vom|aufs|am|zum|aufm dach", "auf|an|von das|dem|unser*|mein* dach"]
  en: ["on|from|to the|our|my roof"]
