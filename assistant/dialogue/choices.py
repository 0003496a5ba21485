"""The options of a question back, and a reply that picks one."""

from assistant.answer import Option
from assistant.dialogue.state import Entry
from assistant.dialogue.turn import Turn, say
from assistant.quoting.labels import fact_label, service_label, value_label
from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.grammar import fold
from calculator import Facts, Language
from calculator.request import FACT_NAMES

_SHORT_REPLY, _BARE_REPLY = 6, 3


def options(doubt: Doubt, language: Language) -> list[Option]:
    match doubt.about:
        case "fact":
            labels = [_reading_label(reading, doubt, language) for reading in doubt.readings]
        case "service":
            labels = [*(service_label(service, language) for service in doubt.services), say("none_of_these", language)]
        case "include" | "aside":
            labels = [say("include_yes", language), say("include_no", language)]
        case "reading":
            labels = [say("reading_yes", language), say("reading_no", language)]
        case "number" | "words":
            labels = [say(f"ignore_{doubt.about}", language)]
    return [Option(label=label, message=label) for label in labels]


def _stated(reading: Facts) -> dict[str, object]:
    return {name: getattr(reading, name) for name in FACT_NAMES if getattr(reading, name) is not None}


def _reading_label(reading: Facts, doubt: Doubt, language: Language) -> str:
    stated = _stated(reading)
    fact = doubt.fact if doubt.fact in stated else next(iter(stated), None)
    if fact is None:
        return "–"
    is_one_fact = all(_stated(other).keys() >= {fact} for other in doubt.readings)
    label = value_label(fact, stated[fact], language)
    return label if is_one_fact else f"{fact_label(fact, language)}: {label}"


def take_choice(turn: Turn, doubt: Doubt, draft: Draft, drafts: list[Draft]) -> list[Draft] | None:
    """The items once the option is applied; None if the reply is not simply one of the options."""
    position = _picked(turn, doubt)
    if position is None:
        return None
    draft.doubts = [other for other in draft.doubts if other != doubt]
    if doubt.about == "fact":
        draft.state(**doubt.readings[position].model_dump(exclude_none=True))
    elif doubt.about == "aside" and position == 1:
        return [Entry(item=item).draft() for item in doubt.otherwise]
    elif doubt.about == "reading" and position == 1:
        return []
    elif doubt.about == "service" and position < len(doubt.services):
        draft.service = doubt.services[position]
    elif doubt.about == "service" or (doubt.about == "include" and position == 1):
        return [other for other in drafts if other is not draft]
    return drafts


def _picked(turn: Turn, doubt: Doubt) -> int | None:
    typed = fold(turn.typed).strip(" .!\n")
    for language in ("de", "en"):
        labels = [fold(option.label) for option in options(doubt, language)]
        if typed in labels:
            return labels.index(typed)
    message = turn.message
    if len(message.tokens) > _SHORT_REPLY:
        return None
    values = [_stated(reading).get(doubt.fact or "") for reading in doubt.readings]
    is_numeric = doubt.about == "number" or any(not isinstance(value, str | bool) for value in values)
    numbered = message.measured("ordinal") + (
        [] if is_numeric or len(message.tokens) > _BARE_REPLY else message.measured(None)
    )
    if len(numbered) == 1 and numbered[0].value in range(1, len(labels) + 1):
        return int(numbered[0].value) - 1
    words = [word for word in message.words if word.isalpha()]
    is_yes = (
        message.at(0, "yes")
        or (doubt.about == "include" and message.has("sum"))
        or (len(words) == 1 and message.is_word(0, "with"))
    )
    is_no = message.at(0, "no") or (len(words) == 1 and message.is_word(0, "without"))
    if is_yes == is_no or message.quantities or (doubt.about == "fact" and len(words) > 2):
        return None
    if doubt.about == "fact":
        return values.index(is_yes) if any(value is is_yes for value in values) else None
    if doubt.about == "service":
        return len(doubt.services) if is_no else 0 if len(doubt.services) == 1 else None
    if doubt.about == "words":
        return 0 if is_yes or message.has_word("without") else None
    return int(is_no) if doubt.about in ("include", "aside", "reading") else 0 if is_no else None
