"""The line that every step of the splitter works on, and what its shape tells."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾"
TO_SUPERSCRIPT = str.maketrans("0123456789()", SUPERSCRIPTS)
BULLETS = "-–•·▪■●○◦►✓"

_CURRENCY = r"(?:€|EUR|Euro|ct|Cent)"
_FIGURE = r"[-–−+]?(?:\d{1,3}(?:[. ]\d{3}){1,3}|\d{1,9})"
_MONEY = (
    rf"(?:{_FIGURE},(?:\d\d|--?|–)(?!\d)(?: ?{_CURRENCY})?|(?:{_FIGURE}|--,-) ?{_CURRENCY}|{_CURRENCY} ?[\d.,]{{1,12}})"
)
_AMOUNT = rf"\(?{_MONEY}(?:/\w{{1,8}})?(?: \(?(?:netto|brutto)\)?)?\)?(?: ?(?:[*{SUPERSCRIPTS}]{{1,4}}|\d\)))?"
_IN_WORDS = r"(?i:nach Aufwand|auf Anfrage|keine Kostenberechnung|kosten(?:los|frei)|(?<![\w-])frei)"
_PRICES = rf"(?:{_AMOUNT}|{_IN_WORDS})(?:(?: / |\s)(?:{_AMOUNT}|\*)){{0,5}}"
_ONLY_PRICES = re.compile(_PRICES)
_PRICE_CELL = re.compile(rf"(?:{_AMOUNT}|{_IN_WORDS})(?:(?: / | (?=\()){_AMOUNT})*|\S+")
_FINAL_PRICES = re.compile(rf"\s{_PRICES}$")
_COLUMN_HEADING = re.compile(
    rf"\(?(?i:(?:{_CURRENCY} )?(?:netto|brutto)|preis|betrag)\b.{{0,12}}|(?:\w+ )?\[?{_CURRENCY}]?"
)
_LEADS_TO_AMOUNT = re.compile(r",$|\b(?:von|beträgt|betragen|kostet|mit|auf|zu|sind|ist|werden|wird|und|bzw\.)$")
_LIST_MARKER = re.compile(
    rf"(?:[{BULLETS}]|\(?[a-z]{{1,2}}\)|\(?\d{{1,2}}[a-z]?\)|\d{{1,2}}(?:\.|(?:\.\d{{1,2}}){{1,4}}\.?))\s"
)
_FOOTNOTE_MARKER = re.compile(rf"[*{SUPERSCRIPTS}]")
_SENTENCE_END = re.compile(rf"[.!?:;][\"“”»)*{SUPERSCRIPTS}]*$")


@dataclass(slots=True)
class Line:
    text: str
    page: int = 1
    after_gap: bool = False  # a blank line stands before it
    runs_on: bool = False  # it continues the line before, unless it turns out to open a clause
    emphasised: int = 0  # how many of its first characters are set as a heading

    @property
    def is_row(self) -> bool:
        return "\t" in self.text


def lines_of(pages: Iterable[str]) -> list[Line]:
    """The lines that are not blank."""
    lines = []
    for number, page in enumerate(pages, 1):
        after_gap = False
        for text in page.strip("\n").split("\n"):
            if text.strip():
                lines.append(Line(text.strip(" "), number, after_gap))
            after_gap = not text.strip()
    return lines


def text_of(lines: Iterable[Line]) -> str:
    pieces = []
    for line in lines:
        pieces += [" " if line.runs_on else "\n\n" if line.after_gap else "\n", line.text]
    return "".join(pieces[1:])


def ends_sentence(text: str) -> bool:
    return bool(_SENTENCE_END.search(text[-12:]))


def is_list_item(text: str) -> bool:
    return bool(_LIST_MARKER.match(text))


def is_footnote(text: str) -> bool:
    return bool(_FOOTNOTE_MARKER.match(text))


def is_price(text: str) -> bool:
    """Nothing but what a price column holds: "12,50 €*", "(10,00 Euro/m)", "nach Aufwand"."""
    return bool(_ONLY_PRICES.fullmatch(text))


def is_column_heading(text: str) -> bool:
    return bool(_COLUMN_HEADING.fullmatch(text)) and not is_price(text) and not ends_sentence(text)


def prices_in(text: str) -> list[str]:
    """The cells of a run of prices. A net amount in brackets stays with its gross."""
    return [found[0] for found in _PRICE_CELL.finditer(text)]


def final_prices(text: str) -> int | None:
    """Where the prices start in a table row that has lost its columns; None in anything else."""
    last = text[-1:]
    if last in ".,:;" or (last.islower() and not text.endswith(("o", "t", "d", "ge", "ng", "os", "ei", "m"))):
        return None  # spares most lines the search
    found = _FINAL_PRICES.search(text, max(0, len(text) - 80))
    if not found or _LEADS_TO_AMOUNT.search(text[max(0, found.start() - 12) : found.start()]):
        return None
    return found.start() + 1


def ends_with_amount(text: str) -> bool:
    """Surer than `final_prices`: "nach Aufwand" also ends titles and lines of prose."""
    start = final_prices(text)
    return start is not None and not text[start:].replace(" ", "").isalpha()
