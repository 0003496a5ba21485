# The standard rate of German VAT (§ 12 (1) and § 28 (1) UStG), in percent. Each holds until the next.
format: 1
rates:
  1993-01-01: 15
  1998-04-01: 16
  2007-01-01: 19
  2020-07-01: 16
  2021-01-01: 19
