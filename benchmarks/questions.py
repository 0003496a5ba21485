"""Seeded questions. None comes twice, and each has a word that no cache has seen."""

import random
from collections.abc import Sequence

from calculator import Request

TOWNS = ("Herrenberg", "Bühl", "Remstalwerk", "Osterode", "naturenergie")

_FEES = (
    "{name} baut neu: Kabelanschluss mit {metres} m auf dem Grundstück und 3x{amps} A, was kostet das?",
    "Bitte den Baukostenzuschuss für 3 x {amps} A ausrechnen, Wohnhaus von {name}",
    "Was zahlt {name} für einen Hausanschluss, {metres} m auf dem Grundstück, 3x{amps} A, gräbt selbst?",
    "Wie teuer wird die Sperrung samt Entsperrung am Dienstag um {hour} Uhr für {name}?",
    "Welche Gebühr fällt für {count} Mahnungen an {name} an?",
    "{name} wants a new cable connection, {metres} m on the plot, 3x{amps} A. How much is it?",
)
_RULES = (
    "{name} möchte wissen, wie lange vorher der Strom für die Baustelle bestellt sein muss.",
    "Darf {name} den Kabelgraben in Eigenregie ausheben, und was ist dabei zu beachten?",
    "Bis wann muss {name} die Rechnung für den Anschluss beglichen haben?",
    "Wer darf bei {name} die Anlage zum ersten Mal einschalten?",
    "{name} plant eine Wallbox mit {count} Ladepunkten. Muss das gemeldet werden?",
    "An wen kann sich {name} mit einer Beschwerde wenden?",
    "Darf {name} die Kabeltrasse später mit einer Garage überbauen?",
    "Can the operator ask {name} to pay in advance?",
    "{name} doubts that the meter is accurate. Is there a right to have it tested?",
)
_SYLLABLES = [start + vowel for start in ("b", "d", "f", "g", "k", "l", "m", "p", "r", "t") for vowel in "aeiou"]
# Shared by all parts of a run, as netzfrage's caches are.
_chance = random.Random(1)
_surnames = iter(_chance.sample(range(len(_SYLLABLES) ** 3), 20_000))


class Questions:
    def __init__(self, places: Sequence[str] = TOWNS) -> None:
        self._places = places

    def fee(self) -> str:
        return self._filled(_FEES)

    def rule(self) -> str:
        return self._filled(_RULES)

    def mixed(self, count: int) -> list[str]:
        """One in five is a rule question."""
        return [self.rule() if position % 5 == 0 else self.fee() for position in range(count)]

    def request(self) -> Request:
        size = {"value": _chance.choice((35, 50, 63)), "unit": "A"}
        metres = f"{_chance.uniform(1, 25):.2f}"
        item = {"service": "new_connection", "plot_m": metres, "public_m": 3, "paved": False, "size": size}
        return Request.model_validate({"items": [item]})

    def _filled(self, templates: Sequence[str]) -> str:
        question = _chance.choice(templates).format(
            name=f"{_chance.choice(('Anna', 'Jonas', 'Mira'))} {invented_name(next(_surnames))}witz",
            metres=_chance.randint(2, 29),
            amps=_chance.choice((35, 50, 63, 80, 100)),
            hour=_chance.randint(9, 11),
            count=_chance.randint(2, 4),
        )
        return f"{_chance.choice(self._places)}: {question}"


def invented_name(number: int) -> str:
    base = len(_SYLLABLES)
    return "".join(_SYLLABLES[number // base**place % base] for place in range(3)).title()
