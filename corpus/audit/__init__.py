"""Checking a tariff and a guide against the operator's own document."""

from corpus.audit.figures import PRICE_REFERENCE, stray_figures
from corpus.audit.matching import share_of_labels
from corpus.audit.prices import Difference, PriceAudit, audit_prices
from corpus.audit.printed import PrintedPrice, printed_prices

__all__ = [
    "PRICE_REFERENCE",
    "Difference",
    "PriceAudit",
    "PrintedPrice",
    "audit_prices",
    "printed_prices",
    "share_of_labels",
    "stray_figures",
]
