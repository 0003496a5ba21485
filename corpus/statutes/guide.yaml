# Model-written summaries of the statutes as they stood on the date below. They are not quotations.
format: 1
as_of: 2026-08-19
clauses:
  - id: "NAV § 1"
    title: {de: Geltungsbereich und Begriffe, en: Scope and terms}
    points:
      - topics: [nav-scope]
        subsection: "1"
        de: >-
          Die Niederspannungsanschlussverordnung (NAV) legt fest, zu welchen Bedingungen ein Netzbetreiber jeden an sein
          Niederspannungsnetz anschließen und Strom entnehmen lassen muss.
        en: >-
          The Low-Voltage Connection Ordinance (NAV) sets the terms on which a grid operator must connect anyone to its
          low-voltage grid and let them draw power.
      - topics: [nav-scope]
        subsection: "1"
        de: >-
          Die NAV gilt für Netzanschlussverhältnisse, die nach dem 12. Juli 2005 geschlossen wurden, und auch für jede
          Anschlussnutzung, die schon vor der Verordnung begann. Für den Anschluss von Anlagen, die Strom aus
          erneuerbaren Energien oder Grubengas erzeugen, gilt sie nicht.
        en: >-
          The NAV covers connection contracts made after 12 July 2005, and also any use of a connection that began
          before the ordinance. It does not cover connecting plants that generate power from renewables or mine gas.
      - topics: [connection-owner-and-user]
        subsection: "2"
        de: >-
          Anschlussnehmer ist, wer den Anschluss eines Grundstücks oder Gebäudes beauftragt, sonst dessen Eigentümer
          oder Erbbauberechtigter. Wer als Letztverbraucher über den Anschluss Strom entnimmt, etwa ein Mieter, ist
          Anschlussnutzer.
        en: >-
          The connection owner (Anschlussnehmer) is whoever orders the connection of a plot or building, and otherwise
          its owner or the holder of a heritable building right. An end consumer who draws power through it, such as a
          tenant, is the connection user (Anschlussnutzer).
      - topics: [nav-scope]
        subsection: "4"
        de: >-
          Netzbetreiber ist in der NAV das Unternehmen, das ein Stromnetz der allgemeinen Versorgung betreibt.
        en: >-
          In the NAV, the grid operator is the company that runs a public electricity grid.
  - id: "NAV § 2"
    title: {de: Anschlussvertrag und Eigentümerwechsel, en: Connection contract and change of owner}
    points:
      - topics: [connection-contract]
        subsection: "2"
        de: >-
          Für einen neuen Netzanschluss schließen Sie als Auftraggeber mit dem Netzbetreiber einen Netzanschlussvertrag
          in Textform. Das Netzanschlussverhältnis umfasst, dass Ihre elektrische Anlage angeschlossen und der Anschluss
          danach weiter betrieben wird.
        en: >-
          When you order a new connection, you and the grid operator make a connection contract in text form. It covers
          connecting your electrical installation and running the connection afterwards.
      - topics: [landowner-consent]
        subsection: "3"
        de: >-
          Wenn Sie weder Eigentümer des Grundstücks noch Erbbauberechtigter sind, brauchen Sie für Bau oder Änderung des
          Netzanschlusses die schriftliche Zustimmung des Eigentümers. Darin muss er die Pflichten anerkennen, die für
          Sie und ihn damit verbunden sind.
        en: >-
          If you neither own the land nor hold a heritable building right, you need the owner's written consent to have
          a connection built or changed. In it the owner must accept the duties that follow for both of you.
      - topics: [change-of-owner]
        subsection: "4"
        de: >-
          Beim Eigentümerwechsel geht der Anschlussvertrag (das Netzanschlussverhältnis) auf den neuen Eigentümer über,
          sobald ihm die Kundenanlage gehört, sofern der bisherige Eigentümer der Anschlussnehmer war.
        en: >-
          When a property changes hands, the connection contract passes to the new owner as soon as they own the
          installation, provided the previous owner was the connection owner.
      - topics: [change-of-owner]
        subsection: "4"
        de: >-
          Der bisherige Anschlussnehmer muss dem Netzbetreiber den Eigentümerwechsel und den Nachfolger unverzüglich in
          Textform melden. Dem Nachfolger muss er mitteilen, welche Leistung am Anschluss vorgehalten wird.
        en: >-
          The previous connection owner must tell the grid operator of a change of ownership and name the successor,
          without delay and in text form. They must also tell the successor what capacity is held available at the
          connection.
      - topics: [previous-owner-debts]
        subsection: "4"
        de: >-
          Forderungen und Schulden aus dem Netzanschluss, die bis zum Eigentümerwechsel entstanden sind, bleiben beim
          bisherigen Anschlussnehmer. Sein Netzanschlussverhältnis endet mit dem Eigentumsübergang, sofern ihm die
          Kundenanlage gehörte.
        en: >-
          Claims and debts from the connection that arose before a change of owner stay with the previous connection
          owner. Their connection contract ends when ownership passes, provided they owned the installation.
      - topics: [contract-confirmation]
        subsection: "5"
        de: >-
          Der Netzbetreiber muss dem neuen Anschlussnehmer den Vertragsschluss oder den gemeldeten Eigentümerwechsel
          unverzüglich in Textform bestätigen. Vertrag oder Bestätigung müssen auf die NAV und seine ergänzenden
          Bedingungen hinweisen.
        en: >-
          The grid operator must confirm the contract, or a reported change of owner, to the new connection owner
          without delay and in text form. The contract or the confirmation must refer to the NAV and the operator's
          supplementary conditions.
  - id: "NAV § 3"
    title: {de: Anschlussnutzung und Einzug, en: Using a connection and moving in}
    points:
      - topics: [moving-in-notice, contract-confirmation]
        subsection: "3"
        de: >-
          Wenn Sie beginnen, über einen Anschluss Strom zu entnehmen, etwa beim Einzug, müssen Sie das dem Netzbetreiber
          unverzüglich mitteilen. Er bestätigt es unverzüglich in Textform und weist auf die NAV, seine ergänzenden
          Bedingungen und seine Haftung hin.
        en: >-
          When you start drawing power through a connection, for instance on moving in, you must tell the grid operator
          without delay. It confirms this promptly in text form, referring to the NAV, its supplementary conditions and
          its liability.
      - topics: [operator-is-not-supplier]
        subsection: "1"
        de: >-
          Die Anschlussnutzung gibt Ihnen gegenüber dem Netzbetreiber nur das Recht, über den Anschluss Strom zu
          entnehmen. Die Stromlieferung und der Netzzugang gehören nicht dazu.
        en: >-
          As a connection user you have only the right, towards the grid operator, to draw power through the connection.
          The supply of electricity and grid access are not part of it.
      - topics: [use-relationship-start]
        subsection: "2"
        de: >-
          Das Anschlussnutzungsverhältnis mit dem Netzbetreiber entsteht von selbst, sobald Sie Strom entnehmen. Dafür
          müssen Sie spätestens dann einen Stromliefervertrag haben oder unter die Ersatzversorgung fallen, und Sie oder
          Ihr Lieferant müssen ein Recht auf Netzzugang haben.
        en: >-
          Your legal relationship with the grid operator as a user arises by itself once you draw power. By then you
          must have a supply contract or qualify for substitute supply, and you or your supplier must have a right of
          grid access.
      - topics: [supplier-loses-access]
        subsection: "2"
        de: >-
          Erfährt der Netzbetreiber, dass Ihr Lieferant oder Sie das Recht auf Netzzugang verloren haben, muss er Sie
          und den Grundversorger unverzüglich in Textform informieren. Er muss Sie auf die Grundversorgung und die
          Ersatzversorgung hinweisen.
        en: >-
          If the grid operator learns that you or your supplier have lost the right of grid access, it must tell you and
          the default supplier without delay, in text form. It must point you to default supply and substitute supply.
  - id: "NAV § 4"
    title: {de: Vertragsinhalt und Änderung der Bedingungen, en: Contract details and changes to the conditions}
    points:
      - topics: [conditions-change]
        subsection: "3"
        de: >-
          Geänderte ergänzende Bedingungen und Preise des Netzbetreibers gelten immer erst ab einem Monatsbeginn und
          erst, nachdem sie öffentlich bekannt gegeben wurden. Am Tag der Bekanntgabe müssen sie auf seiner
          Internetseite stehen. Geänderte Technische Anschlussbedingungen muss er vorher zusätzlich der
          Regulierungsbehörde mitteilen.
        en: >-
          Changes to a grid operator's supplementary conditions and prices take effect only at the start of a month, and
          only after public notice. They must be on its website on the day of that notice. Changed technical connection
          conditions must first be reported to the regulator as well.
      - topics: [contract-contents]
        subsection: "1"
        de: >-
          Netzanschlussvertrag und Bestätigung sollen alle nötigen Angaben enthalten: Ihre Daten (Name oder Firma mit
          Registereintrag, Geburtstag, Adresse, Kundennummer), die Anlagenadresse, den Zähler oder seinen Standort und
          Firma, Registereintrag und Adresse des Netzbetreibers. Für den Anschlussnehmer kommt die vorzuhaltende
          Leistung hinzu. Fehlende Angaben zu Ihrer Person müssen Sie auf Anforderung nachreichen.
        en: >-
          The connection contract and the confirmation should list all necessary details: yours (name or company and
          register entry, date of birth, address, customer number), the site address, the meter or its location, and the
          operator's name, register entry and address. For the connection owner they also state the capacity held
          available. You must supply missing details about yourself on request.
      - topics: [copy-of-conditions]
        subsection: "2"
        de: >-
          Die Allgemeinen Bedingungen bekommen Sie vom Netzbetreiber kostenlos in Textform: als Neukunde von selbst,
          sonst auf Verlangen. Neukunden können sie auf Papier verlangen. Der Netzbetreiber muss sie außerdem auf seiner
          Internetseite veröffentlichen.
        en: >-
          The grid operator gives you the general conditions free of charge in text form: unasked if you are a new
          customer, otherwise on request. New customers may ask for a paper copy. The conditions must also be on its
          website.
  - id: "NAV § 5"
    title: {de: Anfang und Ende des Netzanschlusses, en: Where the connection begins and ends}
    points:
      - topics: [connection-boundary]
        de: >-
          Der Netzanschluss reicht vom Abzweig im Niederspannungsnetz bis zur Hausanschlusssicherung, wenn nichts
          anderes vereinbart ist. Er verbindet das öffentliche Netz mit Ihrer elektrischen Anlage. Für die
          Hausanschlusssicherung gelten immer die Regeln des Netzanschlusses.
        en: >-
          The connection runs from the branch point in the low-voltage grid to the main service fuse
          (Hausanschlusssicherung), unless agreed otherwise. It links the public grid with your installation. The rules
          for the connection always apply to that fuse.
  - id: "NAV § 6"
    title: {de: Bau des Netzanschlusses, en: Building the connection}
    points:
      - topics: [connection-application, online-application]
        subsection: "1"
        de: >-
          Den Netzanschluss sollen Sie beim Netzbetreiber in Textform beauftragen, auf sein Verlangen mit seinem
          Vordruck. Seit dem 1. Januar 2024 müssen der Auftrag und der weitere Ablauf auch online über seine
          Internetseite möglich sein.
        en: >-
          You should order the connection from the grid operator in text form, using its form if it asks. Since 1
          January 2024 the order and the steps that follow must also be possible online on its website.
      - topics: [construction-time-notice]
        subsection: "1"
        de: >-
          Der Netzbetreiber muss Ihnen unverzüglich, spätestens zehn Werktage nach Ihrem Auftrag, mitteilen, wie lange
          der Bau des Anschlusses voraussichtlich dauert. Die Frist gilt für die Auskunft; eine feste Frist für den Bau
          selbst nennt die Vorschrift nicht.
        en: >-
          Without delay, and at the latest ten working days after your order, the grid operator must tell you how long
          it expects building the connection to take. That deadline is for the information; the rule sets no fixed
          deadline for the building work itself.
      - topics: [connection-position]
        subsection: "2"
        de: >-
          Art, Zahl und Lage der Anschlüsse legt der Netzbetreiber nach den anerkannten Regeln der Technik fest. Er muss
          Sie vorher beteiligen und Ihre berechtigten Interessen wahren, besonders Ihr Interesse an niedrigen Kosten.
        en: >-
          The grid operator decides the type, number and position of connections, following recognised technical rules.
          It must involve you first and respect your legitimate interests, above all your interest in low cost.
      - topics: [own-work-allowed]
        subsection: "3"
        de: >-
          Die Erdarbeiten für den Anschluss dürfen Sie auf Ihrem eigenen Grundstück selbst ausführen oder ausführen
          lassen. Das gilt, soweit es technisch möglich ist, und Sie müssen sich an die Vorgaben des Netzbetreibers
          halten.
        en: >-
          You may do the earthworks for the connection on your own land yourself, or have them done. This applies as far
          as is technically possible, and you must follow the grid operator's specifications.
      - topics: [joint-laying]
        subsection: "3"
        de: >-
          Wenn Sie es wünschen, muss der Netzbetreiber die Unternehmen einbeziehen, die andere Anschlussleitungen oder
          Telekommunikationsleitungen bauen, damit gemeinsam verlegt werden kann.
        en: >-
          If you wish, the grid operator must involve the firms building other service lines or telecommunications
          lines, with a view to laying them together.
      - topics: [who-builds-connection]
        subsection: "3"
        de: >-
          Den Netzanschluss baut und ändert der Netzbetreiber, selbst oder durch einen Nachunternehmer. Ihre Wünsche zur
          Wahl der Firma muss er angemessen berücksichtigen.
        en: >-
          The grid operator builds and changes the connection, itself or through a subcontractor. It must give
          reasonable weight to your wishes on which firm is chosen.
      - topics: [space-for-connection-box]
        subsection: "3"
        de: >-
          Sie müssen baulich dafür sorgen, dass der Anschluss sicher errichtet werden kann, und einen nach den
          anerkannten Regeln der Technik geeigneten Platz für Hausanschlusskasten oder Hauptverteiler stellen. Hält der
          Platz die DIN 18012 (Ausgabe November 2000) ein, wird vermutet, dass er diesen Regeln genügt.
        en: >-
          You must prepare the building so that the connection can be installed safely, and provide a place for the
          service box or main distribution board that meets recognised technical rules. A place that complies with DIN
          18012 (November 2000 edition) is presumed to meet them.
  - id: "NAV § 7"
    title: {de: Spannung und Frequenz, en: Voltage and frequency}
    points:
      - topics: [voltage-frequency]
        de: >-
          Am Ende des Anschlusses liegen etwa 400 oder 230 Volt (Drehstrom) oder etwa 230 Volt (Wechselstrom) an, mit
          etwa 50 Hertz. Maßgeblich sind Stromart und Spannung, an die Ihre Anlage angeschlossen ist oder werden soll.
          Ihre Belange zählen bei der Wahl der Stromart angemessen mit, soweit es technisch möglich ist.
        en: >-
          The connection delivers about 400 or 230 volts (three-phase) or about 230 volts (single-phase), at about 50
          hertz. What applies is the type of current and voltage your installation is, or is to be, connected to. Your
          needs are given reasonable weight in choosing the type of current, as far as technically possible.
  - id: "NAV § 8"
    title: {de: "Eigentum, Unterhalt und Schutz des Anschlusses", en: "Ownership, upkeep and protection of the connection"}
    points:
      - topics: [connection-ownership]
        subsection: "1"
        de: >-
          Der Netzanschluss gehört zu den Betriebsanlagen des Netzbetreibers. Dieser muss dafür sorgen, dass der
          Anschluss sein Eigentum ist oder ihm zur wirtschaftlichen Nutzung überlassen wird; soweit nötig, müssen Sie
          daran mitwirken.
        en: >-
          The connection is part of the grid operator's plant. The operator must make sure that it owns the connection
          or has the economic use of it; you must cooperate where necessary.
      - topics: [connection-upkeep]
        subsection: "1"
        de: >-
          Nur der Netzbetreiber darf den Netzanschluss instand halten, erneuern, ändern, abtrennen oder entfernen. Sie
          dürfen weder selbst daran eingreifen noch jemanden eingreifen lassen.
        en: >-
          Only the grid operator may maintain, renew, change, disconnect or remove the connection. You may not interfere
          with it or have anyone else do so.
      - topics: [connection-keep-accessible]
        subsection: "1"
        de: >-
          Der Netzanschluss muss zugänglich bleiben und vor Beschädigung geschützt sein. Sie dürfen nicht auf ihn
          einwirken oder einwirken lassen.
        en: >-
          The connection must stay accessible and be protected from damage. You may not interfere with it or have anyone
          else do so.
      - topics: [report-connection-damage]
        subsection: "2"
        de: >-
          Melden Sie dem Netzbetreiber jeden Schaden am Netzanschluss unverzüglich, vor allem eine beschädigte
          Hausanschlusssicherung oder fehlende Plomben.
        en: >-
          Report any damage to the connection to the grid operator without delay, especially a damaged main service fuse
          or missing seals.
      - topics: [operator-changes-connection]
        subsection: "3"
        de: >-
          Über Änderungen am Netzanschluss entscheidet der Netzbetreiber. Er muss Sie als Anschlussnehmer vorher anhören
          und Ihre berechtigten Interessen wahren.
        en: >-
          The grid operator decides on changes to the connection. It must first hear you as the connection owner and
          respect your legitimate interests.
  - id: "NAV § 9"
    title: {de: Kosten für Bau und Änderung des Anschlusses, en: Cost of building or changing the connection}
    points:
      - topics: [who-pays-new-connection]
        subsection: "1"
        de: >-
          Den Bau des Netzanschlusses darf der Netzbetreiber dem Anschlussnehmer berechnen. Verlangen darf er nur die
          Kosten, die bei wirtschaftlich effizientem Betrieb notwendig sind.
        en: >-
          The grid operator may charge the connection owner for building the connection. It may ask only for the costs
          that are necessary when working efficiently.
      - topics: [change-connection]
        subsection: "1"
        de: >-
          Eine Änderung des Netzanschlusses darf der Netzbetreiber Ihnen berechnen, wenn sie nötig wird, weil Sie Ihre
          Anlage ändern oder erweitern, oder wenn Sie sie sonst veranlassen. Verlangen darf er die bei wirtschaftlich
          effizientem Betrieb notwendigen Kosten.
        en: >-
          The grid operator may charge you for changing the connection if altering or extending your installation makes
          it necessary, or if you otherwise cause it. It may ask for the costs that are necessary when working
          efficiently.
      - topics: [flat-rates-allowed]
        subsection: "1"
        de: >-
          Der Netzbetreiber darf die Anschlusskosten pauschal nach dem Durchschnitt vergleichbarer Fälle berechnen. Ihre
          Eigenleistungen muss er dann angemessen anrechnen. Die Berechnung muss leicht nachvollziehbar sein und ihre
          wesentlichen Bestandteile zeigen.
        en: >-
          The grid operator may charge a flat rate for the connection, based on the average of comparable cases. It must
          then give reasonable credit for your own work. The calculation must be easy to follow and show its main parts.
      - topics: [prepayment]
        subsection: "2"
        de: >-
          Vorauszahlung für Bau oder Änderung des Anschlusses darf der Netzbetreiber verlangen, wenn es im Einzelfall
          Grund zu der Annahme gibt, dass Sie nicht oder zu spät zahlen.
        en: >-
          The grid operator may ask for prepayment for building or changing a connection if, in your particular case,
          there is reason to expect late payment or none.
      - topics: [instalments]
        subsection: "2"
        de: >-
          Beauftragen Sie mehrere Netzanschlüsse, darf der Netzbetreiber angemessene Abschlagszahlungen verlangen.
        en: >-
          If you order several connections, the grid operator may ask for reasonable part payments.
      - topics: [refund-later-connections]
        subsection: "3"
        de: >-
          Sie bekommen zu viel Gezahltes zurück, wenn binnen zehn Jahren nach dem Bau weitere Anschlüsse dazukommen und
          Ihr Anschluss dadurch zum Teil Verteilernetz wird. Der Netzbetreiber muss die Kosten dann neu aufteilen.
        en: >-
          You get back what you overpaid if further connections are added within ten years of yours being built and part
          of your connection thereby becomes distribution grid. The grid operator must then share out the costs afresh.
  - id: "NAV § 10"
    title: {de: Transformator auf dem Grundstück, en: Transformer on your land}
    points:
      - topics: [transformer-space]
        subsection: "1"
        de: >-
          Braucht Ihr Anschluss eine besondere Transformatorenanlage, kann der Netzbetreiber dafür unentgeltlich einen
          geeigneten Raum oder Platz verlangen, solange das Netzanschlussverhältnis besteht. Er darf den Trafo auch für
          andere Zwecke nutzen, soweit Ihnen das zumutbar ist.
        en: >-
          If your connection needs a special transformer, the grid operator may require a suitable room or site from you
          free of charge for as long as the connection contract lasts. It may also use the transformer for other
          purposes, as far as is reasonable for you.
      - topics: [transformer-after-end]
        subsection: "2"
        de: >-
          Nach dem Ende des Netzanschlussverhältnisses müssen Sie den Trafo noch drei Jahre unentgeltlich dulden, außer
          es ist Ihnen nicht zumutbar.
        en: >-
          After the connection contract ends you must tolerate the transformer for another three years without payment,
          unless that is unreasonable for you.
      - topics: [transformer-relocation]
        subsection: "3"
        de: >-
          Sie können verlangen, dass der Trafo an eine andere geeignete Stelle kommt, wenn er Ihnen am bisherigen Platz
          nicht mehr zumutbar ist. Das zahlt der Netzbetreiber, außer soweit die Anlage allein dem Anschluss Ihres
          Grundstücks dient.
        en: >-
          You may demand that the transformer be moved to another suitable place if it is no longer reasonable for you
          where it is. The grid operator pays, except so far as it serves only the connection of your property.
  - id: "NAV § 11"
    title: {de: Baukostenzuschuss, en: Construction cost contribution (Baukostenzuschuss)}
    points:
      - topics: [bkz-calculation-share]
        subsection: "1"
        de: >-
          Der Baukostenzuschuss (BKZ), den Sie an den Netzbetreiber zahlen, darf höchstens 50 % der Kosten für Bau oder
          Verstärkung des örtlichen Niederspannungsnetzes samt Trafostationen decken. Es zählen nur bei effizientem
          Betrieb notwendige Kosten von Anlagen, die ganz oder teilweise zu Ihrem Versorgungsbereich gehören.
        en: >-
          The construction cost contribution (BKZ), which you pay to the grid operator, may cover at most 50 % of the
          cost of building or reinforcing the local low-voltage grid, substations included. The only costs that count
          are those necessary when working efficiently, for plant that belongs wholly or partly to your supply area.
      - topics: [bkz-free-threshold]
        subsection: "3"
        de: >-
          Bis 30 kW (Kilowatt) angeforderter Leistung fällt kein Baukostenzuschuss an. Berechnet werden darf nur der
          Teil, der über 30 kW liegt.
        en: >-
          No construction cost contribution is due for a requested capacity of up to 30 kW (kilowatts). Only the part
          above 30 kW may be charged.
      - topics: [bkz-calculation-share]
        subsection: "2"
        de: >-
          Die Höhe Ihres Baukostenzuschusses richtet sich danach, wie viel Leistung für Sie vorgehalten wird, gemessen
          an der Gesamtleistung, die die gebauten oder verstärkten Anlagen im Versorgungsbereich vorhalten können. Dass
          nicht alle ihre Leistung zugleich brauchen (Durchmischung), ist zu berücksichtigen. Eine Pauschale nach dem
          Durchschnitt vergleichbarer Fälle ist erlaubt.
        en: >-
          The amount of your construction cost contribution follows the capacity held for you, relative to the total
          that the new or reinforced plant in the supply area can provide. Allowance must be made for not everyone
          needing their capacity at once. A flat rate based on the average of comparable cases is allowed.
      - topics: [bkz-power-increase]
        subsection: "4"
        de: >-
          Einen weiteren Baukostenzuschuss darf der Netzbetreiber verlangen, wenn Sie erheblich mehr Leistung anfordern,
          als ursprünglich berechnet wurde. Er wird nach denselben Grundsätzen bemessen wie der erste. Eine Zahl für
          „erheblich“ nennt die Vorschrift nicht.
        en: >-
          The grid operator may charge a further contribution if you ask for substantially more capacity than the
          original calculation assumed. It is assessed on the same principles as the first. The rule gives no figure for
          "substantially".
      - topics: [bkz-shown-separately]
        subsection: "5"
        de: >-
          Baukostenzuschuss und Netzanschlusskosten muss der Netzbetreiber getrennt berechnen und Ihnen aufgeschlüsselt
          ausweisen.
        en: >-
          The grid operator must calculate the construction cost contribution and the connection costs separately and
          show them to you itemised.
      - topics: [prepayment, instalments]
        subsection: "6"
        de: >-
          Für den Baukostenzuschuss darf der Netzbetreiber Vorauszahlung verlangen, wenn im Einzelfall anzunehmen ist,
          dass Sie nicht oder zu spät zahlen. Bei mehreren beauftragten Anschlüssen darf er angemessene
          Abschlagszahlungen verlangen.
        en: >-
          The grid operator may ask for the contribution in advance if, in your particular case, late payment or none is
          to be expected. Where several connections are ordered, it may ask for reasonable part payments.
  - id: "NAV § 12"
    title: {de: Leitungen auf Ihrem Grundstück, en: Lines on your land}
    points:
      - topics: [land-use-duty]
        subsection: "1"
        de: >-
          Als Anschlussnehmer und Grundstückseigentümer müssen Sie Leitungen, Masten, andere Einrichtungen und nötige
          Schutzmaßnahmen für die örtliche Versorgung (Nieder- und Mittelspannung) unentgeltlich zulassen. Diese
          Pflicht hat Grenzen.
        en: >-
          As a connection owner who owns the land, you must allow lines, poles, other equipment and necessary protective
          measures for local supply (low and medium voltage) without payment. This duty has limits.
      - topics: [land-use-duty]
        subsection: "1"
        de: >-
          Die Pflicht, Leitungen zu dulden, betrifft nur Grundstücke im Netzgebiet, die angeschlossen sind, die Sie
          wirtschaftlich zusammen mit einem angeschlossenen nutzen oder denen die Anschlussmöglichkeit sonst
          wirtschaftlich nützt. Die Pflicht entfällt, wenn Sie mehr als nötig oder unzumutbar belastet würden.
        en: >-
          The duty to allow lines concerns only plots in the grid area that are connected, that you use economically
          together with a connected one, or that otherwise gain economically from being connectable. There is no such
          duty if you would be burdened more than necessary or unreasonably.
      - topics: [land-use-for-neighbour]
        subsection: "1"
        de: >-
          Den Anschluss eines Nachbarn über Ihr Grundstück müssen Sie grundsätzlich nicht dulden, wenn er über dessen
          eigenes Grundstück möglich und dem Netzbetreiber zumutbar ist. Sonst gilt für angeschlossene Eigentümer die
          Pflicht, Leitungen der örtlichen Versorgung unentgeltlich zuzulassen, solange sie das nicht mehr als nötig
          oder unzumutbar belastet.
        en: >-
          As a rule you need not tolerate a neighbour's connection across your land if it can run over their own land
          and that is reasonable for the grid operator. Otherwise connected owners must allow local supply lines without
          payment, as long as the burden is neither greater than necessary nor unreasonable.
      - topics: [land-use-notice]
        subsection: "2"
        de: >-
          Bevor der Netzbetreiber Ihr Grundstück für Leitungen oder Einrichtungen nutzt, muss er Ihnen rechtzeitig
          sagen, was er in welchem Umfang vorhat.
        en: >-
          Before using your land for lines or equipment, the grid operator must tell you in good time what it plans and
          to what extent.
      - topics: [land-equipment-relocation]
        subsection: "3"
        de: >-
          Als Eigentümer können Sie verlangen, dass Leitungen, Masten oder andere Einrichtungen versetzt werden, wenn
          sie Ihnen am bisherigen Ort nicht mehr zumutbar sind. Das zahlt der Netzbetreiber, außer soweit sie allein dem
          Anschluss Ihres Grundstücks dienen.
        en: >-
          As the owner you may demand that lines, poles or other equipment be moved if they are no longer reasonable for
          you where they are. The grid operator pays, except so far as they serve only the connection of your property.
      - topics: [land-use-after-end]
        subsection: "4"
        de: >-
          Wird der Anschluss nicht mehr genutzt, müssen Sie die Einrichtungen auf Ihrem Grundstück noch drei Jahre
          unentgeltlich dulden, außer es ist Ihnen nicht zumutbar.
        en: >-
          Once the connection is no longer used, you must tolerate the equipment on your land for another three years
          without payment, unless that is unreasonable for you.
      - topics: [land-use-duty]
        subsection: "5"
        de: >-
          Die Regeln über das Dulden von Leitungen gelten nicht für öffentliche Straßen, Wege und Verkehrsflächen, auch
          nicht für Grundstücke, die eine Planfeststellung dafür vorsieht.
        en: >-
          The rules on tolerating lines do not apply to public roads and traffic areas, or to land set aside for them by
          a planning approval.
  - id: "NAV § 13"
    title: {de: Ihre elektrische Anlage, en: Your electrical installation}
    points:
      - topics: [licensed-electrician]
        subsection: "2"
        de: >-
          Ihre elektrische Anlage darf nur der Netzbetreiber oder ein Betrieb aus dem Installateurverzeichnis eines
          Netzbetreibers errichten, erweitern oder ändern. Für reine Instandhaltung gilt das nur von der
          Hausanschlusssicherung bis einschließlich Zähler. Die Rechtsvorschriften, behördlichen Bestimmungen und
          anerkannten Regeln der Technik gelten immer, und der Netzbetreiber darf die Arbeiten überwachen.
        en: >-
          Only the grid operator or a firm in a grid operator's register of installers may build, extend or alter your
          installation. For mere maintenance this applies only from the main service fuse up to and including the meter.
          The law, official requirements and recognised technical rules always apply, and the operator may supervise the
          work.
      - topics: [installation-responsibility]
        subsection: "1"
        de: >-
          Für die Elektrik hinter der Hausanschlusssicherung ist gegenüber dem Netzbetreiber der Anschlussnehmer
          verantwortlich: für ordnungsgemäßen Bau, Erweiterung, Änderung und Instandhaltung. Das bleibt so, wenn er
          vermietet oder die Anlage anderen überlässt. Ausgenommen sind Zähler, die ihm nicht gehören.
        en: >-
          Towards the grid operator, the connection owner is responsible for the wiring behind the main service fuse:
          for building, extending, altering and maintaining it properly. That remains so if they rent it out or let
          others use it. Meters that they do not own are excepted.
      - topics: [installer-register]
        subsection: "2"
        de: >-
          Es genügt, wenn Ihr Elektriker im Installateurverzeichnis irgendeines Netzbetreibers steht. Für die Eintragung
          darf ein Netzbetreiber nur den Nachweis verlangen, dass der Betrieb für die Arbeiten fachlich ausreichend
          qualifiziert ist.
        en: >-
          It is enough for your electrician to be in the register of installers of any grid operator. The only condition
          an operator may set for entry is proof of sufficient qualification for the work.
      - topics: [approved-materials]
        subsection: "2"
        de: >-
          Material und Geräte in Ihrer Anlage müssen nach den anerkannten Regeln der Technik hergestellt sein. Das wird
          bei der vorgeschriebenen CE-Kennzeichnung vermutet und, wo keine vorgeschrieben ist, beim Zeichen einer
          akkreditierten Stelle wie VDE oder GS.
        en: >-
          Materials and devices in your installation must be made to recognised technical rules. That is presumed with
          the required CE marking or, where none is required, with the mark of an accredited body such as VDE or GS.
      - topics: [approved-materials]
        subsection: "2"
        de: >-
          Material, das in der EU, der Türkei oder einem EFTA-Staat des Europäischen Wirtschaftsraums rechtmäßig
          hergestellt oder vertrieben wurde, gilt als gleichwertig, wenn es dauerhaft ebenso schützt.
        en: >-
          Materials lawfully made or marketed in the EU, Turkey or an EFTA state of the European Economic Area count as
          equivalent if they lastingly give the same protection.
      - topics: [no-interference]
        subsection: "2"
        de: >-
          Ihre elektrische Anlage darf keine unzulässigen Rückwirkungen haben. Sie muss deshalb nach der NAV, den
          übrigen Rechtsvorschriften, den behördlichen Bestimmungen und den anerkannten Regeln der Technik gebaut,
          erweitert, geändert und instand gehalten werden.
        en: >-
          Your installation must not cause impermissible interference. It must therefore be built, extended, altered and
          maintained in line with the NAV, other law, official requirements and recognised technical rules.
      - topics: [sealing-right]
        subsection: "3"
        de: >-
          Der Netzbetreiber darf die Teile Ihrer Anlage plombieren, durch die noch nicht gemessener Strom fließt. Als
          Anschlussnehmer müssen Sie die Anlage nach seinen Angaben dafür ausstatten lassen.
        en: >-
          The grid operator may seal the parts of your installation that carry unmetered power. As the connection owner
          you must have the installation fitted for this as it specifies.
      - topics: [voltage-drop]
        subsection: "4"
        de: >-
          Vom Ende des Hausanschlusses bis zum Zähler sind höchstens 0,5 % Spannungsfall erlaubt. Gerechnet wird mit dem
          Nennstrom der vorgeschalteten Sicherung.
        en: >-
          The voltage drop from the end of the service connection to the meter may be at most 0.5 %. It is worked out at
          the rated current of the upstream fuse.
  - id: "NAV § 14"
    title: {de: Inbetriebsetzung, en: Commissioning}
    points:
      - topics: [commissioning-application]
        subsection: "2"
        de: >-
          Die Inbetriebsetzung durch den Netzbetreiber beauftragt der Installationsbetrieb, der an Ihrer Anlage
          gearbeitet hat. Verlangt der Netzbetreiber seinen Vordruck, ist dieser zu benutzen.
        en: >-
          Commissioning by the grid operator is ordered by the installation firm that did the work on your installation.
          The operator's form must be used if it asks.
      - topics: [who-switches-on]
        subsection: "1"
        de: >-
          Der Netzbetreiber oder sein Beauftragter schließt Ihre Anlage ans Netz an und nimmt den Netzanschluss in
          Betrieb. Den Teil bis zur Trennvorrichtung, die die Technischen Anschlussbedingungen festlegen (sonst bis zu
          den Haupt- oder Verteilungssicherungen), schaltet nur er ein oder mit seiner Zustimmung der
          Installationsbetrieb. Alles dahinter darf nur der Installationsbetrieb in Betrieb setzen.
        en: >-
          The grid operator or its agent connects your installation to the grid and puts the connection into service.
          The part up to the isolating device set by the technical connection conditions (otherwise up to the main or
          distribution fuses) is switched on only by the operator or, with its consent, the installation firm. Only the
          installation firm may commission what lies beyond.
      - topics: [first-commissioning-cost]
        subsection: "3"
        de: >-
          Der Netzbetreiber darf dem Anschlussnehmer die Inbetriebsetzung berechnen, auch pauschal nach dem Durchschnitt
          vergleichbarer Fälle. Eine Pauschale muss leicht nachvollziehbar dargestellt sein.
        en: >-
          The grid operator may charge the connection owner for commissioning, also at a flat rate based on the average
          of comparable cases. A flat rate must be set out so that it is easy to follow.
  - id: "NAV § 15"
    title: {de: Prüfung Ihrer Anlage, en: Inspection of your installation}
    points:
      - topics: [installation-inspection]
        subsection: "1"
        de: >-
          Der Netzbetreiber darf Ihre Anlage vor der Inbetriebsetzung prüfen, und auch später, um unzulässige
          Rückwirkungen auf seine oder fremde Einrichtungen auszuschließen. Auf erkannte Sicherheitsmängel muss er Sie
          hinweisen, und er kann verlangen, dass sie behoben werden.
        en: >-
          The grid operator may inspect your installation before commissioning, and later too in order to rule out
          impermissible effects on its own or others' equipment. It must point out any safety defects it finds and may
          demand that they be fixed.
      - topics: [defects-refusal]
        subsection: "2"
        de: >-
          Bei Mängeln, die die Sicherheit gefährden oder erhebliche Störungen erwarten lassen, darf der Netzbetreiber
          den Anschluss verweigern oder den Strom abschalten. Bei Gefahr für Leib oder Leben muss er es tun.
        en: >-
          If defects endanger safety or are likely to cause serious faults, the grid operator may refuse the connection
          or cut off the power. Where life or limb is at risk, it must.
      - topics: [inspection-no-liability]
        subsection: "3"
        de: >-
          Der Netzbetreiber haftet nicht dafür, dass Ihre Anlage mangelfrei ist, nur weil er sie geprüft, nicht geprüft
          oder angeschlossen hat. Anders ist es, wenn er bei einer Prüfung Mängel gefunden hat, die Leib oder Leben
          gefährden.
        en: >-
          Inspecting, not inspecting or connecting your installation does not make the grid operator liable for its
          being free of defects. It is different if an inspection revealed defects that endanger life or limb.
  - id: "NAV § 16"
    title: {de: Nutzung des Anschlusses und Stromqualität, en: Use of the connection and power quality}
    points:
      - topics: [right-to-use-any-time]
        subsection: "1"
        de: >-
          Der Netzbetreiber muss Ihnen als Anschlussnutzer jederzeit ermöglichen, den Anschluss im vereinbarten Umfang
          zu nutzen. Das gilt nicht, soweit und solange ihn höhere Gewalt hindert oder Umstände, deren Beseitigung ihm
          wirtschaftlich nicht zumutbar ist.
        en: >-
          The grid operator must let you, as a connection user, use the connection at all times to the agreed extent.
          That does not apply so far and so long as it is prevented by force majeure, or by circumstances that it cannot
          economically be expected to remove.
      - topics: [power-quality]
        subsection: "3"
        de: >-
          Der Netzbetreiber muss Spannung und Frequenz möglichst konstant halten, sodass übliche Geräte und
          Erzeugungsanlagen einwandfrei laufen. Brauchen Sie eine höhere Stromqualität, müssen Sie selbst für den
          störungsfreien Betrieb Ihrer Geräte vorsorgen.
        en: >-
          The grid operator must keep voltage and frequency as steady as possible, so that ordinary appliances and
          generators work properly. If you need better power quality, it is up to you to protect your equipment.
      - topics: [power-factor]
        subsection: "2"
        de: >-
          Ihr Verschiebungsfaktor (cos Phi) muss zwischen 0,9 kapazitiv und 0,9 induktiv liegen. Sonst kann der
          Netzbetreiber verlangen, dass Sie eine ausreichende Blindstromkompensation einbauen.
        en: >-
          Your power factor (cos phi) must lie between 0.9 capacitive and 0.9 inductive. Otherwise the grid operator may
          require you to install adequate compensation equipment.
      - topics: [user-duties]
        subsection: "4"
        de: >-
          Auch für Anschlussnutzer, etwa Mieter, gelten gegenüber dem Netzbetreiber entsprechend die Regeln zu Spannung,
          Betrieb und Schutz des Anschlusses, Grundstücksbenutzung, Verantwortung und Arbeiten an der Anlage sowie zu
          deren Prüfung. Dasselbe gilt für das Anschließen durch den Netzbetreiber und für Auftrag und Kosten der
          Inbetriebsetzung.
        en: >-
          Connection users such as tenants are likewise bound, towards the grid operator, by the rules on voltage,
          running and protecting the connection, use of land, responsibility for and work on the installation, and its
          inspection. The same goes for connection by the operator and for ordering and paying for commissioning.
  - id: "NAV § 17"
    title: {de: Abschaltung für Arbeiten und Stromausfall, en: Planned outages and power cuts}
    points:
      - topics: [outage-notice]
        subsection: "2"
        de: >-
          Eine geplante Abschaltung muss der Netzbetreiber rechtzeitig und auf geeignete Weise ankündigen; bei kurzen
          nur denen, die ihm schriftlich und begründet mitgeteilt haben, dass ihnen ohne ständigen Strom Schäden drohen.
        en: >-
          The grid operator must announce a planned outage in good time and in a suitable way; a short one only to those
          who have told it in writing, with reasons, that they need unbroken power to avoid damage.
      - topics: [outage-notice]
        subsection: "2"
        de: >-
          Der Netzbetreiber muss eine Abschaltung nicht ankündigen, wenn es ohne sein Verschulden nicht rechtzeitig geht
          oder die Behebung eines Ausfalls verzögern würde. Dann muss er Ihnen auf Nachfrage hinterher den Grund nennen.
        en: >-
          The grid operator need not announce an outage if, through no fault of its own, there is no time, or if it
          would delay fixing an outage. It must then give you the reason afterwards if you ask.
      - topics: [outage-allowed]
        subsection: "1"
        de: >-
          Der Netzbetreiber darf den Strom abschalten, soweit es für betriebsnotwendige Arbeiten oder gegen einen
          drohenden Netzzusammenbruch nötig ist. Jede Unterbrechung oder Unregelmäßigkeit muss er unverzüglich beheben.
        en: >-
          The grid operator may switch off the power as far as is needed for essential work or to avert a looming grid
          collapse. It must put right every interruption or irregularity without delay.
      - topics: [outage-dependent-users]
        subsection: "2"
        de: >-
          Sind Sie auf ununterbrochenen Strom angewiesen, um Schäden zu vermeiden, teilen Sie das dem Netzbetreiber
          schriftlich und mit Gründen mit. Dann muss er Ihnen auch kurze geplante Abschaltungen ankündigen, außer es
          geht ohne sein Verschulden nicht rechtzeitig oder würde die Behebung eines Ausfalls verzögern.
        en: >-
          If you depend on unbroken power to avoid damage, tell the grid operator in writing and give your reasons. It
          must then warn you even of short planned outages, unless there is no time through no fault of its own or it
          would delay fixing an outage.
      - topics: [outage-meter-swap]
        subsection: "1"
        de: >-
          Muss der Strom abgeschaltet werden, weil Sie den Zähler von einem Messstellenbetreiber tauschen lassen, hat
          der Netzbetreiber dafür nicht einzustehen.
        en: >-
          If the power has to go off because you are having a meter operator replace your meter, the grid operator is
          not answerable for it.
  - id: "NAV § 18"
    title: {de: Haftung bei Stromausfall und Störungen, en: Liability for outages and faults}
    points:
      - topics: [liability-property-damage]
        subsection: "2"
        de: >-
          Für Sachschäden durch Stromausfall oder Unregelmäßigkeiten wie Überspannung haftet der Netzbetreiber bei
          Verschulden, und das wird vermutet, solange er es nicht widerlegt. Ohne Vorsatz oder grobe Fahrlässigkeit ist
          die Haftung auf 5 000 Euro je Anschlussnutzer begrenzt, und Schäden unter 30 Euro werden nicht ersetzt. Außer
          bei Vorsatz gilt zudem eine Höchstgrenze für alle Schäden eines Ereignisses.
        en: >-
          The grid operator is liable for damage to property from an outage or an irregularity such as a surge if it is
          at fault; fault is presumed, but it can disprove it. Without intent or gross negligence, liability is limited
          to 5 000 euros per user and damage under 30 euros is not compensated. Except in cases of intent, there is also
          a cap on all damage from one event.
      - topics: [liability-financial-loss]
        subsection: "4"
        de: >-
          Reine Vermögensschäden durch eine Störung, etwa Verdienstausfall, ersetzt der Netzbetreiber nur bei Vorsatz
          oder grober Fahrlässigkeit; davon wird ausgegangen, solange er es nicht widerlegt. Bei grober Fahrlässigkeit
          haftet er oder ein dritter Netzbetreiber bis 5 000 Euro je Anschlussnutzer und je Ereignis insgesamt bis 20 %
          der Höchstbeträge für Sachschäden.
        en: >-
          The grid operator compensates purely financial loss from an outage or irregularity, such as lost earnings,
          only for intent or gross negligence; this is presumed, but it can disprove it. For gross negligence it, or a
          third-party operator, is liable up to 5 000 euros per user, and per event up to 20 % of the caps for property
          damage in total.
      - topics: [report-outage-damage]
        subsection: "7"
        de: >-
          Melden Sie einen Schaden durch Stromausfall oder Störung unverzüglich dem Netzbetreiber oder, wenn es schon
          feststeht, dem Unternehmen, das ihn ersetzen muss.
        en: >-
          Report damage from an outage or fault without delay to the grid operator or, if it is already known, to the
          company that has to compensate you.
      - topics: [liability-burden-of-proof]
        subsection: "1"
        de: >-
          Ein Verschulden des Netzbetreibers an Schäden durch Ausfall oder Störung müssen Sie nicht beweisen: Bei
          Sachschäden wird Vorsatz oder Fahrlässigkeit vermutet, bei Vermögensschäden Vorsatz oder grobe Fahrlässigkeit.
          Der Netzbetreiber kann die Vermutung widerlegen. Für Vermögensschäden aus einfacher Fahrlässigkeit haftet er
          nicht.
        en: >-
          You need not prove that the grid operator was at fault for damage from an outage or irregularity: intent or
          negligence is presumed for property damage, and intent or gross negligence for financial loss. The operator
          can rebut this. It is not liable for financial loss caused by ordinary negligence.
      - topics: [liability-minimum]
        subsection: "6"
        de: >-
          Schäden unter 30 Euro muss der Netzbetreiber nur ersetzen, wenn sie vorsätzlich oder grob fahrlässig
          verursacht wurden.
        en: >-
          The grid operator has to compensate damage under 30 euros only if it was caused intentionally or by gross
          negligence.
      - topics: [liability-event-cap]
        subsection: "2"
        de: >-
          Für nicht vorsätzliche Sachschäden haftet der Netzbetreiber je Ereignis insgesamt höchstens mit 2,5 Millionen
          Euro (bis 25 000 Anschlussnutzer in seinem Netz), 10 Millionen Euro (bis 100 000), 20 Millionen Euro (bis 200
          000), 30 Millionen Euro (bis zu einer Million) oder 40 Millionen Euro (darüber). Schäden von Nutzern
          vorgelagerter Spannungsebenen zählen mit, wenn die Haftung für sie im Einzelfall ebenso begrenzt ist.
        en: >-
          For unintentional property damage, the operator's total liability per event is at most 2.5 million euros (up
          to 25 000 users on its grid), 10 million euros (up to 100 000), 20 million euros (up to 200 000), 30 million
          euros (up to one million) or 40 million euros (above that). Damage to users at higher voltage levels counts
          too if liability to each of them is limited in the same way.
      - topics: [liability-event-cap]
        subsection: "5"
        de: >-
          Liegen alle Schäden eines Ereignisses zusammen über der Höchstgrenze, wird jeder Ersatz im selben Verhältnis
          gekürzt, auch bei mitgezählten Kunden außerhalb der NAV. Gegen einen dritten Netzbetreiber erhalten Sie keine
          höhere Quote als dessen eigene Kunden.
        en: >-
          If all damage from one event exceeds the cap, every claim is cut in the same proportion, including those of
          customers outside the NAV who were counted in. Against a third-party operator you get no higher share than its
          own customers.
      - topics: [liability-other-operator]
        subsection: "3"
        de: >-
          Hat ein anderer Netzbetreiber den Schaden durch unerlaubte Handlung verursacht, gelten die Haftungsregeln der
          NAV auch für ihn, je Ereignis bis zum Dreifachen seines eigenen Höchstbetrags oder, ohne eigene
          Anschlussnutzer, bis 200 Millionen Euro. Ebenso begrenzte Ansprüche von Kunden außerhalb der NAV können
          mitzählen.
        en: >-
          If another grid operator caused the damage by a wrongful act, the NAV's liability rules apply to it too, per
          event up to three times its own cap or, if it has no users of its own, up to 200 million euros. Similarly
          limited claims of customers outside the NAV may count towards this.
      - topics: [liability-other-operator]
        subsection: "3"
        de: >-
          Hat ein anderer Netzbetreiber den Schaden verursacht, muss Ihr eigener Ihnen auf Verlangen die für Ihren
          Anspruch nötigen Tatsachen nennen, soweit er sie kennt oder zumutbar klären kann.
        en: >-
          If another grid operator caused the damage, on request your own must give you the facts you need for your
          claim, as far as it knows them or can reasonably find out.
  - id: "NAV § 19"
    title: {de: "Wallbox, Geräte und eigene Stromerzeugung", en: "EV chargers, appliances and own generation"}
    points:
      - topics: [charger-notification, appliance-approval]
        subsection: "2"
        de: >-
          Jede Wallbox oder andere Ladeeinrichtung für Elektrofahrzeuge müssen Sie dem Netzbetreiber vor der
          Inbetriebnahme melden. Haben alle Ladeeinrichtungen einer elektrischen Anlage zusammen mehr als 12 kVA
          (Kilovoltampere) Bemessungsleistung, brauchen Sie vorher auch seine Zustimmung. Er muss sich dann binnen zwei
          Monaten nach Eingang der Meldung äußern.
        en: >-
          You must notify the grid operator of every wallbox or other EV charger before putting it into use. If the
          chargers of one installation have a combined rating above 12 kVA (kilovolt-amperes), you also need its prior
          consent. It must then respond within two months of receiving your notice.
      - topics: [charger-response-time]
        subsection: "2"
        de: >-
          Zu Ladeeinrichtungen mit zusammen mehr als 12 kVA muss sich der Netzbetreiber binnen zwei Monaten nach Eingang
          Ihrer Meldung äußern. In Betrieb nehmen dürfen Sie sie erst mit seiner Zustimmung. Dass Schweigen als
          Zustimmung gilt, sagt die Vorschrift nicht.
        en: >-
          For chargers above 12 kVA in total, the grid operator must respond within two months of receiving your notice.
          You may use them only once it has consented. The rule does not say that silence counts as consent.
      - topics: [charger-refusal]
        subsection: "2"
        de: >-
          Lehnt der Netzbetreiber Ladeeinrichtungen mit zusammen mehr als 12 kVA ab, muss er den Hinderungsgrund nennen.
          Er muss auch darlegen, wie er und Sie Abhilfe schaffen können und wie viel Zeit er dafür braucht.
        en: >-
          If the grid operator refuses chargers above 12 kVA in total, it must state the obstacle. It must also set out
          what it and you could do to remove it, and how much time it would need.
      - topics: [extension-notification, appliance-approval]
        subsection: "2"
        de: >-
          Zusätzliche Geräte sowie Erweiterungen und Änderungen Ihrer Anlage müssen Sie dem Netzbetreiber melden, soweit
          dadurch mehr Leistung vorzuhalten ist oder Rückwirkungen auf das Netz zu erwarten sind. Inhalt und Form der
          Meldung kann er vorgeben.
        en: >-
          You must notify the grid operator of extra appliances and of extensions or changes to your installation so far
          as they raise the capacity to be held available or are likely to affect the grid. It may set the content and
          form of the notice.
      - topics: [own-generation-notification]
        subsection: "3"
        de: >-
          Eine eigene Stromerzeugungsanlage (Eigenanlage) müssen Sie dem Netzbetreiber vor dem Bau melden und den
          Anschluss mit ihm abstimmen. Sie müssen verhindern, dass sie schädlich ins Netz zurückwirkt. Er kann den
          Anschluss davon abhängig machen, dass Sie seine technischen Vorgaben zum Schutz vor Rückspannung einhalten.
        en: >-
          You must notify the grid operator before building your own generating plant and agree its connection with the
          operator. You must make sure that it cannot harm the grid. The operator may make connection depend on your
          following its technical rules against back-feed.
      - topics: [no-interference]
        subsection: "1"
        de: >-
          Betreiben Sie Ihre Anlage und Ihre Geräte so, dass sie weder andere Kunden stören noch störend auf
          Einrichtungen des Netzbetreibers oder Dritter zurückwirken.
        en: >-
          Run your installation and appliances so that they neither disturb other customers nor interfere with equipment
          of the grid operator or third parties.
      - topics: [online-notification]
        subsection: "4"
        de: >-
          Seit dem 1. Januar 2024 muss der Netzbetreiber es Ihnen ermöglichen, Wallboxen, meldepflichtige Geräte,
          Erweiterungen und Eigenanlagen auch online auf seiner Internetseite zu melden. Die Netzbetreiber stimmen dafür
          einheitliche Formate und Inhalte ab.
        en: >-
          Since 1 January 2024 it must be possible to give notice of chargers, notifiable appliances, extensions and own
          generation online on the grid operator's website. The operators agree uniform formats and content for this.
  - id: "NAV § 20"
    title: {de: Technische Anschlussbedingungen (TAB), en: Technical connection conditions (TAB)}
    points:
      - topics: [technical-rules]
        de: >-
          Der Netzbetreiber darf in Technischen Anschlussbedingungen (TAB) weitere Anforderungen an den Anschluss, Ihre
          Anlage und deren Betrieb stellen, auch an Eigenanlagen. Die Anforderungen müssen für eine sichere,
          störungsfreie Versorgung nötig sein und den allgemein anerkannten Regeln der Technik entsprechen.
        en: >-
          In its technical connection conditions (TAB) the grid operator may set further requirements for the
          connection, your installation and how it is run, own generation included. They must be necessary for a safe,
          trouble-free supply and match generally recognised technical rules.
      - topics: [appliance-approval]
        de: >-
          Die Technischen Anschlussbedingungen können für bestimmte Geräte vorschreiben, dass der Netzbetreiber dem
          Anschluss vorher zustimmt. Ablehnen darf er nur, wenn das Gerät die sichere und störungsfreie Versorgung
          gefährden würde.
        en: >-
          The technical connection conditions may require the grid operator's prior consent for certain appliances. It
          may refuse only if the appliance would endanger a safe, trouble-free supply.
  - id: "NAV § 21"
    title: {de: Zutritt zu Grundstück und Räumen, en: Access to your premises}
    points:
      - topics: [access-right]
        de: >-
          Beauftragte des Netzbetreibers oder Messstellenbetreibers müssen Sie auf Ihr Grundstück und in Ihre Räume
          lassen, wenn sie angekündigt sind und einen Ausweis haben. Das gilt, soweit es nötig ist, um Technik und
          Zähler zu prüfen, den Zähler zu tauschen (auch beim Wechsel des Messstellenbetreibers) oder abzulesen oder den
          Anschluss zu sperren.
        en: >-
          You must let agents of the grid operator or meter operator onto your land and into your rooms if notice was
          given and they carry ID. This applies as far as is needed to check equipment and meters, to replace the meter
          (also when the meter operator changes) or read it, or to disconnect.
      - topics: [meter-reading-notice]
        de: >-
          Eine Zählerablesung muss Ihnen mindestens drei Wochen vorher angekündigt werden, direkt oder per Aushang am
          oder im Haus. Ihnen muss mindestens ein Ersatztermin angeboten werden.
        en: >-
          You must be given at least three weeks' notice of a meter reading, directly or by a notice at or in the
          building. At least one alternative date must be offered.
      - topics: [access-notice]
        de: >-
          Ein Besuch muss vorher angekündigt werden, durch Nachricht an Sie oder per Aushang am oder im Haus; eine feste
          Frist von drei Wochen gilt nur fürs Ablesen. Keine Ankündigung ist nötig, wenn der Netzbetreiber sofort
          sperren darf: bei Verstößen mit unmittelbarer Gefahr, Strombezug am Zähler vorbei oder Störungen anderer oder
          des Netzes.
        en: >-
          A visit must be announced beforehand, by a message to you or a notice at or in the building; a fixed period of
          three weeks applies only to meter reading. No notice is needed where the grid operator may disconnect at once:
          for breaches involving immediate danger, bypassing the meter, or disturbing others or the grid.
  - id: "NAV § 22"
    title: {de: Zählerplatz und Zähler, en: Meter position and meters}
    points:
      - topics: [meter-location]
        subsection: "2"
        de: >-
          Wo Zähler und Steuergeräte angebracht werden, bestimmt der Netzbetreiber; er muss den Anschlussnehmer anhören
          und dessen berechtigte Interessen wahren. Ihren Wunschort muss er wählen, wenn dort einwandfrei gemessen
          werden kann. Wird der Zähler dafür verlegt, tragen Sie als Anschlussnehmer die Kosten.
        en: >-
          The grid operator decides where meters and control devices go; it must hear the connection owner and respect
          their legitimate interests. It must choose the place you prefer if metering works properly there. If the meter
          is moved for that, you as the connection owner bear the cost.
      - topics: [meter-cabinet-duty]
        subsection: "1"
        de: >-
          Die Zählerplätze für Zähler und Steuergeräte muss der Anschlussnehmer bereitstellen. Die Plätze müssen den
          anerkannten Regeln der Technik und den Technischen Anschlussbedingungen entsprechen.
        en: >-
          The connection owner must provide the meter positions for meters and control devices. They must meet
          recognised technical rules and the technical connection conditions.
      - topics: [smart-meter-space]
        subsection: "2"
        de: >-
          In neu angeschlossenen Gebäuden muss sich ein Smart-Meter-Gateway leicht nachrüsten lassen; ein Zählerschrank
          mit Platz dafür genügt. Bei einer größeren Renovierung gilt das auch, soweit es technisch machbar und
          wirtschaftlich zumutbar ist. Schon bei der Wahl des Zählerorts ist ein mögliches intelligentes Messsystem zu
          berücksichtigen.
        en: >-
          In newly connected buildings it must be easy to add a smart meter gateway later; a meter cabinet with room for
          one is enough. The same applies to a major renovation, as far as technically feasible and economically
          reasonable. A possible smart metering system must be considered when the meter's place is chosen.
      - topics: [meter-keep-accessible]
        subsection: "3"
        de: >-
          Als Anschlussnehmer oder Anschlussnutzer müssen Sie dafür sorgen, dass Zähler und Steuergeräte zugänglich
          sind.
        en: >-
          As the connection owner or user you must make sure that meters and control devices are accessible.
      - topics: [report-meter-fault]
        subsection: "3"
        de: >-
          Ist ein Zähler oder Steuergerät verschwunden, beschädigt oder gestört, melden Sie das unverzüglich sowohl dem
          Netzbetreiber als auch dem Messstellenbetreiber.
        en: >-
          If a meter or control device is lost, damaged or faulty, report it without delay to both the grid operator and
          the meter operator.
  - id: "NAV § 23"
    title: {de: Zahlung und Verzug, en: Payment and arrears}
    points:
      - topics: [invoice-due]
        subsection: "1"
        de: >-
          Eine Rechnung des Netzbetreibers ist zu dem Termin fällig, den er nennt, aber frühestens zwei Wochen, nachdem
          Ihnen die Zahlungsaufforderung zugegangen ist.
        en: >-
          A grid operator's invoice is due on the date it states, but no earlier than two weeks after you receive the
          request for payment.
      - topics: [invoice-objection]
        subsection: "1"
        de: >-
          Wegen Einwänden gegen eine Rechnung des Netzbetreibers dürfen Sie die Zahlung nur aufschieben oder verweigern,
          soweit ein offensichtlicher Fehler ernsthaft möglich ist. Ihr Recht, die Billigkeit nach § 315 BGB prüfen zu
          lassen, bleibt bestehen.
        en: >-
          If you object to a grid operator's invoice, you may delay or refuse payment only so far as an obvious error is
          a serious possibility. Your right to have its fairness reviewed under § 315 of the Civil Code (BGB) is
          unaffected.
      - topics: [reminder-cost-limits]
        subsection: "2"
        de: >-
          Sind Sie in Verzug, darf der Netzbetreiber die Kosten einer Mahnung oder des Einzugs durch einen Beauftragten
          für vergleichbare Fälle pauschal berechnen. Die Pauschale muss leicht nachvollziehbar sein und darf nicht über
          den üblicherweise zu erwartenden Kosten liegen; einen Betrag nennt die Vorschrift nicht. Auf Verlangen muss er
          die Berechnungsgrundlage nachweisen.
        en: >-
          If you are in arrears, the grid operator may charge a flat rate, for comparable cases, for a reminder or for
          collection by an agent. It must be easy to follow and no higher than the costs normally to be expected; the
          rule sets no amount. The operator must show the basis of the calculation on request.
      - topics: [set-off]
        subsection: "3"
        de: >-
          Mit Forderungen des Netzbetreibers dürfen Sie eigene Ansprüche nur verrechnen (aufrechnen), wenn diese
          unbestritten oder rechtskräftig festgestellt sind.
        en: >-
          You may set off your own claims against the grid operator's only if they are undisputed or have been finally
          established in court.
  - id: "NAV § 24"
    title: {de: Sperre durch den Netzbetreiber, en: Cut-off by the grid operator}
    points:
      - topics: [operator-cutoff-arrears, cutoff-notice-periods]
        subsection: "2"
        de: >-
          Der Netzbetreiber darf vier Wochen nach einer Androhung sperren, wenn Sie ihn trotz Mahnung nicht bezahlen
          oder sonst gegen die NAV verstoßen. Den Beginn muss er drei Werktage vorher ankündigen. Für Schulden eines
          Haushalts beim Stromlieferanten gilt dagegen § 41f EnWG.
        en: >-
          The grid operator may cut you off four weeks after a warning if you fail to pay it despite a reminder or
          otherwise breach the NAV. It must announce the start three working days ahead. A household's debts to its
          electricity supplier fall under § 41f EnWG instead.
      - topics: [operator-cutoff-arrears]
        subsection: "2"
        de: >-
          Trotz Androhung darf der Netzbetreiber nicht sperren, wenn die Folgen unverhältnismäßig wären oder Sie
          darlegen, dass Sie Ihre Pflichten mit hinreichender Aussicht erfüllen werden.
        en: >-
          Even after a warning, the grid operator must not cut you off if the consequences would be disproportionate or
          you show sufficient prospect of meeting your obligations.
      - topics: [operator-cutoff-immediate]
        subsection: "1"
        de: >-
          Ohne Androhung darf der Netzbetreiber sperren, wenn Sie gegen die NAV verstoßen und die Sperre nötig ist:
          gegen eine unmittelbare Gefahr für Menschen oder Sachen von erheblichem Wert, gegen Strombezug ohne Zähler,
          vor dessen Einbau, an ihm vorbei oder mit manipuliertem Zähler, oder gegen Störungen anderer Kunden, des
          Netzes oder fremder Einrichtungen. Auf Nachfrage muss er Ihnen den Grund nennen.
        en: >-
          The grid operator may cut you off without warning if you breach the NAV and it is necessary: against immediate
          danger to people or to property of considerable value, against drawing power without a meter, before one is
          fitted, or by bypassing or tampering with it, or against disturbance of other customers, the grid or others'
          equipment. It must tell you the reason if you ask.
      - topics: [operator-cutoff-announcement]
        subsection: "4"
        de: >-
          Sperrt der Netzbetreiber nach einer Androhung wegen eigener Forderungen oder anderer Verstöße, muss er dem
          Anschlussnutzer den Beginn drei Werktage vorher ankündigen. Das entfällt, soweit der Lieferant die Sperre
          ankündigen muss; für Schulden eines Haushalts beim Lieferanten gilt die längere Frist aus § 41f EnWG.
        en: >-
          When the grid operator cuts you off after a warning, over its own claims or other breaches, it must tell the
          connection user three working days before the start. This does not apply so far as the supplier has to
          announce the cut-off; a household's debts to its supplier carry the longer notice of § 41f EnWG.
      - topics: [cutoff-on-supplier-order]
        subsection: "3"
        de: >-
          Der Netzbetreiber darf auf Anweisung Ihres Stromlieferanten sperren, soweit dieser Ihnen gegenüber vertraglich
          dazu berechtigt ist. Der Lieferant muss ihm glaubhaft versichern, dass die Voraussetzungen vorliegen und Sie
          keine Einwendungen oder Einreden haben, die sie entfallen lassen. Er muss den Netzbetreiber außerdem von allem
          Schadensersatz für eine unberechtigte Sperre freistellen.
        en: >-
          The grid operator may cut you off on your supplier's instruction so far as the supplier is contractually
          entitled to that. The supplier must credibly assure it that the conditions are met and that you have no
          objection or defence that removes them. It must also indemnify the operator against all damages for a wrongful
          cut-off.
      - topics: [reconnection-conditions]
        subsection: "5"
        de: >-
          Der Netzbetreiber muss seine Sperre unverzüglich aufheben, sobald ihr Grund weggefallen ist und Sie die Kosten
          für Sperre und Wiederherstellung bezahlt haben. Hat er auf Anweisung des Lieferanten gesperrt, kann der
          Lieferant oder der Anschlussnutzer diese Kosten zahlen.
        en: >-
          The grid operator must lift its cut-off without delay once the reason has gone and you have paid the costs of
          disconnection and reconnection. If it acted on the supplier's instruction, either the supplier or the
          connection user may pay those costs.
      - topics: [prove-lower-cost]
        subsection: "5"
        de: >-
          Sie dürfen nachweisen, dass Sperre und Wiederherstellung weniger als die Pauschale gekostet haben, und können
          den Nachweis der Berechnungsgrundlage verlangen. Pauschal berechnen darf der Netzbetreiber für vergleichbare
          Fälle, leicht nachvollziehbar und nicht über den üblicherweise zu erwartenden Kosten.
        en: >-
          You may prove that disconnection and reconnection cost less than the flat rate, and may ask to be shown the
          basis of the calculation. The grid operator may charge flat rates for comparable cases; they must be easy to
          follow and no higher than the costs normally to be expected.
  - id: "NAV § 25"
    title: {de: Kündigung des Netzanschlusses, en: Terminating the connection contract}
    points:
      - topics: [terminate-connection]
        subsection: "1"
        de: >-
          Den Netzanschluss können Sie mit einem Monat Frist zum Ende eines Kalendermonats kündigen. Die Kündigung
          braucht die Textform.
        en: >-
          You may terminate the connection contract with one month's notice to the end of a calendar month. Notice must
          be given in text form.
      - topics: [operator-terminates]
        subsection: "1"
        de: >-
          Der Netzbetreiber darf nur ordentlich kündigen, soweit er nach dem Energiewirtschaftsgesetz nicht zum
          Anschluss verpflichtet ist. Er muss in Textform kündigen, mit einem Monat Frist zum Ende eines Kalendermonats.
        en: >-
          The grid operator may give ordinary notice only so far as the Energy Industry Act does not oblige it to
          connect you. It must do so in text form, with one month's notice to the end of a calendar month.
      - topics: [change-of-operator]
        subsection: "2"
        de: >-
          Übernimmt ein anderes Unternehmen die Rechte und Pflichten Ihres Netzbetreibers, ist Ihre Zustimmung nicht
          nötig. Der Wechsel muss öffentlich bekannt gemacht werden und auf der Internetseite des Netzbetreibers stehen.
        en: >-
          If another company takes over your grid operator's rights and duties, your consent is not needed. The change
          must be publicly announced and shown on the operator's website.
  - id: "NAV § 26"
    title: {de: Ende der Anschlussnutzung und Auszug, en: Ending use and moving out}
    points:
      - topics: [moving-out-notice]
        subsection: "1"
        de: >-
          Ihr Anschlussnutzungsverhältnis endet, wenn Sie den Anschluss nicht mehr nutzen, etwa beim Auszug. Das müssen
          Sie dem Netzbetreiber unverzüglich mitteilen.
        en: >-
          Your relationship with the grid operator as a user ends when you stop using the connection, for instance on
          moving out. You must tell the operator without delay.
      - topics: [use-ends-with-contract]
        subsection: "2"
        de: >-
          Wird der Netzanschlussvertrag ordentlich oder fristlos gekündigt, endet mit ihm auch das Recht der
          Anschlussnutzer, etwa der Mieter, den Anschluss zu nutzen.
        en: >-
          If the connection contract is terminated, with or without notice, the right of its users, such as tenants, to
          use the connection ends with it.
  - id: "NAV § 27"
    title: {de: Fristlose Kündigung, en: Termination without notice}
    points:
      - topics: [termination-without-notice]
        de: >-
          Der Netzbetreiber darf fristlos kündigen oder die Anschlussnutzung beenden, wenn wiederholt ein Grund für eine
          sofortige Sperre vorliegt (Gefahr, Strombezug am Zähler vorbei, Störungen).
        en: >-
          The grid operator may terminate, or end your use, without notice if grounds for an immediate cut-off arise
          repeatedly (danger, bypassing the meter, disturbance).
      - topics: [termination-without-notice]
        de: >-
          Bei wiederholten Verstößen, die keine sofortige Sperre erlauben, etwa Nichtzahlung trotz Mahnung, muss der
          Netzbetreiber die fristlose Kündigung zwei Wochen vorher androhen. In diesem Fall ist sie ausgeschlossen, wenn
          die Folgen unverhältnismäßig wären oder Sie darlegen, dass Sie Ihre Pflichten mit hinreichender Aussicht
          erfüllen werden.
        en: >-
          For repeated breaches that allow no immediate cut-off, such as not paying despite a reminder, the grid
          operator must give two weeks' warning of termination. In that case it may not terminate if the consequences
          would be disproportionate or you show sufficient prospect of meeting your obligations.
  - id: "NAV § 28"
    title: {de: Gerichtsstand, en: Place of jurisdiction}
    points:
      - topics: [jurisdiction]
        de: >-
          Gerichtsstand ist der Ort, an dem der Netzanschluss liegt und genutzt wird.
        en: >-
          The place of jurisdiction is where the connection is located and used.
  - id: "NAV § 29"
    title: {de: Übergangsregeln, en: Transitional rules}
    points:
      - topics: [bkz-legacy-networks]
        subsection: "3"
        de: >-
          Für einen vor dem 1. Juli 2007 hergestellten Anschluss darf der Netzbetreiber den Baukostenzuschuss nach
          seinen früheren Maßstäben berechnen, wenn das Ortsnetz vor dem 8. November 2006 gebaut oder begonnen wurde und
          nicht verstärkt werden muss. Der Betrag ist auf den Höchstanteil zu kürzen, den § 11 erlaubt.
        en: >-
          For a connection made before 1 July 2007, the grid operator may work out the contribution by its earlier
          method if the local grid was built or begun before 8 November 2006 and needs no reinforcing. The amount must
          be cut to the maximum share that § 11 allows.
      - topics: [old-contracts]
        subsection: "1"
        de: >-
          Die Anpassung eines alten Anschlussvertrags an die NAV ist in Textform zu verlangen; über diese Möglichkeit
          muss der Netzbetreiber öffentlich und im Internet informieren. Auf demselben Weg kann er sie von allen
          Anschlussnehmern verlangen, mit Wirkung ab dem Tag nach der Bekanntmachung. Die Vorgaben zu den Angaben im
          Vertrag sind davon ausgenommen.
        en: >-
          A request to adapt an old connection contract to the NAV must be in text form; the grid operator must
          publicise this option, online too. In the same way it may require all connection owners to accept the
          adaptation, with effect from the day after the announcement. The rules on the details in the contract are
          excepted.
      - topics: [old-contracts]
        subsection: "2"
        de: >-
          In Altfällen läuft die Frist, in der Trafos und Leitungen nach dem Ende des Anschlusses zu dulden sind, ab dem
          8. November 2006. Endet die Frist nach der früheren Verordnung vom 21. Juni 1979 eher, gilt diese.
        en: >-
          In old cases, the period for tolerating transformers and lines after a connection ends runs from 8 November
          2006. If the period under the earlier ordinance of 21 June 1979 ends sooner, that one applies.
  - id: "EnWG § 41f"
    title: {de: Sperre wegen Schulden beim Lieferanten, en: Cut-off for debts to the supplier}
    points:
      - topics: [supplier-cutoff-arrears, cutoff-notice-periods]
        subsection: "1"
        de: >-
          Ihr Stromlieferant darf einen Haushalt sperren lassen, der trotz Mahnung nicht zahlt und mit mindestens 100
          Euro im Rückstand ist. Er muss die Sperre vier Wochen vorher androhen und ihren Beginn acht Werktage vorher
          per Brief ankündigen. Weitere Voraussetzungen kommen hinzu.
        en: >-
          Your supplier may have a household cut off that does not pay despite a reminder and owes at least 100 euros.
          It must warn you four weeks ahead, and announce the start by letter eight working days ahead. Further
          conditions apply.
      - topics: [supplier-cutoff-arrears]
        subsection: "1"
        de: >-
          Für eine Sperre durch den Lieferanten muss der Rückstand auch zwei Monatsabschläge erreichen, ohne Abschläge
          ein Sechstel der voraussichtlichen Jahresrechnung. Die Androhung darf in der Mahnung stehen.
        en: >-
          For a supplier's cut-off the arrears must also reach two monthly instalments or, without instalments, a sixth
          of the expected annual bill. The warning may come with the reminder.
      - topics: [supplier-cutoff-arrears]
        subsection: "1"
        de: >-
          Ihr Lieferant darf nicht sperren lassen, wenn die Folgen unverhältnismäßig wären oder Sie darlegen, dass Sie
          mit hinreichender Aussicht zahlen werden.
        en: >-
          Your supplier may not have you cut off if the consequences would be disproportionate or you show sufficient
          prospect of paying.
      - topics: [supplier-cutoff-minimum]
        subsection: "3"
        de: >-
          Ihr Lieferant darf wegen Schulden erst sperren lassen, wenn Ihr Haushalt nach Abzug von Anzahlungen mit dem
          Doppelten des Abschlags oder der Vorauszahlung für den laufenden Monat in Verzug ist. Zahlen Sie keine
          Abschläge oder Vorauszahlungen, muss mindestens ein Sechstel der voraussichtlichen Jahresrechnung offen sein.
          In beiden Fällen müssen es außerdem mindestens 100 Euro sein.
        en: >-
          Your supplier may have you cut off for debt only once your household, after deducting any payments on account,
          owes twice the instalment or prepayment for the current month. If you pay neither, at least a sixth of the
          expected annual bill must be overdue. In both cases the arrears must also be at least 100 euros.
      - topics: [supplier-cutoff-announcement]
        subsection: "5"
        de: >-
          Der Beginn einer Sperre wegen Schulden beim Lieferanten muss Ihnen als Haushaltskunde acht Werktage vorher per
          Brief angekündigt werden. Wenn möglich, soll die Ankündigung zusätzlich elektronisch in Textform kommen.
        en: >-
          As a household customer you must be told by letter eight working days before a cut-off for debts to your
          supplier begins. Where possible the notice should also be sent electronically in text form.
      - topics: [supplier-cutoff-hardship]
        subsection: "2"
        de: >-
          Ihr Lieferant darf wegen Schulden nicht sperren lassen, wenn Sie oder jemand in Ihrem Haushalt besonders
          schutzbedürftig ist, vor allem wenn etwa wegen Krankheit oder Alter konkrete Gefahr für Leib oder Leben droht.
          Auf sein Verlangen müssen Sie die Gefahr glaubhaft machen. Mit der Androhung muss er Ihnen verständlich sagen,
          dass und an welche Adresse Sie solche Gründe in Textform mitteilen können.
        en: >-
          Your supplier may not have you cut off for debt if you or someone in your household is especially vulnerable,
          above all if illness or age, for instance, would mean a real danger to life or limb. You must substantiate the
          danger if it asks. With its warning it must tell you plainly that you can send such reasons in text form, and
          to which address.
      - topics: [supplier-cutoff-disputed]
        subsection: "3"
        de: >-
          Forderungen, die Sie form- und fristgerecht und schlüssig begründet beanstandet haben, zählen für eine Sperre
          durch den Lieferanten nicht zum Rückstand, außer sie sind tituliert (vollstreckbar festgestellt).
        en: >-
          The arrears that allow a supplier's cut-off exclude claims without an enforceable title that you have disputed
          in due form and time, with coherent reasons.
      - topics: [supplier-cutoff-disputed]
        subsection: "3"
        de: >-
          Für eine Sperre durch den Lieferanten zählen keine Beträge, die laut Vereinbarung noch nicht fällig sind, aus
          einer streitigen, nicht rechtskräftig entschiedenen Preiserhöhung stammen oder bei der Androhung schon bei der
          Schlichtungsstelle anhängig waren.
        en: >-
          The arrears that allow a supplier's cut-off exclude sums not yet due under an agreement, sums from a disputed
          price rise not yet finally decided, and sums already before the arbitration board when the warning was given.
      - topics: [supplier-cutoff-help]
        subsection: "4"
        de: >-
          Mit der Sperrandrohung muss Ihr Lieferant Ihnen in Textform und leicht verständlich erklären, wie Sie die
          Sperre ohne Mehrkosten vermeiden können. Dazu können örtliche Hilfsangebote, Vorauszahlungssysteme,
          Energieaudits und Energieberatung, Zahlungspläne mit Stundung, staatliche Hilfen samt zuständiger Behörde oder
          eine anerkannte Schuldner- und Verbraucherberatung gehören.
        en: >-
          With its warning your supplier must explain, in text form and plain words, how you can avoid the cut-off at no
          extra cost. This may include local help, prepayment systems, energy audits and advice, payment plans with
          deferral, state support and the authority to apply to, or recognised debt and consumer advice.
      - topics: [supplier-cutoff-letter-contents]
        subsection: "6"
        de: >-
          Androhung und Ankündigung einer Sperre durch den Lieferanten müssen klar, verständlich und hervorgehoben den
          Grund nennen. Ebenso müssen sie angeben, welche Kosten für Sperre und Wiederherstellung voraussichtlich auf
          Sie zukommen.
        en: >-
          A supplier's warning and its announcement of a cut-off must state the reason clearly, plainly and prominently.
          They must likewise state the likely costs to you of disconnection and reconnection.
      - topics: [supplier-reconnection, reconnection-conditions]
        subsection: "7"
        de: >-
          Nach einer Sperre wegen Schulden muss Ihr Lieferant die Versorgung unverzüglich wiederherstellen lassen,
          sobald der Grund weggefallen ist und Sie die Kosten für Sperre und Wiederherstellung erstattet haben.
        en: >-
          After a cut-off for debt, your supplier must have the supply restored without delay once the reason has gone
          and you have paid the costs of disconnection and reconnection.
      - topics: [supplier-cutoff-costs]
        subsection: "7"
        de: >-
          Ihr Lieferant darf Haushalten für eine Sperre wegen Schulden und die Wiederherstellung höchstens die
          tatsächlichen Kosten berechnen. Eine Pauschale für vergleichbare Fälle ist erlaubt, wenn sie leicht
          nachvollziehbar ist und die üblicherweise zu erwartenden Kosten nicht übersteigt. Sie können den Nachweis der
          Berechnungsgrundlage verlangen und geringere Kosten nachweisen.
        en: >-
          Your supplier may never charge a household more than the actual costs of a cut-off for debt and of
          reconnection. A flat rate for comparable cases is allowed if it is easy to follow and no higher than the costs
          normally to be expected. You may ask to be shown its basis and may prove lower costs.
  - id: "EnWG § 41g"
    title: {de: Sperre durch den Grundversorger abwenden, en: Averting a cut-off by the default supplier}
    points:
      - topics: [avoidance-agreement]
        subsection: "1"
        de: >-
          Droht Ihr Grundversorger eine Sperre wegen Schulden an, können Sie als Haushaltskunde eine
          Abwendungsvereinbarung verlangen: zinsfreie Monatsraten und Weiterversorgung, solange Sie die laufenden
          Beträge zahlen.
        en: >-
          If your default supplier (Grundversorger) warns of a cut-off for debt, you as a household customer may ask for
          an avoidance agreement: interest-free monthly payments, and continued supply as long as you pay your current
          bills.
      - topics: [avoidance-agreement]
        subsection: "1"
        de: >-
          Der Grundversorger muss die Abwendungsvereinbarung verständlich erläutert in Textform anbieten, binnen einer
          Woche nach Ihrem Verlangen und sonst spätestens mit der Ankündigung der Sperre. Nehmen Sie vor der Sperre in
          Textform an, darf er nicht sperren.
        en: >-
          The default supplier must offer an avoidance agreement, plainly explained and in text form, within one week of
          your request and otherwise at the latest when it announces the cut-off. If you accept in text form before the
          cut-off, it must not go ahead.
      - topics: [avoidance-agreement-duration]
        subsection: "1"
        de: >-
          Die Raten einer Abwendungsvereinbarung mit dem Grundversorger laufen in der Regel sechs bis 18 Monate, bei
          mehr als 300 Euro Rückstand mindestens zwölf und höchstens 24 Monate. Der Zeitraum soll sich vor allem nach
          der Höhe der Schulden richten und muss für beide Seiten wirtschaftlich zumutbar sein. Am Ende muss der
          Rückstand ganz getilgt sein.
        en: >-
          Payments under an avoidance agreement with the default supplier usually run for six to 18 months, and for at
          least twelve and at most 24 months if the arrears exceed 300 euros. The period should depend mainly on the
          size of the debt and must be economically reasonable for both sides. It must clear the arrears in full.
      - topics: [avoidance-agreement-broken]
        subsection: "1"
        de: >-
          Halten Sie die Abwendungsvereinbarung nicht oder nicht pünktlich ein, darf der Grundversorger sperren lassen.
          Er muss den Beginn acht Werktage vorher per Brief ankündigen. Unzulässig bleibt die Sperre, wenn sie
          unverhältnismäßig wäre oder Sie darlegen, dass Sie mit hinreichender Aussicht zahlen werden.
        en: >-
          If you do not keep to the avoidance agreement, or pay late, the default supplier may have you cut off. It must
          announce the start by letter eight working days ahead. A cut-off is still not allowed if it would be
          disproportionate or you show sufficient prospect of paying.
      - topics: [avoidance-agreement-objections]
        subsection: "1"
        de: >-
          Die Abwendungsvereinbarung mit dem Grundversorger darf nicht ausschließen, dass Sie binnen eines Monats nach
          dem Abschluss in Textform Einwände gegen die zugrunde liegenden Forderungen erheben. Das gilt unabhängig von
          Ihrem gesetzlichen Widerrufsrecht.
        en: >-
          An avoidance agreement with the default supplier may not bar you from objecting to the underlying claims, in
          text form, within one month of making it. This is independent of your statutory right of withdrawal.
      - topics: [avoidance-agreement]
        subsection: "2"
        de: >-
          Mit der Sperrandrohung muss der Grundversorger leicht verständlich auf seine Pflicht hinweisen, eine
          Abwendungsvereinbarung anzubieten. Er muss ein Antwortformular mitschicken, mit dem Sie sie anfordern können,
          und sagen, wo Sie ein Muster finden.
        en: >-
          With its warning of a cut-off, the default supplier must plainly point out its duty to offer an avoidance
          agreement. It must enclose a reply form for requesting one and say where you can see a model agreement.
      - topics: [welfare-office-contact]
        subsection: "3"
        de: >-
          Mit Ihrer Einwilligung kann der Grundversorger das Sozialamt (den örtlichen Sozialhilfeträger) über Androhung
          und Rückstände informieren, um die Sperre zu vermeiden. Den Vordruck für die Einwilligung muss er mit der
          Androhung schicken.
        en: >-
          With your consent the default supplier may tell the local social welfare office about the warning and the
          arrears, to avoid the cut-off. It must send you the consent form with the warning.
      - topics: [welfare-office-contact]
        subsection: "4"
        de: >-
          Schicken Sie dem Grundversorger die unterschriebene Einwilligung, muss er sich unverzüglich mit den nötigen
          Daten ans Sozialamt wenden, damit es staatliche Hilfe prüfen kann. Sperren lassen darf er dann frühestens acht
          Werktage, nachdem er die Information abgeschickt hat.
        en: >-
          If you send the default supplier your signed consent, it must contact the social welfare office without delay
          with the necessary data, so that state support can be considered. It may then have you cut off no earlier than
          eight working days after sending that information.
      - topics: [welfare-office-data]
        subsection: "5"
        de: >-
          Ohne Ihre Einwilligung darf der Grundversorger das Sozialamt erst bei Ankündigung der Sperre über Ihre
          Rückstände informieren, und nur, um die Sperre zu vermeiden. Voraussetzung ist, dass Sie bis dahin keine
          hinreichende Aussicht auf Zahlung dargelegt und eine Abwendungsvereinbarung nicht angenommen oder nicht
          eingehalten haben. Darauf muss er schon in der Androhung verständlich hinweisen.
        en: >-
          Without your consent the default supplier may tell the social welfare office of your arrears only when it
          announces the cut-off, and only in order to avoid it. This requires that by then you have shown no sufficient
          prospect of paying and have not accepted, or not kept to, an avoidance agreement. It must explain this plainly
          in its warning.
      - topics: [welfare-office-data]
        subsection: "6"
        de: >-
          Der Grundversorger darf dem Sozialamt Ihren Vor- und Nachnamen, Ihre Anschrift und den Tag übermitteln, an dem
          die Sperre beginnen soll.
        en: >-
          The default supplier may pass the social welfare office your first name, surname and address and the date on
          which the cut-off is to begin.
  - id: "MsbG § 71"
    title: {de: Nachprüfung des Zählers, en: Having the meter tested}
    points:
      - topics: [meter-test]
        subsection: "1"
        de: >-
          Sie können als Anschlussnutzer jederzeit verlangen, dass eine Eichbehörde oder staatlich anerkannte Prüfstelle
          Ihren Zähler prüft (Befundprüfung); Lieferant, Netzbetreiber und Bilanzkoordinator können das auch. Darf der
          Zähler danach nicht mehr verwendet werden, zahlt der Messstellenbetreiber die Prüfung. Sonst zahlt, wer sie
          beauftragt hat.
        en: >-
          As the connection user you may at any time have your meter tested by a calibration authority or a
          state-approved test centre (Befundprüfung); so may the supplier, the grid operator and the balancing
          coordinator. If the test shows that the meter may not be used, the meter operator pays for it. Otherwise
          whoever ordered it pays.
      - topics: [meter-test-application]
        subsection: "2"
        de: >-
          Beantragen Sie die Zählerprüfung nicht beim Messstellenbetreiber, sondern etwa direkt bei der Eichbehörde,
          müssen Sie ihn gleichzeitig benachrichtigen. Er zahlt, wenn der Zähler nicht verwendet werden darf, sonst
          zahlen Sie.
        en: >-
          If you apply for a meter test not to the meter operator but, say, directly to the calibration authority, you
          must notify the meter operator at the same time. It pays if the meter may not be used; otherwise you do.
      - topics: [faulty-meter-consumption]
        subsection: "3"
        de: >-
          Misst der Zähler außerhalb der Fehlergrenzen, ist der Fehler nicht genau feststellbar oder zeigt er nichts an,
          schätzt der Messstellenbetreiber den Verbrauch seit der letzten fehlerfreien Ablesung. Er nimmt dafür den
          Durchschnitt aus dem Ablesezeitraum vor dieser Ablesung und dem nach der Fehlerbehebung oder den
          Vorjahreswert. Geschätzt wird nur, soweit keine ausreichend verlässlichen Parallelmessungen vorliegen.
        en: >-
          If the meter is outside the legal error limits, the error cannot be established exactly or it shows no
          readings, the meter operator estimates consumption since the last correct reading. It uses the average of the
          period before that reading and the one after the repair, or the previous year's figure. It estimates only so
          far as there are no sufficiently reliable parallel measurements.
