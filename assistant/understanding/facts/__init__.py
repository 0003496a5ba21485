"""All that a message says about its items."""

from typing import Any

from assistant.understanding.drafts import Draft, taking
from assistant.understanding.facts.circumstances import read_circumstances
from assistant.understanding.facts.counts import UNCOUNTED, changed_count, countable, read_counts
from assistant.understanding.facts.durations import read_durations, read_labour
from assistant.understanding.facts.leftovers import doubt_list_items, doubt_numbers
from assistant.understanding.facts.own_work import own_work, read_earthworks
from assistant.understanding.facts.route import read_lengths
from assistant.understanding.facts.sizes import promote_bare_sizes, read_sizes
from assistant.understanding.facts.stretches import promote_bare_lengths
from assistant.understanding.facts.timing import read_times
from assistant.understanding.facts.uncertain import doubt_uncertain
from assistant.understanding.grammar import grammar
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity

_USUAL_COUNT = 20
_AFTER_A_COUNT = (
    *("counted_thing", "extra", "carry_on", "past", "part_of", "demand", "wish", "struck"),
    *("sum", "inside", "together", "more", "less", "to", "change"),
)


def read_facts(message: Message, drafts: list[Draft], asked: str | None = None, unit: str | None = None) -> None:
    """`asked` is the fact that our last question was about, and `unit` the one that it asked in."""
    promote_bare_sizes(message, expects_amps=any(draft.facts.get("size", {}).get("unit") == "A" for draft in drafts))
    promote_bare_lengths(message, expects_length=any(draft.is_earlier for draft in taking(drafts, "route")))
    read_labour(message, drafts)
    read_times(message, drafts)
    read_counts(message, drafts)
    _read_lone_number(message, drafts, asked, unit)
    works = own_work(message)
    read_earthworks(message, drafts, works)
    read_lengths(message, drafts, works, asked)
    read_sizes(message, drafts, asked)
    read_durations(message, drafts)
    read_circumstances(message, drafts)
    doubt_uncertain(message, drafts)
    doubt_numbers(message, drafts)
    doubt_list_items(message, drafts)


def _read_lone_number(message: Message, drafts: list[Draft], asked: str | None, unit: str | None) -> None:
    """ "12" in reply to a question, or "es werden eher sechs" about the one quantity that there is."""
    numbers = [number for number in message.measured(None) if not message.is_withdrawn(number)]
    numbers = [each for each in numbers if not message.word_before(each, "definite") or message.beside(each, "yes")]
    earlier = [draft for draft in drafts if draft.is_earlier]
    if len(numbers) != 1 or not earlier or message.after(numbers[0], "dwellings", "device"):
        return
    number = numbers[0]
    slots = [(earlier[0], asked, unit)] if asked else _numeric_slots(message, earlier, number)
    if len(slots) != 1:
        return
    draft, fact, unit = slots[0]
    if fact != "count" and message.is_before_noun(number) and not _is_named(message, number):
        return  # "zwischen zwei Bauplätzen"
    if fact == "count" and message.after(number, "part_of") and number.value < draft.count:
        # "Zwei davon" may be those that stay or those that go.
        draft.doubt("count")
        message.retype(number, "count")
    elif fact == "count":
        draft.restate(changed_count(message, draft, number))
        message.retype(number, "count")
    elif fact == "hours":
        draft.state(hours=number.value)
        message.retype(number, "hours")
    elif unit and (unit != "A" or number.value in grammar().fuse_ratings):
        message.retype(number, unit)


def _is_named(message: Message, number: Quantity) -> bool:
    """The noun after it says what it measures: "63 Absicherung"."""
    return message.after(number, "fuse", "plot", "whole", "demand") and not message.after(number, "irrelevant_noun")


def _numeric_slots(
    message: Message, earlier: list[Draft], number: Quantity
) -> list[tuple[Draft, str | None, str | None]]:
    slots: list[tuple[Draft, str | None, str | None, Any]] = []
    for draft in earlier:
        facts = draft.facts
        slots += [(draft, "length_m", "m", facts[name]) for name in ("length_m", "plot_m") if name in facts][:1]
        slots += [
            (draft, name, facts[name]["unit"], facts[name]["value"]) for name in ("size", "duration") if name in facts
        ]
        slots += [(draft, "hours", None, facts["hours"])] if "hours" in facts else []
        slots += [(draft, "count", None, draft.count)] if draft.count != 1 else []
    old = {each.value for each in message.quantities if message.is_withdrawn(each)}
    slots = [slot for slot in slots if slot[3] in old] or slots
    if number.value not in grammar().fuse_ratings:
        slots = [slot for slot in slots if slot[2] != "A"]
    # "Er hat 63 gesagt" mends the 80 A rather than the 9 m.
    alike = [slot for slot in slots if slot[3] / 2 <= number.value <= slot[3] * 2]
    slots = alike if len(alike) == 1 else slots
    is_last = number.last + 1 == len(message.tokens) or message.tokens[number.last + 1].kind == "sign"
    latest = earlier if len(earlier) == 1 else [draft for draft in countable(earlier) if "count" in draft.said_last]
    is_count = number.value <= _USUAL_COUNT and (is_last or message.after(number, *_AFTER_A_COUNT))
    if not slots and is_count and len(latest) == 1 and latest[0].service not in UNCOUNTED:
        return [(latest[0], "count", None)]
    return [slot[:3] for slot in slots]
