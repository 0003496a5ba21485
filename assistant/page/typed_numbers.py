"""Numbers as people type them into a form. A browser's own number field can drop the comma of "12,5"."""

import re
from decimal import Decimal

from calculator import Language

_NUMBER = re.compile(r"(?P<whole>[-+]?[0-9]{1,9})(?:(?P<mark>[.,])(?P<fraction>[0-9]{0,9}))?")
_GROUP_MARKS = {"de": ".", "en": ","}


def read_number(typed: str, language: Language) -> Decimal | None:
    """Either decimal mark will do. None for what is no number, and for one such as "1.200" that could be two."""
    match = _NUMBER.fullmatch(typed.strip())
    if match is None or (match["mark"] == _GROUP_MARKS[language] and len(match["fraction"]) == 3):
        return None
    return Decimal(f"{match['whole']}.{match['fraction'] or 0}")
