"""Choosing, among the lines that start with a number, those that count up as a document's clauses do.

The others are list items, footnotes, or references that a line break happened to put first. A beam search keeps the
few readings that explain the most, so one odd line cannot derail the rest and time stays linear.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from corpus.documents.candidates import Candidate

Numbers = tuple[int, ...]

_BEAM = 8
_MAX_GAP = 4
_MAX_JUMP = 30
_GAP_COST = 0.6
_JUMP_COST = 2.5
_MISNUMBERED_COST = 0.8
_LATE_START_COST = 1.5
_RESTART_COST = 3.5
_CHANGE_OF_STYLE_COST = 0.4
_LIST_ITEM_GAIN = 0.9


class Step(NamedTuple):
    candidate: Candidate
    restarts: bool  # the count begins anew, as in an attached price sheet
    misnumbered: bool  # "5.1" under the heading "6"


class _State(NamedTuple):
    numbers: Numbers = ()  # of the last clause, as they should have been printed
    printed: Numbers = ()
    titled: bool = False  # whether the last top-level clause had a title
    list_item: int = 0  # how far a numbered list inside the last clause has counted


class _Path(NamedTuple):
    step: Step
    before: "_Path | None"


def choose(
    candidates: Sequence[Candidate], after: Numbers, opens_part: Callable[[Candidate], bool] | None
) -> tuple[float, list[Step]]:
    """The best reading and its score. It starts at one or goes on `after` a number; `opens_part` allows restarts."""
    beam: dict[_State, tuple[float, _Path | None]] = {_State(): (0.0, None), _State(after, after): (0.0, None)}
    for candidate in candidates:
        numbers = candidate.label.numbers
        restart_cost = None
        if opens_part and set(numbers) == {1}:
            restart_cost = 0.0 if opens_part(candidate) else _RESTART_COST if candidate.weight >= 2 else None
        extended = dict(beam)
        for state, (score, path) in beam.items():
            for new_state, gain, step in _moves(state, candidate, restart_cost):
                if new_state not in extended or score + gain > extended[new_state][0]:
                    extended[new_state] = (score + gain, _Path(step, path) if step else path)
        beam = dict(sorted(extended.items(), key=lambda item: -item[1][0])[:_BEAM])
    score, path = max(beam.values(), key=lambda reading: reading[0])
    steps = []
    while path:
        steps.append(path.step)
        path = path.before
    return score, steps[::-1]


def _moves(
    state: _State, candidate: Candidate, restart_cost: float | None
) -> Iterator[tuple[_State, float, Step | None]]:
    """Each way to explain a candidate: the state after it, what that gains, and the clause that it opens."""
    numbers, weight = candidate.label.numbers, candidate.weight
    titled = bool(candidate.title) if len(numbers) == 1 else state.titled
    plain = _State(numbers, numbers, titled)
    if (cost := _cost(state.numbers, numbers)) is not None:
        restyled = bool(state.numbers) and titled != state.titled
        yield plain, weight - cost - _CHANGE_OF_STYLE_COST * restyled, Step(candidate, False, False)
    elif not state.numbers:
        yield plain, weight - _LATE_START_COST, Step(candidate, False, False)
    elif len(numbers) > 1 and (meant := _meant(state, numbers)):
        cost = _MISNUMBERED_COST if state.numbers == state.printed else 0.1
        yield _State(meant, numbers, titled), weight - cost, Step(candidate, False, True)
    if state.numbers and restart_cost is not None:
        yield plain, weight - restart_cost, Step(candidate, True, False)
    if state.numbers and len(numbers) == 1 and numbers[0] in (1, state.list_item + 1):
        yield state._replace(list_item=numbers[0]), _LIST_ITEM_GAIN * min(max(weight, 0.1), 1), None


def _cost(last: Numbers, numbers: Numbers) -> float | None:
    """How odd it is that `numbers` follows `last`; None if it cannot."""
    if numbers == last:
        return _MISNUMBERED_COST  # "4a" after "4", or a number printed twice
    level = next((level for level, (old, new) in enumerate(zip(last, numbers, strict=False)) if old != new), len(last))
    if level >= len(numbers):
        return None
    step = numbers[level] - (last[level] if level < len(last) else 0)
    skipped = step - 1 + sum(abs(number - 1) for number in numbers[level + 1 :])
    if step == 0 and not last:
        return 0.0  # a preamble numbered 0
    if step < 1 or skipped > (_MAX_JUMP if last else _MAX_GAP):
        return None
    if skipped > _MAX_GAP:
        return _JUMP_COST
    return _GAP_COST + 0.1 * skipped if skipped else 0.0


def _meant(state: _State, numbers: Numbers) -> Numbers | None:
    """The place of a sub-clause whose first digits are wrong."""
    if numbers[-1] == 1 and len(numbers) == len(state.numbers) + 1:
        return (*state.numbers, 1)
    if len(numbers) == len(state.printed) and numbers[-1] == state.printed[-1] + 1:
        return (*state.numbers[:-1], numbers[-1])
    return None
