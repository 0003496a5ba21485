"""What has found no place. If it could change the total, it is asked about and never dropped."""

from decimal import Decimal

from assistant.understanding.drafts import MAX_QUOTED, Doubt, Draft, nearest, taking
from assistant.understanding.facts.counts import countable
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity
from assistant.understanding.spelling import is_known
from calculator import Service

_ONCE_A_HOUSE = {
    Service.INSULATION,
    Service.REMOVAL,
    Service.RELOCATION,
    Service.UPGRADE,
    Service.SITE_SUPPLY,
    Service.BOX_RELOCATION,
    Service.BOX_REPLACEMENT,
}
_PLAUSIBLE_COUNT, _NO_COUNT, _LARGEST_BARE, _LONGEST_LIST_ITEM = 30, 100, 999, 6
_MEASURED = ("route", "length", "size", "duration", "months", "hours")
# A list item with only these in it has not been understood.
_SAYS_NOTHING = frozenset(
    {"also", "adding", "carry_on", "filler", "pronoun", "indefinite", "inside", "occasion", "more", "extra", "ago"}
    | {"to", "by", "from", "meter", "box", "invoice", "wire", "pole"}
    | {"install", "replace", "test", "collect", "change", "rewrite", "take_out"}
)


def doubt_numbers(message: Message, drafts: list[Draft]) -> None:
    uncounted = [
        draft
        for draft in countable(drafts)
        if "count" not in draft.said and draft.service not in _ONCE_A_HOUSE
        if not any(message.before(place, "indefinite") for place in draft.places)
    ]
    counts = {number.value for number in message.measured("count")}
    is_measurable = bool(taking(drafts, *_MEASURED))
    for number in message.measured(None, "unreadable"):
        if number.unit is None and (_is_irrelevant(message, number) or message.is_withdrawn(number)):
            continue
        if number.unit is None and not is_measurable and _is_no_new_count(number, counts, drafts):
            continue
        if number.unit is None and _has_noun(message, number):
            # It counts something that we have no word for, which may be the service.
            if (
                1 < number.value <= _PLAUSIBLE_COUNT
                and not number.value % 1
                and (draft := nearest(message, number, uncounted))
            ):
                draft.doubt("count")
        elif draft := nearest(message, number, drafts):
            draft.doubts.append(Doubt(about="number", words=message.excerpt(number)[:MAX_QUOTED]))


def _is_no_new_count(number: Quantity, counts: set[Decimal], drafts: list[Draft]) -> bool:
    """Too large for a count, or the one item's count again: "drei hier und drei dort"."""
    return number.value > _NO_COUNT or (len(drafts) == 1 and counts == {number.value})


def _has_noun(message: Message, number: Quantity) -> bool:
    following = number.last + 1
    if message.after(number, "more") or message.is_word(following, "no_noun"):
        return False
    is_followed = following < len(message.tokens) and message.tokens[following].segment == message.segment(number)
    return (
        is_followed and message.tokens[following].kind != "sign" and not message.at(following, "cost", "inside", "also")
    )


def _is_irrelevant(message: Message, number: Quantity) -> bool:
    """ "zwei Wallboxen", "die fünf Betreiber", "Netzebene 6"."""
    phrases = message.find("all_operators", "transformer_level", "medium_voltage", "low_voltage", "non_standard")
    return (
        any(cue.first <= number.first <= cue.last for cue in phrases)
        or message.after(number, "irrelevant_noun", "device", "fuse", reach=3)
        or message.word_before(number, "the")
        or (
            number.value == 1 and (message.tokens[number.first].kind == "word" or message.word(number.first - 1) == "+")
        )
        or message.before(number, "irrelevant_noun", reach=2)
        or number.value > _LARGEST_BARE
        or _is_age(message, number)
    )


def _is_age(message: Message, number: Quantity) -> bool:
    """ "meine Mutter (88)"."""
    is_in_brackets = (message.word(number.first - 1), message.word(number.last + 1)) == ("(", ")")
    return is_in_brackets and message.at(number.first - 2, "person")


def doubt_list_items(message: Message, drafts: list[Draft]) -> None:
    """In "Hausanschluss 12 m plus Zaunpfahl" something is listed beside the items, and is none that we know."""
    places = [place for draft in drafts for place in draft.places]
    measured = [quantity for quantity in message.quantities if quantity.unit not in (None, "times")]
    understood = {*map(message.segment, places), *map(message.segment, measured)}
    understood |= {message.segment(cue) for cue in message.cues if cue.concept not in _SAYS_NOTHING}
    sentences = {message.sentence(place) for place in places}
    known_actions = {place.concept for place in places}
    for segment in sorted({token.segment for token in message.tokens if token.sentence in sentences} - understood):
        words = [at for at in message.positions(segment) if message.tokens[at].kind != "sign"]
        nouns = [at for at in words if message.is_noun(at) or not is_known(message.word(at))]
        nouns = [at for at in nouns if not message.is_word(at, "and")]
        is_noun_phrase = words[-1:] == nouns[-1:] and not any(message.at(at, *known_actions) for at in words)
        if nouns and is_noun_phrase and len(words) <= _LONGEST_LIST_ITEM and _is_list_item(message, words[0], places):
            drafts[0].doubts.append(
                Doubt(about="words", words=message.excerpt(Cue("", nouns[0], words[-1]))[:MAX_QUOTED])
            )


def _is_list_item(message: Message, start: int, places: list[Cue]) -> bool:
    if message.word(start - 1) in ("+", "&", "•"):
        return True
    if start == 0 or not message.at(start, "also"):
        return False
    # "für Kran und Mischer" goes on with the phrase, not with the list of items.
    is_in_phrase = message.before(Cue("", start - 1, start - 1), "occasion", "adding", reach=2)
    is_after_item = any(place.first == start - 1 and place.concept != "pole" for place in places)
    return (message.is_word(start, "and") and (is_after_item or not is_in_phrase)) or (
        message.at(start, "adding") and not message.is_word(start, "with", "yet_another")
    )
