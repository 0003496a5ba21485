# Things and what is done to them. frames.yaml says which pair means which service.
connection:
  de: ["*anschluss", "*anschlusses", "*anschlüsse", "*anschlüssen", "anschl", "anschlusskosten", "*anschlusskosten", "*anschlusspreis", "*anschlussgebühr*", "ha", "na", "anbindung", "netzanbindung", "anschließen", "anzuschließen", "angeschlossen", "stromteil", "anschlussbau"]
  en: ["connection*", "hookup", "connect", "connecting", "connected", "ha", "conn"]
wire:
  de: ["*kabel", "*kabels", "*leitung", "*leitungen", "*draht", "*drähte*", "*seile", "strippe*"]
  en: ["cable*", "line", "lines", "wire*"]
power:
  de: ["strom", "stroms", "saft", "elektrizität", "*versorgung", "elektro", "anlage", "kundenanlage"]
  en: ["power", "electricity", "supply", "electric", "customer", "me", "us"]
meter:
  de: ["*zähler", "*zählers", "*zählern", "zähler*", "messeinrichtung*", "messgerät*", "stromuhr*", "stromzähler*", "kasten .. rädchen", "der|das den strom zählt|misst"]
  en: ["meter", "meters"]
box:
  de: ["*anschlusskasten*", "*anschlusskästen", "hak", "haks", "kasten", "kastens", "stromkasten", "anschlussbox", "*anschlusskiste", "kiste", "kasten*", "panzerkasten", "hauptsicherungskasten", "box"]
  en: ["connection|service|junction|fuse|entry box*", "box", "hak", "house connection box*", "house service box*"]
fuse:
  de: ["*sicherung", "*sicherungen", "sicherungs*", "abgesichert", "absichern", "sls", "bemessungsstrom", "vorsicherung*", "nh einsätze|einsatz|patronen", "schmelzeinsätze"]
  en: ["fuse", "fuses", "fused", "fusing"]
invoice:
  de: ["*rechnung", "*rechnungen", "rechnungs*", "re"]
  en: ["invoice*", "bill", "billing"]
house_entry:
  de: ["*einführung*", "*durchführung", "mshe", "*hauseinführung*"]
  en: ["house|building|wall|cable|service entry|inlet|bushing|entries", "lead in", "entry system|kit|fitting"]
bare_line:
  de: ["blanke*", "unisolierte*", "nackte*", "nicht isolierte*", "dauerhaft .. isolier*", "blank", "blankseil*", "dauerhaft* isolierte*", "für immer isolierte*", "auf isolierte*"]
  en: ["bare", "uninsulated", "non insulated", "permanent* insulat*"]
insulated_line:
  de: ["gegen|durch .. isolierte*|ummantelte*", "gegen isoliert", "bündelkabel"]
  en: ["with|for|by (a|an|the) insulated", "with|for|by insulated", "with|for|by .. insulated (one|ones|line*|cable*|wire*|conductor*)"]
# Anything else that gets built, moved or renewed. Beside one of these, an action is no request to us.
other_thing:
  de: ["*haus", "*hauses", "*dach", "*dachs", "*daches", "keller", "*gerüst", "garage", "scheune", "fassade", "*heizung", "fenster", "*wand", "küche", "bad", "wohnung", "gebäude", "carport", "gaube", "ziegel", "schuppen", "*baum", "*schrank", "elektrik", "stall", "halle", "*maschine*", "*ofen", "anbau", "termin", "plan*", "planung", "meinung", "angebot"]
  en: ["house", "roof", "cellar", "basement", "scaffold*", "garage", "barn", "kitchen", "building", "shed", "wall", "flat", "plan*", "mind"]

new:
  de: ["neu", "neue", "neuer", "neuen", "neues", "neuem", "herstell*", "hergestellt", "herzustellen", "erstell*", "standard", "legen", "gelegt"]
  en: ["new"]
remove:
  de: ["*abtrenn*", "abgetrennt", "abzutrennen", "*trennung", "trennen", "getrennt", "*demont*", "*entfern*", "*abbau", "abbauen", "abgebaut", "abzubauen", "*rückbau", "zurückbauen", "zurückgebaut", "rückbauen", "kappen", "gekappt", "kappung", "*stillleg*", "stillgelegt", "stillzulegen", "abmontier*", "wegmachen", "weggemacht", "wegnehmen", "abnehmen", "abgenommen", "wegkommen", "muss|soll|müssen|sollen|kann|kommt .. weg|runter|ab", "loswerden", "totlegen", "totgelegt", "vom netz .. nehmen|genommen", "baut|bauen .. ab", "*demontage*", "beseitig*", "abmuff*", "verschwinden", "vom dach .. holen|nehmen", "abzunehmen", "entfernung des|der|eines", "ganz|komplett|endgültig weg", "weg machen", "wegzunehmen", "abzumachen", "abbaut"]
  en: ["remov*", "dismantl*", "take|taken|taking .. down|away", "decommission*", "sever*", "capped", "permanently disconnect*", "off the grid", "cap", "has|have to go", "take|taken|taking .. off (our|the|my) (roof|house)"]
take_out:
  de: ["*ausbau", "*ausbaus", "ausbauen", "ausgebaut*", "auszubauen", "*ausbauten", "rausgenommen", "herausgenommen", "muss|soll|müssen|sollen|kommt|kommen .. raus", "baut|bauen .. aus", "rausnehmen (lassen)", "war|waren|ist .. draußen", "(zähler*|*zähler) raus", "(zähler*|*zähler) .. raus"]
  en: ["take|taken|taking .. out", "uninstall*", "(meter|meters|box|fuse|fuses) .. come|comes out"]
switch_off:
  de: ["*abschalt*", "abgeschaltet", "abzuschalten", "ausschalten", "ausgeschaltet", "stromlos", "spannungsfrei", "auszuschalten"]
  en: ["switch*|turn* .. off", "de energis*|energiz*"]
disconnect:
  de: ["abklemm*", "abgeklemmt", "abzuklemmen"]
  en: ["disconnect*"]
move:
  de: ["*versetz*", "*umsetz*", "umgesetzt", "umzusetzen", "*umleg*", "umgelegt", "umzulegen", "*umverleg*", "verschieb*", "verschoben", "verrück*", "umhäng*", "umgehängt", "wiederanbring*", "wieder .. anbringen|angebracht|montieren|montiert|dran|befestigen|befestigt", "woanders*", "verlager*", "umziehen", "wandern", "weichen", "wandert", "umplatzier*", "*nordseite", "*südseite", "*ostseite", "*westseite", "neue* position|stelle|platz|standort", "nach links|rechts|oben|unten|außen|draußen|hinten|vorne", "höher|tiefer hängen|setzen", "m|meter weiter", "zur seite", "umquartier*", "umpflanz*", "umleit*", "stück weiter|rüber|zurück", "rüber", "andere* *wand|seite|dachseite|hausseite|giebelseite|*raum|stelle|ecke|platz|ort|position", "andere* dachhälfte|haushälfte"]
  en: ["relocat*", "reposition*", "shift*", "rerout*", "reattach*", "refit*", "another|different|other wall|place|spot|side|position", "divert*", "move", "moved", "moving", "moves"]
lay:
  de: ["verlegen", "verlegt", "verlegung", "zu verlegen"]
replace:
  de: ["*tausch", "*tauschen", "*tauscht", "*tausches", "*wechsel", "*wechseln", "*wechselt", "*wechsels", "*wechslung", "*erneuer*", "ersetz*", "ersatz", "modernisier*", "umrüst*", "muss|soll|müssen|sollen neu (.|?|gemacht|werden)", "ersetzen"]
  en: ["replac*", "swap*", "exchang*", "renew*"]
change:
  de: ["umbau", "umbauen", "umgebaut", "anpass*", "angepasst", "geändert", "*änderung*", "veränder*", "abänder*", "abgeändert", "umänder*", "ändern", "ändert", "änderst"]
  en: ["chang*", "alter*", "modif*"]
rewrite:
  de: ["umschreib*", "umgeschrieben", "umzuschreiben", "korrigier*", "korrektur*", "berichtig*", "neu .. ausstellen|ausgestellt|auszustellen|schreiben|geschrieben", "neuausstell*", "umadressier*", "andere*|falsche* namen|name|adresse|anschrift|empfänger", "auszustellen", "ausstellen", "mädchenname*", "umfirmier*", "neue* namen|name|adresse|anschrift", "geänderte*"]
  en: ["reissu*", "re issu*", "correct*", "amend*", "rewrit*", "different|another|wrong name|address", "different|another|wrong|new .. name|address"]
install:
  de: ["*einbau", "*einbaus", "einbauen", "eingebaut", "einzubauen", "einbaupauschale", "*setzen", "*setzung", "gesetzt", "*montage", "montier*", "installier*", "anbring*", "aufstell*", "aufgestellt", "baut|bauen .. ein", "einbaut", "muss|soll|müssen|sollen .. rein"]
  en: ["install", "installs", "installing", "installed", "fit", "fitting", "fitted", "put .. in", "mount*", "erect*", "installation of", "installation (cost*|fee|price)", "(meter) installation"]
test:
  de: ["*prüf*", "kontroll*", "check*", "gecheckt", "durchcheck*", "test*", "getestet", "nachmess*", "eichen", "untersuch*", "gutachten"]
  en: ["test*", "check*", "inspect*", "verif*", "examin*"]
collect:
  de: ["*abhol*", "abgeholt", "abzuholen", "mitnehmen", "einsammeln", "eingesammelt", "rücknahme", "mitnehmt", "holen"]
  en: ["collect*", "pick* .. up", "pickup", "fetch*"]
damage:
  de: ["*beschädig*", "kaputt*", "demoliert*", "zerstört*", "zerbrochen*", "zerschlagen", "angebohrt", "eingeschlagen", "zerdeppert", "zertrümmert", "geschrottet", "*schaden", "ruiniert*", "gesprungen", "riss", "vandalismus"]
  en: ["damag*", "broke*", "smash*", "crack*", "destroy*"]
blown:
  de: ["durchgebrannt*", "rausgeflogen", "geflogen", "durchgeknallt", "defekt*", "durchgeschmort", "verschmort", "ausgelöst", "hin", "hinüber"]
  en: ["blown", "blew", "burnt"]
insulate:
  de: ["*isolier*", "*isolation*", "abdeck*", "abgedeckt", "abzudecken", "einpack*", "eingepackt", "ummantel*", "umhüll*", "einhüll*", "verkleid*", "gesichert", "sichern", "schützen", "geschützt", "umwickel*", "*abdeckung*", "hülle*", "einhaus*", "ungefährlich", "absichern (lassen)", "provisorisch|vorübergehend|zeitweise isolier*|abdeck*|abgedeckt"]
  en: ["insulat*", "covered", "covering", "wrap*", "made|make .. safe", "shield*", "cover (the|our|my|up)", "sleeved", "cover .. (overhead|wire*|line|lines|cable*)"]
reinforce:
  de: ["*verstärk*", "stärker", "ertüchtig*", "aufrüst*", "aufgerüstet", "hochrüst*", "dickere*|stärkere*|kräftigere* (*kabel|*leitung)", "querschnitt erhöhen", "aufzurüsten"]
  en: ["reinforc*", "upgrad*", "strengthen*", "uprat*", "thicker"]
increase:
  de: ["*erhöhung*", "erhöhen", "erhöht", "erhöhe", "aufstock*", "aufgestockt", "stockt .. auf", "anheb*", "anzuheben", "angehoben", "steiger*", "steigt", "heraufsetz*", "hochsetz*", "hochstuf*", "hochgehen", "rauf", "erweiter*", "*nachzahl*", "nachzuzahlen", "nachberechn*", "nachforderung", "*differenz*", "vergrößer*", "upgrade*", "weitere*|zusätzliche* (bkz|baukostenzuschuss*)", "steigen"]
  en: ["increas*", "rais*", "go|going|moving|move up", "grow*", "difference", "extra|further|additional (bkz|contribution)"]
demolish:
  de: ["abriss*", "*abriss", "abreiß*", "abgerissen", "abzureißen", "reißen .. ab", "abbruch*", "abgebrochen"]
  en: ["demoli*", "knock*|tear*|torn|pull* .. down"]
failed:
  de: ["vergeblich*", "erfolglos*", "gescheitert*", "scheiter*", "fehlgeschlagen*", "*mängel*", "mangel*", "nicht .. geklappt|klappt*|möglich|funktioniert|abgenommen|bestanden", "durchgefallen", "fehlversuch*", "missglückt*", "beanstand*", "schiefgegangen", "fehler*", "abgebrochen", "misslungen*", "misslingt", "durchfällt", "verweigert", "wiederholt", "wiederholen", "wiederholung", "geplatzt*", "nicht .. erfolgen|durchgeführt|stattfinden", "nicht .. unterschrieben", "wieder gefahren|abgezogen|gegangen", "unverrichteter", "vergebl", "erfolgl", "ging .. nicht"]
  en: ["fail*", "unsuccessful*", "defect*", "futile", "abort*", "faults", "could not"]
credit:
  de: ["*vergüt*", "gutschrift*", "gutgeschrieben", "gutschreib*", "*erstatt*", "*bonus", "nachlass", "abzug", "abgezogen", "angerechnet", "*ersparnis", "spare", "spart", "sparen", "bekomme*|kriege*|krieg|gibt|gibts .. zurück|gut", "zurückbekomm*", "zieht|ziehen .. ab", "rabatt", "schreibt|schreiben .. gut"]
  en: ["refund*", "credit*", "rebate*", "save", "saving*", "get .. back", "deduct*", "reimburs*", "bonus", "credit"]
own_part:
  de: ["beigestellt*", "beistell*", "gekauft*", "besorgt*", "mitgebracht*", "kundenseitig*", "gestellt*", "beschafft*", "bestellt", "vorhanden", "liefern wir", "stellen|stelle wir|ich"]
  en: ["bought", "supplied", "purchased", "provided"]
switch_on:
  de: ["*einschalten", "anschalten", "*zuschalten", "anstellen", "anmachen", "einschaltung", "zuschaltung", "eingeschaltet", "angeschaltet"]
  en: ["switch*|turn* .. on"]
