"""Whose terms a message is about. The operator is never guessed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from assistant.answer import Answer, Option
from assistant.dialogue.state import Conversation
from assistant.dialogue.turn import Turn
from assistant.quoting.pricing import MAX_COMPARED
from assistant.understanding.places import Place

_MAX_OFFERED = 8


@dataclass(frozen=True, slots=True)
class Addressed:
    turn: Turn
    conversation: Conversation


def without_names(text: str, places: Sequence[Place]) -> str:
    """Names would only distract from the topic. A supplier's name stays: it says whose bill it is."""
    for place in reversed(list({place.start: place for place in places if not place.is_supplier}.values())):
        text = f"{text[: place.start]}{text[place.end :]}"
    return text


def address(turn: Turn, state: Conversation, places: Sequence[Place]) -> Addressed:
    """Settles `operators` and `foreign` for this turn."""
    message = turn.message
    places = [place for place in places if not place.is_denied]
    places = [place for place in places if not place.is_home_address] or [
        p for p in places if p.operator or not state.operators
    ]
    places = (
        [place if place.operator in turn.available else replace(place, operator=None) for place in places]
        if len(turn.available) == 1
        else places
    )
    ours = [place for place in places if place.operator]
    others = [place for place in places if not place.operator]
    if ours and others:
        others = [
            place for place in others if not place.is_supplier and (not place.is_town or all(p.is_town for p in ours))
        ]
    elif message.has("debts", "disconnection", "reconnection", "reminder") and state.operators:
        others = [place for place in others if not place.is_supplier]
    named = list(dict.fromkeys(place.operator for place in ours if place.operator))
    is_comparison = message.has("compare")

    if (
        message.has("all_operators")
        and len(named) < 2
        and len(turn.available) > 1
        and len(state.operators if not named else ()) < 2
    ):
        operators = tuple(turn.available) if len(turn.available) <= MAX_COMPARED else ()
        return Addressed(replace(turn, names_operator=True), state.but(operators=operators, foreign=None))
    if others and not (ours and is_comparison):
        return Addressed(replace(turn, names_operator=True), state.but(operators=(), foreign=others[0].name[:200]))
    if not named:
        return Addressed(turn, state)
    if len({place.start for place in ours}) < len(named):
        # One name, several operators.
        return Addressed(replace(turn, names_operator=True, available=named), state.but(operators=(), foreign=None))
    if is_comparison and len(named) == 1 and not others:
        named = list(dict.fromkeys([*state.operators, *named]))
    towns = {place.operator: place.name for place in ours if place.is_town}
    by_name = {place.operator for place in ours if not place.is_town}
    assumptions = [
        turn.say("operator_by_town", town=town, operator=turn.library.operators[operator].name)
        for operator, town in towns.items()
        if operator and operator not in by_name and len(named) == 1 and message.tokens
    ] + [turn.say("left_out_of_comparison", place=place.name) for place in others]
    turn = replace(turn, names_operator=True, assumptions=assumptions)
    return Addressed(turn, state.but(operators=tuple(named[:MAX_COMPARED]), foreign=None))


def which_operator(turn: Turn, opening: str = "") -> Answer:
    offered = turn.available if len(turn.available) <= _MAX_OFFERED else ()
    options = [Option(label=turn.name(operator), message=turn.name(operator)) for operator in offered]
    if len(options) > 1:
        options.append(Option(label=turn.say("compare_all"), message=turn.say("compare_all")))
    return turn.plain("clarify", opening, turn.say("which_operator"), missing=["operator"], options=options)


def not_ours(turn: Turn, place: str) -> Answer:
    names = ", ".join(map(turn.name, turn.available[:_MAX_OFFERED])) + " …" * (len(turn.available) > _MAX_OFFERED)
    return turn.plain("not_covered", turn.say("not_ours", place=place, operators=names))


def contact(turn: Turn, operators: Sequence[str]) -> str:
    if len(operators) != 1:
        return turn.say("ask_your_operator")
    operator = turn.library.operators[operators[0]]
    return turn.say("ask_this_operator", operator=", ".join(filter(None, [operator.name, operator.contact])))
