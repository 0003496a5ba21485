format: 1
name: Remstalwerk Netzgesellschaft GmbH
short_name: Remstalwerk
aliases: [Remstalwerk Netzgesellschaft, Remstalwerk, Remstal Werk]
towns: [Remshalden]
contact: Stuttgarter Straße 85, 73630 Remshalden-Grunbach, Tel. 0800 0542542, info@remstalwerk.de
