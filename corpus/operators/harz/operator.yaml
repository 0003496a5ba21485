format: 1
name: Harz Energie Netz GmbH
short_name: Harz Energie
aliases: [Harz Energie Netz, Harz Energie, Harzenergie, HEN, Harz]
towns: [Osterode]
contact: Lasfelder Str. 10, 37520 Osterode am Harz, www.harzenergie-netz.de
