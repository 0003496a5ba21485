"""The figures of a guide text against those of its clause."""

import re

from rapidfuzz.distance import Levenshtein

from corpus.documents import Clause
from corpus.spelling import fold, mend_figures

PRICE_REFERENCE = re.compile(r"\{([\w-]+)(\.gross)?\}")
_NUMBERED = r"\d+[a-z]?(?:\.\d+)*"
_REFERENCE = re.compile(
    r"(?:§§?|\b(?:Ziffern?|Abs(?:atz|\.)|Satz|Nr\.|Nummern?|Anlage|Abschnitt(?:en?)?|Teil|Buchstaben?"
    r"|[Cc]lauses?|(?:[Ss]ub)?[Ss]ections?|[Aa]nnex|[Pp]aragraphs?|[Ii]tems?|[Pp]arts?|[Ss]entence))"
    rf"\s*(?:[A-Z] )?{_NUMBERED}(?: \(\d+\))?(?:(?:, | ?[–-] ?| (?:und|oder|bis|and|or|to) )(?:[A-Z] )?{_NUMBERED})*"
    r"|(?<!\d )\b[A-Z] \d\b"
)
_DATE = re.compile(r"\b(\d\d?)\.(\d\d?)\.(\d{4})\b")
_FIGURE = re.compile(r"\d+(?:[.,:]\d+)*")
_NUMBER_WORDS = {
    "zwei": 2, "drei": 3, "vier": 4, "fünf": 5, "sechs": 6, "sieben": 7, "acht": 8, "neun": 9, "zehn": 10, "zwölf": 12,
    "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "nine": 9, "ten": 10, "twelve": 12,
}  # fmt: skip
_PERIOD_IN_WORDS = re.compile(
    rf"\b({'|'.join(_NUMBER_WORDS)}) (?:working )?(?:\w*tag|woche|monat|jahr|stunde|day|week|month|year|hour)",
    re.IGNORECASE,
)


def stray_figures(text: str, clause: Clause) -> list[str]:
    """The figures and periods of `text` that the clause lacks. References to clauses and statutes do not count."""
    source = mend_figures("\n".join([*clause.headings, clause.title, clause.text]))
    known = {_plain(figure) for figure in _figures(source)}
    claimed = _REFERENCE.sub(" ", PRICE_REFERENCE.sub(" ", text))
    strays = [figure for figure in _figures(claimed) if _plain(figure) not in known]
    strays += [word for word in _PERIOD_IN_WORDS.findall(claimed) if not _stands_in(word, source)]
    return list(dict.fromkeys(strays))


def _figures(text: str) -> list[str]:
    return _FIGURE.findall(_DATE.sub(r"\1 \2 \3", text))


def _plain(figure: str) -> str:
    """Alike in both languages: "07:00" and "7:00", "2.500" and "2,500"."""
    return re.sub(r"[.,:]", ".", re.sub(r"[.,](?=\d{3}\b)", "", figure)).lstrip("0")


def _stands_in(word: str, source: str) -> bool:
    """As a word, misprinted or not, or in digits before a noun."""
    number = _NUMBER_WORDS[word.lower()]
    german = fold(next(name for name, value in _NUMBER_WORDS.items() if value == number))
    in_digits = re.search(rf"(?<![\d.,]){number}\.? [A-ZÄÖÜ]\w", source)
    return bool(in_digits) or any(Levenshtein.distance(german, each) <= 1 for each in fold(source).split())
