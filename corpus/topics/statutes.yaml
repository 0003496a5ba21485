# Topics that only the statutes answer. The questions are model-written.
format: 1
topics:
  - id: nav-scope
    title: {de: Wofür die NAV gilt, en: What the NAV covers}
    questions:
      - Für wen gilt die Niederspannungsanschlussverordnung?
      - Was regelt die NAV überhaupt?
      - Muss der Netzbetreiber jeden ans Netz anschließen?
      - Gilt die Verordnung auch für den Anschluss meiner Solaranlage?
      - Welches Gesetz ist für Hausanschlüsse maßgeblich?
      - Anwendungsbereich NAV, auch Mittelspannung?
      - Fallen EEG-Anlagen und Grubengas unter die NAV?
      - Auf welcher Rechtsgrundlage läuft das mit dem Stromanschluss?
      - Gelten diese Vorschriften bei jedem Netzbetreiber?
      - Who does the NAV apply to?
      - Which law governs household grid connections?
      - Does the ordinance cover renewable generators?
      - Fällt der Anschluss einer EEG-Anlage unter die NAV?
      - What does the low-voltage connection ordinance govern?
  - id: connection-owner-and-user
    title: {de: Wer Anschlussnehmer und wer Anschlussnutzer ist, en: Who is the connection owner and who the user}
    questions:
      - Bin ich als Mieter Anschlussnehmer oder Anschlussnutzer?
      - Wer gilt als Anschlussnehmer, ich oder mein Vermieter?
      - Wo liegt der Unterschied zwischen Anschlussnehmer und Anschlussnutzer?
      - Im Formular steht Anschlussnehmer, wen trage ich da ein?
      - Wir haben Erbpacht, sind wir dann Anschlussnehmer?
      - kd ist pächter, AN oder nur nutzer?
      - Kann man Anschlussnehmer und Nutzer zugleich sein?
      - Wer ist bei einem vermieteten Haus Vertragspartner für den Hausanschluss?
      - Der Bauträger hat bestellt, ist der jetzt der Anschlussnehmer?
      - Is the tenant or the landlord the connection owner?
      - Who counts as the connection user?
      - I hold a leasehold, am I the Anschlussnehmer?
  - id: operator-is-not-supplier
    title: {de: Anschluss ist keine Stromlieferung, en: A connection is not a supply}
    questions:
      - Ist beim Hausanschluss die Stromlieferung schon dabei?
      - Liefert mir der Netzbetreiber auch den Strom?
      - Ich habe doch den Anschluss bezahlt, wozu noch ein Stromanbieter?
      - Umfasst die Anschlussnutzung die Belieferung?
      - Welche Rechte gibt mir die Anschlussnutzung?
      - kd denkt netzanschlussvertrag = liefervertrag, stimmt das
      - Muss ich mir trotz Anschluss noch einen Versorger suchen?
      - Ist der Netzzugang in der Anschlussnutzung enthalten?
      - Mit dem Anschlussvertrag kriege ich automatisch Strom geliefert, oder?
      - Does the connection include the electricity itself?
      - Will the grid operator also be my supplier?
      - What does the right to use a connection cover?
  - id: landowner-consent
    title: {de: Zustimmung des Eigentümers, en: The landowner's consent}
    questions:
      - Kann ich als Mieter einen Stromanschluss beauftragen?
      - Das Grundstück gehört meinen Eltern, müssen die unterschreiben?
      - Brauche ich die Erlaubnis vom Vermieter, um den Hausanschluss verstärken zu lassen?
      - Wir haben den Garten nur gepachtet und wollen Strom legen lassen, geht das?
      - Reicht ein mündliches Okay des Besitzers?
      - antragsteller nicht eigentümer, zustimmungserklärung nötig?
      - Wir stehen noch nicht im Grundbuch, dürfen wir den Anschluss schon bestellen?
      - Muss der Verpächter mit dem Anschluss einverstanden sein?
      - Ist eine schriftliche Einwilligung des Grundstückseigentümers erforderlich?
      - I rent the place, can I order a connection?
      - Do I need my landlord's written permission to change the connection?
      - The land is not mine, who has to agree?
      - Das Grundstück gehört meinen Eltern. Brauche ich deren Unterschrift für den Anschluss?
      - I rent the land. Does the owner have to agree to the connection?
      - Ich bin nur Pächter des Grundstücks. Kann ich trotzdem einen Anschluss bestellen?
      - Das Grundstück gehört meinen Eltern, den Anschluss bestelle ich. Müssen sie zustimmen?
      - Zustimmungserklärung Grundstückseigentümer nötig bei Erbpacht?
  - id: change-of-owner
    title: {de: Hauskauf und Eigentümerwechsel, en: Buying or selling the property}
    questions:
      - Ich habe ein Haus gekauft, was passiert mit dem Netzanschluss?
      - Wir verkaufen, muss ich das dem Netzbetreiber melden?
      - Geht der Anschlussvertrag automatisch auf den Käufer über?
      - Ich habe Omas Haus geerbt, muss der Anschluss umgeschrieben werden?
      - Wer meldet den Besitzerwechsel, Käufer oder Verkäufer?
      - eigentümerwechsel, was muss kd einreichen
      - Brauche ich als neuer Eigentümer einen neuen Anschlussvertrag?
      - Wir überschreiben das Haus auf die Tochter, wem sagen wir Bescheid?
      - Welche Angaben zum Anschluss muss ich dem Erwerber der Immobilie weitergeben?
      - I bought a house, does the connection pass to me?
      - Must I tell the grid operator that I sold the property?
      - Who reports a change of ownership?
      - Wir verkaufen unser Haus. Geht der Anschlussvertrag automatisch auf die Käufer über, und wer meldet das?
      - eigentümerwechsel anschluss was tun
      - We have just bought a house. Does the connection pass to us?
      - Muss ich den Netzbetreiber informieren, wenn ich mein Haus verkaufe?
      - haus gekauft, muss ich den netzanschluss ummelden
      - Wir haben das Haus geerbt. Läuft der Anschlussvertrag auf uns weiter?
  - id: previous-owner-debts
    title: {de: Schulden des Voreigentümers, en: The previous owner's debts}
    questions:
      - Muss ich die offene Anschlussrechnung vom Vorbesitzer zahlen?
      - Der Verkäufer hat den Hausanschluss nie bezahlt, hafte ich jetzt?
      - Gehen Schulden beim Netzbetreiber mit dem Haus auf den Käufer über?
      - Ich habe verkauft, bin ich die alte Anschlussrechnung damit los?
      - altforderung nach eigentumsübergang, wer ist schuldner
      - Wem steht ein Guthaben aus der Zeit vor dem Hausverkauf zu?
      - Kauft man unbezahlte Anschlusskosten mit?
      - Der frühere Eigentümer schuldet noch den BKZ, bleibt das an uns hängen?
      - Wer haftet für Verbindlichkeiten des bisherigen Anschlussnehmers?
      - Am I liable for the previous owner's unpaid connection bill?
      - Do connection debts pass to the buyer?
      - I sold the house, do I still owe the old invoice?
      - Der Verkäufer hat den Hausanschluss nie bezahlt. Muss ich dafür einstehen?
  - id: contract-confirmation
    title: {de: Bestätigung des Netzbetreibers, en: The operator's confirmation}
    questions:
      - Bekomme ich eine Bestätigung über den Anschlussvertrag?
      - Ich habe den Hauskauf gemeldet und nichts gehört, müssen die das bestätigen?
      - Wie schnell muss der Netzbetreiber meine Anmeldung bestätigen?
      - Kriege ich was Schriftliches, dass ich jetzt Anschlussnehmer bin?
      - vertragsbestätigung an neukunden pflicht?
      - Worauf muss das Bestätigungsschreiben hinweisen?
      - Warum schickt mir der Netzbetreiber nach dem Einzug eine Bestätigung?
      - Reicht es, wenn der Vertragsschluss am Telefon bestätigt wird?
      - Habe ich Anspruch auf einen Nachweis des Vertrags in Textform?
      - Will I get confirmation of my connection contract?
      - Must the operator acknowledge my notice in writing?
      - How soon do they confirm that I am the new customer?
  - id: moving-in-notice
    title: {de: Einzug melden, en: Reporting a move-in}
    questions:
      - Muss ich mich beim Einzug beim Netzbetreiber melden?
      - Wir sind neu in der Wohnung und nutzen schon Strom, wem sage ich das?
      - Bis wann muss ich mitteilen, dass ich den Anschluss jetzt nutze?
      - Ich ziehe nächste Woche ein, muss das Netz davon wissen?
      - einzug neuer mieter, meldepflicht beim nb?
      - Ist die Aufnahme der Anschlussnutzung anzuzeigen?
      - Ich habe einen Laden übernommen, muss ich den Strombezug anmelden?
      - Hab vergessen, mich nach dem Umzug in die neue Bude anzumelden, ist das Pflicht?
      - Als Nachmieter muss ich dem Netzbetreiber nichts sagen, oder?
      - Do I have to tell the grid operator when I move in?
      - We just moved into a flat, whom do we notify?
      - When must I report that I have started using the connection?
      - Ab Montag wohne ich in der neuen Wohnung. Wem sage ich, dass ich dort Strom beziehe?
      - Neuer Mieter nimmt die Anschlussnutzung auf, Mitteilungspflicht?
      - I have just taken over a flat and started using power. Must the grid company be told?
      - Wir eröffnen einen Laden in gemieteten Räumen, ist der Nutzungsbeginn anzuzeigen?
  - id: use-relationship-start
    title: {de: Wie die Anschlussnutzung zustande kommt, en: How use of a connection begins}
    questions:
      - Wie kommt das Anschlussnutzungsverhältnis zustande?
      - Ich habe nie etwas unterschrieben, wieso bin ich Anschlussnutzer?
      - Entsteht schon durch Lichtanmachen ein Rechtsverhältnis mit dem Netzbetreiber?
      - Ab wann gelte ich als Nutzer des Anschlusses?
      - Brauche ich einen Liefervertrag, bevor ich zum ersten Mal Strom entnehme?
      - anschlussnutzung konkludent durch entnahme?
      - Welche Voraussetzungen hat die Anschlussnutzung?
      - Darf ich Strom ziehen, obwohl ich noch keinen Anbieter habe?
      - Beginnt die Anschlussnutzung auch in der Ersatzversorgung?
      - When do I become a connection user?
      - Does simply using power create a relationship with the operator?
      - Must I have a supplier before I first draw power?
  - id: supplier-loses-access
    title: {de: Der Lieferant verliert den Netzzugang, en: The supplier loses grid access}
    questions:
      - Mein Stromanbieter darf das Netz nicht mehr nutzen, was passiert jetzt?
      - Wer sagt mir Bescheid, wenn mein Lieferant ausfällt?
      - Mein Versorger ist pleite und fliegt aus dem Netz, werde ich informiert?
      - Warum schreibt mir der Netzbetreiber etwas von Ersatzversorgung?
      - lieferantenrahmenvertrag gekündigt, müssen wir kd informieren
      - Erfährt der Grundversorger, wenn mein Anbieter den Netzzugang verliert?
      - Welche Pflichten hat der Netzbetreiber beim Wegfall des Netzzugangs?
      - Der Billiganbieter ist insolvent, wer springt ein?
      - Muss man mich auf die Grundversorgung hinweisen, wenn mein Anbieter nicht mehr liefern darf?
      - What happens if my supplier loses grid access?
      - Will I be told if my energy company goes bust?
      - Why am I being pointed to substitute supply?
  - id: conditions-change
    title: {de: Änderung von Preisen und Bedingungen, en: Changes to prices and conditions}
    questions:
      - Darf der Netzbetreiber seine Preise einfach erhöhen?
      - Ab wann wird ein geändertes Preisblatt wirksam?
      - Muss ich informiert werden, wenn sich die Bedingungen ändern?
      - Können die mitten im Monat die Gebühren anheben?
      - Wo werden Änderungen der Ergänzenden Bedingungen bekannt gemacht?
      - preisanpassung eb, öffentliche bekanntgabe nötig?
      - Dürfen neue Pauschalen rückwirkend eingeführt werden?
      - Muss die Regulierungsbehörde von neuen TAB erfahren?
      - Die haben heimlich die Regeln geändert, ist das erlaubt?
      - Can the operator change its prices at any time?
      - When do amended conditions take effect?
      - How must a price rise be announced?
      - Ab wann werden geänderte Bedingungen oder neue Preise wirksam?
      - Muss eine Änderung des Preisblatts vorher veröffentlicht werden?
      - Can the operator change its terms without telling anyone?
      - Wie erfahre ich, wenn sich die Ergänzenden Bedingungen ändern?
      - Dürfen die Preise einfach so geändert werden, ohne dass ich informiert werde?
      - Ab wann werden geänderte Ergänzende Bedingungen wirksam?
      - Darf der Netzbetreiber sein Preisblatt einfach ändern, und wie erfahre ich davon?
      - How must changes to the terms be announced?
  - id: contract-contents
    title: {de: Angaben im Anschlussvertrag, en: Details in the connection contract}
    questions:
      - Was muss im Netzanschlussvertrag drinstehen?
      - Warum will der Netzbetreiber mein Geburtsdatum für den Vertrag?
      - Welche Angaben muss ich für den Vertrag machen?
      - Steht im Vertrag, wie viel Leistung für mich vorgehalten wird?
      - pflichtangaben netzanschlussvertrag
      - Muss ich als Firma die Registernummer angeben?
      - Gehört die Zählernummer in den Anschlussvertrag?
      - Bin ich verpflichtet, fehlende Kundendaten nachzuliefern?
      - Welchen Inhalt soll der Vertrag mindestens haben?
      - What must the connection contract contain?
      - Do I have to give my date of birth for the contract?
      - Does the contract state my capacity?
      - Welche Angaben gehören in den Anschlussvertrag?
      - Welchen Inhalt muss der Vertrag über den Netzanschluss haben?
  - id: copy-of-conditions
    title: {de: Die Bedingungen erhalten, en: Getting a copy of the conditions}
    questions:
      - Kann ich die Allgemeinen Bedingungen auf Papier bekommen?
      - Ich habe kein Internet, schickt man mir die Bedingungen zu?
      - Kostet ein Ausdruck der NAV beim Netzbetreiber etwas?
      - Wo kann ich das Kleingedruckte nachlesen?
      - kd will agb per post, müssen wir?
      - Müssen die Bedingungen auf der Homepage stehen?
      - Mir hat nie jemand die Vertragsbedingungen ausgehändigt, ist das in Ordnung?
      - Habe ich als Bestandskunde Anspruch auf ein Exemplar?
      - Bekommen Neukunden den Verordnungstext unaufgefordert?
      - Can I get a paper copy of the general conditions?
      - Must the terms be published on the website?
      - Is a copy of the terms free?
      - Muss mir der Netzbetreiber seine Allgemeinen Bedingungen kostenlos aushändigen?
      - Müssen die Bedingungen im Internet veröffentlicht sein?
      - Am I entitled to a free copy of the general terms?
  - id: online-application
    title: {de: Den Anschluss online beauftragen, en: Ordering the connection online}
    questions:
      - Kann ich den Hausanschluss online beantragen?
      - Muss der Netzbetreiber ein Internetportal für Anschlussaufträge haben?
      - Geht die Bestellung auch digital statt auf Papier?
      - Die wollen den Antrag per Fax, muss das nicht übers Web gehen?
      - onlineantrag netzanschluss pflicht seit wann
      - Lässt sich der Auftrag über die Homepage erteilen?
      - Habe ich ein Recht auf elektronische Beauftragung des Anschlusses?
      - Kann ich den Neuanschluss vom Handy aus bestellen?
      - Muss auch der weitere Ablauf nach dem Auftrag im Netzportal möglich sein?
      - Can I apply for a connection online?
      - Must the operator offer a web portal for orders?
      - Is there a digital way to order the connection?
  - id: construction-time-notice
    title: {de: Auskunft über die Bauzeit, en: Being told how long the work takes}
    questions:
      - Wie lange dauert es, bis mein Hausanschluss gebaut ist?
      - Bis wann muss mir der Netzbetreiber sagen, wie lange es dauert?
      - Ich habe vor drei Wochen beauftragt und nichts gehört, gibt es eine Frist?
      - Der Anschluss muss doch in zehn Tagen fertig sein, oder?
      - Gibt es eine gesetzliche Frist für die Herstellung des Anschlusses?
      - auftrag ha eingegangen, frist für rückmeldung zeitbedarf
      - Wann erfahre ich, wann das Kabel gelegt wird?
      - Mit welcher Wartezeit muss ich beim Neuanschluss rechnen?
      - Wie schnell müssen die auf meinen Anschlussauftrag reagieren?
      - How long does it take to get connected?
      - When must the operator tell me the expected build time?
      - Is there a legal deadline for building my connection?
      - Ich habe vor Wochen bestellt und höre nichts. Bis wann müssen die mir sagen, wie lange es dauert?
      - gibt es eine frist für die herstellung des ha
      - Wie lange muss ich auf meinen Anschluss warten?
      - How soon must the operator tell me how long the connection will take?
      - Innerhalb welcher Frist muss der Netzbetreiber mir den Zeitbedarf für den Anschluss nennen?
      - Wie schnell wird der Hausanschluss nach dem Auftrag gebaut?
      - Ich habe vor drei Wochen den Anschluss beauftragt und noch keinen Termin. Gibt es da eine gesetzliche Frist?
      - Wie lange darf sich der Netzbetreiber mit dem Hausanschluss Zeit lassen?
      - Bis wann muss man mir sagen, wie lange die Herstellung dauern wird?
      - Ich habe den Anschluss vor drei Wochen beauftragt und nichts gehört. Gibt es eine Frist für die Rückmeldung?
  - id: connection-position
    title: {de: Art und Lage des Anschlusses, en: Type and position of the connection}
    questions:
      - Wer entscheidet, wo der Hausanschluss ins Haus kommt?
      - Darf ich beim Verlauf des Kabels mitreden?
      - Kann ich mir aussuchen, ob Erdkabel oder Freileitung?
      - Der Netzbetreiber plant die teuerste Strecke, muss ich das hinnehmen?
      - Wer legt Art, Zahl und Lage der Anschlüsse fest?
      - trasse ha, hat kd mitspracherecht
      - Muss auf eine für mich günstige Lösung geachtet werden?
      - Ich will den Anschluss lieber auf der Garagenseite, wer hat das letzte Wort?
      - Werde ich gefragt, bevor die Leitungsführung festgelegt wird?
      - Who decides where the cable enters my house?
      - Do I have a say in the route of the connection?
      - Must the operator consider the cheapest option for me?
      - Darf ich mitbestimmen, an welcher Hausseite das Kabel reinkommt?
      - Wer legt Art, Zahl und Lage der Hausanschlüsse fest?
      - Habe ich ein Mitspracherecht, an welcher Hausseite das Kabel ankommt?
      - Wer legt Art, Zahl und Lage des dauerhaften Netzanschlusses fest?
      - Die Planer wollen den Anschluss in die Garage legen, ich hätte ihn lieber im Keller. Wer hat das letzte Wort?
      - Do I get a say in where the cable enters my house?
  - id: joint-laying
    title: {de: Recht auf gemeinsame Verlegung, en: Right to joint laying}
    questions:
      - Kann ich verlangen, dass Strom, Wasser und Glasfaser zusammen verlegt werden?
      - Muss sich der Netzbetreiber mit den anderen Versorgern abstimmen?
      - Ich will nicht dreimal den Garten aufreißen, wer koordiniert das?
      - Habe ich ein Recht auf gemeinsame Verlegung der Gewerke?
      - Muss die Telefongesellschaft auf meinen Wunsch beteiligt werden?
      - kd wünscht koordinierung mit gas wasser tk, sind wir verpflichtet
      - Die weigern sich, mit dem Wasserwerk zu reden, dürfen die das?
      - Wer holt die anderen Sparten ins Boot?
      - Besteht ein Anspruch auf Beteiligung weiterer Leitungsbauer?
      - Can I insist that all utilities are laid together?
      - Must the operator coordinate with the water and telecoms firms?
      - Do I have a right to joint laying?
      - Muss der Netzbetreiber sich auf meinen Wunsch mit der Telekom und dem Wasserwerk abstimmen?
      - Die Straße soll nur einmal aufgerissen werden. Habe ich Anspruch auf Koordination der Gewerke?
  - id: who-builds-connection
    title: {de: Wer den Anschluss baut, en: Who builds the connection}
    questions:
      - Kann ich den Hausanschluss von einer Firma meiner Wahl bauen lassen?
      - Wer stellt den Netzanschluss her?
      - Darf der Netzbetreiber einen Subunternehmer schicken?
      - Mein Elektriker wäre billiger, darf der das Anschlusskabel legen?
      - Kann ich bei der Auswahl der Baufirma mitreden?
      - kd will bestimmten nachunternehmer, geht das
      - Warum kommt eine Fremdfirma statt der Stadtwerke?
      - Muss ich den Anschluss zwingend vom Netzbetreiber machen lassen?
      - Ich möchte diesen Bautrupp nicht, darf ich einen anderen vorschlagen?
      - Can I choose the contractor for my connection?
      - Who actually builds the connection?
      - May the operator use a subcontractor?
      - Darf ich mir die Firma aussuchen, die den Anschluss herstellt?
      - Can I choose the contractor who builds the connection?
  - id: space-for-connection-box
    title: {de: Platz für den Hausanschlusskasten, en: Space for the service box}
    questions:
      - Muss ich einen Platz für den Hausanschlusskasten bereitstellen?
      - Welche Anforderungen gelten für den Hausanschlussraum?
      - Was muss baulich fertig sein, bevor der Anschluss kommt?
      - Wo darf der Anschlusskasten hängen?
      - hak platz nach din 18012?
      - Wir bauen ohne Keller, wer sorgt für eine geeignete Stelle für den Kasten?
      - Welche Norm gilt für die Anschlussnische?
      - Wer schafft die baulichen Voraussetzungen für den Netzanschluss?
      - Brauche ich einen eigenen Raum für den Hauptverteiler?
      - Do I have to provide space for the service box?
      - What standard applies to the connection room?
      - What must I prepare in the building for the connection?
      - Muss ich eine Stelle für den Anschlusskasten bereitstellen?
      - Welche baulichen Voraussetzungen muss ich für den Anschluss schaffen?
  - id: connection-ownership
    title: {de: Wem der Anschluss gehört, en: Who owns the connection}
    questions:
      - Wem gehört der Hausanschluss?
      - Ich habe das Kabel bezahlt, dann ist es doch meins?
      - Ist der Hausanschlusskasten mein Eigentum?
      - Wer ist Eigentümer der Zuleitung in meinem Garten?
      - eigentum ha bei kd oder nb
      - Gehört der Dachständer mir oder den Stadtwerken?
      - Geht die Leitung nach der Bezahlung in meinen Besitz über?
      - Zählt der Netzanschluss zu den Betriebsanlagen des Netzbetreibers?
      - Warum gehört mir der Anschluss nicht, obwohl er auf meinem Grund liegt?
      - Who owns the service cable?
      - I paid for the connection, is it mine?
      - Is the service box my property?
      - Ich hab das Kabel doch bezahlt, ist es dann meins?
      - I paid for the service cable, so do I own it?
      - Wem gehört das Kabel zwischen Straße und Haus?
  - id: connection-upkeep
    title: {de: Wartung und Eingriffe am Anschluss, en: Upkeep of and work on the connection}
    questions:
      - Wer ist für Wartung und Reparatur des Hausanschlusses zuständig?
      - Darf ich den Hausanschlusskasten selbst versetzen?
      - Das Anschlusskabel ist alt und marode, wer erneuert es?
      - Kann mein Elektriker die Zuleitung von der Straße abklemmen?
      - Darf ich die Panzersicherung selber wechseln?
      - instandhaltung netzanschluss, wer macht das
      - Wir wollen den Dachständer eigenhändig abbauen, ist das erlaubt?
      - Muss ich mich um den Unterhalt der Anschlussleitung kümmern?
      - Darf ich am Anschlusskasten herumschrauben?
      - Who maintains the service connection?
      - May I move or remove the service box myself?
      - Who renews an old supply cable?
      - Das Anschlusskabel ist altersschwach. Wer muss es instand setzen?
      - Who maintains and repairs the service line?
      - Wer zahlt die Reparatur, wenn das Hausanschlusskabel von allein kaputtgeht?
      - Who is responsible for repairing the cable between the street and my house?
      - Wer muss den Hausanschluss erneuern, wenn er alt und marode ist?
      - Darf ich das Anschlusskabel bei der Renovierung selber ein Stück umlegen?
      - Wer darf am Netzanschluss arbeiten, nur der Netzbetreiber?
      - Darf der Abbruchunternehmer den Stromanschluss selbst abklemmen?
      - Das Anschlusskabel ist altersschwach. Wessen Aufgabe ist die Erneuerung?
      - Darf jemand anderes als der Netzbetreiber etwas am Hausanschluss verändern?
      - Sind Eingriffe am Netzanschluss durch den Kunden oder seinen Installateur erlaubt?
  - id: connection-keep-accessible
    title: {de: Den Anschluss zugänglich halten, en: Keeping the connection accessible}
    questions:
      - Darf ich den Hausanschlusskasten verkleiden?
      - Kann ich einen Schrank vor den Anschlusskasten stellen?
      - Muss der Hausanschluss frei zugänglich bleiben?
      - Darf ich die Anschlussleitung mit einer Terrasse überbauen?
      - hak zugebaut, zulässig?
      - Wir wollen den Kasten hinter Rigips verstecken, geht das?
      - Muss ich den Anschluss vor Beschädigung schützen?
      - Darf ich über dem Stromkabel einen Baum pflanzen?
      - Ist es schlimm, wenn der Hausanschluss im Keller zugestellt ist?
      - May I box in the service connection?
      - Must the connection remain accessible?
      - Can I build over the supply cable?
      - Wir möchten über der Stromleitung einen Baum pflanzen oder ein Gartenhaus bauen. Ist das erlaubt?
      - Darf ich über das Hausanschlusskabel eine Garage bauen?
      - Darf ich den Hausanschlusskasten hinter einer Trockenbauwand verschwinden lassen?
      - Kann ich über dem Anschlusskabel eine Terrasse oder Garage bauen?
      - Wir möchten ein Regal vor den Anschlusskasten stellen, erlaubt?
      - May I box in or build over the service connection?
  - id: report-connection-damage
    title: {de: Schäden am Anschluss melden, en: Reporting damage to the connection}
    questions:
      - Muss ich melden, wenn die Plombe fehlt?
      - Der Bagger hat das Hausanschlusskabel erwischt, was muss ich tun?
      - Der Anschlusskasten hat einen Riss, wem sage ich Bescheid?
      - Wie schnell muss ich einen Schaden am Hausanschluss anzeigen?
      - Der Sturm hat den Dachständer verbogen, wer muss das wissen?
      - plombe am hak ab, meldepflicht?
      - Die Hausanschlusssicherung ist verschmort, muss ich das mitteilen?
      - Ich habe die Zuleitung angebohrt, kann ich das für mich behalten?
      - Das Siegel ist abgerissen, was nun?
      - Do I have to report a missing seal?
      - I damaged the supply cable, whom do I tell?
      - How soon must damage to the connection be reported?
      - Am Hausanschlusskasten ist etwas kaputt. Muss ich das jemandem sagen?
      - Beim Umgraben habe ich das Hausanschlusskabel angeritzt. Muss ich das jemandem sagen?
      - Mir ist aufgefallen, dass am Anschlusskasten die Plombe fehlt. Was habe ich zu tun?
      - Deckel vom HAK gerissen, meldepflichtig?
      - The seal on my service box is missing, must I report it?
      - Wie verhalte ich mich, wenn am Hausanschluss etwas kaputtgegangen ist?
      - Der Anschlusskasten ist verschmort. Was muss ich jetzt machen?
      - Something has broken on my service connection, what should I do?
  - id: operator-changes-connection
    title: {de: Änderungen durch den Netzbetreiber, en: Changes decided by the operator}
    questions:
      - Darf der Netzbetreiber meinen Anschluss gegen meinen Willen ändern?
      - Muss ich angehört werden, bevor der Hausanschluss umgebaut wird?
      - Wer bestimmt über Änderungen am Netzanschluss?
      - Die wollen von sich aus meinen Anschluss versetzen, habe ich ein Veto?
      - netzbedingte änderung ha, anhörung kd nötig?
      - Können die Stadtwerke ungefragt meinen Anschlusskasten umbauen?
      - Zählen meine Interessen, wenn das Netz meinen Anschluss umstellt?
      - Braucht der Netzbetreiber mein Einverständnis für einen Umbau?
      - Ich bin mit der geplanten Anschlussänderung nicht einverstanden, wer entscheidet?
      - Can the operator alter my connection without asking?
      - Who decides on changes to the connection?
      - Must I be heard before they modify it?
      - Der Netzbetreiber will von sich aus meinen Anschluss umbauen. Muss er mich anhören?
      - Can the operator alter my connection without consulting me?
  - id: flat-rates-allowed
    title: {de: Pauschalen für den Anschluss, en: Flat rates for the connection}
    questions:
      - Darf der Hausanschluss überhaupt pauschal abgerechnet werden?
      - Warum zahle ich einen Festpreis, obwohl die nur zwei Stunden da waren?
      - Muss die Anschlusspauschale nachvollziehbar sein?
      - Kann ich eine Abrechnung nach echten Kosten statt der Pauschale verlangen?
      - Muss Eigenleistung bei einer Pauschale laut Gesetz angerechnet werden?
      - pauschalierung anschlusskosten zulässig nach nav?
      - Auf der Anschlussrechnung steht nur eine Summe, müssen die Bestandteile drauf?
      - Worauf darf sich ein Pauschalpreis stützen?
      - Ist ein Einheitspreis für alle Anschlüsse rechtens?
      - Is a flat rate for the connection lawful?
      - Must the operator break down its lump sum?
      - Does the law require credit for my own work in a flat rate?
      - Ist es überhaupt zulässig, Anschlusskosten nach Durchschnittswerten abzurechnen?
      - Muss ich aus der Kostenberechnung erkennen können, wie sich die Pauschale zusammensetzt?
      - Verlangt die Verordnung, dass Eigenleistung bei Pauschalpreisen berücksichtigt wird?
      - Does the law permit lump sums for connection costs?
  - id: refund-later-connections
    title: {de: Erstattung bei späteren Anschlüssen, en: Refund when others connect later}
    questions:
      - Der Nachbar wird jetzt an meine Leitung angeschlossen, bekomme ich Geld zurück?
      - Ich habe die lange Zuleitung allein bezahlt und nun hängen sich andere dran, was gilt?
      - Werden die Kosten neu aufgeteilt, wenn weitere Häuser dazukommen?
      - Wie lange habe ich Anspruch auf Erstattung, wenn mein Kabel mitgenutzt wird?
      - nachanschluss innerhalb 10 jahre, rückerstattung?
      - Mein Anschluss ist Teil des Ortsnetzes geworden, steht mir ein Ausgleich zu?
      - Wir waren die Ersten in der Straße, müssen sich Nachzügler beteiligen?
      - Nach sieben Jahren baut nebenan jemand und profitiert von unserem Kabel, kriegen wir was wieder?
      - Gibt es eine Zehnjahresregel bei Anschlusskosten?
      - Do I get a refund if neighbours later connect to my line?
      - Are costs re-split when more houses join?
      - I paid for the whole cable and now others use it, what am I owed?
      - Wir haben die lange Leitung damals allein bezahlt, nun hängen sich neue Häuser dran. Steht uns ein Ausgleich zu?
      - Others are now being connected to the line I paid for. Do I get anything back?
      - Kriege ich Geld zurück, wenn nach ein paar Jahren weitere Häuser an meine Leitung kommen?
      - Vor sechs Jahren habe ich eine lange Zuleitung bezahlt, jetzt wird der Neubau nebenan daran angeschlossen. Bekomme ich etwas erstattet?
      - Wie viele Jahre lang gibt es eine Erstattung, wenn andere meinen Anschluss mitnutzen?
  - id: transformer-space
    title: {de: Platz für einen Trafo, en: Space for a transformer}
    questions:
      - Muss ich einen Trafo auf meinem Grundstück dulden?
      - Bekomme ich Miete für die Trafostation auf meinem Hof?
      - Darf der Netzbetreiber einen Raum für einen Transformator verlangen?
      - Dürfen über das Trafohäuschen bei mir auch andere versorgt werden?
      - trafo für anschluss nötig, stellplatz unentgeltlich?
      - Für unsere Halle braucht es eine Station, wer stellt die Fläche?
      - Gibt es Pacht oder Entschädigung für den Umspanner?
      - Wie lange muss ich den Traforaum zur Verfügung stellen?
      - Die wollen eine Transformatorenanlage in unseren Keller setzen, dürfen die das?
      - Must I provide space for a transformer?
      - Do I get rent for a substation on my land?
      - May the transformer on my plot serve others?
      - Muss ich in meinem Gebäude einen Raum für einen Trafo hergeben?
      - Can I be made to provide room for a transformer free of charge?
  - id: transformer-after-end
    title: {de: Trafo nach Vertragsende, en: Transformer after the contract ends}
    questions:
      - Wie lange bleibt der Trafo nach der Kündigung noch stehen?
      - Wir haben den Anschluss aufgegeben, muss die Trafostation sofort weg?
      - Muss ich den Transformator nach Vertragsende weiter dulden?
      - Der Betrieb ist zu, wann verschwindet das Trafohäuschen?
      - nachlauf duldung trafo nach vertragsende
      - Bekomme ich Geld, wenn die Station nach der Kündigung stehen bleibt?
      - Wann kriege ich den Traforaum zurück?
      - Welche Duldungsfrist gilt für Transformatorenanlagen?
      - Kein Vertrag mehr, also darf der Trafo auch nicht bleiben, richtig?
      - How long may the transformer stay after I terminate?
      - Must the substation go when the contract ends?
      - When do I get the transformer room back?
  - id: transformer-relocation
    title: {de: Trafo versetzen, en: Moving a transformer}
    questions:
      - Kann ich verlangen, dass der Trafo versetzt wird?
      - Die Trafostation steht unserem Anbau im Weg, wer zahlt das Umsetzen?
      - Das Trafohäuschen brummt unerträglich, muss es woanders hin?
      - Wer trägt die Kosten für die Verlegung eines Transformators?
      - verlegung trafostation kostenträger
      - Der Trafo versorgt nur uns, zahlen wir den Umzug selbst?
      - Wann ist ein Trafostandort nicht mehr zumutbar?
      - Ich will die Station in eine andere Ecke vom Hof haben, geht das?
      - Habe ich Anspruch auf einen anderen Standort für die Transformatorenanlage?
      - Can I have the transformer moved?
      - Who pays to relocate a substation on my land?
      - The transformer is in the way of our extension, what are my rights?
  - id: bkz-shown-separately
    title: {de: Baukostenzuschuss getrennt ausweisen, en: Showing the contribution separately}
    questions:
      - Muss der Baukostenzuschuss auf der Rechnung extra stehen?
      - Dürfen BKZ und Anschlusskosten in einer Summe abgerechnet werden?
      - Warum sind im Angebot zwei getrennte Posten für Anschluss und Zuschuss?
      - Kann ich eine Aufschlüsselung von Baukostenzuschuss und Hausanschluss verlangen?
      - bkz und nak getrennt ausweisen pflicht?
      - Ist der BKZ nicht schon in den Anschlusskosten enthalten?
      - Bei mir ist der Netzbeitrag in der Gesamtsumme versteckt, ist das erlaubt?
      - Sind Zuschuss und Netzanschlusskosten gesondert zu errechnen?
      - Muss der BKZ aufgegliedert werden?
      - Must the contribution be itemised separately?
      - Can BKZ and connection costs be lumped together?
      - Why are there two separate items on my offer?
      - Im Angebot steht nur eine Gesamtsumme. Müssen Anschlusskosten und BKZ nicht getrennt sein?
      - Darf der BKZ einfach in den Anschlusskosten versteckt werden?
      - Habe ich Anspruch auf eine Aufgliederung von Zuschuss und Herstellungskosten?
  - id: land-use-duty
    title: {de: Leitungen auf dem Grundstück dulden, en: Tolerating lines on your land}
    questions:
      - Muss ich einen Strommast auf meinem Grundstück dulden?
      - Darf der Netzbetreiber Kabel fürs Ortsnetz durch meinen Garten legen?
      - Bekomme ich eine Entschädigung für die Leitung über meinem Grund?
      - Die wollen einen Verteilerkasten auf mein Grundstück stellen, kann ich Nein sagen?
      - duldungspflicht grundstücksbenutzung, umfang?
      - Gilt die Duldung auch für meine Wiese ohne Stromanschluss?
      - Kann ich Pacht für fremde Stromleitungen auf meinem Acker verlangen?
      - Hat der Netzbetreiber ein Leitungsrecht ohne Grundbucheintrag?
      - Gilt die Pflicht zur Duldung auch für öffentliche Wege?
      - Must I allow power lines across my land?
      - Am I paid for a pole in my garden?
      - Can I refuse a distribution cabinet on my property?
      - Der Netzbetreiber möchte über unsere Wiese eine Leitung fürs Ortsnetz führen. Können wir das verbieten?
      - Bekomme ich eine Entschädigung oder Pacht für Leitungen auf meinem Land?
      - Bin ich als Eigentümer verpflichtet, fremde Stromkabel unentgeltlich zuzulassen?
      - Do I have to put up with the operator's cables crossing my land?
      - Darf der Netzbetreiber ohne meine Erlaubnis einen Mast auf meinen Acker stellen?
      - Über mein Dach läuft die Leitung für die Nachbarhäuser. Muss ich das akzeptieren?
      - Der Netzbetreiber will einen Kabelverteilerschrank in meinen Vorgarten setzen. Muss ich das erlauben?
      - Muss ich eine Stromleitung auf meinem Grundstück hinnehmen, die gar nicht mich versorgt?
      - Bekomme ich eine Entschädigung für den Verteilerkasten auf meinem Grund?
      - Der Netzbetreiber will ein Ortsnetzkabel durch unseren Vorgarten ziehen. Kann ich Nein sagen?
      - Do I have to allow a pole on my land for free?
  - id: land-use-for-neighbour
    title: {de: Der Anschluss des Nachbarn, en: A neighbour's connection}
    questions:
      - Muss ich das Stromkabel des Nachbarn durch meinen Garten lassen?
      - Das Haus hinter uns soll über unser Grundstück angeschlossen werden, darf ich ablehnen?
      - Der Nachbar hätte selbst Platz, warum soll seine Leitung bei mir durch?
      - Darf meine Zuleitung über das Nachbargrundstück laufen?
      - hinterlieger anschluss über fremdgrundstück, duldung?
      - Mein Nachbar verweigert die Durchleitung zu unserem Neubau, darf er das?
      - Die wollen für nebenan meine Einfahrt aufgraben, muss ich das hinnehmen?
      - Wann darf ein Grundstück für den Anschluss eines anderen benutzt werden?
      - Wir bauen in zweiter Reihe, muss der Vordermann das Kabel dulden?
      - Must I let my neighbour's cable cross my garden?
      - Can my connection run over the plot next door?
      - May I refuse a line that serves only the house behind?
  - id: land-use-notice
    title: {de: Ankündigung von Arbeiten auf dem Grundstück, en: Notice of works on your land}
    questions:
      - Muss mir vorher gesagt werden, wenn auf meinem Grundstück Leitungen verlegt werden?
      - Plötzlich stand ein Bagger vom Netzbetreiber im Garten, dürfen die das ohne Ankündigung?
      - Wie früh erfahre ich, dass ein Mast auf meinen Grund kommt?
      - Werde ich über den Umfang der Grabungen auf meinem Land informiert?
      - benachrichtigung eigentümer vor inanspruchnahme grundstück
      - Die haben unangemeldet meine Wiese aufgegraben, ist das erlaubt?
      - Gibt es eine Vorlaufzeit, bevor das Netz meinen Boden nutzt?
      - Muss der Netzbetreiber Bauarbeiten auf Privatgrund anmelden?
      - Habe ich ein Recht zu wissen, was die bei mir verlegen wollen?
      - Must I be told before they dig on my land?
      - How much notice do I get of a new pole on my plot?
      - Can they lay cables on my property unannounced?
      - Auf meiner Wiese stehen plötzlich Bagger für eine Netzleitung. Hätte man mich benachrichtigen müssen?
      - Muss der Eigentümer über Art und Umfang der Grundstücksbenutzung informiert werden?
      - Must I be told before they run a line over my land?
  - id: land-equipment-relocation
    title: {de: Masten und Netzleitungen versetzen, en: Moving poles and grid lines}
    questions:
      - Der Strommast steht meiner neuen Einfahrt im Weg, muss er versetzt werden?
      - Wer zahlt, wenn ein Ortsnetzkabel auf meinem Grundstück umgelegt werden muss?
      - Kann ich verlangen, dass der Verteilerkasten von meinem Grund wegkommt?
      - Durch unser Baufeld läuft eine Leitung, die die ganze Straße versorgt. Wer trägt die Verlegung?
      - umverlegung netzleitung privatgrund unzumutbar, kostenträger
      - Die Freileitung zum Nachbarn stört beim Aufstocken, habe ich Anspruch auf Verlegung?
      - Muss ich das Versetzen eines fremden Masts selbst bezahlen?
      - Wann sind Netzeinrichtungen auf meinem Grundstück nicht mehr zumutbar?
      - Der graue Kasten blockiert unseren Carport, was kann ich tun?
      - Can I have a pole on my land moved?
      - Who pays to reroute a grid cable that crosses my plot?
      - A street cabinet blocks my drive, must they relocate it?
      - Der Verteilerkasten des Netzbetreibers steht genau da, wo wir bauen wollen. Wer zahlt das Umsetzen?
      - Der Mast des Ortsnetzes steht genau da, wo unsere Einfahrt hin soll. Wer zahlt die Verlegung?
      - Eine fremde Versorgungsleitung quert mein Baufeld, kann ich ihre Umlegung verlangen?
      - A street cabinet on my land blocks my extension, must they move it at their expense?
  - id: land-use-after-end
    title: {de: Leitungen nach dem Ende der Nutzung, en: Lines after use has ended}
    questions:
      - Ich beziehe keinen Strom mehr, wie lange dürfen die Leitungen noch auf meinem Grundstück bleiben?
      - Muss der Mast weg, wenn der Anschluss stillgelegt ist?
      - Wie lange gilt die Duldungspflicht nach Ende der Anschlussnutzung?
      - Das Haus ist abgerissen, muss ich die Netzkabel weiter dulden?
      - nachduldung leitungen nach einstellung nutzung
      - Bekomme ich Geld, wenn die Einrichtungen nach der Stilllegung stehen bleiben?
      - Wir sind jetzt autark, wann verschwindet der Verteilerkasten?
      - Endet das Leitungsrecht sofort mit meiner Abmeldung?
      - Ab wann muss ich Masten auf einem ungenutzten Grundstück nicht mehr hinnehmen?
      - How long can lines stay after I stop using power?
      - Must the pole go once the supply is given up?
      - Do I still have to tolerate cables on a disused plot?
      - Wie viele Jahre muss ich Leitungen noch dulden, nachdem ich keinen Strom mehr beziehe?
      - How long must poles stay on my land after I stop using the connection?
  - id: installation-responsibility
    title: {de: Verantwortung für die Hauselektrik, en: Responsibility for the wiring}
    questions:
      - Wer ist für die Elektrik im Haus verantwortlich?
      - Muss sich der Mieter oder der Vermieter um die Hausinstallation kümmern?
      - Repariert der Netzbetreiber auch meinen Sicherungskasten?
      - Ich habe vermietet, bin ich trotzdem für die Leitungen zuständig?
      - verantwortung kundenanlage hinter hak
      - Wer muss die Steigleitung instand halten?
      - Die Kabel in der Wand sind uralt, wessen Sache ist das?
      - Bin ich auch für den Zähler verantwortlich, der mir nicht gehört?
      - Wer steht für den ordnungsgemäßen Zustand der elektrischen Anlage ein?
      - Who is responsible for the wiring inside the house?
      - Is the landlord still responsible for the installation?
      - Does the grid operator look after my fuse board?
      - Hinter der Hauptsicherung ist was defekt. Ist das mein Problem oder eures?
      - Wer ist für die Leitungen hinter der Hausanschlusssicherung verantwortlich?
      - Ich habe das Haus vermietet. Bleibe ich für den Zustand der Elektroanlage zuständig?
      - Who is responsible for the wiring beyond the main fuse?
  - id: installer-register
    title: {de: Installateurverzeichnis, en: Register of installers}
    questions:
      - Muss mein Elektriker bei genau diesem Netzbetreiber eingetragen sein?
      - Mein Installateur kommt aus einem anderen Bundesland, darf er hier arbeiten?
      - Wie kommt ein Betrieb ins Installateurverzeichnis?
      - Darf der Netzbetreiber die Eintragung verweigern?
      - eintrag bei fremdem vnb ausreichend?
      - Muss ich einen ortsansässigen Elektriker nehmen?
      - Welche Voraussetzung gilt für die Aufnahme in die Installateurliste?
      - Ich bin Elektromeister, was muss ich für die Konzession nachweisen?
      - Gilt die Zulassung meiner Elektrofirma auch in anderen Netzgebieten?
      - Must my electrician be registered with this particular operator?
      - What is needed to get on the installer register?
      - Can I use a registered installer from another town?
  - id: approved-materials
    title: {de: Zulässiges Material, en: Permitted materials}
    questions:
      - Welche Prüfzeichen muss mein Elektromaterial haben?
      - Darf ich Sicherungen ohne CE-Zeichen einbauen lassen?
      - Ist das VDE-Zeichen Pflicht?
      - Ich habe Schalter im Ausland gekauft, sind die hier zulässig?
      - material kundenanlage ce vde gs erforderlich?
      - Dürfen Billigteile aus dem Internet in die Verteilung?
      - Werden Bauteile aus der Türkei oder Norwegen anerkannt?
      - Reicht ein GS-Siegel auf dem Gerät?
      - Welche Kennzeichnung brauchen Kabel und Steckdosen?
      - Do components need a CE mark?
      - Can I use electrical parts bought in another EU country?
      - Is a VDE mark required?
  - id: sealing-right
    title: {de: Plombieren, en: Sealing}
    questions:
      - Warum ist mein Zählerschrank unten versiegelt?
      - Welche Bereiche dürfen plombiert werden?
      - Wer muss dafür sorgen, dass die Abdeckung plombierbar ist?
      - plombierung ungemessener bereich rechtsgrundlage
      - Wozu sind die Plomben vor dem Zähler da?
      - Das ist mein Kasten, wieso dürfen die da ein Siegel dranmachen?
      - Muss ich die Anlage fürs Verplomben umrüsten lassen?
      - Kann ich eine Plombe an der Hauptleitung ablehnen?
      - May the operator seal parts of my installation?
      - Why are there seals before the meter?
      - Who has to make the covers sealable?
  - id: voltage-drop
    title: {de: Spannungsfall bis zum Zähler, en: Voltage drop up to the meter}
    questions:
      - Wie hoch darf der Spannungsfall bis zum Zähler sein?
      - Welcher Spannungsabfall ist in der Hauptleitung zulässig?
      - max spannungsfall hak bis zähler
      - Mit welchem Strom rechne ich den Spannungsfall im Vorzählerbereich?
      - Wie viel Prozent Spannung dürfen zwischen Hausanschluss und Zählerschrank verloren gehen?
      - Der Zähler sitzt weit weg vom Anschluss, gibt es eine Grenze für den Spannungsverlust?
      - Sind drei Prozent Spannungsfall vor dem Zähler erlaubt?
      - delta u hauptstromversorgung grenzwert
      - Was sagt die NAV zum Spannungsfall?
      - What voltage drop is allowed before the meter?
      - Is there a limit on voltage loss in the main feed?
      - Which current is used to work out the voltage drop?
  - id: who-switches-on
    title: {de: Wer einschalten darf, en: Who may switch on}
    questions:
      - Darf ich den Strom im Neubau selbst einschalten?
      - Wer darf die Anlage in Betrieb nehmen?
      - Kann mein Elektriker die Hausanschlusssicherungen selber einsetzen?
      - Welchen Teil schaltet der Netzbetreiber zu und welchen der Installateur?
      - ibs bis trennvorrichtung durch installateur zulässig?
      - Alles ist fertig, kann ich einfach den Hauptschalter umlegen?
      - Wer setzt die Installation hinter dem Zähler unter Spannung?
      - Muss zum Zuschalten jemand vom Netz kommen?
      - Braucht der Elektriker eine Erlaubnis, um die Hauptleitung scharf zu schalten?
      - May I switch on the new installation myself?
      - Who is allowed to energise the wiring?
      - Can my electrician put the connection into service?
      - Darf mein Installateur die Hauptsicherungen selbst einsetzen und zuschalten?
      - Wer ist befugt, die Anlage unter Spannung zu setzen?
      - Who is allowed to energise a new installation?
  - id: installation-inspection
    title: {de: Prüfung der Hauselektrik, en: Inspection of the wiring}
    questions:
      - Darf der Netzbetreiber meine Hausinstallation kontrollieren?
      - Können die auch Jahre später noch meine Elektrik überprüfen?
      - Muss man mich auf Sicherheitsmängel hinweisen?
      - Darf der Netzbetreiber verlangen, dass ich Mängel beseitige?
      - prüfrecht kundenanlage nach ibs?
      - Wird meine Anlage vor dem Einschalten abgenommen?
      - Jemand vom Netz will sich unsere Verteilung ansehen, mit welchem Recht?
      - Ich habe eine Mängelliste bekommen, muss ich das reparieren lassen?
      - Wann ist eine Überprüfung der elektrischen Anlage zulässig?
      - May the operator inspect my wiring?
      - Can they make me fix defects they find?
      - Will my installation be checked before switch-on?
      - Jemand vom Netz will sich unsere Elektrik ansehen. Darf der das prüfen?
  - id: defects-refusal
    title: {de: Kein Strom bei gefährlichen Mängeln, en: No power with dangerous defects}
    questions:
      - Darf der Anschluss wegen Mängeln in der Elektrik verweigert werden?
      - Können die mir wegen eines maroden Zählerschranks den Strom abstellen?
      - Was passiert, wenn bei der Prüfung lebensgefährliche Fehler gefunden werden?
      - Der Monteur hat sich geweigert zuzuschalten, weil die Anlage unsicher sei. Darf er das?
      - sicherheitsmangel kundenanlage, müssen wir abschalten
      - Bei welchen Mängeln bleibt der Strom aus?
      - Muss der Netzbetreiber bei Lebensgefahr durch die Installation trennen?
      - Reicht ein kleiner Mangel, um uns nicht anzuschließen?
      - Wird eine brandgefährliche Anlage stillgelegt?
      - Can connection be refused because of faulty wiring?
      - Will they cut me off if my installation is unsafe?
      - Must the operator disconnect a dangerous installation?
      - Bei Gefahr für Leib und Leben durch die Anlage, muss der Netzbetreiber abschalten?
  - id: inspection-no-liability
    title: {de: Keine Gewähr für Ihre Anlage, en: No warranty for your installation}
    questions:
      - Haftet der Netzbetreiber für Mängel, die er bei der Prüfung übersehen hat?
      - Die haben doch angeschlossen, dann ist meine Elektrik ja in Ordnung?
      - Ist die Abnahme eine Garantie für meine Installation?
      - Nach dem Einschalten gab es einen Kabelbrand durch Pfusch, haftet das Netz mit?
      - haftung nb für mängelfreiheit kundenanlage
      - Kann ich den Netzbetreiber belangen, weil er meine Anlage nie geprüft hat?
      - Übernimmt der Prüfer Verantwortung für die Arbeit meines Elektrikers?
      - Was gilt, wenn der Netzbetreiber einen lebensgefährlichen Mangel kannte?
      - Gibt es eine Gewährleistung auf die geprüfte Hauselektrik?
      - Is the operator liable for defects it missed?
      - Does being connected mean my wiring is certified safe?
      - Can I blame them for not inspecting my installation?
      - Haftet der Netzbetreiber für Fehler meiner Anlage, weil er sie abgenommen hat?
      - Does connecting my installation mean the operator vouches that it is free of faults?
  - id: right-to-use-any-time
    title: {de: Anspruch auf ständige Nutzung, en: Right to constant use}
    questions:
      - Habe ich Anspruch auf Strom rund um die Uhr?
      - Muss der Anschluss jederzeit nutzbar sein?
      - Garantiert der Netzbetreiber eine lückenlose Versorgung?
      - Darf ich die vereinbarte Leistung zu jeder Zeit abrufen?
      - verfügbarkeit anschlussnutzung, ausnahmen?
      - Muss das Netz auch bei Sturm und Hochwasser funktionieren?
      - Wann ist der Netzbetreiber von seiner Pflicht befreit, Strom durchzulassen?
      - Gibt es ein Recht darauf, dass immer Saft da ist?
      - Gilt die Pflicht zur Bereitstellung auch bei höherer Gewalt?
      - Am I entitled to power at all times?
      - Does the operator guarantee an unbroken supply?
      - Must the connection be usable even in a natural disaster?
      - Habe ich rund um die Uhr Anspruch darauf, Strom entnehmen zu können?
      - Muss das Netz mir jederzeit zur Verfügung stehen?
      - Is the operator obliged to keep my connection usable at all times?
  - id: power-quality
    title: {de: Spannungsschwankungen, en: Power quality}
    questions:
      - Bei uns flackert ständig das Licht, muss der Netzbetreiber etwas tun?
      - Muss ich Spannungsschwankungen hinnehmen?
      - Wie stabil müssen Spannung und Frequenz sein?
      - Wer muss empfindliche Geräte gegen Netzschwankungen schützen?
      - kd meldet unterspannung, pflicht nb zur spannungsqualität
      - Mein Wechselrichter schaltet wegen zu hoher Netzspannung ab, wessen Problem ist das?
      - Unsere Server brauchen besonders sauberen Strom, muss das Netz den liefern?
      - Habe ich Anspruch auf eine bestimmte Stromqualität?
      - Muss ich mir selbst eine USV anschaffen?
      - My lights keep flickering, must the operator act?
      - Do I have to accept voltage fluctuations?
      - Who protects sensitive equipment from poor power quality?
      - Die Spannung schwankt bei uns ständig. Worauf habe ich Anspruch?
      - Muss der Netzbetreiber Spannung und Frequenz gleichmäßig halten?
      - Unsere Messgeräte brauchen besonders saubere Spannung. Wer muss dafür vorsorgen?
      - Am I entitled to a stable voltage?
  - id: power-factor
    title: {de: Blindstrom und cos Phi, en: Power factor}
    questions:
      - Welchen cos Phi muss ich einhalten?
      - Kann der Netzbetreiber eine Blindstromkompensation verlangen?
      - zulässiger verschiebungsfaktor niederspannung
      - Unsere Motoren ziehen viel Blindleistung, ist das ein Problem?
      - Welcher Leistungsfaktor ist vorgeschrieben?
      - Wann müssen wir eine Kompensationsanlage einbauen?
      - Ist 0,8 induktiv noch erlaubt?
      - Gibt es Grenzen für kapazitive Lasten?
      - Was passiert bei zu großer Phasenverschiebung?
      - What power factor must I keep to?
      - Can I be made to install reactive power compensation?
      - Is there a limit on cos phi?
      - Welchen cos phi muss meine Anlage einhalten?
      - Kann der Einbau einer Blindstromkompensation verlangt werden?
      - Is there a rule on reactive power?
  - id: user-duties
    title: {de: Pflichten von Mietern als Anschlussnutzer, en: Duties of tenants as users}
    questions:
      - Welche Pflichten habe ich als Mieter gegenüber dem Netzbetreiber?
      - Gelten die Regeln zum Anschluss auch für bloße Nutzer?
      - Ich wohne nur zur Miete, betrifft mich die NAV überhaupt?
      - Welche Vorschriften gelten für Anschlussnutzer entsprechend?
      - pflichten anschlussnutzer übersicht
      - Muss sich auch ein Pächter an die Anschlussregeln halten?
      - Das ist doch alles nur Sache des Eigentümers, oder?
      - Woran muss ich mich als Bewohner ohne eigenen Anschlussvertrag halten?
      - Kann sich der Netzbetreiber wegen der Anlage auch an den Mieter wenden?
      - What duties do tenants have towards the grid operator?
      - Do the connection rules bind users as well as owners?
      - I only rent, does the NAV concern me?
  - id: outage-notice
    title: {de: Ankündigung geplanter Abschaltungen, en: Notice of planned outages}
    questions:
      - Muss eine geplante Stromabschaltung angekündigt werden?
      - Der Strom war wegen Bauarbeiten weg und keiner hat Bescheid gesagt, ist das erlaubt?
      - Wie früh erfahre ich von Wartungsarbeiten am Netz?
      - Müssen auch kurze Unterbrechungen vorher mitgeteilt werden?
      - geplante abschaltung, infopflicht anwohner
      - Kann ich hinterher erfahren, warum der Strom ausgefallen ist?
      - Reicht ein Zettel im Briefkasten, wenn die Straße abgeschaltet wird?
      - Wann darf die Vorwarnung vor Netzarbeiten entfallen?
      - Ich sitze im Homeoffice, werde ich vor einer Netzwartung gewarnt?
      - Must planned power cuts be announced?
      - They switched us off for maintenance without warning, is that allowed?
      - Can I find out afterwards why the power was off?
      - Gestern war wegen Bauarbeiten stundenlang der Strom weg und keiner hat was gesagt. Hätte man uns informieren müssen?
      - Must I be told before a planned power cut for maintenance?
      - Muss der Netzbetreiber vorher Bescheid sagen, wenn er den Strom wegen Wartung abstellt?
      - Darf der Strom für Arbeiten am Netz ohne Ankündigung abgeschaltet werden?
      - Werde ich informiert, bevor der Strom wegen Bauarbeiten im Netz abgestellt wird?
      - Do they have to announce a shutdown for grid works?
      - Gestern war wegen Bauarbeiten vier Stunden der Strom weg, niemand wusste davon. Hätte das angekündigt werden müssen?
      - Werden Anwohner vor geplanten Netzarbeiten informiert?
      - Do I get advance notice of planned maintenance outages?
  - id: outage-allowed
    title: {de: Abschaltung für Arbeiten und Entstörung, en: "Outages for works, and repairs"}
    questions:
      - Darf der Netzbetreiber für Wartungsarbeiten den Strom abschalten?
      - Wie schnell muss ein Stromausfall behoben werden?
      - Dürfen die uns abschalten, um einen Blackout zu verhindern?
      - Muss ich hinnehmen, dass wegen einer Baustelle im Netz der Strom weg ist?
      - unterbrechung betriebsnotwendige arbeiten zulässig?
      - Seit Stunden ist das ganze Viertel dunkel, wie lange dürfen die sich Zeit lassen?
      - Gibt es eine Frist für die Entstörung?
      - Kann ich einer Abschaltung wegen Netzarbeiten widersprechen?
      - Ist eine Abschaltung bei drohender Netzüberlastung erlaubt?
      - May the operator switch off power for maintenance?
      - How quickly must an outage be fixed?
      - Can they cut supply to prevent a grid collapse?
      - Darf das Netz für Wartungsarbeiten einfach abgeschaltet werden?
      - Aus welchen betrieblichen Gründen darf die Anschlussnutzung unterbrochen werden?
      - Ist der Netzbetreiber verpflichtet, eine Störung unverzüglich zu beheben?
      - May they switch off the street to prevent a grid collapse?
  - id: outage-dependent-users
    title: {de: Auf ständigen Strom angewiesen, en: Depending on unbroken power}
    questions:
      - Mein Mann hat ein Beatmungsgerät, werden wir vor kurzen Wartungsabschaltungen gewarnt?
      - Wie melde ich, dass wir auf ununterbrochenen Strom angewiesen sind?
      - Unser Kühlhaus darf nie ausgehen, wie erfahren wir von jeder Abschaltung?
      - Kann ich mich für Vorwarnungen bei Netzarbeiten registrieren lassen?
      - sensibler kd, info auch bei kurzunterbrechung?
      - Wir betreiben eine Arztpraxis, müssen wir auch über Minutenpausen informiert werden?
      - Reicht ein Anruf, um als stromabhängig vermerkt zu werden?
      - Die Stalllüftung braucht dauernd Strom, was muss ich dem Netzbetreiber schreiben?
      - Wer wird auch über ganz kurze Unterbrechungen benachrichtigt?
      - I rely on medical equipment, will I be warned of short outages?
      - How do I register as needing continuous power?
      - Our servers must not go down, can we get notice of every switch-off?
  - id: outage-meter-swap
    title: {de: Stromunterbrechung beim Zählertausch, en: Outage during a meter swap}
    questions:
      - Haftet der Netzbetreiber, wenn beim Zählertausch der Strom weg ist?
      - Ich lasse einen Smart Meter einbauen, wer verantwortet die Unterbrechung?
      - Beim Wechsel des Messstellenbetreibers war der Strom aus, kann ich das dem Netz anlasten?
      - unterbrechung durch zählerwechsel wmsb, vertreten wir das
      - Muss der Netzbetreiber für die Strompause beim bestellten Zählerwechsel geradestehen?
      - Der Rechner ist beim Austausch der Stromuhr abgestürzt, ist das Netz schuld?
      - Wer hat die Abschaltung für meinen Wunschzähler zu vertreten?
      - Zählt der Zählertausch als Störung des Netzbetreibers?
      - Gibt es vom Netzbetreiber Ersatz für die Ausfallzeit beim Messgerätewechsel?
      - Is the operator answerable for the outage during my meter swap?
      - Power was off while my new meter was fitted, who is responsible?
      - Can I claim from the grid for a meter change I ordered?
      - Muss mir gesagt werden, dass beim Zählertausch kurz der Strom weg ist?
      - Will I be told about the short outage during a meter exchange?
  - id: liability-property-damage
    title: {de: Haftung für Sachschäden, en: Liability for damage to property}
    questions:
      - Mein Fernseher ist nach einer Überspannung kaputt, wer zahlt?
      - Bekomme ich Schadensersatz nach einem Stromausfall?
      - Die Gefriertruhe ist abgetaut und alles verdorben, ersetzt das der Netzbetreiber?
      - Bis zu welcher Höhe haftet der Netzbetreiber für defekte Geräte?
      - sachschaden nach netzstörung, haftungsgrenze pro kd
      - Nach dem Blackout geht die Heizungssteuerung nicht mehr, wer kommt dafür auf?
      - Der Netzbetreiber muss doch jeden Schaden voll ersetzen, oder?
      - Eine Spannungsspitze hat meinen PC gegrillt, kriege ich Geld?
      - Habe ich Anspruch auf Entschädigung, wenn durch eine Störung etwas kaputtgeht?
      - Wie haftet der Netzbetreiber bei Versorgungsstörungen?
      - Who pays for appliances ruined by a power surge?
      - Can I claim for spoiled food after a power cut?
      - What is the operator's liability limit for damaged property?
      - Nach dem Stromausfall war die ganze Tiefkühltruhe hinüber. Ersetzt mir das jemand?
      - haftung netzbetreiber sachschaden höchstbetrag je kunde
      - Eine Spannungsspitze hat Router und Heizung zerlegt. Kann ich Schadenersatz fordern?
      - A power surge fried my computer. Can I claim compensation?
      - Haftet der Netzbetreiber, wenn durch einen Stromausfall meine Geräte kaputtgehen?
      - Is the grid operator liable for spoiled food after a blackout?
      - Durch eine Überspannung ist unsere Heizungssteuerung durchgebrannt. Muss der Netzbetreiber das bezahlen?
      - Wer ersetzt mir den Schaden nach einem Stromausfall?
      - Nach einer Überspannung sind Fernseher und Router hin. Wer ersetzt das?
      - Die Gefriertruhe ist beim Stromausfall aufgetaut, bekomme ich Schadenersatz?
  - id: liability-financial-loss
    title: {de: Haftung für Vermögensschäden, en: Liability for financial loss}
    questions:
      - Bekomme ich Verdienstausfall, wenn der Strom weg war?
      - Mein Laden musste wegen des Ausfalls schließen, wer ersetzt den Umsatz?
      - Haftet der Netzbetreiber für entgangenen Gewinn?
      - Die Produktion stand drei Stunden still, können wir das geltend machen?
      - vermögensschaden grobe fahrlässigkeit höchstbetrag
      - Ich konnte im Homeoffice nicht arbeiten, gibt es dafür Geld?
      - Werden rein finanzielle Einbußen durch eine Störung erstattet?
      - Unser Restaurant hatte einen Abend keinen Strom und keine Einnahmen, wer zahlt?
      - Wird ein Betriebsausfall auch bei leichter Fahrlässigkeit ersetzt?
      - Can I claim lost earnings after an outage?
      - Is the operator liable for business interruption?
      - What is the cap on purely financial loss?
      - Mein Laden musste wegen des Ausfalls schließen. Wird der entgangene Umsatz ersetzt?
  - id: report-outage-damage
    title: {de: Ausfallschaden melden, en: Reporting outage damage}
    questions:
      - Wo melde ich einen Schaden nach dem Stromausfall?
      - Wie schnell muss ich einen Überspannungsschaden anzeigen?
      - An wen schicke ich die Schadensmeldung, Anbieter oder Netzbetreiber?
      - Der Ausfall ist zwei Monate her, hätte ich den Schaden gleich melden müssen?
      - frist schadenanzeige nach störung
      - Wem sage ich, dass durch die Störung mein Kühlschrank hin ist?
      - Gibt es eine Meldefrist für Ersatzansprüche wegen Netzstörungen?
      - Kann ich mit der Meldung der kaputten Geräte warten?
      - Bei wem mache ich einen Ausfallschaden geltend?
      - Where do I report damage from a power cut?
      - How soon must I notify surge damage?
      - Do I send my damage claim to the supplier or the grid operator?
  - id: liability-burden-of-proof
    title: {de: Beweislast bei Schäden, en: Burden of proof for damage}
    questions:
      - Muss ich beweisen, dass der Netzbetreiber am Ausfall schuld war?
      - Wer trägt die Beweislast bei einem Überspannungsschaden?
      - Wird das Verschulden des Netzbetreibers vermutet?
      - Die sagen, sie könnten nichts für die Störung. Wer muss das belegen?
      - beweislastumkehr haftung nav
      - Wie soll ich denen Fahrlässigkeit nachweisen?
      - Kann sich der Netzbetreiber von der Schuld entlasten?
      - Haftet das Netz auch ohne Verschulden?
      - Was bedeutet die widerlegliche Vermutung beim Schadensersatz?
      - Do I have to prove the operator was at fault?
      - Who bears the burden of proof after an outage?
      - Is negligence presumed?
  - id: liability-minimum
    title: {de: Bagatellgrenze, en: Minimum damage}
    questions:
      - Gibt es eine Bagatellgrenze beim Schadensersatz?
      - Werden auch ganz kleine Schäden nach einem Stromausfall ersetzt?
      - Mir ist nur ein Netzteil für 15 Euro durchgebrannt, bekomme ich das wieder?
      - Ab welchem Betrag haftet der Netzbetreiber?
      - mindestschaden haftung untergrenze
      - Lohnt es sich, zwei kaputte Glühbirnen geltend zu machen?
      - Warum wird mein Schaden von 20 Euro abgelehnt?
      - Wie hoch muss ein Schaden mindestens sein?
      - Gilt die Kleinbetragsgrenze auch bei grober Fahrlässigkeit?
      - Is there a minimum amount for damage claims?
      - Are very small losses compensated?
      - Why was my claim for a few euros refused?
      - Mir ist durch den Ausfall nur ein Schaden von ein paar Euro entstanden. Wird so etwas ersetzt?
  - id: liability-event-cap
    title: {de: Höchstgrenze je Schadensereignis, en: Cap per event}
    questions:
      - Wie viel zahlt der Netzbetreiber insgesamt höchstens bei einem großen Ausfall?
      - Was passiert, wenn tausende Haushalte gleichzeitig Schäden haben?
      - Warum wurde mein Schadensersatz anteilig gekürzt?
      - Hängt die Gesamthaftung von der Größe des Netzes ab?
      - haftungshöchstsumme je schadensereignis staffel
      - Gibt es einen Deckel für alle Geschädigten zusammen?
      - Wie wird verteilt, wenn die Haftungssumme nicht für alle reicht?
      - Bis zu wie vielen Millionen haftet ein Netzbetreiber?
      - Wie berechnet sich die Schadensersatzquote?
      - What is the total liability cap per event?
      - What if all claims together exceed the limit?
      - Why was my compensation reduced pro rata?
  - id: liability-other-operator
    title: {de: Haftung eines anderen Netzbetreibers, en: Liability of another operator}
    questions:
      - Wer haftet, wenn die Störung aus einem fremden Netz kam?
      - Der Fehler lag beim Übertragungsnetzbetreiber, an wen halte ich mich?
      - Muss mir mein Netzbetreiber sagen, welches andere Unternehmen den Ausfall verursacht hat?
      - Gelten die Haftungsgrenzen auch für vorgelagerte Netzbetreiber?
      - haftung dritter netzbetreiber höchstbetrag
      - Die Stadtwerke schieben es aufs Hochspannungsnetz, bekomme ich trotzdem Ersatz?
      - Habe ich einen Auskunftsanspruch über den Verursacher?
      - Kann ich einen Netzbetreiber belangen, bei dem ich gar nicht Kunde bin?
      - Wie hoch haftet ein Netzbetreiber ohne eigene Anschlussnutzer?
      - Who is liable if another grid caused the outage?
      - Can I claim against the transmission operator?
      - Must my operator tell me who caused the fault?
  - id: charger-notification
    title: {de: Wallbox anmelden, en: Notifying an EV charger}
    questions:
      - Muss ich meine Wallbox anmelden?
      - Ist eine 11-kW-Ladestation genehmigungspflichtig oder nur meldepflichtig?
      - Ab welcher Leistung braucht ein Ladepunkt die Zustimmung des Netzbetreibers?
      - Wir wollen zwei Wallboxen mit je 11 kW, werden die zusammengezählt?
      - wb 22kw zustimmung nötig?
      - Kleine Ladeboxen muss man doch nicht melden, oder?
      - Wir kriegen ein E-Auto und wollen in der Garage laden, wem muss ich das sagen?
      - Reicht es, die Ladesäule nach der Installation anzuzeigen?
      - Was bedeutet die Grenze von 12 kVA für Ladeeinrichtungen?
      - Darf ich meinen Lader fürs Elektroauto einfach in Betrieb nehmen?
      - Do I have to register my wallbox?
      - Does a 22 kW car charger need approval?
      - Are two home chargers added together for the limit?
      - Wir haben uns ein E-Auto bestellt und wollen daheim laden. Muss der Netzbetreiber davon wissen?
      - wallbox 11 kw nur melden oder genehmigen
      - Ab welcher Ladeleistung brauche ich eine Zustimmung?
      - Brauche ich für eine 22-kW-Ladestation eine Genehmigung?
      - Do I need permission to install an EV charger at home?
      - Ist eine Wallbox mit 11 kW genehmigungspflichtig?
      - Ich will mir eine Ladestation in die Garage hängen, was muss ich beim Netzbetreiber tun?
      - muss ich meine 11kw wallbox anmelden oder genehmigen lassen
      - Is approval needed for a 22 kW home charger?
      - Braucht meine Wallbox eine Genehmigung vom Netzbetreiber?
      - Ab welcher Ladeleistung reicht die bloße Meldung nicht mehr?
      - Zwei Ladepunkte mit je 11 kW, genehmigungspflichtig?
  - id: charger-response-time
    title: {de: Antwortfrist bei der Wallbox, en: Response time for a charger}
    questions:
      - Wie lange darf der Netzbetreiber für die Wallbox-Genehmigung brauchen?
      - Ich habe die Ladestation vor zehn Wochen beantragt und nichts gehört, darf ich loslegen?
      - Gilt Schweigen als Zustimmung zur Wallbox?
      - Bis wann bekomme ich Antwort auf meinen Antrag für den 22-kW-Lader?
      - bearbeitungsfrist zustimmung ladeeinrichtung
      - Nach zwei Monaten ist die Box automatisch genehmigt, stimmt's?
      - Wann beginnt die Frist für die Rückmeldung zum Ladepunkt?
      - Wie lange muss ich auf das Okay fürs Laden warten?
      - Gibt es eine Genehmigungsfiktion für Ladesäulen?
      - How long may the operator take to approve my charger?
      - Does no reply mean my wallbox is approved?
      - When must they respond to my charger request?
      - Ich warte seit Wochen auf das Okay für die Ladestation. Wie lange dürfen die sich Zeit lassen?
      - Der Netzbetreiber meldet sich nicht zu meiner 22-kW-Wallbox. Welche Frist hat er?
      - How long may the operator take to decide on my wallbox application?
  - id: charger-refusal
    title: {de: Ablehnung der Wallbox, en: Refusal of a charger}
    questions:
      - Darf der Netzbetreiber meine Wallbox ablehnen?
      - Meine Ladestation wurde nicht genehmigt, müssen die das begründen?
      - Was muss in einer Absage für den Ladepunkt stehen?
      - Angeblich ist das Netz zu schwach für meinen Lader, wie geht es weiter?
      - ablehnung ladeeinrichtung, was müssen wir darlegen
      - Muss man mir sagen, wie es mit der 22-kW-Box doch klappen kann?
      - Kann mir das Laden zu Hause einfach verboten werden?
      - Erfahre ich nach dem Nein zur Wallbox, wie lange die Abhilfe dauert?
      - Welche Rechte habe ich bei verweigerter Zustimmung zur Ladesäule?
      - Can the operator refuse my EV charger?
      - Must they give reasons for rejecting my wallbox?
      - My charger was turned down, what must they tell me?
      - Kann mir die Wallbox verboten werden?
  - id: extension-notification
    title: {de: Erweiterungen und neue Geräte melden, en: Notifying extensions and new appliances}
    questions:
      - Muss ich eine Wärmepumpe beim Netzbetreiber melden?
      - Wir erweitern die Elektrik fürs Dachgeschoss, ist das meldepflichtig?
      - Welche neuen Geräte muss ich anzeigen?
      - Muss das Netz von meiner Klimaanlage wissen?
      - anlagenerweiterung mitteilungspflicht wann
      - Ich stelle eine große Maschine in die Werkstatt, muss ich Bescheid geben?
      - Muss ich jeden neuen Herd anmelden?
      - Wir brauchen durch Sauna und Pool mehr Leistung, muss ich das mitteilen?
      - Sind Änderungen an der Kundenanlage anzeigepflichtig?
      - Do I have to notify a heat pump?
      - Must I report an extension of my wiring?
      - Which new appliances does the operator need to know about?
      - Wir bauen eine Wärmepumpe ein. Müssen wir das dem Netzbetreiber mitteilen?
      - Wir bauen eine Sauna ein. Muss das Netz davon wissen?
      - Do I have to notify the operator of a new heat pump?
  - id: own-generation-notification
    title: {de: Eigene Stromerzeugung melden, en: Notifying own generation}
    questions:
      - Muss ich eine eigene Stromerzeugung vorher melden?
      - Darf ich ein Notstromaggregat ans Hausnetz anschließen?
      - Wir planen ein Blockheizkraftwerk, wann muss der Netzbetreiber davon erfahren?
      - Muss ich meine PV-Anlage vor dem Bau mit dem Netzbetreiber abstimmen?
      - eigenanlage mitteilung vor errichtung?
      - Welcher Schutz gegen Rückspannung darf für meinen Generator verlangt werden?
      - Kann ich erst bauen und die Erzeugungsanlage danach anzeigen?
      - Ich will selber Strom machen, wem muss ich das sagen?
      - Welche Pflichten habe ich als Betreiber einer Eigenanlage?
      - Must I notify the operator before installing my own generator?
      - Do I need to coordinate my solar system with the grid company?
      - Can I hook a backup generator up to the house?
      - Wir wollen Module aufs Dach setzen. Muss ich dem Netzbetreiber vorher Bescheid geben?
      - Muss ich ein Notstromaggregat oder BHKW anmelden?
      - Muss ich mein Balkonkraftwerk beim Netzbetreiber anmelden?
      - Muss der Netzbetreiber vor dem Bau meiner Solaranlage informiert werden?
      - Darf ich ein Notstromaggregat ohne Abstimmung ans Hausnetz hängen?
  - id: no-interference
    title: {de: Keine Störungen verursachen, en: Not causing interference}
    questions:
      - Mein Schweißgerät lässt beim Nachbarn das Licht flackern, ist das erlaubt?
      - Dürfen meine Geräte das Netz stören?
      - Was gilt für Netzrückwirkungen meiner Anlage?
      - Die Maschine nebenan stört unseren Strom, darf der das?
      - oberschwingungen durch kundenanlage, pflicht kd
      - Wie muss ich meine Verbraucher betreiben, damit es keinen Ärger gibt?
      - Bin ich verantwortlich, wenn mein Kompressor andere Haushalte beeinträchtigt?
      - Muss ich Störungen durch meinen Frequenzumrichter abstellen?
      - Muss ich beim Betrieb meiner Anlage Rücksicht auf andere Kunden nehmen?
      - May my equipment disturb the neighbours' supply?
      - What are my duties about interference with the grid?
      - My welder makes the lights flicker next door, is that allowed?
      - Wenn mein Schweißgerät läuft, flackert nebenan das Licht. Ist das mein Problem?
      - Welche Pflichten habe ich wegen Netzrückwirkungen meiner Maschinen?
      - Must I make sure my equipment does not disturb other customers?
  - id: online-notification
    title: {de: Geräte online melden, en: Notifying equipment online}
    questions:
      - Kann ich die Wallbox online anmelden?
      - Muss es ein Webformular für Gerätemeldungen geben?
      - Geht die Meldung der Wärmepumpe auch übers Internet?
      - Die wollen die Ladestation auf Papier gemeldet haben, muss das nicht digital gehen?
      - onlineportal meldung ladeeinrichtung pflicht
      - Seit wann kann man Eigenanlagen elektronisch anzeigen?
      - Lässt sich eine Anlagenerweiterung auf der Homepage mitteilen?
      - Sind die Online-Meldeformulare bei allen Netzbetreibern gleich?
      - Kann ich meinen Ladepunkt per Portal registrieren?
      - Can I register my charger online?
      - Must there be a web form for notifying appliances?
      - Is digital notification of a generator possible?
  - id: access-right
    title: {de: Zutritt gewähren, en: Granting access}
    questions:
      - Muss ich den Netzbetreiber in meine Wohnung lassen?
      - Darf ich dem Ableser den Zutritt verweigern?
      - Muss sich der Monteur ausweisen?
      - Da will einer in den Keller, um den Zähler zu tauschen, muss ich aufmachen?
      - zutrittsrecht nb msb, wofür
      - Dürfen die mein Grundstück betreten?
      - Muss ich den Sperrkassierer reinlassen?
      - Zu welchen Zwecken darf jemand von den Stadtwerken ins Haus?
      - Ich habe Hausrecht, also muss ich keinen Techniker hereinlassen, oder?
      - Do I have to let the operator into my home?
      - Can I refuse entry to the meter reader?
      - Must the technician show ID?
      - Bin ich verpflichtet, eure Leute aufs Grundstück und ins Haus zu lassen?
      - Kann ich dem Monteur den Zutritt verweigern?
      - Do I have to let the operator's staff into my home?
      - Muss ich den Ableser ins Haus lassen?
      - Der Sperrkassierer steht vor der Tür. Muss ich ihm öffnen?
      - Ein Mitarbeiter des Netzbetreibers will in meinen Keller an den Zähler. Muss ich ihn reinlassen?
      - Darf der Netzbetreiber zum Sperren meine Wohnung betreten?
      - Darf der Netzbetreiber mein Grundstück betreten?
      - Muss ich den Techniker in den Keller lassen?
      - Darf ich einen Ausweis verlangen, bevor jemand zum Zähler geht?
      - Can I refuse entry to the operator's staff?
  - id: meter-reading-notice
    title: {de: Ankündigung der Ablesung, en: Notice of a meter reading}
    questions:
      - Wie lange vorher muss die Zählerablesung angekündigt werden?
      - Ich kann am Ablesetermin nicht, bekomme ich einen anderen?
      - Der Ableser hat sich erst gestern angemeldet, ist das zu kurzfristig?
      - Reicht ein Aushang im Treppenhaus für die Ablesung?
      - vorlauf ablesetermin frist
      - Habe ich Anspruch auf einen Ersatztermin?
      - Darf der Stromableser unangemeldet klingeln?
      - Ich bin im Urlaub, wenn abgelesen wird, muss ein Ausweichtermin angeboten werden?
      - Welche Benachrichtigungsfrist gilt vor dem Ablesen?
      - How much notice must I get of a meter reading?
      - Am I entitled to an alternative reading date?
      - Can the meter reader turn up unannounced?
      - Der Ableser hat sich erst gestern für morgen angemeldet. Ist das nicht zu knapp?
      - How much notice must I get before a meter reading visit?
      - ablesetermin wie lange vorher ankündigen
      - Muss die Ablesung vorher angekündigt werden?
      - Wie viele Wochen vorher muss sich der Ableser ankündigen?
      - Steht mir fürs Ablesen ein Ausweichtermin zu?
  - id: access-notice
    title: {de: Ankündigung eines Besuchs, en: Notice of a visit}
    questions:
      - Darf der Netzbetreiber unangemeldet vor der Tür stehen?
      - Muss ein Technikerbesuch vorher angekündigt werden?
      - Wann dürfen die ohne Vorwarnung ins Haus?
      - Genügt ein Zettel an der Haustür als Benachrichtigung für den Monteur?
      - zutritt ohne ankündigung zulässig wann
      - Wie früh muss der Zählerwechsel angesagt werden?
      - Gelten die drei Wochen auch für eine Kontrolle der Anlage?
      - Auf welchem Weg muss ich über den Besuch informiert werden?
      - Bei Verdacht auf Stromklau kommen die einfach so rein, stimmt das?
      - Can the operator visit without notice?
      - How must a technician's visit be announced?
      - Is a notice in the hallway enough for a meter change?
      - Darf ein Mitarbeiter des Netzbetreibers ohne Anmeldung vor der Tür stehen?
      - Reicht ein Aushang im Treppenhaus als Ankündigung für den Besuch?
  - id: meter-location
    title: {de: Ort des Zählers, en: Where the meter goes}
    questions:
      - Wer bestimmt, wo der Zähler hinkommt?
      - Kann ich den Stromzähler vom Flur in den Keller verlegen lassen?
      - Wer zahlt das Versetzen des Zählers?
      - Darf ich mir den Platz für die Stromuhr aussuchen?
      - kd wünscht anderen zählerstandort, müssen wir zustimmen
      - Ich hätte den Zähler lieber in der Garage, geht das?
      - Darf der Netzbetreiber meinen Wunschort für die Messeinrichtung ablehnen?
      - Habe ich beim Anbringungsort ein Mitspracherecht?
      - Der Zähler stört beim Umbau, darf er woanders hin?
      - Who decides where the meter is installed?
      - Can I have my meter moved?
      - Who pays for relocating the meter?
      - Ich hätte den Zähler lieber im Flur statt im Keller. Kann ich das Versetzen verlangen, und wer zahlt?
      - Kann ich verlangen, dass der Zähler an eine andere Stelle kommt?
      - Kann ich verlangen, dass der Zähler aus der Wohnung in den Flur kommt, und wer zahlt?
      - Who decides where the meter is mounted?
  - id: meter-cabinet-duty
    title: {de: Wer den Zählerplatz stellt, en: Who provides the meter position}
    questions:
      - Wer muss den Zählerschrank stellen?
      - Bringt der Netzbetreiber den Zählerkasten mit?
      - Ist der Zählerplatz Sache des Eigentümers?
      - Muss ich Platz für ein Steuergerät vorsehen?
      - zählerplatz bauseits?
      - Muss ich mich im Neubau selbst um den Schrank für die Stromuhr kümmern?
      - Wer ist für die Zählertafel zuständig, Mieter oder Vermieter?
      - Den Zählerschrank besorgen doch die Stadtwerke, oder?
      - Wer hat die Plätze für Messeinrichtungen bereitzustellen?
      - Who has to provide the meter cabinet?
      - Does the operator supply the meter board?
      - Is the meter position the owner's job?
      - Wer bezahlt den Zählerschrank, ich oder der Netzbetreiber?
  - id: smart-meter-space
    title: {de: Platz für ein Smart-Meter-Gateway, en: Room for a smart meter gateway}
    questions:
      - Muss im Neubau Platz für einen Smart Meter sein?
      - Braucht mein Zählerschrank Raum für ein Gateway?
      - Wir sanieren komplett, müssen wir für ein intelligentes Messsystem vorsorgen?
      - Was heißt es, dass der Zählerplatz nachrüstbar sein muss?
      - smgw platz im zählerschrank pflicht?
      - Gilt die Gateway-Vorbereitung auch im Altbau?
      - Reicht ein freies Feld im Schrank für den digitalen Zähler?
      - Muss die Messstelle für imsys vorbereitet werden?
      - Welche Smart-Meter-Vorgaben gelten bei einer größeren Renovierung?
      - Must a new building have room for a smart meter?
      - Does my meter cabinet need space for a gateway?
      - Do I have to prepare for smart metering when renovating?
  - id: meter-keep-accessible
    title: {de: Den Zähler zugänglich halten, en: Keeping the meter accessible}
    questions:
      - Darf ich den Zähler zustellen?
      - Muss der Stromzähler frei zugänglich sein?
      - Kann ich ein Regal vor den Zählerschrank bauen?
      - Der Vermieter hat den Zählerraum abgeschlossen, ist das in Ordnung?
      - zähler verbaut, pflicht kd?
      - Dürfen wir die Stromuhr hinter der Einbauküche verschwinden lassen?
      - Wer sorgt dafür, dass man an die Messeinrichtung herankommt?
      - Vor dem Zähler steht Gerümpel, muss ich das wegräumen?
      - Darf ich den Zählerkasten verkleiden?
      - Must the meter be kept accessible?
      - Can I put a cupboard in front of the meter?
      - Who must make sure the meter can be reached?
  - id: report-meter-fault
    title: {de: Defekten Zähler melden, en: Reporting a faulty meter}
    questions:
      - Mein Zähler ist kaputt, wem muss ich das melden?
      - Das Display der Stromuhr ist dunkel, was muss ich tun?
      - Der Baustromzähler wurde geklaut, wen informiere ich?
      - Der Zähler steht still, muss ich Bescheid sagen?
      - zähler defekt, meldung an nb oder msb
      - Wie schnell muss ich eine Störung am Messgerät anzeigen?
      - Die Scheibe vom Zähler ist gesprungen, ist das meldepflichtig?
      - Der Rundsteuerempfänger spinnt, wer muss das wissen?
      - Muss ich den Verlust einer Messeinrichtung mitteilen?
      - My meter is broken, whom do I tell?
      - Do I have to report a stolen meter?
      - The meter has stopped, must I notify anyone?
  - id: invoice-objection
    title: {de: Einwände gegen die Rechnung, en: Objecting to an invoice}
    questions:
      - Die Rechnung ist falsch, muss ich trotzdem zahlen?
      - Darf ich die Zahlung zurückhalten, solange mein Widerspruch läuft?
      - Kann ich die Anschlussrechnung kürzen, weil sie mir zu hoch vorkommt?
      - Da ist ein klarer Rechenfehler drin, darf ich mit dem Überweisen warten?
      - kd reklamiert rechnung, zahlungsaufschub?
      - Wann darf ich die Zahlung an den Netzbetreiber verweigern?
      - Hat ein Einspruch gegen die Rechnung aufschiebende Wirkung?
      - Mir wurden zu viele Meter berechnet, kann ich das Geld einbehalten?
      - Kann ich die Billigkeit der Forderung prüfen lassen?
      - Do I have to pay an invoice I think is wrong?
      - May I withhold payment while I dispute the bill?
      - Does an objection postpone the due date?
      - Ich bin mit der Rechnung nicht einverstanden. Darf ich die Zahlung erst mal zurückhalten?
      - Ich halte die Rechnung für falsch. Darf ich die Zahlung verweigern?
      - Die Abrechnung enthält einen offensichtlichen Rechenfehler. Muss ich trotzdem erst zahlen?
      - Berechtigen Einwände zum Zahlungsaufschub?
  - id: reminder-cost-limits
    title: {de: Grenzen für Mahnpauschalen, en: Limits on reminder charges}
    questions:
      - Wie hoch dürfen Mahngebühren laut Gesetz sein?
      - Darf der Netzbetreiber Mahnkosten überhaupt pauschal berechnen?
      - Kann ich verlangen, dass man mir die Berechnung der Mahnpauschale offenlegt?
      - Gibt es eine gesetzliche Obergrenze für Inkassopauschalen?
      - kd will kalkulation der mahnkosten sehen, müssen wir
      - Ist es rechtens, dass eine Zahlungserinnerung Geld kostet?
      - Dürfen die an Mahnungen verdienen?
      - Steht in der NAV ein Höchstbetrag für Mahnungen?
      - Auf welcher Rechtsgrundlage werden Verzugskosten erhoben?
      - Is there a legal cap on reminder fees?
      - Can I ask how the dunning charge was calculated?
      - Is a flat collection charge lawful?
      - Gibt es eine gesetzliche Obergrenze für Mahnpauschalen?
      - Kann ich verlangen, dass man mir die Berechnung der Mahnkosten offenlegt?
      - Does the law limit flat charges for reminders?
  - id: set-off
    title: {de: Aufrechnung, en: Set-off}
    questions:
      - Darf ich meinen Schaden mit der Rechnung verrechnen?
      - Kann ich gegen Forderungen des Netzbetreibers aufrechnen?
      - Die schulden mir noch Geld, darf ich das einfach abziehen?
      - Der Bautrupp hat meinen Zaun beschädigt, kann ich das von den Anschlusskosten abziehen?
      - aufrechnung mit gegenforderung zulässig?
      - Kann ich ein Guthaben gegenrechnen?
      - Wann ist eine Verrechnung mit eigenen Ansprüchen erlaubt?
      - Muss meine Gegenforderung anerkannt sein, damit ich weniger überweise?
      - Gilt ein Aufrechnungsverbot?
      - Can I offset my own claim against the bill?
      - They owe me money, may I deduct it?
      - When is set-off allowed?
      - Ihr schuldet mir noch Geld. Kann ich das einfach gegenrechnen?
  - id: cutoff-notice-periods
    title: {de: Wann und mit welcher Frist gesperrt werden darf, en: "When a cut-off is allowed, and with what notice"}
    questions:
      - Wann darf mir der Strom abgestellt werden?
      - Wie lange vorher muss eine Sperre angedroht werden?
      - Ich kann nicht zahlen, wie schnell sitze ich im Dunkeln?
      - sperrfristen übersicht
      - Sind es drei oder acht Werktage Ankündigung vor der Sperrung?
      - Dürfen die mir nach einer Mahnung gleich den Saft abdrehen?
      - Wie viele Tage vorher erfahre ich vom Sperrtermin?
      - Unter welchen Voraussetzungen ist eine Stromsperre zulässig?
      - Ich habe eine Sperrandrohung bekommen, wie viel Zeit bleibt mir?
      - When can my electricity be cut off?
      - How much notice do I get before a disconnection?
      - How soon after a warning can they turn off my power?
      - Dürfen die mir einfach so den Saft abdrehen, wenn ich mal nicht zahle?
      - Welche Fristen gelten vor einer Stromsperre?
      - How much warning do I get before being cut off for not paying?
      - Wie lange vorher muss eine Stromsperre angedroht werden?
      - Kann mir der Strom von heute auf morgen abgestellt werden, wenn ich nicht zahle?
  - id: operator-cutoff-arrears
    title: {de: Sperre wegen Schulden beim Netzbetreiber, en: Cut-off for debts to the grid operator}
    questions:
      - Darf der Netzbetreiber sperren, wenn ich seine Rechnung nicht bezahle?
      - Ich habe die Hausanschlussrechnung nicht beglichen, wird mir der Strom abgestellt?
      - Wie lange nach der Androhung darf der Netzbetreiber den Anschluss unterbrechen?
      - Der Baukostenzuschuss ist noch offen, droht eine Sperre?
      - nb eigene forderung offen, sperre nach 24 nav ab wann
      - Kann ich die Sperre des Netzbetreibers abwenden, wenn ich bald zahlen kann?
      - Muss die Unterbrechung durch den Netzbetreiber verhältnismäßig sein?
      - Darf das Netz wegen eines Verstoßes gegen die NAV abklemmen?
      - Die Netzgesellschaft droht wegen unbezahlter Anschlusskosten mit Abschaltung, darf sie das?
      - Can the grid operator cut me off for an unpaid connection bill?
      - How long after its warning may the network company disconnect?
      - I owe the grid operator money, can it stop my supply?
      - Ich habe die Rechnung des Netzbetreibers trotz Mahnung nicht bezahlt. Wie lange nach der Androhung darf er unterbrechen?
      - Can the grid operator disconnect me over its own unpaid invoice?
      - Wie lange nach der Androhung darf der Netzbetreiber wegen offener Netzrechnungen sperren?
      - Ich schulde dem Netzbetreiber noch Geld für den Anschluss. Darf er deshalb abstellen?
      - Wie viele Wochen nach der Androhung darf der Netzbetreiber unterbrechen?
  - id: operator-cutoff-immediate
    title: {de: Sofortige Sperre durch den Netzbetreiber, en: Immediate cut-off by the grid operator}
    questions:
      - Darf der Strom ohne Vorwarnung gesperrt werden?
      - Was passiert, wenn jemand den Zähler manipuliert?
      - Wann darf der Netzbetreiber sofort abklemmen?
      - Wird bei Stromdiebstahl direkt abgestellt?
      - sofortsperre ohne androhung gründe
      - Mir wurde ohne Brief der Anschluss gesperrt, muss man mir den Grund sagen?
      - Kann bei akuter Gefahr unangekündigt getrennt werden?
      - Wir haben den Zähler überbrückt, was droht uns vom Netzbetreiber?
      - Dürfen die mich auf der Stelle abschalten, weil meine Anlage andere stört?
      - Can I be disconnected without any warning?
      - What happens if the meter has been bypassed?
      - When may the operator cut the power immediately?
      - In welchen Fällen darf sofort und ohne Ankündigung abgeschaltet werden?
      - Jemand hat den Zähler überbrückt. Darf da gleich gesperrt werden?
      - Darf der Netzbetreiber bei Gefahr ohne Vorwarnung abschalten?
      - When can the power be cut without any warning?
      - In what cases may the operator disconnect immediately?
      - In welchen Fällen darf ohne jede Vorwarnung abgestellt werden?
      - Can I be cut off on the spot for tampering with the meter?
  - id: operator-cutoff-announcement
    title: {de: Ankündigung der Sperre durch den Netzbetreiber, en: The grid operator's notice of a cut-off}
    questions:
      - Wie viele Tage vorher muss der Netzbetreiber seine Sperre ankündigen?
      - Nennt mir der Netzbetreiber den Sperrtermin vorab?
      - Gelten die drei Werktage noch?
      - Muss die Netzgesellschaft nach der Androhung noch einmal Bescheid geben?
      - ankündigungsfrist sperre nav 24 abs 4
      - Wegen der offenen Anschlussrechnung soll gesperrt werden, wie kurzfristig darf der Termin kommen?
      - Wann muss der Netzbetreiber die Unterbrechung nicht selbst ankündigen?
      - Erfährt der Mieter vorher, wenn das Netz wegen des Eigentümers sperrt?
      - Welchen Vorlauf hat der Beginn der Unterbrechung bei Forderungen des Netzbetreibers?
      - How many days ahead must the grid operator announce its cut-off?
      - Does the network company tell me the disconnection date?
      - When does the three working days' notice apply?
      - Wie kurz vor dem Sperrtermin muss sich der Netzbetreiber noch mal melden?
  - id: cutoff-on-supplier-order
    title: {de: Sperre im Auftrag des Lieferanten, en: Cut-off on the supplier's instruction}
    questions:
      - Darf der Netzbetreiber im Auftrag meines Stromanbieters sperren?
      - Warum sperrt das Netz, obwohl ich dort keine Schulden habe?
      - Muss der Netzbetreiber prüfen, ob der Sperrauftrag berechtigt ist?
      - Was muss der Lieferant dem Netzbetreiber für eine Sperrung versichern?
      - sperrauftrag lieferant, voraussetzungen für uns als nb
      - Wer haftet, wenn der Versorger zu Unrecht sperren lässt?
      - Kann mein Anbieter die Stadtwerke einfach zum Abklemmen schicken?
      - Wer führt die Sperre aus, Lieferant oder Netzbetreiber?
      - Muss der Lieferant den Netzbetreiber von Ersatzansprüchen freistellen?
      - Can the grid operator disconnect on my supplier's orders?
      - Why is the network company cutting me off when I owe it nothing?
      - What must a supplier assure the operator of before a cut-off?
  - id: terminate-connection
    title: {de: Den Anschluss kündigen, en: Terminating the connection}
    questions:
      - Wie kündige ich den Netzanschluss?
      - Welche Kündigungsfrist hat der Anschlussvertrag?
      - Kann ich den Hausanschluss per E-Mail kündigen?
      - Ich brauche den Anschluss nicht mehr, wie komme ich aus dem Vertrag?
      - kündigung netzanschlussverhältnis frist form
      - Reicht ein Anruf, um den Anschlussvertrag zu beenden?
      - Zu welchem Termin kann ich frühestens raus?
      - Muss die Kündigung des Anschlusses unterschrieben sein?
      - Bin ich an den Netzanschlussvertrag jahrelang gebunden?
      - How do I terminate my connection contract?
      - What is the notice period for the grid connection?
      - Can I cancel the connection by email?
      - Welche Kündigungsfrist hat der Netzanschlussvertrag?
      - Kann ich den Anschluss per Mail kündigen, und zu wann?
      - What notice do I have to give to end the connection contract?
      - Mit welcher Frist kann ich meinen Netzanschluss kündigen?
      - Wir reißen ab und wollen den Netzanschlussvertrag beenden. Welche Frist gilt?
      - Wie lang ist die Kündigungsfrist beim Netzanschluss?
      - Genügt für die Kündigung des Netzanschlusses eine E-Mail?
      - Die Scheune braucht keinen Strom mehr. Wie werde ich den Anschlussvertrag los?
  - id: operator-terminates
    title: {de: Kündigung durch den Netzbetreiber, en: Termination by the operator}
    questions:
      - Kann mir der Netzbetreiber den Anschluss kündigen?
      - Dürfen die Stadtwerke den Anschlussvertrag grundlos beenden?
      - Ich habe vom Netzbetreiber eine Kündigung bekommen, ist das zulässig?
      - Wann darf das Netz ordentlich kündigen?
      - ordentliche kündigung durch nb möglich?
      - Unser abgelegener Hof lohnt sich für die nicht, können sie uns loswerden?
      - Welche Frist muss der Netzbetreiber bei seiner Kündigung einhalten?
      - Schützt mich die Anschlusspflicht vor einer Kündigung?
      - Kann ich meinen Anschluss verlieren, obwohl ich immer zahle?
      - Can the grid operator terminate my connection?
      - May they end the contract without a reason?
      - What notice must the operator give to terminate?
      - Kann mir der Netzbetreiber den Anschluss ordentlich kündigen?
      - Is the grid operator free to give notice on my connection?
  - id: change-of-operator
    title: {de: Ein neuer Netzbetreiber übernimmt, en: A new operator takes over}
    questions:
      - Was passiert mit meinem Vertrag, wenn der Netzbetreiber wechselt?
      - Muss ich zustimmen, wenn ein anderes Unternehmen das Netz übernimmt?
      - Unser Ortsnetz wurde verkauft, brauche ich einen neuen Anschlussvertrag?
      - Wie erfahre ich von einem neuen Netzbetreiber?
      - netzübergang konzessionswechsel, zustimmung kd?
      - Kann ich der Übernahme durch eine andere Netzgesellschaft widersprechen?
      - Plötzlich schreibt mir eine andere Netzfirma, mich hat keiner gefragt. Ist das erlaubt?
      - Muss ein Betreiberwechsel veröffentlicht werden?
      - Die Stadtwerke fusionieren, gilt mein Anschlussvertrag weiter?
      - What happens if another company takes over the grid?
      - Is my consent needed for a change of operator?
      - How is a new grid operator announced?
  - id: moving-out-notice
    title: {de: Auszug melden, en: Reporting a move-out}
    questions:
      - Muss ich dem Netzbetreiber meinen Auszug melden?
      - Wann endet die Anschlussnutzung?
      - Ich ziehe aus, muss ich beim Netz kündigen?
      - Wir geben die Wohnung auf, wem sage ich, dass wir keinen Strom mehr nutzen?
      - auszug mieter, abmeldung beim nb nötig?
      - Gibt es eine Frist, um das Ende der Nutzung mitzuteilen?
      - Ich schließe meinen Laden, muss ich mich beim Netzbetreiber abmelden?
      - Bleibe ich Anschlussnutzer, wenn ich wegziehe?
      - Hab beim Wegzug vergessen, Bescheid zu sagen, war das Pflicht?
      - Do I have to tell the grid operator I am moving out?
      - When does my use of the connection end?
      - I am leaving the flat, must I deregister with the network?
      - Wir geben die Werkstatt auf und entnehmen dort keinen Strom mehr. Ist das anzuzeigen?
      - Ende der Anschlussnutzung mitteilen, Pflicht?
      - Wohnung geräumt, Schlüssel abgegeben. Braucht das Netz eine Abmeldung?
  - id: use-ends-with-contract
    title: {de: Folgen der Kündigung für Nutzer, en: What termination means for users}
    questions:
      - Was passiert mit den Mietern, wenn der Eigentümer den Anschluss kündigt?
      - Mein Vermieter hat den Netzanschlussvertrag beendet, darf ich weiter Strom ziehen?
      - Endet die Anschlussnutzung mit dem Anschlussvertrag?
      - Dem Hausbesitzer wurde fristlos gekündigt, trifft das auch uns Bewohner?
      - kündigung nav vertrag, folge für anschlussnutzer
      - Kann ich als Pächter den Anschluss behalten, wenn der Verpächter kündigt?
      - Läuft mein Nutzungsrecht ohne Netzanschlussvertrag weiter?
      - Muss die Anschlussnutzung extra gekündigt werden, wenn der Anschlussvertrag endet?
      - Verlieren alle Parteien im Haus ihr Nutzungsrecht durch die Kündigung?
      - What happens to tenants if the owner terminates the connection?
      - Does my right of use end with the connection contract?
      - My landlord cancelled the connection, can I still use it?
  - id: termination-without-notice
    title: {de: Fristlose Kündigung, en: Termination without notice}
    questions:
      - Wann darf der Netzbetreiber fristlos kündigen?
      - Ich habe schon mehrmals nicht gezahlt, kann ich den Anschluss ganz verlieren?
      - Muss eine fristlose Kündigung vorher angedroht werden?
      - Was droht bei wiederholter Zählermanipulation?
      - außerordentliche kündigung wiederholte zuwiderhandlung
      - Können die mich von heute auf morgen aus dem Vertrag werfen?
      - Reicht ein einziger Verstoß für die sofortige Kündigung?
      - Kann ich die fristlose Kündigung noch abwenden?
      - Darf die Anschlussnutzung ohne Frist beendet werden?
      - When may the operator terminate without notice?
      - Can repeated non-payment cost me my connection?
      - Must immediate termination be threatened first?
      - Wann ist eine fristlose Kündigung des Anschlusses möglich?
      - Kunde hat zum wiederholten Mal den Zähler überbrückt, dürfen wir sofort kündigen?
      - Wie lange vorher muss eine fristlose Kündigung angedroht werden?
      - Can repeated breaches end my connection contract with immediate effect?
  - id: jurisdiction
    title: {de: Gerichtsstand, en: Place of jurisdiction}
    questions:
      - Welches Gericht ist bei Streit mit dem Netzbetreiber zuständig?
      - Wo muss ich klagen?
      - Wo ist der Gerichtsstand?
      - Ich wohne woanders als das angeschlossene Haus, an welchem Ort wird verhandelt?
      - gerichtsstand nav
      - Muss ich am Firmensitz des Netzbetreibers vor Gericht?
      - Bei welchem Amtsgericht reiche ich Klage wegen des Anschlusses ein?
      - Wo kann mich der Netzbetreiber verklagen?
      - In welcher Stadt findet ein Prozess über den Hausanschluss statt?
      - Which court has jurisdiction?
      - Where would I sue the grid operator?
      - Is the venue the operator's head office?
  - id: old-contracts
    title: {de: Alte Verträge, en: Old contracts}
    questions:
      - Mein Anschlussvertrag ist von 1990, gilt dafür die NAV?
      - Wie lasse ich einen Altvertrag an die NAV anpassen?
      - Darf der Netzbetreiber alte Verträge per Bekanntmachung umstellen?
      - Was wurde aus den Verträgen nach AVBEltV?
      - altvertrag anpassung übergangsregelung
      - Ab wann wirkt die Umstellung meines uralten Vertrags?
      - In welcher Form muss ich die Vertragsanpassung verlangen?
      - Wann begann die Duldungsfrist für Anschlüsse, die vor 2006 endeten?
      - Welche Übergangsvorschriften gelten für Bestandsverträge?
      - Does the NAV apply to my very old contract?
      - How is a pre-2005 contract adapted?
      - What are the transitional rules for old agreements?
  - id: supplier-cutoff-arrears
    title: {de: Sperre wegen Schulden beim Lieferanten, en: Cut-off for debts to the supplier}
    questions:
      - Wann darf mein Stromanbieter mir den Strom sperren?
      - Ich habe die Abschläge nicht bezahlt, darf der Versorger abstellen?
      - Wie lange nach der Androhung darf der Lieferant sperren lassen?
      - Darf die Sperrandrohung gleich in der Mahnung stehen?
      - haushaltskd zahlungsverzug beim lieferanten, sperrvoraussetzungen
      - Ich habe Stromschulden, was darf mein Anbieter tun?
      - Die Nachzahlung aus der Jahresabrechnung ist offen, droht jetzt die Sperre?
      - Ich kann meine Stromrechnung erst nächsten Monat zahlen, dürfen die trotzdem abdrehen?
      - Was regelt das EnWG zur Versorgungsunterbrechung wegen Nichtzahlung?
      - When can my energy supplier cut me off?
      - I am behind on my electricity bills, can they disconnect me?
      - How long after a warning may my provider stop the supply?
      - Ich hänge mit den Abschlägen beim Stromversorger hinterher. Darf der mich abklemmen lassen?
      - I have fallen behind with my energy supplier. When may they disconnect me?
  - id: supplier-cutoff-minimum
    title: {de: Mindestrückstand für eine Sperre, en: Minimum arrears for a cut-off}
    questions:
      - Ab wie viel Schulden darf der Strom gesperrt werden?
      - Ich bin mit 60 Euro im Rückstand, reicht das für eine Sperre?
      - Wie viele Abschläge müssen offen sein, bevor abgestellt wird?
      - Gibt es einen Mindestbetrag für Stromsperren?
      - sperrschwelle rückstand haushaltskunde
      - Darf der Anbieter wegen einer einzigen verpassten Monatsrate sperren?
      - Ich zahle keine Abschläge, ab welchem Rückstand wird es ernst?
      - Gilt die 100-Euro-Grenze noch?
      - Wie hoch muss der Zahlungsverzug beim Versorger mindestens sein?
      - How much must I owe before I can be cut off?
      - Can they disconnect me for one missed instalment?
      - Is there a minimum debt for a disconnection?
      - Ich schulde dem Anbieter gerade mal 60 Euro. Reicht das schon für eine Sperre?
      - Wie hoch muss der Rückstand sein, damit abgestellt werden darf?
      - How much must I owe before my supplier may cut me off?
      - Ab welchem Rückstand darf mein Stromversorger sperren lassen?
      - Ich bin mit einem Abschlag im Verzug, darf schon gesperrt werden?
      - Ich habe 80 Euro Schulden bei meinem Stromanbieter, darf der mir den Strom abstellen?
      - Wie viel muss ich schuldig sein, bis der Versorger sperren darf?
  - id: supplier-cutoff-announcement
    title: {de: Ankündigung der Sperre durch den Lieferanten, en: The supplier's notice of a cut-off}
    questions:
      - Wie viele Tage vorher muss mein Stromanbieter die Sperre ankündigen?
      - Reicht eine E-Mail als Sperrankündigung?
      - Muss der Versorger den Sperrtermin per Brief mitteilen?
      - Der Lieferant hat nur drei Tage vorher geschrieben, ist das zu kurz?
      - ankündigung sperre lieferant werktage
      - Wann gelten die acht Werktage?
      - Ich habe nur eine SMS bekommen, dass wegen Stromschulden abgestellt wird, genügt das?
      - Welchen Vorlauf hat der Sperrtermin bei unbezahlten Abschlägen?
      - In welcher Form ist der Beginn der Versorgungsunterbrechung anzukündigen?
      - How many days' notice must my supplier give before the cut-off?
      - Is an email enough to announce a disconnection?
      - Must my provider send a letter with the date?
      - Mein Versorger will wegen Rückständen übermorgen sperren und der Brief kam heute. Geht das so schnell?
      - Wie viele Tage vor der Sperrung muss mich mein Anbieter informieren?
      - My supplier says it will disconnect me. How many days' notice must it give?
  - id: supplier-cutoff-hardship
    title: {de: Schutz vor einer Sperre im Härtefall, en: Protection from a cut-off in hardship}
    questions:
      - Darf der Strom gesperrt werden, obwohl ich schwer krank bin?
      - Wir haben ein Baby, darf der Anbieter trotzdem abstellen?
      - Meine Mutter ist pflegebedürftig und braucht ein Sauerstoffgerät, schützt uns das vor der Sperre?
      - Gibt es eine Härtefallregel bei Stromschulden?
      - schutzbedürftiger kd, sperre unverhältnismäßig?
      - Brauche ich ein Attest, um die Sperrung zu verhindern?
      - Ich bin 88, dürfen die mir wegen Schulden den Strom abdrehen?
      - Wie teile ich dem Versorger mit, dass eine Sperre lebensgefährlich wäre?
      - Wer gilt als besonders schutzbedürftig?
      - Can they cut me off if I am seriously ill?
      - Are vulnerable households protected from disconnection?
      - We have small children, can the supplier still turn off the power?
      - Wir haben ein Neugeborenes und Stromschulden. Darf man uns trotzdem den Strom nehmen?
      - Bei uns lebt ein Pflegefall, der auf elektrische Geräte angewiesen ist. Schützt das vor der Sperre?
      - Are vulnerable or seriously ill people protected from disconnection for debt?
      - Is a cut-off allowed if it would endanger someone's health?
      - Ich bin auf ein Heimdialysegerät angewiesen. Darf mir wegen Schulden der Strom abgestellt werden?
      - We have small children and unpaid electricity bills. Can they still disconnect us?
      - Ich bin hochschwanger und kann die Stromrechnung nicht zahlen. Dürfen die trotzdem sperren?
      - Gibt es Ausnahmen von der Stromsperre für Kranke oder Familien mit Kindern?
  - id: supplier-cutoff-disputed
    title: {de: Bestrittene Beträge vor einer Sperre, en: Disputed sums before a cut-off}
    questions:
      - Darf gesperrt werden, obwohl ich der Stromrechnung widersprochen habe?
      - Zählt eine strittige Preiserhöhung zum Rückstand?
      - Mein Fall liegt bei der Schlichtungsstelle, darf der Anbieter trotzdem abstellen?
      - Welche Beträge bleiben bei der Sperrgrenze außen vor?
      - beanstandete forderung sperrrelevant?
      - Die Nachzahlung ist gestundet, kann deswegen gesperrt werden?
      - Ich zahle nur den alten Preis weiter, droht mir eine Sperre?
      - Schützt ein begründeter Einspruch vor dem Abklemmen?
      - Werden nicht titulierte, bestrittene Forderungen mitgerechnet?
      - Can I be cut off over a bill I have disputed?
      - Does a contested price rise count as arrears?
      - My case is in arbitration, may the supplier still disconnect?
      - Ich habe der Nachzahlung begründet widersprochen. Zählt sie trotzdem für die Sperre?
      - Do contested amounts count towards the arrears for a cut-off?
  - id: supplier-cutoff-help
    title: {de: Hilfe vor einer Sperre, en: Help before a cut-off}
    questions:
      - Wie kann ich eine Stromsperre noch verhindern?
      - Wo bekomme ich Hilfe bei Stromschulden?
      - Muss mir der Anbieter sagen, wie ich die Sperre vermeiden kann?
      - Ich habe kein Geld und bald keinen Strom, was kann ich tun?
      - infopflicht lieferant vermeidung sperre
      - Muss der Versorger auf eine Schuldnerberatung hinweisen?
      - Gibt es einen Prepaid-Zähler als Ausweg vor dem Abstellen?
      - Welche Hilfsangebote müssen in der Sperrandrohung stehen?
      - Dürfen die Möglichkeiten zur Vermeidung der Sperre extra kosten?
      - How can I avoid being cut off?
      - Where can I get help with energy debt?
      - Must my supplier tell me about support options?
      - Mir droht die Sperre und ich weiß nicht weiter. Welche Hilfen gibt es?
      - Muss der Versorger mich auf Schuldnerberatung und Hilfen hinweisen?
  - id: supplier-cutoff-letter-contents
    title: {de: Inhalt der Sperrandrohung, en: What a cut-off warning must say}
    questions:
      - Was muss in einer Sperrandrohung stehen?
      - Im Brief vom Anbieter steht kein Grund für die Sperre, ist das korrekt?
      - Müssen die Sperrkosten vorher genannt werden?
      - Woran erkenne ich eine ordnungsgemäße Sperrankündigung?
      - pflichtinhalt sperrschreiben lieferant
      - Dürfen die Kosten der Sperre im Kleingedruckten versteckt sein?
      - Erfahre ich vorab, was Abstellen und Anstellen voraussichtlich kosten?
      - Muss der Grund der Unterbrechung hervorgehoben sein?
      - Welche Angaben gehören in den Drohbrief des Versorgers?
      - What must a disconnection warning contain?
      - Must the letter state the reason and the costs?
      - My supplier's notice gives no reason, is that right?
  - id: supplier-reconnection
    title: {de: Wieder Strom nach einer Sperre des Lieferanten, en: Reconnection after a supplier's cut-off}
    questions:
      - Ich habe meine Stromschulden beim Anbieter bezahlt, wann kommt der Strom wieder?
      - Wie schnell muss der Versorger entsperren lassen?
      - Muss der Lieferant die Wiederherstellung beauftragen?
      - Die Abschläge sind nachgezahlt, darf der Anbieter mich warten lassen?
      - rückstand beim lieferanten beglichen, entsperrung bis wann
      - Was verlangt mein Stromanbieter, bevor er wieder freischaltet?
      - Muss ich dem Versorger erst die Sperrkosten erstatten, um wieder beliefert zu werden?
      - Wann ist die Energieversorgung nach einer Lieferantensperre wiederherzustellen?
      - Alles an den Grundversorger überwiesen und immer noch dunkel, was gilt?
      - I have paid my supplier, when is the power restored?
      - How fast must my provider have me reconnected?
      - What does the supplier need before lifting the cut-off?
  - id: supplier-cutoff-costs
    title: {de: Sperrkosten des Lieferanten, en: The supplier's cut-off charges}
    questions:
      - Wie viel darf mein Stromanbieter für die Sperre höchstens verlangen?
      - Darf der Versorger auf die Sperrkosten etwas draufschlagen?
      - Kann ich vom Lieferanten einen Nachweis über die Sperrpauschale fordern?
      - Der Anbieter berechnet mehr fürs Entsperren als der Netzbetreiber, ist das erlaubt?
      - sperrkosten lieferant deckel tatsächliche kosten
      - Darf der Lieferant Unterbrechungskosten pauschalieren?
      - Die Sperrgebühr meines Versorgers ist Wucher, was kann ich tun?
      - Darf der Energielieferant an einer Sperrung verdienen?
      - Kann ich dem Anbieter geringere Kosten nachweisen?
      - How much may my supplier charge for a cut-off?
      - Can the provider add a margin to the disconnection cost?
      - May I ask my supplier to justify its flat charge?
      - Darf mein Stromanbieter für die Sperre mehr verlangen, als sie gekostet hat?
  - id: avoidance-agreement
    title: {de: Ratenzahlung statt Sperre, en: Paying in instalments to avert a cut-off}
    questions:
      - Kann ich meine Stromschulden in Raten zahlen, um die Sperre zu verhindern?
      - Wie bekomme ich eine Abwendungsvereinbarung?
      - Muss der Grundversorger mir Ratenzahlung anbieten?
      - Darf er auf die Raten Zinsen verlangen?
      - abwendungsvereinbarung angebot frist
      - Ich will den Rückstand abstottern, wird dann trotzdem gesperrt?
      - Bis wann kann ich den Ratenplan noch annehmen?
      - Gilt das Recht auf Raten auch außerhalb der Grundversorgung?
      - Muss ein Formular für die Ratenvereinbarung bei der Sperrandrohung liegen?
      - Can I pay off my energy debt in instalments to avoid a cut-off?
      - Must the default supplier offer a payment plan?
      - How do I ask for an avoidance agreement?
      - Muss mir der Grundversorger eine Ratenzahlung anbieten?
      - Ich kann den Rückstand nur nach und nach abzahlen. Lässt sich die Sperre damit abwenden?
      - Can I get a payment plan to avoid disconnection?
      - Gibt es einen Anspruch auf Ratenzahlung, bevor der Strom gesperrt wird?
      - Mein Grundversorger droht mit Sperre, kann ich eine Ratenvereinbarung verlangen?
      - Kann ich die Sperre mit einer Ratenzahlung verhindern?
      - Kann ich die angedrohte Sperre durch Ratenzahlung beim Grundversorger abwenden?
      - Dürfen auf die Raten Zinsen erhoben werden?
  - id: avoidance-agreement-duration
    title: {de: Laufzeit der Raten, en: Length of the payment plan}
    questions:
      - Über wie viele Monate kann ich Stromschulden abzahlen?
      - Wie lange läuft eine Abwendungsvereinbarung?
      - Ich schulde dem Grundversorger 800 Euro, wie viel Zeit bekomme ich?
      - Der Versorger will alles in drei Raten, ist das zu kurz?
      - laufzeit ratenplan über 300 euro
      - Kann ich den Rückstand über zwei Jahre strecken?
      - Wovon hängt die Zahl der Monatsraten ab?
      - Welcher Tilgungszeitraum gilt als zumutbar?
      - Wie lange darf ich höchstens abstottern?
      - Over how many months can I repay my arrears?
      - How long does the payment plan run?
      - Do larger debts get a longer repayment period?
  - id: avoidance-agreement-broken
    title: {de: Eine Rate verpasst, en: A missed payment under the plan}
    questions:
      - Was passiert, wenn ich eine Rate der Abwendungsvereinbarung nicht zahle?
      - Ich bin mit dem Ratenplan im Verzug, wird sofort gesperrt?
      - Muss nach geplatzter Ratenzahlung neu angekündigt werden?
      - Die Rate ging zu spät raus, darf der Grundversorger jetzt abstellen?
      - abwendungsvereinbarung gebrochen, sperre wann
      - Ich schaffe die vereinbarten Raten nicht mehr, was droht?
      - Gilt der Härtefallschutz noch, wenn ich die Vereinbarung nicht einhalte?
      - Welche Folgen hat die Nichterfüllung der Ratenvereinbarung?
      - Einmal nicht abgestottert und schon ist der Strom weg?
      - What if I miss a payment under the plan?
      - Can they cut me off at once if I break the agreement?
      - I paid an agreed instalment late, what happens now?
      - Ich habe eine Rate der Abwendungsvereinbarung nicht gezahlt. Was droht jetzt?
  - id: avoidance-agreement-objections
    title: {de: Einwände trotz Ratenvereinbarung, en: Objecting despite a payment plan}
    questions:
      - Kann ich die Forderung noch bestreiten, nachdem ich den Ratenplan unterschrieben habe?
      - Erkenne ich mit der Abwendungsvereinbarung die Schulden endgültig an?
      - Wie lange kann ich nach Abschluss der Ratenvereinbarung Einwände erheben?
      - Darf der Grundversorger einen Verzicht auf Einwendungen verlangen?
      - einwendungen nach abwendungsvereinbarung frist
      - Ich habe aus Angst den Raten zugestimmt, aber die Summe stimmt nicht. Was nun?
      - In welcher Form widerspreche ich der Forderung hinter dem Ratenplan?
      - Bleibt mein Widerrufsrecht bei der Abwendungsvereinbarung bestehen?
      - Raten vereinbart heißt doch, ich darf nicht mehr meckern?
      - Can I still dispute the debt after signing the payment plan?
      - How long do I have to object after the avoidance agreement?
      - Does accepting instalments waive my objections?
  - id: welfare-office-contact
    title: {de: Das Sozialamt einschalten, en: Involving the welfare office}
    questions:
      - Kann das Sozialamt helfen, die Stromsperre abzuwenden?
      - Wozu ist die Einwilligungserklärung in der Sperrandrohung?
      - Wendet sich der Grundversorger für mich ans Amt?
      - Verschiebt sich die Sperre, wenn das Sozialamt eingeschaltet wird?
      - einwilligung sozialhilfeträger liegt vor, wartefrist sperre
      - Ich lebe von Grundsicherung, kann der Versorger die Behörde um Hilfe bitten?
      - Was passiert, nachdem ich den Vordruck fürs Sozialamt unterschrieben habe?
      - Wie schnell muss der Grundversorger den Sozialhilfeträger kontaktieren?
      - Muss mir ein Formular für den Kontakt zum Amt geschickt werden?
      - Can social services help stop the cut-off?
      - What happens if I consent to the welfare office being contacted?
      - Is the disconnection delayed once the welfare office is told?
  - id: welfare-office-data
    title: {de: Daten an das Sozialamt, en: Data passed to the welfare office}
    questions:
      - Darf der Versorger meine Schulden ohne meine Zustimmung dem Sozialamt melden?
      - Welche Daten bekommt das Sozialamt vom Grundversorger?
      - Erfährt das Amt automatisch von meiner Stromsperre?
      - Ich will nicht, dass die Behörde von meinen Rückständen weiß, geht das?
      - datenübermittlung sozialhilfeträger ohne einwilligung
      - Verstößt die Meldung ans Sozialamt nicht gegen den Datenschutz?
      - Muss ich vorher auf die Weitergabe ans Amt hingewiesen werden?
      - Werden meine Adresse und der Sperrtermin weitergegeben?
      - Wann darf der Grundversorger mich ungefragt beim Amt verpetzen?
      - Can my supplier tell the welfare office without my consent?
      - What data goes to social services?
      - Will the authorities learn of my arrears automatically?
  - id: meter-test-application
    title: {de: Wo die Zählerprüfung beantragt wird, en: Where to apply for a meter test}
    questions:
      - Wo beantrage ich eine Befundprüfung?
      - Kann ich mit meinem Zähler direkt zum Eichamt gehen?
      - Muss der Messstellenbetreiber wissen, dass ich den Zähler prüfen lasse?
      - Ich traue den Stadtwerken nicht, darf ich selbst eine Prüfstelle beauftragen?
      - befundprüfung antrag nicht beim msb, info nötig?
      - Wen muss ich benachrichtigen, wenn ich die Eichbehörde einschalte?
      - An wen richte ich den Antrag auf Nachprüfung der Messeinrichtung?
      - Kann ich die Stromuhr heimlich testen lassen?
      - Muss der Prüfantrag über den Messstellenbetreiber laufen?
      - Where do I apply for a meter test?
      - Can I go straight to the calibration authority?
      - Must I inform the meter operator of my test request?
  - id: faulty-meter-consumption
    title: {de: Verbrauch bei falsch messendem Zähler, en: Consumption when the meter is faulty}
    questions:
      - Wie wird mein Verbrauch ermittelt, wenn der Zähler falsch gemessen hat?
      - Der Zähler stand monatelang still, wie wird jetzt abgerechnet?
      - Die Prüfung hat ergeben, dass die Stromuhr zu schnell lief. Welche Werte gelten nun?
      - Darf bei einem defekten Zähler der Vorjahreswert genommen werden?
      - ersatzwertbildung nach zählerdefekt
      - Für welchen Zeitraum wird nach einem Messfehler korrigiert?
      - Das Display zeigte nichts an, ist der Strom dann umsonst?
      - Wer schätzt den Verbrauch, wenn die Fehlergrenzen überschritten sind?
      - Was passiert mit den Messwerten nach einer nicht bestandenen Befundprüfung?
      - How is my consumption worked out if the meter was faulty?
      - The meter stopped for months, how will I be billed?
      - Who estimates usage after a failed meter test?
      - Der Zähler war nachweislich defekt. Wie wird jetzt nachberechnet?
      - Der Zähler stand monatelang still. Wie wird mein Verbrauch ermittelt?
