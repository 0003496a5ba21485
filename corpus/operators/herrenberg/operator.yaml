format: 1
name: Stromnetzgesellschaft Herrenberg mbH & Co. KG
short_name: Herrenberg
aliases: [Stromnetzgesellschaft Herrenberg, Stromnetz Herrenberg, Netz Herrenberg]
towns: [Herrenberg]
