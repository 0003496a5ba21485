# Things and what is done to them. services.yaml, one folder up, says which pair means which service.
connection:
  de: ["*anschluss", "*anschlusses", "*anschlüsse", "*anschlüssen", "anschl", "anschlusskosten", "*anschlusskosten", "*anschlusspreis", "*anschlussgebühr*", "ha", "na", "anbindung", "netzanbindung", "anschließen", "anzuschließen", "angeschlossen", "stromteil"]
  en: ["connection*", "hookup", "connect", "connecting", "connected", "ha"]
wire:
  de: ["*kabel", "*kabels", "*leitung", "*leitungen", "*draht", "*drähte*", "*seile", "strippe*"]
  en: ["cable*", "line", "lines", "wire*"]
power:
  de: ["strom", "stroms", "saft", "elektrizität", "*versorgung", "elektro", "anlage", "kundenanlage"]
  en: ["power", "electricity", "supply", "electric", "customer", "me", "us"]
meter:
  de: ["*zähler", "*zählers", "*zählern", "zähler*", "messeinrichtung*", "messgerät*", "stromuhr*"]
  en: ["meter", "meters"]
box:
  de: ["*anschlusskasten*", "*anschlusskästen", "hak", "haks", "kasten", "kastens", "stromkasten", "anschlussbox", "*anschlusskiste", "kiste"]
  en: ["connection|service|junction|fuse|entry box*", "box", "hak"]
fuse:
  de: ["*sicherung", "*sicherungen", "sicherungs*", "abgesichert", "absichern", "nh", "sls", "bemessungsstrom", "vorsicherung*"]
  en: ["fuse", "fuses", "fused", "fusing"]
invoice:
  de: ["*rechnung", "*rechnungen", "rechnungs*", "re"]
  en: ["invoice*", "bill", "billing"]
house_entry:
  de: ["*einführung*", "*durchführung", "mshe", "msh", "*hauseinführung*"]
  en: ["house|building|wall|cable|service entry|inlet|bushing|entries", "lead in", "entry system|kit|fitting"]
bare_line:
  de: ["blanke*", "unisolierte*", "nackte*", "nicht isolierte*", "dauerhaft .. isolier*"]
  en: ["bare", "uninsulated", "non insulated"]
insulated_line:
  de: ["gegen|durch .. isolierte*|ummantelte*"]
  en: ["with|for|by .. insulated"]
# Anything else that gets built, moved or renewed. Beside one of these, an action is no request to us.
other_thing:
  de: ["*haus", "*hauses", "*dach", "*dachs", "*daches", "keller", "*gerüst", "garage", "scheune", "fassade", "*heizung", "fenster", "*wand", "küche", "bad", "wohnung", "gebäude", "carport", "gaube", "ziegel", "schuppen", "*baum", "*schrank", "elektrik", "stall", "halle", "*maschine*", "*ofen", "anbau", "termin", "plan*", "planung", "meinung", "angebot"]
  en: ["house", "roof", "cellar", "basement", "scaffold*", "garage", "barn", "kitchen", "building", "shed", "wall", "flat", "plan*", "mind"]

new:
  de: ["neu", "neue", "neuer", "neuen", "neues", "neuem", "herstell*", "hergestellt", "herzustellen", "erstell*", "standard", "legen", "gelegt"]
  en: ["new"]
remove:
  de: ["*abtrenn*", "abgetrennt", "abzutrennen", "*trennung", "trennen", "getrennt", "*demont*", "*entfern*", "*abbau", "abbauen", "abgebaut", "abzubauen", "*rückbau", "zurückbauen", "zurückgebaut", "rückbauen", "kappen", "gekappt", "kappung", "*stillleg*", "stillgelegt", "stillzulegen", "abmontier*", "wegmachen", "weggemacht", "wegnehmen", "abnehmen", "abgenommen", "wegkommen", "muss|soll|müssen|sollen|kann|kommt .. weg|runter|ab", "loswerden", "totlegen", "totgelegt", "vom netz .. nehmen|genommen", "baut|bauen .. ab"]
  en: ["remov*", "dismantl*", "take|taken|taking .. down|away", "decommission*", "sever*", "capped", "permanently disconnect*"]
take_out:
  de: ["*ausbau", "*ausbaus", "ausbauen", "ausgebaut*", "auszubauen", "*ausbauten", "rausnehmen", "rausgenommen", "herausgenommen", "muss|soll|müssen|sollen|kommt|kommen .. raus", "raus", "baut|bauen .. aus"]
  en: ["take|taken|taking .. out", "uninstall*"]
switch_off:
  de: ["*abschalt*", "abgeschaltet", "abzuschalten", "ausschalten", "ausgeschaltet", "stromlos", "spannungsfrei"]
  en: ["switch*|turn* .. off", "de energis*|energiz*"]
disconnect:
  de: ["abklemm*", "abgeklemmt", "abzuklemmen"]
  en: ["disconnect*"]
move:
  de: ["*versetz*", "*umsetz*", "umgesetzt", "umzusetzen", "*umleg*", "umgelegt", "umzulegen", "*umverleg*", "verschieb*", "verschoben", "verrück*", "umhäng*", "umgehängt", "wiederanbring*", "wieder .. anbringen|angebracht|montieren|montiert|dran|befestigen|befestigt", "andere*|anderen stelle|wand|seite|platz|ort|raum|ecke|position|dachseite|hausseite", "woanders*", "verlager*", "umziehen", "wandern"]
  en: ["mov*", "relocat*", "reposition*", "shift*", "rerout*", "reattach*", "refit*", "another|different|other wall|place|spot|side|position"]
lay:
  de: ["verlegen", "verlegt", "verlegung", "zu verlegen"]
replace:
  de: ["*tausch", "*tauschen", "*tauscht", "*tausches", "*wechsel", "*wechseln", "*wechselt", "*wechsels", "*wechslung", "*erneuer*", "ersetz*", "ersatz"]
  en: ["replac*", "swap*", "exchang*", "renew*"]
change:
  de: ["*änder*", "umbau", "umbauen", "umgebaut", "anpass*", "angepasst"]
  en: ["chang*", "alter*", "modif*"]
rewrite:
  de: ["umschreib*", "umgeschrieben", "umzuschreiben", "korrigier*", "korrektur*", "berichtig*", "neu .. ausstellen|ausgestellt|auszustellen|schreiben|geschrieben", "neuausstell*", "umadressier*", "andere*|falsche* namen|name|adresse|anschrift|empfänger"]
  en: ["reissu*", "re issu*", "correct*", "amend*", "rewrit*", "different|another|wrong name|address"]
install:
  de: ["*einbau", "*einbaus", "einbauen", "eingebaut", "einzubauen", "einbaupauschale", "*setzen", "*setzung", "gesetzt", "*montage", "montier*", "installier*", "installation", "anbring*", "aufstell*", "aufgestellt", "baut|bauen .. ein", "einbaut", "muss|soll|müssen|sollen .. rein"]
  en: ["install", "installs", "installing", "installed", "installation", "fit", "fitting", "fitted", "put .. in", "mount*", "erect*"]
test:
  de: ["*prüf*", "kontroll*", "check*", "gecheckt", "durchcheck*", "test*", "getestet", "nachmess*", "eichen", "untersuch*"]
  en: ["test*", "check*", "inspect*", "verif*", "examin*"]
collect:
  de: ["*abhol*", "abgeholt", "abzuholen", "mitnehmen"]
  en: ["collect*", "pick* .. up", "pickup"]
damage:
  de: ["*beschädig*", "kaputt*", "demoliert*", "zerstört*", "zerbrochen*", "zerschlagen", "angebohrt", "eingeschlagen", "zerdeppert", "zertrümmert", "geschrottet", "*schaden"]
  en: ["damag*", "broke*", "smash*", "crack*"]
blown:
  de: ["durchgebrannt*", "rausgeflogen", "geflogen", "durchgeknallt", "defekt*", "durchgeschmort", "verschmort", "ausgelöst"]
  en: ["blown", "blew", "burnt"]
insulate:
  de: ["*isolier*", "*isolation*", "abdeck*", "abgedeckt", "abzudecken", "einpack*", "eingepackt", "ummantel*", "umhüll*", "einhüll*", "verkleid*", "gesichert", "sichern", "schützen", "geschützt", "umwickel*"]
  en: ["insulat*", "cover", "covered", "covering", "wrap*", "sleeve*", "made|make .. safe", "shield*"]
reinforce:
  de: ["*verstärk*", "stärker", "ertüchtig*", "aufrüst*", "aufgerüstet", "hochrüst*"]
  en: ["reinforc*", "upgrad*", "strengthen*", "uprat*"]
increase:
  de: ["*erhöhung*", "erhöhen", "erhöht", "erhöhe", "aufstock*", "aufgestockt", "stockt .. auf", "anheb*", "anzuheben", "angehoben", "steiger*", "steigt", "heraufsetz*", "hochsetz*", "hochstuf*", "hochgehen", "rauf", "erweiter*", "*nachzahl*", "nachzuzahlen", "nachberechn*", "nachforderung", "*differenz*", "vergrößer*", "upgrade*", "verdoppl*", "weitere*|zusätzliche* (bkz|baukostenzuschuss*)"]
  en: ["increas*", "rais*", "go|going|moving|move up", "grow*", "difference", "extra|further|additional (bkz|contribution)"]
demolish:
  de: ["abriss*", "*abriss", "abreiß*", "abgerissen", "abzureißen", "reißen .. ab", "abbruch*", "abgebrochen"]
  en: ["demoli*", "knock*|tear*|torn|pull* .. down"]
failed:
  de: ["vergeblich*", "erfolglos*", "gescheitert*", "scheiter*", "fehlgeschlagen*", "*mängel*", "mangel*", "nicht .. geklappt|klappt*|möglich|funktioniert|abgenommen|bestanden", "durchgefallen", "fehlversuch*", "missglückt*", "beanstand*", "schiefgegangen", "fehler*"]
  en: ["fail*", "unsuccessful*", "defect*", "futile", "abort*", "faults"]
credit:
  de: ["*vergüt*", "gutschrift*", "gutgeschrieben", "gutschreib*", "*erstatt*", "*bonus", "nachlass", "abzug", "abgezogen", "angerechnet", "*ersparnis", "spare", "spart", "sparen", "bekomme*|kriege*|krieg|gibt|gibts .. zurück|gut", "zurückbekomm*", "zieht|ziehen .. ab"]
  en: ["refund*", "credit*", "rebate*", "save", "saving*", "get .. back", "deduct*", "reimburs*", "bonus"]
own_part:
  de: ["beigestellt*", "beistell*", "gekauft*", "besorgt*", "mitgebracht*", "kundenseitig*", "gestellt*", "beschafft*", "bestellt"]
  en: ["bought", "supplied", "purchased", "provided"]
