"""From a message to typed items. Words are looked up and learnt; numbers are parsed by exact code."""
