"""How the services that a message names relate to those of the conversation: the same, added, dropped or new."""

from assistant.dialogue.intent import SHORT, is_statement
from assistant.dialogue.state import Conversation
from assistant.quoting.labels import service_label
from assistant.understanding.drafts import ABOUT_THE_HOUSE, Draft, taking
from assistant.understanding.grammar import fold
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.quantities import SIZES
from assistant.understanding.services.senses import is_for_good
from assistant.understanding.services.standing import Standing
from calculator import Service
from calculator.vocabulary import Role


def joined(message: Message, state: Conversation, earlier: list[Draft], mentions: list[Draft]) -> list[Draft]:
    _reconsider_restart(message, earlier)
    mentions = [each for each in mentions if not _is_remark(message, each, earlier)]
    denied = {mention.service for mention in mentions if mention.is_denied}
    wanted = [mention for mention in mentions if not mention.is_denied]
    kept = [draft for draft in earlier if draft.service not in denied and not _is_struck_out(message, draft)]
    if not wanted or not earlier:
        return wanted or kept
    repeated = {mention: draft for mention in wanted if (draft := _same_item(message, mention, kept))}
    if repeated and not _goes_on(message, state, wanted):
        return wanted
    for mention, draft in repeated.items():
        _take_up(draft, mention)
    resumed, fresh = list(dict.fromkeys(repeated.values())), [each for each in wanted if each not in repeated]
    if any(_is_singled_out(message, mention, repeated.get(mention)) for mention in fresh or wanted):
        _inherit(fresh, earlier, message.has("correction"))
        return resumed + fresh
    if fresh and state.question and (doubt := state.question.doubt) and doubt.about == "words":
        # The part that we could not place, put another way.
        earlier[state.question.entry].doubts = [each for each in earlier[state.question.entry].doubts if each != doubt]
        return kept + fresh
    if not fresh or _adds(message, fresh, kept):
        _inherit([each for each in fresh if each.profile.existing], earlier)
        return kept + fresh
    if message.has("carry_on", "correction", "part_of") or state.question:
        _inherit(fresh, earlier, message.has("correction"))
    return resumed + fresh


def _reconsider_restart(message: Message, earlier: list[Draft]) -> None:
    """ "Sie war wegen Schulden gesperrt": then the restart that we priced is a reconnection."""
    for draft in earlier:
        if draft.service is Service.RECOMMISSIONING and message.affirmed("debts") and not message.has("cost"):
            draft.service = Service.RECONNECTION
            draft.restate()


def _is_remark(message: Message, mention: Draft, earlier: list[Draft]) -> bool:
    """Words for another service, in a message that only says more about the request: "Sicherung auf 100 A ändern"."""
    if mention.is_denied:
        # "Der Gasanschluss entfällt."
        return bool(earlier) and all(message.at(place.first, "gas", "water", "telecom") for place in mention.places)
    if message.has("cost", "adding") or any(mention.service is draft.service for draft in earlier):
        return False
    if _same_item(message, mention, earlier) or mention.service in (Service.BKZ, Service.BKZ_INCREASE):
        return False
    is_named = mention.places[0].concept == mention.service and not mention.is_implied
    if message.measured(*SIZES) and taking(earlier, "size") and not mention.takes("size") and not is_named:
        return True
    if message.measured("m") and taking(earlier, "route", "length") and not mention.takes("route", "length"):
        return mention.is_implied
    if message.measured("clock") and taking(earlier, "time") and mention.is_implied:
        return True
    if mention.is_implied and len(message.tokens) > SHORT and not message.quantities and is_statement(message):
        return bool(earlier) and not message.has("correction")
    is_cause = any(mention.service in draft.profile.after for draft in earlier)
    standing = Standing(message, mention)
    is_told = standing.is_done or (standing.is_past and not message.has("correction"))
    return is_cause and is_told and "?" not in message.words


def _is_singled_out(message: Message, mention: Draft, before: Draft | None) -> bool:
    """ "Nur der Baustrom", but not "nur fünf Prüfungen", nor "nur eine Mahnung" after two."""
    is_one = before is not None and before.count != 1 and message.before(mention, "indefinite")
    is_counted = is_one or any(0 < mention.first - number.last <= 2 for number in message.measured(None))
    is_alone = message.before(mention, "only", reach=4) or message.after(mention, "only")
    return is_alone and not is_counted


def _same_item(message: Message, mention: Draft, earlier: list[Draft]) -> Draft | None:
    # "Es ist ein Freileitungsanschluss" describes whatever was asked about.
    only_describes = mention.service is Service.NEW_CONNECTION and mention.is_implied and len(earlier) == 1
    only_describes &= not message.measured("m") and not message.has("cost", "adding")
    if only_describes and earlier[0].service is Service.SITE_SUPPLY and not message.has("box"):
        only_describes = not is_for_good(message, mention)
    if only_describes and earlier[0].service is Service.BKZ:
        only_describes = not (message.is_word(0, "and") and message.is_word(1, "article"))
    for draft in earlier:
        is_absorbed = mention.service in draft.profile.absorbs and not message.has("only")
        is_same = mention.service is draft.service or is_absorbed
        is_bkz = {mention.service, draft.service} == {Service.BKZ, Service.BKZ_INCREASE}
        if is_same or is_bkz or (only_describes and draft.takes("line")):
            return draft
    return None


def _take_up(draft: Draft, mention: Draft) -> None:
    draft.first, draft.last, draft.places = mention.first, mention.last, mention.places
    draft.doubts = [doubt for doubt in draft.doubts if doubt.about not in ("service", "include")]
    if mention.service is Service.BKZ_INCREASE:
        draft.service = mention.service


def _goes_on(message: Message, state: Conversation, mentions: list[Draft]) -> bool:
    """ "Was kostet der Anschluss jetzt?" goes on; "Was kostet ein Anschluss mit 20 m?" starts afresh."""
    asks_cost = message.has("cost")
    if state.question or message.has_word("both_items") or (message.has("correction", "adding") and not asks_cost):
        return True
    if asks_cost and message.has("unknown"):
        return False
    if asks_cost and any(message.before(mention, "indefinite", reach=3) for mention in mentions):
        return message.has("correction") or message.has_word("then")
    is_the_same = any(message.before(each, "pronoun", reach=2) or message.word_before(each, "the") for each in mentions)
    return message.has("carry_on") or is_the_same or not (asks_cost and message.quantities)


def _adds(message: Message, fresh: list[Draft], kept: list[Draft]) -> bool:
    """ "Dazu Baustrom" adds to the total; "Und was kostet Baustrom?" asks for that alone."""
    are_extras = all(each.is_extra for each in fresh) and any(each.service is Service.NEW_CONNECTION for each in kept)
    if are_extras and not message.has("cost") and ("?" not in message.words or fresh[0].service is not Service.BKZ):
        return True
    is_alongside = message.has_word("alongside") and not message.has("cost", "correction")
    # "mit Isolierung", and "mit 15 m Isolierung"
    is_with = any(message.word_before(each, "with", reach=2 + message.beside_unit(each, "m")) for each in fresh)
    if is_alongside or is_with:
        return True
    # Elsewhere "mit" adds only as in "rechne das mit."
    opening = min(message.sentence(each) for each in fresh)
    adding = [cue for cue in message.find("adding") if message.sentence(cue) >= opening or not message.has("thanks")]
    adding = [cue for cue in adding if not message.is_word(cue.last, "with") or message.word(cue.last + 1) == "."]
    is_order = message.words[-1] in (".", "!") and not message.has("price_question", "correction", "only")
    if is_order and (adding or message.is_word(0, "and")):
        return True
    if any(message.before(mention, "cost", reach=4) for mention in fresh) and not message.has("sum"):
        return any(not message.is_word(cue.first, "yet_another") for cue in adding)
    return bool(adding) or (message.has("sum") and len(fresh) == 1)


def _inherit(fresh: list[Draft], earlier: list[Draft], is_instead: bool = False) -> None:
    """ "Und nur der BKZ?" is about the same house, and "und versetzen?" about the same line."""
    for mention in fresh:
        for draft in earlier:
            if {mention.service, draft.service} == {Service.BKZ, Service.NEW_CONNECTION}:
                mention.facts |= draft.known(*ABOUT_THE_HOUSE)
            elif is_instead and mention.service.startswith("meter") and draft.service.startswith("meter"):
                mention.count = draft.count
            elif mention.profile.existing and draft.profile.existing and mention.takes("line"):
                mention.facts |= draft.known("line")


def _is_struck_out(message: Message, draft: Draft) -> bool:
    """ "Ohne den Schrank?" names the item by the end of its name."""
    if draft.service is Service.NEW_CONNECTION:
        return False
    if draft.service is Service.LABOUR:
        return any(map(message.is_denied, message.find(draft.facts.get("role", "")))) and not message.affirmed(*Role)
    label = fold(service_label(draft.service, message.language)).split()
    words = [Cue(word, at, at) for at, word in enumerate(message.words) if len(word) > 3 or message.at(at, "box")]
    return any(
        message.before(word, "without", reach=2)
        or message.after(word, "settled", "struck")
        or (message.at(word.first, "box") and message.is_denied(word))
        for word in words
        if any(part.endswith(word.concept) for part in label)
    )
