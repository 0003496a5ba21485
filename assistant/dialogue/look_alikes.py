"""Price questions that may be about something else, though no word of the vocabulary says so."""

from assistant.dialogue.other_goods import UTILITIES
from assistant.dialogue.turn import Turn
from assistant.understanding.classifier import Verdict
from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.training_data import fee_words

_LIKELY = 0.55


def asks_for_another_thing(message: Message) -> bool:
    """In "Und was kostet das Gerüst?" the "das" is an article, and points to no earlier request."""
    things = message.find("device", "other_thing", "foreign_goods", "works")
    nouns = [at for at in range(len(message.tokens)) if message.is_noun(at) and not message.is_word(at, "stand_in")]
    things += [Cue("", at, at) for at in nouns if not message.cues_at(at)]
    return any(
        message.before(thing, "cost", reach=3) and not message.before(thing, "inside", reach=2) for thing in things
    )


def _is_foreign(message: Message, at: int) -> bool:
    """A word that no example of a fee question has."""
    word = message.word(at)
    return word.isalpha() and len(word) > 3 and not message.cues_at(at) and word not in fee_words()


def doubt_look_alike(turn: Turn, verdict: Verdict, drafts: list[Draft]) -> None:
    """ "Was kostet die Entsperrung meiner SIM-Karte?": the examples notice it, but not surely enough to refuse."""
    message, first = turn.message, drafts[0]
    names_electricity = any(message.has_stem("electricity", at=cue.first) for cue in message.cues)
    is_in_our_terms = names_electricity or (message.has("plot", "bkz") and not message.has(*UTILITIES))
    if verdict.look_alike < _LIKELY or is_in_our_terms or any(each.is_earlier for each in drafts):
        return
    counted = message.measured_positions()
    words = (at for at in range(len(message.tokens)) if at not in counted)
    names_other_goods = message.affirmed(*UTILITIES) or (message.has("device") and not first.service.startswith("bkz"))
    if names_other_goods or any(_is_foreign(message, at) for at in words):
        first.doubts.insert(0, Doubt(about="service", services=(first.service,), words=turn.say("only_the_operator")))
