format: 1
name: naturenergie netze
short_name: naturenergie
aliases: [naturenergie netze, naturenergie, Natur Energie]
