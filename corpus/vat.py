"""The VAT rate in force on a day."""

from datetime import date
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path

from corpus.yaml_files import read_yaml


@lru_cache(maxsize=256)
def vat_rate(on: date) -> Decimal:
    """As a fraction: 0.19. Days before the first rate on record take that rate."""
    rates = _rates()
    return rates[max((start for start in rates if start <= on), default=min(rates))]


@cache
def _rates() -> dict[date, Decimal]:
    rates = read_yaml(Path(__file__).with_name("vat.yaml"))["rates"]
    return {start: Decimal(percent) / 100 for start, percent in rates.items()}
