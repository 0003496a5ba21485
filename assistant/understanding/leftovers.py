"""What has found no place. If it could change the total, it is asked about and never dropped."""

from itertools import groupby

from assistant.understanding.counts import countable
from assistant.understanding.drafts import MAX_QUOTED, Doubt, Draft, nearest
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity
from assistant.understanding.route import is_withdrawn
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
_PLAUSIBLE_COUNT, _LARGEST_BARE, _LONGEST_LIST_ITEM = 30, 999, 6
_LIST_WORDS = ("und", "plus", "sowie", "dazu", "ausserdem", "and")
# A list item with only these in it has not been understood.
_SAYS_NOTHING = frozenset(
    [
        "also",
        "adding",
        "carry_on",
        "filler",
        "pronoun",
        "indefinite",
        "inside",
        "occasion",
        "more",
        "extra",
        "to",
        "by",
        "ago",
        "from",
    ]
    + [
        "meter",
        "box",
        "invoice",
        "wire",
        "pole",
        "install",
        "replace",
        "test",
        "collect",
        "change",
        "rewrite",
        "take_out",
    ]
)


def doubt_numbers(message: Message, drafts: list[Draft]) -> None:
    uncounted = [
        draft for draft in countable(drafts) if "count" not in draft.said and draft.service not in _ONCE_A_HOUSE
    ]
    for number in message.measured(None, "unreadable"):
        if number.unit is None and (_is_irrelevant(message, number) or is_withdrawn(message, number)):
            continue
        if number.unit is None and _has_noun(message, number):
            # It counts something that we have no word for, which may be the service.
            if 1 < number.value <= _PLAUSIBLE_COUNT and (draft := nearest(message, number, uncounted)):
                draft.doubt("count")
        elif draft := nearest(message, number, drafts):
            draft.doubts.append(Doubt(about="number", words=message.excerpt(number)[:MAX_QUOTED]))


def _has_noun(message: Message, number: Quantity) -> bool:
    following = number.last + 1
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
        or message.word(number.first - 1) in ("the", "alle", "allen", "all")
        or number.value > _LARGEST_BARE
    )


def doubt_list_items(message: Message, drafts: list[Draft]) -> None:
    """ "Hausanschluss 12 m plus Zaunpfahl": something is listed beside the items, and is none that we know."""
    used = {message.segment(place) for draft in drafts for place in draft.places}
    sentences = {message.sentence(place) for draft in drafts for place in draft.places}
    measured = {message.segment(quantity) for quantity in message.quantities if quantity.unit not in (None, "times")}
    for segment, group in groupby(enumerate(message.tokens), key=lambda each: each[1].segment):
        positions = [at for at, token in group if token.kind != "sign"]
        if not 0 < len(positions) <= _LONGEST_LIST_ITEM or segment in used | measured:
            continue
        item = Cue("", positions[0], positions[-1])
        is_listed = (
            message.word(item.first) in _LIST_WORDS and not message.has("rule_opener", segment=segment)
        ) or message.word(item.first - 1) in ("+", "&", "•")
        is_understood = any(cue.concept not in _SAYS_NOTHING for cue in message.in_segment(segment))
        nouns = [at for at in positions if message.is_noun(at) or not is_known(message.word(at))]
        before = item.first - 1
        # "für Kran und Mischer" goes on with the phrase, not with the list of items.
        is_in_phrase = (
            message.word(item.first) in ("und", "and")
            and before >= 0
            and message.before(Cue("", before, before), "occasion", "adding", reach=2)
            and not any(place.first == before for draft in drafts for place in draft.places if place.concept != "pole")
        )
        if is_listed and not is_in_phrase and nouns and not is_understood and message.sentence(item) in sentences:
            words = message.excerpt(Cue("", nouns[0], item.last))[:MAX_QUOTED]
            drafts[0].doubts.append(Doubt(about="words", words=words))
