"""A typed request and a tariff give a quote. Pure: no files, clock, text parsing or models."""

from calculator.base import Language, Record, Text
from calculator.engine import calculate
from calculator.prices import Price
from calculator.request import Duration, Facts, Item, Request, Size
from calculator.result import Missing, Quote, Status
from calculator.tariff import Tariff
from calculator.vocabulary import Service

__all__ = [
    "Duration",
    "Facts",
    "Item",
    "Language",
    "Missing",
    "Price",
    "Quote",
    "Record",
    "Request",
    "Service",
    "Size",
    "Status",
    "Tariff",
    "Text",
    "calculate",
]
