"""The answer to a question for an amount: a quote, or the one thing that must be asked first."""

from collections.abc import Sequence

from pydantic import ValidationError

from assistant.answer import Answer, Option
from assistant.dialogue.asking import about_doubt, about_missing, ask_open_question, with_facts
from assistant.dialogue.confirming import unconfirmed
from assistant.dialogue.operators import not_ours, which_operator
from assistant.dialogue.requests import request_for
from assistant.dialogue.state import Conversation, Entry, Question
from assistant.dialogue.turn import Reply, Turn, opened_with
from assistant.quoting.labels import service_label
from assistant.understanding.drafts import Doubt
from calculator import Missing, Quote, Service
from corpus.messages import money

_LARGEST_BELIEVED = 10_000_000


def answer_amount(turn: Turn, state: Conversation, background: Sequence[Service] = ()) -> Reply:
    state = state.but(question=None, rule=None, failures=0)
    if state.foreign:
        return Reply(not_ours(turn, state.foreign), state)
    if not state.operators:
        return Reply(which_operator(turn), state.but(question=Question()))
    tariffs = [turn.pricing.tariff(operator) for operator in state.operators]
    edition = turn.library.edition(state.operators[0], turn.on)
    if tariffs == [None] and edition and (edition.original or edition.guide):
        names = " ".join(service_label(entry.item.service, turn.language) for entry in state.entries)
        question = turn.message.text if len(turn.message.tokens) > 4 else names
        return Reply(
            turn.rules.passage_for_fee(turn.library, question, state.operators[0], turn.language, turn.on), state
        )

    state = _without_idle_aside(turn, state)
    entries = list(state.entries)
    for position, entry in enumerate(state.entries if any(tariffs) else ()):
        for doubt in (each for each in entry.doubts if each.about != "reading"):
            if (settled := _settled(turn, state.operators, entries, position, doubt)) is None:
                state = state.but(question=about_doubt(position, doubt, entry.item, tariffs[0]))
                return Reply(ask_open_question(turn, state), state)
            entries = settled
    left_out = ", ".join(service_label(service, turn.language) for service in background)
    assumptions = [*turn.assumptions, *([turn.say("background", services=left_out)] if background else [])]
    if turn.message.affirmed("device", "gas", "water") and any(
        entry.item.service is Service.NEW_CONNECTION for entry in entries
    ):
        assumptions.append(turn.say("only_the_connection"))
    answer = turn.pricing.answer(state.operators, lambda tariff: request_for(entries, tariff), assumptions)
    if isinstance(answer, Missing):
        position = min(answer.item, len(entries) - 1)
        state = state.but(question=about_missing(answer, entries[position].item, tariffs[0]))
        is_inferred = answer.fact == "size" and turn.message.has("device", "dwellings")
        return Reply(ask_open_question(turn, state, turn.say("size_not_from_devices") if is_inferred else ""), state)
    if (confirmation := unconfirmed(state)) and any(quote.net is not None for quote in answer.quotes):
        state = state.but(question=confirmation)
        return Reply(ask_open_question(turn, state), state)
    answer = answer.model_copy(update={"suggestions": _suggestions(turn, answer, background)})
    return Reply(_with_believed_amount(turn, answer), state)


def _without_idle_aside(turn: Turn, state: Conversation) -> Conversation:
    """An aside that changes no total is dropped, and with it the doubts that it raised."""
    for doubt in (doubt for entry in state.entries for doubt in entry.doubts if doubt.otherwise):
        plain = [Entry(item=item) for item in doubt.otherwise]
        pairs = [(_outcome(turn, each, plain), _outcome(turn, each, list(state.entries))) for each in state.operators]
        if all(one == other and not isinstance(one, Missing) for one, other in pairs):
            return state.but(entries=tuple(plain))
    return state


def _settled(
    turn: Turn, operators: Sequence[str], entries: list[Entry], position: int, doubt: Doubt
) -> list[Entry] | None:
    """The entries with the doubt resolved, if it cannot change a total; else None."""
    if doubt.about != "fact" or doubt.fact == "count" or (doubt.words and not doubt.readings):
        return None
    if not doubt.readings:
        tariffs = filter(None, map(turn.pricing.tariff, operators))
        service = entries[position].item.service
        return None if any(doubt.fact in tariff.facts_for(service) for tariff in tariffs) else entries
    try:
        variants = [with_facts(entries, position, reading.model_dump(exclude_none=True)) for reading in doubt.readings]
    except ValidationError:
        return None
    outcomes = {tuple(_outcome(turn, operator, variant) for operator in operators) for variant in variants}
    return variants[0] if len(outcomes) == 1 else None


def _outcome(turn: Turn, operator: str, entries: list[Entry]) -> object:
    result = turn.pricing.calculate(operator, request_for(entries, turn.pricing.tariff(operator)))
    return (result.status, result.net, result.gross) if isinstance(result, Quote) else result


def _with_believed_amount(turn: Turn, answer: Answer) -> Answer:
    """ "Das kostet doch 500 €, oder?" is set right, after what was understood."""
    message = turn.message
    believed = message.measured("money")
    if len(believed) != 1 or len(answer.quotes) != 1 or (quote := answer.quotes[0]).gross is None:
        return answer
    amounts = {quote.net, quote.gross, *(abs(line.unit_net) for line in quote.lines)}
    if believed[0].value in amounts or not 0 <= believed[0].value < _LARGEST_BELIEVED:
        return answer
    remark = turn.say("believed_amount", amount=money(believed[0].value, turn.language))
    understood, _, rest = answer.text.partition("\n\n")
    return opened_with(answer, remark).model_copy(update={"text": f"{understood}\n\n{remark}\n\n{rest}"})


def _suggestions(turn: Turn, answer: Answer, background: Sequence[Service]) -> tuple[Option, ...]:
    steps = [turn.say("suggest.add", service=service_label(service, turn.language)) for service in background[:1]]
    if len(answer.quotes) == 1:
        quote = answer.quotes[0]
        tariff = turn.pricing.tariff(quote.operator)
        for item in quote.request.items if tariff and quote.gross is not None else ():
            if item.service is Service.NEW_CONNECTION and item.line != "overhead" and tariff:
                if "own_digging" in tariff.facts_for(item.service) and not (item.own_digging or item.own_digging_m):
                    steps.append(turn.say("suggest.dig"))
                if item.size is None:
                    steps.append(turn.say("suggest.fuse"))
        if len(turn.available) > 1:
            steps.append(turn.say("compare_all"))
    return tuple(Option(label=step, message=step) for step in dict.fromkeys(steps))
