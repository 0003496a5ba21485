"""Whose terms a message is about. The operator is never guessed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from assistant.answer import Answer, Option
from assistant.dialogue.state import MAX_PLACE, Conversation
from assistant.dialogue.turn import MAX_OFFERED, Turn
from assistant.limits import MAX_COMPARED
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.places import Place

_LEADS_TO_NAME = re.compile(r"\b(?:in|im|beim?|at)(?: de[mnr])? $", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Addressed:
    turn: Turn
    conversation: Conversation


def without_names(text: str, places: Sequence[Place]) -> str:
    """Names would only distract from the topic. A supplier's name stays: it says whose bill it is."""
    names = list({place.start: place for place in places if not place.is_supplier}.values())
    starts, ends = [0, *(name.end for name in names)], [*(name.start for name in names), len(text)]
    *before_names, rest = (text[start:end] for start, end in zip(starts, ends, strict=True))
    return "".join(_LEADS_TO_NAME.sub("", part) for part in before_names if part.strip() != "/") + rest


def address(turn: Turn, state: Conversation, places: Sequence[Place]) -> Addressed:
    """Settles `operators` and `foreign` for this turn."""
    message = turn.message
    ours, others = _in_question(turn, state, places)
    named = list(dict.fromkeys(place.operator for place in ours if place.operator))
    denied = {place.operator for place in places if place.is_denied}
    naming = replace(turn, names_operator=True)
    # "Wo ist es am günstigsten, dort oder in Bühl?"
    is_either = bool(named and state.operators) and message.has("all_operators") and message.has_word("or")
    is_among_named = len(named or state.operators) > 1 or is_either
    if message.has("all_operators") and len(turn.available) > 1 and not is_among_named:
        everyone = tuple(each for each in turn.available if each not in denied)
        operators = everyone if len(everyone) <= MAX_COMPARED else ()
        return Addressed(naming, state.but(operators=operators, foreign=None))
    if others and not (ours and message.has("compare")):
        return Addressed(naming, state.but(operators=(), foreign=others[0].name[:MAX_PLACE]))
    if not named and _asks_which_of_two(message, state):
        both = dict.fromkeys([*state.former_operators, *state.operators])
        return Addressed(naming, state.but(operators=tuple(each for each in both if each in turn.available)))
    if not named:
        return Addressed(turn, state.but(operators=tuple(each for each in state.operators if each not in denied)))
    if len({place.start for place in ours}) < len(named):
        # One name, several operators.
        return Addressed(replace(naming, available=named), state.but(operators=(), foreign=None))
    is_compared = is_either or message.has("compare") or any(message.after(cue, "cost") for cue in message.find("both"))
    # "Alle drei nebeneinander" after one operator, with two more named.
    counts_earlier = any(each.value == len({*state.operators, *named}) for each in message.measured(None))
    refers_back = (
        len(named) == 1 or counts_earlier or any(_is_compared_with(message, cue) for cue in message.find("compare"))
    )
    if is_compared and refers_back and not others:
        named = list(dict.fromkeys([*state.operators, *named]))
    assumptions = [turn.say("left_out_of_comparison", place=place.name) for place in others]
    if len(named) == 1 and message.tokens and all(place.is_town for place in ours):
        operator = turn.library.operators[named[0]].name
        assumptions.append(turn.say("operator_by_town", town=ours[0].name, operator=operator))
    state = state.but(operators=tuple(named[:MAX_COMPARED]), former_operators=state.operators, foreign=None)
    return Addressed(replace(naming, assumptions=assumptions), state)


def _is_compared_with(message: Message, compare: Cue) -> bool:
    """ "im Vergleich zu" and "vergleich das mal mit" add to the operator that we have."""
    reach = 3 if message.after(compare, "pronoun") else 1
    return any(message.is_word(compare.last + 1 + step, "compared_with") for step in range(reach))


def _asks_which_of_two(message: Message, state: Conversation) -> bool:
    """ "Und in Bühl?", and next "Welcher ist billiger?"."""
    is_of_two = (
        message.has("both")
        or message.has_word("which_one")
        or any(each.value == 2 for each in message.measured(None, "other"))
    )
    return (
        is_of_two
        and message.has("compare", "price_comparison")
        and len(state.former_operators) == len(state.operators) == 1
    )


def _in_question(turn: Turn, state: Conversation, places: Sequence[Place]) -> tuple[list[Place], list[Place]]:
    """Our places and the others, without those that only say where someone lives or whom they pay."""
    message = turn.message
    places = [place for place in places if not place.is_denied]
    if not message.has("compare", "price_comparison", "both"):
        sites = [place for place in places if not place.is_home_address]
        places = sites or [place for place in places if place.operator or not state.operators]
    is_fixed = len(turn.available) == 1
    ours: list[Place] = []
    others: list[Place] = []
    for place in places:
        is_ours = place.operator in turn.available if is_fixed else place.operator is not None
        (ours if is_ours else others).append(place)
    if ours or (state.operators and message.has("debts", "disconnection", "reconnection", "reminder")):
        others = [place for place in others if not place.is_supplier]
    if any(not place.is_town for place in ours):
        # An operator named outright may well serve a town that we do not know of.
        others = [place for place in others if not place.is_town]
    return ours, others


def which_operator(turn: Turn, opening: str = "") -> Answer:
    offered = turn.available if len(turn.available) <= MAX_OFFERED else ()
    options = [Option(label=turn.name(operator), message=turn.name(operator)) for operator in offered]
    if len(options) > 1:
        options.append(Option(label=turn.say("compare_all"), message=turn.say("compare_all")))
    return turn.plain("clarify", opening, turn.say("which_operator"), missing=["operator"], options=options)


def not_ours(turn: Turn, place: str) -> Answer:
    return turn.plain("not_covered", turn.say("not_ours", place=place, operators=turn.some_names()))


def contact(turn: Turn, operators: Sequence[str]) -> str:
    if len(operators) != 1:
        return turn.say("ask_your_operator")
    operator = turn.library.operators[operators[0]]
    return turn.say("ask_this_operator", operator=", ".join(filter(None, [operator.name, operator.contact])))
