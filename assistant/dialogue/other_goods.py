"""Questions for what the sheets do not price: a gas connection has metres and a price too."""

from assistant.dialogue.intent import speaks_of_price
from assistant.understanding.classifier import Verdict
from assistant.understanding.drafts import Draft
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message

UTILITIES = ("gas", "water", "telecom")


def is_about_other_goods(message: Message, verdict: Verdict, drafts: list[Draft]) -> bool:
    named = [draft for draft in drafts if draft.places]
    is_for_goods = message.has("foreign_goods") and message.is_word(0, "and") and "?" in message.words
    if drafts and (is_for_goods or (not named and _turns_to_another_utility(message))):
        return True
    if not named and not (drafts and message.has("cost")):
        return False
    if verdict.rule > verdict.amount + verdict.outside and not speaks_of_price(message):
        return False
    if goods := message.find("foreign_goods"):
        is_asked_for = any(message.beside(cue, "cost") or _holds_the_service(message, cue, named) for cue in goods)
        return is_asked_for or all(draft.is_implied or draft.service.startswith("meter") for draft in named)
    return _is_other_utility(message, verdict, [place for draft in named for place in draft.places])


def _is_other_utility(message: Message, verdict: Verdict, places: list[Cue]) -> bool:
    utilities = [cue for cue in message.affirmed(*UTILITIES) if not message.after(cue, "crosses")]
    compounds = [place for place in places if any(message.distance(cue, place) == 0 for cue in utilities)]
    has_power = message.has_stem("electricity") and not any(map(message.is_denied, message.find("power")))
    asked = [place for place in places if message.beside(place, "price_question")]
    is_named_for = any(
        message.distance(cue, place) <= 2 and not message.word_before(cue, "with")
        for cue in utilities
        for place in places
        if place.concept == "connection"
    )
    is_asked_for = asked and (
        set(asked) <= set(compounds) or any(message.beside(cue, "price_question") for cue in utilities)
    )
    is_alone = not (has_power or message.has("together", "multi_utility", "third_party_trench", "dig", "also"))
    if (asked and set(asked) <= set(compounds) and not has_power) or (is_alone and (is_named_for or is_asked_for)):
        return True
    is_shared = has_power or message.has("together", "multi_utility", "third_party_trench")
    is_added = any(message.before(cue, "adding", reach=2) for cue in utilities) and not (
        compounds and set(places) <= set(compounds) and message.has("price_question")
    )
    if not utilities or is_shared or is_added:
        return False
    own_connections = [
        place
        for place in places
        if place.concept in ("connection", "new_connection")
        and place not in compounds
        and not (message.before(place, *UTILITIES) or message.after(place, *UTILITIES, reach=2))
    ]
    if compounds:
        return not (own_connections and message.has("also"))
    return verdict.outside > verdict.amount or (is_alone and message.has("debts", "disconnection", "reconnection"))


def _turns_to_another_utility(message: Message) -> bool:
    """After a quote, "Und Gas?" and "das Gleiche für Wasser" ask for that, and add nothing to our trench."""
    if message.has_stem("electricity") or message.has("together", "multi_utility", "dig", "digs", "adding"):
        return False
    return any(
        message.word_before(cue, "meant_for") or (cue.first == 1 and message.is_word(0, "and") and "?" in message.words)
        for cue in message.affirmed(*UTILITIES)
    )


def _holds_the_service(message: Message, goods: Cue, named: list[Draft]) -> bool:
    """ "die Plombe an der Wasseruhr"."""
    return len(named) == 1 and any(0 < goods.first - place.last <= 3 for place in named[0].places)
