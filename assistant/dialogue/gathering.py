"""The items that a message asks for, joined with those of the conversation where it continues it."""

from dataclasses import dataclass, field

from assistant.dialogue.choices import take_choice
from assistant.dialogue.state import Conversation
from assistant.dialogue.turn import Turn
from assistant.quoting.labels import service_label
from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.facts import read_facts
from assistant.understanding.grammar import fold
from assistant.understanding.lexicon import Cue
from assistant.understanding.mentions import find_mentions
from assistant.understanding.message import Message
from assistant.understanding.refining import refine
from assistant.understanding.selection import select
from calculator import Service

_SHORT = 10
# "Es geht um die Inbetriebsetzung" says what a trip is for, and asks for no commissioning.
_ANSWERED_BY_A_NAME = ("occasion", "role", "both_flashings")
_ABOUT_THE_HOUSE = ("size", "customer", "voltage", "line")
# An answer to any fact of a group settles a doubt about another.
_GROUPS = (
    {"length_m", "plot_m", "public_m"},
    {"own_digging", "own_digging_m"},
    {"paved", "paved_m"},
    {"weekday", "time_of_day", "out_of_hours"},
    {"shared_trench", "with_gas"},
)


@dataclass(slots=True)
class Gathered:
    drafts: list[Draft]
    # Whether the message names a service, and whether it changes the earlier request.
    names_service: bool = False
    amends: bool = False
    is_choice: bool = False
    background: list[Service] = field(default_factory=list)
    # Named, but denied or only background.
    left_out: set[Service] = field(default_factory=set)


def gather(turn: Turn, message: Message, state: Conversation) -> Gathered:
    earlier = [entry.draft() for entry in state.entries]
    question = state.question
    if (
        question
        and question.doubt
        and (chosen := take_choice(turn, question.doubt, earlier[question.entry], earlier)) is not None
    ):
        return Gathered(chosen, amends=True, is_choice=True)

    mentions = refine(message, find_mentions(message, [draft.service for draft in earlier]), is_follow_up=bool(earlier))
    if not earlier and all(mention.is_denied for mention in mentions):
        # "Kostet die Sperrung nicht 50 €?"
        for mention in mentions:
            mention.is_denied = False
    if not mentions and state.rule and message.has("price_question") and len(message.tokens) <= _SHORT:
        mentions = _of_last_rule(state.rule, message, earlier)
    asked = question.doubt.fact if question and question.doubt else None
    if asked in _ANSWERED_BY_A_NAME and not message.has("price_question"):
        mentions = []
    drafts = _joined(message, state, earlier, mentions)
    if asked and question and earlier[question.entry] in drafts:
        reading_order = sorted(drafts, key=lambda draft: draft is not earlier[question.entry])
    else:
        reading_order, asked = list(drafts), None
    old_doubts = {draft: len(draft.doubts) for draft in earlier}
    read_facts(message, reading_order, asked, question.unit if question else None)
    drafts += [draft for draft in reading_order if draft not in drafts]
    changed = [draft for draft in drafts if draft.is_earlier and (draft.said or len(draft.doubts) > old_doubts[draft])]
    for draft in changed:
        old, new = draft.doubts[: old_doubts[draft]], draft.doubts[old_doubts[draft] :]
        draft.doubts = [doubt for doubt in old if not _settles(draft, doubt)] + new
    drafts, background = select(message, drafts)
    drafts = _without_second_bkz(drafts)
    is_amended = bool(changed) or (any(draft.is_earlier for draft in drafts) and drafts != earlier)
    return Gathered(
        drafts,
        names_service=bool(mentions),
        amends=is_amended,
        background=background,
        left_out={mention.service for mention in mentions if mention not in drafts},
    )


def _settles(draft: Draft, doubt: Doubt) -> bool:
    related = next((group for group in _GROUPS if doubt.fact in group), {doubt.fact})
    return doubt.about in ("number", "words") or not draft.said.isdisjoint(related)


def _joined(message: Message, state: Conversation, earlier: list[Draft], mentions: list[Draft]) -> list[Draft]:
    denied = {mention.service for mention in mentions if mention.is_denied}
    wanted = [mention for mention in mentions if not mention.is_denied]
    kept = [draft for draft in earlier if draft.service not in denied and not _is_struck_out(message, draft)]
    if not wanted or not earlier:
        return wanted or kept
    repeated = {mention: draft for mention in wanted if (draft := _same_item(message, mention, kept))}
    fresh = [mention for mention in wanted if mention not in repeated]
    if repeated and not _continues(message, state, wanted):
        return wanted
    for mention, draft in repeated.items():
        draft.first, draft.last, draft.places = mention.first, mention.last, mention.places
        if mention.service is Service.BKZ_INCREASE:
            draft.service = mention.service
        draft.doubts = [doubt for doubt in draft.doubts if doubt.about not in ("service", "include")]
    if not fresh:
        return (
            list(dict.fromkeys(repeated.values())) if any(message.before(m, "only", reach=3) for m in wanted) else kept
        )
    if state.question and state.question.doubt and state.question.doubt.about == "words":
        # The part that we could not place, put another way.
        for draft in kept:
            draft.doubts = [doubt for doubt in draft.doubts if doubt != state.question.doubt]
        return kept + fresh
    if _adds(message, fresh, kept):
        return kept + fresh
    if message.has("carry_on", "only") or state.question:
        _inherit(message, fresh, earlier)
    return [*dict.fromkeys(repeated.values()), *fresh]


def _same_item(message: Message, mention: Draft, earlier: list[Draft]) -> Draft | None:
    for draft in earlier:
        is_bkz = {mention.service, draft.service} <= {Service.BKZ, Service.BKZ_INCREASE}
        is_named_loosely = mention.is_implied and mention.service is Service.NEW_CONNECTION
        if draft.service is mention.service or is_bkz or mention.service in draft.profile.absorbs:
            return draft
        if (
            is_named_loosely
            and len(earlier) == 1
            and draft.takes("line")
            and not message.measured("m")
            and not message.has("cost", "adding")
        ):
            return draft
    return None


def _continues(message: Message, state: Conversation, mentions: list[Draft]) -> bool:
    """ "Was kostet der Anschluss jetzt?" goes on; "Was kostet ein Anschluss mit 20 m?" starts afresh."""
    if state.question or (message.has("correction", "adding") and not message.has("cost")):
        return True
    is_another = any(message.before(mention, "indefinite", reach=3) for mention in mentions) and message.has("cost")
    if is_another:
        return message.has("correction") or any(word in message.words for word in ("dann", "then", "wenn", "if"))
    is_the_same = any(
        message.before(mention, "pronoun", reach=2) or message.word(mention.first - 1) == "the" for mention in mentions
    )
    return message.has("carry_on") or is_the_same or not (message.has("cost") and message.quantities)


def _adds(message: Message, fresh: list[Draft], kept: list[Draft]) -> bool:
    if any(message.before(mention, "only", reach=3) for mention in fresh):
        return False
    is_part = all(mention.profile.after == {Service.NEW_CONNECTION} for mention in fresh) and any(
        draft.service is Service.NEW_CONNECTION for draft in kept
    )
    adding = [cue for cue in message.find("adding") if message.word(cue.first) not in ("mit", "with")]
    is_with = any(message.word(mention.first - step) in ("mit", "with") for mention in fresh for step in (1, 2))
    if is_part and not message.has("cost") and ("?" not in message.words or fresh[0].service is not Service.BKZ):
        return True
    is_own_question = (
        any(message.before(mention, "cost", reach=4) for mention in fresh) and not message.has("sum") and not is_with
    )
    if is_own_question:
        return any(message.word(cue.first) not in ("noch", "auch", "also") for cue in adding)
    return bool(adding) or is_with or (message.has("sum") and len(fresh) == 1)


def _inherit(message: Message, fresh: list[Draft], earlier: list[Draft]) -> None:
    """ "Und nur der BKZ?" is about the same house, and "und versetzen?" about the same line."""
    for mention in fresh:
        for draft in earlier:
            services = {mention.service, draft.service}
            if services == {Service.BKZ, Service.NEW_CONNECTION}:
                shared = _ABOUT_THE_HOUSE
            elif mention.profile.existing and draft.profile.existing and mention.takes("line"):
                shared = ("line",)  # type: ignore[assignment]
            else:
                continue
            mention.facts |= {name: draft.facts[name] for name in shared if name in draft.facts}


def _of_last_rule(question: str, message: Message, earlier: list[Draft]) -> list[Draft]:
    """ "Und was kostet der?" after a rule question asks for the service that it was about."""
    asked = Message(question, message.language)
    mentions = refine(asked, find_mentions(asked), is_follow_up=False)
    if len(mentions) != 1 or (earlier and mentions[0].is_implied) or message.has("foreign_goods"):
        return []
    read_facts(asked, mentions)
    return [
        Draft(
            mentions[0].service,
            0,
            0,
            facts={name: mentions[0].facts[name] for name in _ABOUT_THE_HOUSE if name in mentions[0].facts},
        )
    ]


def _is_struck_out(message: Message, draft: Draft) -> bool:
    """ "Ohne den Schrank?" names the item by the end of its name."""
    label = fold(service_label(draft.service, message.language))
    nouns = (
        word
        for at, word in enumerate(message.words)
        if len(word) > 3 and message.before(Cue("", at, at), "without", reach=2)
    )
    return draft.service is not Service.NEW_CONNECTION and any(
        word.endswith(noun) for noun in nouns for word in label.split()
    )


def _without_second_bkz(drafts: list[Draft]) -> list[Draft]:
    """A new connection includes its BKZ. As an item of its own, a later change of size would miss it."""
    connections = [draft for draft in drafts if draft.service is Service.NEW_CONNECTION]
    size = connections[0].facts.get("size") if len(connections) == 1 else None
    return [
        draft
        for draft in drafts
        if not (size and draft.service is Service.BKZ and draft.facts.get("size", size) == size and not draft.doubts)
    ]
