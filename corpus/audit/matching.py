"""Which printed price is which row of a tariff.

Wording and order outweigh the amount, so that a price is not found again in its neighbour's row.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import combinations

from calculator import Price
from corpus.audit.printed import PrintedPrice
from corpus.spelling import fold

SAME_PLACE = 0.25
SAME_AMOUNT = 0.15
CONTEXT = 0.4
RESEMBLES = 0.12

_Vector = dict[str, float]


def match(prices: Mapping[str, Price], printed: Sequence[PrintedPrice]) -> dict[str, PrintedPrice]:
    """By price id. A price is missing from the result where the document has no row left for it."""
    prices_by_clause: dict[str, dict[str, Price]] = defaultdict(dict)
    printed_by_clause: dict[str, list[PrintedPrice]] = defaultdict(list)
    for name, price in prices.items():
        prices_by_clause[price.clause][name] = price
    for row in printed:
        printed_by_clause[row.clause.id].append(row)
    found: dict[str, PrintedPrice] = {}
    for clause, own_prices in prices_by_clause.items():
        found |= _assign(own_prices, printed_by_clause[clause])
    # A clause may have lost its number, for instance to a misprint.
    strays = {name: price for name, price in prices.items() if not printed_by_clause[price.clause]}
    taken = set(found.values())
    return found | _assign(strays, [row for row in printed if row not in taken], at_least=RESEMBLES)


def share_of_labels(prices: Mapping[str, Price], printed: Sequence[PrintedPrice]) -> float:
    """How much of a tariff a document has a row for, whatever its amounts and clause numbers."""
    return len(_assign(prices, printed, at_least=RESEMBLES)) / max(1, len(prices))


def _assign(
    prices: Mapping[str, Price], printed: Sequence[PrintedPrice], at_least: float = 0
) -> dict[str, PrintedPrice]:
    if not prices or not printed:
        return {}
    likeness = _likeness([price.label.de for price in prices.values()], printed)
    scores = [
        [
            likeness[i][j]
            + SAME_PLACE * (j in (i, i + len(printed) - len(prices)))
            + SAME_AMOUNT * _has_amount(price, row)
            for j, row in enumerate(printed)
        ]
        for i, price in enumerate(prices.values())
    ]
    names = list(prices)
    return {names[i]: printed[j] for i, j in _best_pairs(scores).items() if likeness[i][j] >= at_least}


def _has_amount(price: Price, row: PrintedPrice) -> bool:
    if price.net is None or row.amount is None:
        return price.net is row.amount
    return abs(row.amount) in (abs(price.net), abs(price.printed_gross or price.net))


def _best_pairs(scores: list[list[float]]) -> dict[int, int]:
    """Best first, then exchanges while they pay. SciPy's exact solver would double the time of a cold start."""
    cells = sorted((-score, i, j) for i, line in enumerate(scores) for j, score in enumerate(line))
    pairs: dict[int, int] = {}
    taken = set()
    for _, i, j in cells:
        if i not in pairs and j not in taken:
            pairs[i] = j
            taken.add(j)
    improved = True
    while improved:
        improved = False
        for a, b in combinations(pairs, 2):
            if scores[a][pairs[b]] + scores[b][pairs[a]] > scores[a][pairs[a]] + scores[b][pairs[b]] + 1e-9:
                pairs[a], pairs[b] = pairs[b], pairs[a]
                improved = True
    return pairs


def _likeness(labels: list[str], printed: Sequence[PrintedPrice]) -> list[list[float]]:
    """The cosine of each label with each row, in which what tells the rows apart counts most."""
    rows = [
        dict.fromkeys(_features(row.clause.title) | _features(row.passage.context), CONTEXT)
        | dict.fromkeys(_features(row.label), 1.0)
        for row in printed
    ]
    rows_with = Counter(feature for row in rows for feature in row)
    rarity = {feature: math.log((len(rows) + 0.5) / count) for feature, count in rows_with.items()}
    unknown = math.log(len(rows) + 0.5) / 2

    def unit(vector: _Vector) -> _Vector:
        weighted = {feature: weight * rarity.get(feature, unknown) for feature, weight in vector.items()}
        length = math.hypot(*weighted.values()) or 1
        return {feature: weight / length for feature, weight in weighted.items()}

    rows = [unit(row) for row in rows]
    wanted = [unit(dict.fromkeys(_features(label), 1.0)) for label in labels]
    return [[sum(label[key] * row[key] for key in label.keys() & row.keys()) for row in rows] for label in wanted]


@lru_cache(maxsize=1024)
def _features(text: str) -> frozenset[str]:
    """Runs of three letters, which see through compounds and misprints, and whole numbers."""
    words = fold(re.sub(r"\d+", " ", text)).split()
    runs = (f" {word} "[start : start + 3] for word in words for start in range(len(word)))
    return frozenset([*runs, *re.findall(r"\d+", text)])
