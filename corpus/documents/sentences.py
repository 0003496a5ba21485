"""Where German sentences end."""

import re
from collections.abc import Iterator

from corpus.documents.lines import SUPERSCRIPTS

_ABBREVIATIONS = re.compile(
    r"abs|abschn|allg|anl|art|az|bd|betr|bspw|buchst|bzgl|bzw|ca|co|dipl|dr|einschl|entspr|evtl|exkl|fa|ff|gem|ges"
    r"|ggf|ggfs|ggü|gr|hr|incl|ing|inkl|insb|insbes|jew|kl|lfd|lfdm|lfm|lit|lt|max|min|mind|mio|mrd|nr|nrn|pos|prof"
    r"|rd|sog|st|std|stk|tel|vgl|ziff|zzgl|zuzügl|abzgl|gesetzl|elektr|techn|öffentl|zzt|mo|di|mi|do|fr|sa|bgbl"
    r"|.*str|.*-nr|.*\.-\w{2,3}",
    re.IGNORECASE,
)
# These may close a sentence as well, so the next word decides.
_CLOSING_ABBREVIATIONS = re.compile(r"(?:\w{1,2}\.)*\w|usw|etc|mwst|ust", re.IGNORECASE)
_OPENER = re.compile(
    r"(?:D(?:er|ie|as|en|em|ies|iese[rs]?|abei|afür|azu)|Eine?|E[rs]|Sie|Wir|Für|Bei|I[mn]|Mit|Nach|Wird|Werden|Wenn"
    r"|Ist|Sind|So(?:weit|fern|llte)|Jede[rs]?|Alle|Zu[rm]?|Auf|Ab|Als)\b"
)
_REFERENCE = re.compile(r"(?:Ziffern?|Ziff\.|Nr\.|Abs\.|Satz|Anlage|§|und|Punkt) $")
_STOP = re.compile(
    rf"[.!?][\"“”»)]{{0,2}}(?:[*{SUPERSCRIPTS}]{{1,4}}|(?<=[a-zäöüß]{{3}}\.)\d\)?)? +(?=[A-ZÄÖÜ§„\"(\d])"
)
_LAST_WORD = re.compile(r"[\w.,-]*$")


def sentence_spans(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """The sentences of the line `text[start:end]`."""
    for stop in _STOP.finditer(text, start, end):
        if _ends_here(text[max(start, stop.start() - 30) : stop.start()], stop[0], text[stop.end() : stop.end() + 12]):
            yield start, stop.start() + len(stop[0].rstrip())
            start = stop.end()
    yield start, end


def _ends_here(before: str, stop: str, after: str) -> bool:
    found = _LAST_WORD.search(before)
    word = found[0] if found else ""
    if not any(map(str.isalpha, before)) and len(before) < 12:
        return False  # the number of a list item
    if stop[0] != "." or not word:
        return after[0] != "(" or after[1:2].isdigit()
    if _ABBREVIATIONS.fullmatch(word):
        return False
    if word[-1].isdigit():
        is_ordinal = len(word) <= 2 or bool(re.fullmatch(r"\d\d?\.\d\d?", word))
        is_reference = bool(_REFERENCE.search(before.removesuffix(word))) and after[0].isupper()
        return not is_ordinal or is_reference or bool(_OPENER.match(after))
    if _CLOSING_ABBREVIATIONS.fullmatch(word) or stop[1] == ")":
        is_unit = word in ("m", "A", "V") and before[-3:-2].isdigit() and after[0].isupper()
        return is_unit or bool(_OPENER.match(after))
    return after[0] != "(" or after[1:2].isdigit() or after[1:2].isupper()
