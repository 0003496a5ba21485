"""Rule questions within a conversation, and messages that ask for a rule and an amount at once."""

from dataclasses import dataclass
from itertools import takewhile

from assistant.answer import Answer, Option
from assistant.dialogue.intent import STATEMENT, opens_as_rule, speaks_of_price
from assistant.dialogue.operators import not_ours, which_operator
from assistant.dialogue.state import Conversation, Question
from assistant.dialogue.turn import Reply, Turn
from assistant.limits import MAX_COMPARED
from assistant.quoting.labels import service_label
from assistant.understanding.frames import frames
from assistant.understanding.grammar import grammar
from assistant.understanding.message import Message
from calculator import Service
from corpus.operator_names import STATUTES

_SURELY_A_RULE = 0.75
_MOST_PARTS = 12
_NAMES_ITS_TOPIC = ("connection", "meter", "invoice", "fuse", "box", "dig", "digs", "own_work", "in_hours", *Service)


def answer_rule(turn: Turn, state: Conversation, question: Message) -> Reply:
    answer = turn.rules.answer(
        turn.library, _in_context(turn, state, question), state.operators, turn.language, turn.on
    )
    # An open question about an amount waits through a digression.
    state = state.but(rule=question.text)
    if answer.kind != "clarify":
        answer = answer.model_copy(update={"suggestions": answer.suggestions or _next_steps(turn, state, answer)})
        return Reply(answer, state.but(question=state.question if state.entries else None))
    if state.foreign:
        return Reply(not_ours(turn, state.foreign), state)
    return Reply(which_operator(turn), state.but(question=state.question or Question()))


def _in_context(turn: Turn, state: Conversation, message: Message) -> str:
    """ "Wie früh muss ich den beantragen?" is about what was just priced."""
    if not state.entries or turn.rules.is_direct(turn.library, message.text):
        return message.text
    service = state.entries[-1].item.service
    # Nearly every question is about a connection, so there the name would only distract.
    if service is Service.NEW_CONNECTION and (message.has(*_NAMES_ITS_TOPIC) or not _refers_back(message)):
        return message.text
    words = service_label(service, turn.language).split()
    name = " ".join(takewhile(lambda word: word not in grammar().small_words["or"], words))
    return f"{message.text} ({name})"


def _refers_back(message: Message) -> bool:
    """A pronoun, not an article: no noun follows it."""
    return any(
        cue.last + 1 == len(message.tokens)
        or not message.tokens[cue.last + 1].raw.istitle()
        or message.language == "en"
        for cue in message.find("pronoun")
    )


@dataclass(frozen=True, slots=True)
class TwoQuestions:
    amount: Message
    rule: Message


def split(turn: Turn) -> TwoQuestions | None:
    """ "Was kostet Baustrom, und wie früh muss ich ihn anmelden?" """
    message = turn.message
    if not message.has("price_question") or not message.has("rule_opener"):
        return None
    openers = {cue.first for cue in message.find("rule_opener", "cost")}
    starts = [
        token.start
        for at, token in enumerate(message.tokens)
        if at == 0
        or token.sentence != message.tokens[at - 1].sentence
        or (message.is_word(at, "and") and (at + 1 in openers or message.is_word(at + 1, "what")))
    ]
    if not 1 < len(starts) <= _MOST_PARTS:
        return None
    parts = [
        Message(message.text[start:end], turn.language) for start, end in zip(starts, [*starts[1:], None], strict=True)
    ]
    rules = [part for part in parts if _is_rule_part(turn, part)]
    rest = [part for part in parts if part not in rules]
    if not rules or not any(_is_amount_part(turn, part) for part in rest):
        return None
    amount, rule = (Message(" ".join(part.text for part in group), turn.language) for group in (rest, rules))
    return TwoQuestions(amount, rule)


def _is_rule_part(turn: Turn, part: Message) -> bool:
    """Only a question: a statement may hold facts that the amount needs."""
    is_question = part.word(len(part.words) - 1) not in (".", "!", "\n") and (
        "?" in part.words
        or "?" in turn.message.text.partition(part.text)[2].partition(".")[0]
        or turn.message.text.endswith(part.text)
    )
    has_facts = bool(part.measured("m", "A", "kW", "kVA")) and not part.has(*frames().pairs)
    if not is_question or has_facts or speaks_of_price(part):
        return False
    return opens_as_rule(part) and turn.classifier.judge(part).rule > _SURELY_A_RULE


def with_rule(amount: Answer, rule: Answer) -> Answer:
    """The amount decides the kind. The rule's citations come first, as they are what was asked for."""
    if rule.kind == "clarify":
        return amount
    cited = {(citation.operator, citation.clause) for citation in rule.citations}
    others = tuple(citation for citation in amount.citations if (citation.operator, citation.clause) not in cited)
    return amount.model_copy(
        update={
            "kind": "clause" if amount.kind == "not_covered" and rule.citations else amount.kind,
            "text": f"{amount.text}\n\n{rule.text}",
            "lead": f"{amount.lead}\n\n{rule.lead}".strip(),
            "citations": rule.citations + others,
            "notices": amount.notices + rule.notices,
        }
    )


def _next_steps(turn: Turn, state: Conversation, answer: Answer) -> tuple[Option, ...]:
    """After an operator's own clause: its price, and what the others say."""
    if len(state.operators) != 1 or not answer.citations or answer.citations[0].operator == STATUTES:
        return ()
    tariff = turn.pricing.tariff(state.operators[0])
    named = [Service(cue.concept) for cue in turn.message.find(*Service)]
    priced = [service for service in named[:1] if tariff and tariff.offers(service) and not state.entries]
    steps = [turn.say("suggest.price", service=service_label(service, turn.language)) for service in priced]
    steps += [turn.say("suggest.rules_elsewhere")] if 1 < len(turn.available) <= MAX_COMPARED else []
    return tuple(Option(label=step, message=step) for step in steps)


def _is_amount_part(turn: Turn, part: Message) -> bool:
    is_story = part.words[-1:] == ["."] and len(part.tokens) > STATEMENT and not part.has("wish")
    if is_story or not part.has("price_question"):
        return False
    verdict = turn.classifier.judge(part)
    return verdict.amount > verdict.rule
