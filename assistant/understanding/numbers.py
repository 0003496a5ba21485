"""Numbers in digits and in words, read exactly."""

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import takewhile

from text_to_num import text2num

from assistant.understanding.grammar import grammar
from assistant.understanding.tokens import Token
from calculator import Language

HALF = Decimal("0.5")
MAX_DIGITS = 15
_GROUPED = {mark: re.compile(rf"-?[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+(?:[^{mark}][0-9]+)?") for mark in ".,"}
_UMLAUTS = {"funf": "fünf", "zwolf": "zwölf", "dreissig": "dreißig", "dreisig": "dreißig", "sechszig": "sechzig"}


def from_digits(raw: str, language: Language) -> Decimal | None:
    """ "14,5" and "14.5" are both fourteen and a half; "1.200" is 1200 in German and "1,200" in English."""
    digits = raw.replace("−", "-")
    grouping = "." if language == "de" else ","
    if _GROUPED[grouping].fullmatch(digits):
        digits = digits.replace(grouping, "")
    digits = digits.replace(",", ".")
    return Decimal(digits) if digits.count(".") <= 1 and len(digits) <= MAX_DIGITS else None


@lru_cache(maxsize=20_000)
def from_word(word: str, language: Language) -> Decimal | None:
    if word in grammar().fractions:
        return grammar().fractions[word]
    for ending in ("undeinhalb", "einhalb"):
        if word.endswith(ending) and (whole := from_word(word.removesuffix(ending), language)):
            return whole + HALF
    for typed, proper in _UMLAUTS.items():
        word = word.replace(typed, proper)
    try:
        return Decimal(text2num(word, language)) if len(word) < 200 else None
    except (ValueError, OverflowError):
        return None


def read_number(tokens: Sequence[Token], at: int, language: Language) -> tuple[Decimal, int] | None:
    """The number that starts at a token, and the position of its last token."""
    if tokens[at].kind == "number":
        value = from_digits(tokens[at].raw, language)
    elif tokens[at].kind == "word":
        value = Decimal(1) if tokens[at].word in grammar().ones else from_word(tokens[at].word, language)
    else:
        return None
    if value is None:
        return None
    words = [token.word for token in tokens[at : at + 9]]
    length = 1
    if tokens[at].kind == "word":
        # "twenty five", "one hundred and sixty", "hundert fünfundzwanzig", "ein halbes"
        for more in range(2, min(6, len(words) + 1)):
            phrase = " ".join(["one" if words[0] == "a" else words[0], *words[1:more]])
            if words[more - 1] not in ("and", "und") and (longer := from_word(phrase, language)) and longer > value:
                value, length = longer, more
        if value == 1 and len(words) > 1 and words[1] in grammar().fractions:
            value, length = grammar().fractions[words[1]], 2
        elif value == HALF and words[1:2] in (["a"], ["an"]):
            length = 2
    rest = words[length:]
    for half in (["and", "a", "half"], ["einhalb"], ["ein", "halb"], ["und", "ein", "halb"]):
        if rest[: len(half)] == half:
            return value + HALF, at + length + len(half) - 1
    if rest[:1] in (["komma"], ["point"]):
        spoken = list(takewhile(lambda digits: digits is not None, (from_word(word, language) for word in rest[1:])))
        if decimals := "".join(str(int(digits or 0)) for digits in spoken):
            return Decimal(f"{int(value)}.{decimals}"), at + length + len(spoken)
    return value, at + length - 1
