format: 1
name: Stadtwerke Bühl GmbH
short_name: Bühl
aliases: [Stadtwerke Bühl, Stadtwerken Bühl, SW Bühl]
towns: [Bühl]
