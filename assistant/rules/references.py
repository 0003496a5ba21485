"""Clause and section numbers as people write them."""

import re
from typing import NamedTuple

from index.words import concepts, words

_LONGEST_LOOK_UP = 12  # words besides the number
_ABOUT_THE_DOCUMENT = {"law", "conditions", "grid-operator", "included"}
_STATUTE = r"(?-i:[A-Z][A-Za-z]{0,8}[GBV])|nav|enwg|msbg|bgb|estg|eeg|\w{1,40}(?:gesetz(?:es)?|verordnung)"
_SECTION = re.compile(
    rf"(?:\b(?P<before>{_STATUTE}),? ?)?(?:§{{1,2}}|\bparagra(?:ph|f)(?:en)?|\b(?P<english>section)) ?"
    r"(?P<number>\d{1,3}[a-z]?)(?!\w|\.\d)(?:,? ?(?:abs(?:atz|\.)?|subsection|\() ?(?P<subsection>\d{1,2})\)?)?"
    rf"(?: (?:der |des |of the )?(?P<after>{_STATUTE})\b)?",
    re.IGNORECASE,
)
_KEYWORD = r"\b(?:ziffer|ziff\.?|punkt|nummer|nr\.?|abschnitt|kapitel|buchstabe|klausel|clause|section|item|point)"
_NUMBER = r"\d{1,3}(?:\.\d{1,3}){0,4}|[a-z] ?\d{1,2}|[a-z]|(?-i:[IVX]{2,4})"
_ANNEX = re.compile(r"\b(?:anlage|anhang|annex|appendix) ?(\d{1,2})\b/?", re.IGNORECASE)
_CLAUSE = re.compile(
    rf"(?:{_KEYWORD}(?: |(?=\d))(?P<named>{_NUMBER})"
    r"|(?:^|\b(?:in|unter|sagt|regelt|does|zu) )"
    r"(?P<bare>\d{1,2}(?:\.\d{1,2}){1,3}|(?-i:[A-Z]) \d|[a-z]\d))(?!\w|[.,]\d)",
    re.IGNORECASE,
)


class Reference(NamedTuple):
    number: str  # "2.7", "B 4", or "§ 24"; empty for a whole annex
    part: str | None  # an annex, or a statute as written
    subsection: str | None
    is_look_up: bool  # the message asks for nothing but what stands there

    @property
    def is_section(self) -> bool:
        return self.number.startswith("§")


def reference(question: str) -> Reference | None:
    text = " ".join(question.split())
    if (match := _SECTION.search(text)) and ((statute := match["after"] or match["before"]) or not match["english"]):
        return Reference(f"§ {match['number'].lower()}", statute, match["subsection"], _is_bare(_SECTION.sub("", text)))
    annex = _ANNEX.search(text)
    part = f"Anlage {annex[1]}" if annex else None
    text = _ANNEX.sub("Ziffer" if annex and re.match(r" ?\d", text[annex.end() :]) else "", text)
    if match := _CLAUSE.search(text):
        number = re.sub(r"^([A-Z]) ?(?=\d)", r"\1 ", (match["named"] or match["bare"]).upper())
        return Reference(number, part, None, _is_bare(_CLAUSE.sub("", text)))
    return Reference("", part, None, _is_bare(text)) if annex else None


def _is_bare(rest: str) -> bool:
    has_figures = any(map(str.isdigit, rest))
    return len(words(rest)) <= _LONGEST_LOOK_UP and not has_figures and set(concepts(rest)) <= _ABOUT_THE_DOCUMENT
