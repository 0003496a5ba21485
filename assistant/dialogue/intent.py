"""Whether a message wants an amount. Its wording sets how sure the classifier must be."""

from itertools import groupby

from assistant.understanding.classifier import Verdict
from assistant.understanding.drafts import Draft
from assistant.understanding.message import Message
from assistant.understanding.quantities import SIZES
from assistant.understanding.spelling import is_known
from calculator import Service

SHORT = 9
SURELY_A_RULE, _SURELY_OUTSIDE = 0.8, 0.9
STATEMENT, _NOTE = 6, 4
_SMALL_WORD = 5  # letters
_PRICED_UNITS = ("m", "A", "kW", "kVA", "count", "weeks", "months", "hours")


def speaks_of_price(message: Message) -> bool:
    """A word for cost, other than "zahlen", which rule questions are full of."""
    return any(not message.is_word(cue.first, "pays") for cue in message.find("cost"))


def opens_as_rule(message: Message) -> bool:
    """Whether a sentence begins with "muss", "darf", "wann" or the like, fillers aside."""
    openers = {cue.first for cue in message.find("rule_opener")}
    return any(
        next((at for at, token in tokens if token.kind != "sign" and not message.at(at, "filler")), None) in openers
        for _, tokens in groupby(enumerate(message.tokens), key=lambda each: each[1].sentence)
    )


def is_statement(message: Message) -> bool:
    return "?" not in message.words and not opens_as_rule(message)


def is_fragment(message: Message) -> bool:
    """Such as "Und in Bühl?" or "und die Entsperrung?"."""
    return len(message.tokens) <= SHORT and not opens_as_rule(message)


def is_worded_as_rule(message: Message) -> bool:
    return message.has("rule_question") and not message.has("price_question")


def is_elliptic(message: Message) -> bool:
    """After a quote, it asks for a price without saying so: "Und wenn wir ihn ganz abbauen?"."""
    if is_fragment(message) or _is_correction(message):
        return True
    goes_on = message.is_word(0, "and") or (is_statement(message) and message.words[-1] == ".")
    return goes_on and not (opens_as_rule(message) or message.has("rule_question", "reported"))


def only_changes_operator(message: Message) -> bool:
    """For a message that names an operator and no service: whether it asks the last question again."""
    size = len(message.tokens)
    if is_fragment(message) or _is_correction(message) or message.has("price_question", "compare", "all_operators"):
        return True
    is_for_cost = message.has("cost") and not message.has("rule_opener") and size < 2 * SHORT
    # "Und wie ist das bei ...?", and "... Und dort?"
    has_small_words = size <= SHORT and all(
        len(word) <= _SMALL_WORD or message.at(at, "rule_question") for at, word in enumerate(message.words)
    )
    return is_for_cost or has_small_words or any(message.is_word(size - back, "and") for back in (3, 4))


def _is_correction(message: Message) -> bool:
    return message.has("correction") and "?" not in message.words


def is_digression(message: Message, verdict: Verdict) -> bool:
    """ "Muss man Eigenleistung anmelden?" names a fact of the open request, and changes nothing."""
    if is_statement(message) and message.measured("m", *SIZES):
        return False
    is_unmarked = len(message.tokens) > STATEMENT and not message.has("correction") and message.words[-1] != "."
    is_question = opens_as_rule(message) and ("?" in message.words or is_unmarked)
    is_of_no_price = verdict.rule > SURELY_A_RULE or not speaks_of_price(message)
    is_for_rule = (is_question and is_of_no_price) or message.has("rule_question")
    return is_for_rule and not message.has("price_question") and verdict.rule > verdict.amount


def wants_amount(message: Message, verdict: Verdict, drafts: list[Draft], is_comparison: bool) -> bool:
    has_quantity = bool(message.measured(*_PRICED_UNITS))
    is_rate = message.has("per_unit") or all(draft.service is Service.DIGGING_CREDIT for draft in drafts)
    if message.has("conversion") or (is_rate and not has_quantity):
        return False
    is_measured_connection = message.has("connection") and bool(message.measured("m"))
    if verdict.outside > _SURELY_OUTSIDE and all(draft.is_implied for draft in drafts) and not is_measured_connection:
        return False
    return verdict.amount > _share_needed(message, has_quantity, is_comparison) * (verdict.amount + verdict.rule)


def _share_needed(message: Message, has_quantity: bool, is_comparison: bool) -> float:
    """An amount that nobody asked for is the worse mistake: a clause shows its prices too."""
    asks_rule = message.has("rule_question")
    if is_comparison and message.has("price_comparison"):
        return 0.02
    if _ends_with_rule_question(message):
        return 1
    if message.has("price_question") or (is_comparison and message.has("cost", "sum")):
        return 0.8 if asks_rule else 0.02
    if message.has("free_of_charge") or (message.measured("money") and message.has("cost")):
        return 0.9 if asks_rule or (opens_as_rule(message) and not has_quantity) else 0.4
    if asks_rule or _is_in_another_language(message):
        return 1
    if _is_worded_question(message) or (message.has("reported") and not message.has("cost")):
        return 0.9 if has_quantity else 0.99
    if _ends_with_bare_service(message) or (is_comparison and message.has("compare") and len(message.tokens) <= _NOTE):
        return 0.02
    return 0.1 if has_quantity or len(message.tokens) <= _NOTE else 0.35


def _is_worded_question(message: Message) -> bool:
    """A whole sentence, such as "Bietet ihr das an?", rather than a note such as "BKZ 63 A?"."""
    if "?" not in message.words:
        # Typed without punctuation, it shows by a verb before its subject: "kann man", "do i".
        return any(message.after(cue, "subject") for cue in message.find("rule_opener")) or (
            opens_as_rule(message) and len(message.tokens) > SHORT
        )
    marks = [token for token in message.tokens if token.word == "?"]
    return opens_as_rule(message) or any(message.has("subject", segment=mark.segment) for mark in marks)


def _ends_with_rule_question(message: Message) -> bool:
    """ "Er bestreitet die Höhe der Kosten. Darf er das?": money is only in the story."""
    asking = {token.sentence for token in message.tokens if token.word == "?"}
    said = {cue.concept for cue in message.cues if message.sentence(cue) in asking}
    return "rule_question" in said and said.isdisjoint({"cost", "price_question"}) and message.words[-1] == "?"


def names_nothing(message: Message) -> bool:
    """Such as "Was kostet das?", or just "12 m"."""
    measured = message.measured_positions()
    return all(
        token.kind == "sign" or at in measured or message.at(at, "cost", "pronoun", "price_question", "filler")
        for at, token in enumerate(message.tokens)
    )


def _is_in_another_language(message: Message) -> bool:
    words = [
        message.word(at) for at, token in enumerate(message.tokens) if token.kind == "word" and len(token.word) > 2
    ]
    return len(words) > _NOTE and 2 * sum(map(is_known, words)) < len(words) and not message.quantities


def _ends_with_bare_service(message: Message) -> bool:
    """ "Sechs Wohnungen, 50 kW. BKZ?": a name by itself can only ask for the figure."""
    alone = (cue for cue in message.find(*Service) if cue.first > 0 and not message.positions_before(cue, 1))
    return any(message.words[cue.last + 1 :] == ["?"] for cue in alone)
