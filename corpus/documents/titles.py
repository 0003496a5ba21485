"""Telling a clause's title from its first sentence."""

import re
from itertools import pairwise

from corpus.documents.lines import Line, ends_sentence, ends_with_amount, final_prices, is_price

_MAX_LENGTH = 200
_OPENER = (
    r"(?:Der|Die|Das|Den|Dem|Ein|Eine|Es|Er|Sie|Wir|Für|Bei|Im|In|Mit|Nach|Vor|Zur|Zum|Auf|Wird|Werden|Wenn|Ist|Sind"
    r"|Soweit|Sofern|Diese[rs]?|Jede[rs]?|Alle|Sämtliche|Gemäß|Als)"
)
_OPENS_SENTENCE = re.compile(rf"{_OPENER} ")
_VERB = re.compile(r"\b(?:ist|sind|wird|werden|beträgt|betragen|gilt|gelten|kann|können|muss|hat|kostet|zahlt)\b")
_UNFINISHED = re.compile(r"(?:,| (?:d(?:er|ie|as|em|en|es)|und|oder|von|vom|für|zu[rm]?|mit|bei|a[mn]|i[mn]))$")
_ASIDE = re.compile(r"\([^()]*\)")
_LINKING_WORD = re.compile(
    r"d(?:er|ie|as|em|en|es)|und|oder|sowie|bzw\.|vo[mnr]|für|zu[rm]?|mit|bei|a[mn]|i[mn]|auf|nach|gemäß"
)
_RUN_IN_WITH_MARK = re.compile(
    r"(.{0,100}?(?:[a-zäöüß]{4}|[A-Z]{3}|\)))(?:[.:]| [–-](?= " + _OPENER + r" )) (?=[A-ZÄÖÜ(])"
)
_RUN_IN_UNMARKED = re.compile(rf"([^.:]{{3,120}}?[\w)]) (?={_OPENER} |\(1\) )")


def is_title(text: str) -> bool:
    if not text or len(text) > _MAX_LENGTH or text[0].islower() or "\t" in text or ends_with_amount(text):
        return False
    if text.endswith("?"):
        return True
    if _VERB.search(_ASIDE.sub("", text)) or _UNFINISHED.search(text[-8:]):
        return False
    return not ends_sentence(text) or (len(text.split()) <= 4 and not _OPENS_SENTENCE.match(text) and text[-1] == ":")


def title_and_rest(line: Line, start: int) -> tuple[str, str]:
    """Part what follows a clause number, at `start`, into a title and the text that it runs into."""
    words = line.text[start:]
    lead = line.text[start : max(start, line.emphasised)].rstrip(".: ")
    if is_title(lead):
        return lead, words[len(lead) :].lstrip(".: \t")
    if ends_with_amount(words) and is_title(name := words[: final_prices(words)].rstrip()) and "\t" not in words:
        return name, words[len(name) + 1 :]
    first_cell, tab, values = words.partition("\t")
    if tab and is_title(first_cell):
        return first_cell, "" if not values.strip() else values if is_price(values) else tab + values
    if not _OPENS_SENTENCE.match(words) and (ends_sentence(words) or not is_title(words)):
        found = [found for form in (_RUN_IN_WITH_MARK, _RUN_IN_UNMARKED) if (found := form.match(words))]
        for run_in in sorted(found, key=lambda found: found.end()):
            if is_title(run_in[1]) and _is_noun_phrase(run_in[1]):
                return run_in[1], words[run_in.end() :]
    return (words.removesuffix(":"), "") if is_title(words) else ("", words)


def _is_noun_phrase(text: str) -> bool:
    """Each small word links nouns, or is an adjective after such a link. Any other may be the verb of a sentence."""
    words = _ASIDE.sub("", text).split()
    return (
        0 < len(words) <= 14
        and not words[-1].islower()
        and all(
            not word.islower()
            or _LINKING_WORD.fullmatch(word)
            or (_LINKING_WORD.fullmatch(before) and word[-1] in "enrsm")
            for before, word in pairwise(words)
        )
    )
