# How to spot a grid operator or a place that is not one of ours. One that has been added is ours, and is found first.
known: [Westnetz, Bayernwerk, Netze BW, NetzeBW, Avacon, E.DIS, Edis, Mitnetz, EWE, Syna, LEW, LVN, N-Ergie, SWM, Rheinnetz, Rheinenergie, Pfalzwerke, Westenergie, Wesernetz, Enercity, Mainova, NRM, Netze ODR, EAM, TEN Thüringer, SH Netz, Schleswig-Holstein Netz, Sachsennetze, Wemag, Badenova, bnNETZE, Regionetz, e-netz, MVV, Westfalen Weser, OsthessenNetz, Ovag, Energis, Creos, FairNetz, Tennet, Amprion, TransnetBW, 50Hertz, Überlandwerk, Albwerk, Celle-Uelzen, LSW, Stuttgart Netze]
# These also sell electricity, so they may be only the supplier in the story.
suppliers: [E.ON, Eon, EnBW, Vattenfall, RWE, Yello, Lichtblick, Innogy, Süwag]
# Followed by a name, these make an operator.
titles: [Stadtwerke, Stadtwerken, Stadtwerk, Gemeindewerke, Gemeindewerken, Stromnetz, Netzgesellschaft, Energieversorgung, Elektrizitätswerk, Netzgebiet, Netzbetreiber, SW]
before_town: [in, bei, nach, für, raum, nähe, ort, stadt, gemeinde, kreis, landkreis, near, at, for]
# These are towns wherever they stand.
cities: [Schweiz, Österreich, Switzerland, Austria, Frankreich, France, Berlin, Hamburg, München, Munich, Köln, Cologne, Frankfurt, Stuttgart, Düsseldorf, Leipzig, Dortmund, Bremen, Dresden, Hannover, Nürnberg, Duisburg, Bochum, Wuppertal, Bielefeld, Bonn, Mannheim, Karlsruhe, Augsburg, Wiesbaden, Braunschweig, Kiel, Aachen, Chemnitz, Magdeburg, Freiburg, Mainz, Lübeck, Erfurt, Rostock, Kassel, Potsdam, Saarbrücken, Heidelberg, Darmstadt, Regensburg, Würzburg, Ulm, Heilbronn, Pforzheim, Göttingen, Reutlingen, Tübingen, Böblingen, Esslingen, Offenburg, Goslar, Konstanz]
# These are towns after "in", and ordinary words elsewhere.
also_words: [Essen, Halle, Hof, Singen, Weiden, Leer, Gießen, Siegen, Erlangen]
# An unknown name with one of these endings is a town, or an operator.
town_endings: [dorf, hausen, ingen, heim, bach, felden, feld, stadt, burg, berg, hofen, weiler, stedt, rode, kirchen, brunn, bronn, hagen, büttel, itz, ow, tal, furt, leben]
company_endings: [netz, netze, werk, werke, werken, energie, netzgesellschaft]
grids: [Ortsnetz, Stromnetz, Verteilnetz, Mauerwerk, Fachwerk, Gewerk, Bauwerk, Stockwerk, Netzwerk, Handwerk, Blockheizkraftwerk]
