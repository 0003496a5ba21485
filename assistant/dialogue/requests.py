"""From drafts to a valid request. What cannot be valid becomes a question."""

from collections.abc import Sequence

from pydantic import ValidationError

from assistant.dialogue.state import MAX_DOUBTS, Entry
from assistant.quoting.labels import impossible
from assistant.understanding.drafts import MAX_QUOTED, Doubt, Draft
from calculator import Item, Language, Request, Service, Tariff

# For facts that contradict each other: the fact to ask for again, and those to forget with it.
_CONTRADICTIONS = {
    "lengths_differ": ("plot_m", "length_m", "public_m"),
    "digging_too_long": ("own_digging_m", "own_digging_paved_m"),
    "paving_too_long": ("paved_m", "own_digging_paved_m"),
    "dug_paving_differs": ("own_digging_paved_m",),
    "contradiction": ("own_digging_m", "own_digging", "paved", "shared_trench"),
}


def entry(draft: Draft, language: Language) -> Entry:
    fields, doubts = {"service": draft.service, "count": draft.count, **draft.facts}, list(draft.doubts)
    while True:
        try:
            item = Item.model_validate(fields)
            open_doubts = tuple(dict.fromkeys(doubts))[:MAX_DOUBTS]
            # A new item counts as spoken of, so that "zwei davon" can find it.
            said = tuple(sorted(draft.said | (set() if draft.is_earlier else {"count"})))
            return Entry(item=item, doubts=open_doubts, is_summed=draft.is_summed, said=said)
        except ValidationError as error:
            fault = error.errors()[0]
            faulty = [str(fault["loc"][0])] if fault["loc"] else _CONTRADICTIONS.get(fault["type"], ())
            if fields.keys().isdisjoint(faulty):
                faulty = list(fields.keys() - {"service"})
            fields = {name: value for name, value in fields.items() if name not in faulty}
            doubts.insert(0, Doubt(about="fact", fact=faulty[0], words=impossible(error, language)[:MAX_QUOTED]))


def request_for(entries: Sequence[Entry], tariff: Tariff | None) -> Request:
    """Other cables in the trench are an extra with one operator, and part of the connection's price with another."""
    items = [each.item for each in entries]
    services = [item.service for item in items]
    if tariff is None or Service.NEW_CONNECTION not in services or Service.THIRD_PARTY_TRENCH not in services:
        return Request(items=tuple(items))
    if not tariff.offers(Service.THIRD_PARTY_TRENCH):
        at = services.index(Service.NEW_CONNECTION)
        items[at] = items[at].model_copy(update={"shared_trench": True, "with_gas": bool(items[at].with_gas)})
        items = [item for item in items if item.service is not Service.THIRD_PARTY_TRENCH]
    return Request(items=tuple(items))
