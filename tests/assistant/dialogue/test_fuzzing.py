import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant import Conversation
from assistant.understanding.lexicon import lexicon

OPERATORS = st.sampled_from(["buehl", "harz", "herrenberg", "naturenergie", "remstalwerk"])
NUMBERS = ["0", "2", "12", "63", "14,5", "-5", "1.200", "0,0001", "9" * 14, "zwei", "halb", "3x63", "10 bis 12"]
UNITS = ["m", "A", "kW", "kVA", "Wochen", "Monate", "Stunden", "Uhr", "€", "mm²", "mal", ""]
QUANTITIES = st.builds("{} {}".format, st.sampled_from(NUMBERS), st.sampled_from(UNITS))
GLUE = st.sampled_from([",", ".", "?", "und", "nicht", "ohne", "davon", "in Bühl", "in Hamburg", "selbst graben"])
MESSAGES = st.lists(
    st.sampled_from(sorted(set().union(*lexicon().words.values()))) | QUANTITIES | GLUE, max_size=8
).map(" ".join)
NONSENSE = st.sampled_from(NUMBERS[:-2]) | st.text("qxzjß#%€?.,-09٣²\0\u200b😀 ", max_size=12)
OPENINGS = st.sampled_from(["Hausanschluss", "BKZ", "Baustrom", "Isolierung", "Entsperrung", "Zählerwechsel", ""])


@settings(max_examples=60)
@given(OPERATORS, OPENINGS, st.lists(MESSAGES, min_size=1, max_size=4))
def test_any_conversation_gives_sound_answers(chat, shared_assistant, operator, opening, turns):
    reply = None
    for turn in [f"Was kostet {opening} {turns[0]}", *turns[1:]]:
        reply = chat(turn, after=reply, operator=operator)
        answer = reply.answer
        assert answer.text
        assert bool(answer.quotes) == (answer.kind in ("quote", "comparison"))
        assert bool(answer.missing) == (answer.kind == "clarify")
        assert Conversation.model_validate_json(reply.conversation.model_dump_json()) == reply.conversation
        for quote in answer.quotes:
            typed = shared_assistant.quote(quote.operator, quote.request, on=quote.valid_from)
            assert typed.quotes[0].net == quote.net


@settings(max_examples=40)
@given(OPERATORS, st.sampled_from(["", "Was kostet "]), st.lists(NONSENSE, max_size=5).map(" ".join))
def test_nonsense_has_no_total(chat, operator, opening, message):
    assert chat(opening + message, operator=operator).answer.quotes == ()


@pytest.mark.parametrize("message", ["Was kostet qwrtz?", "Was kostet eine Pizza?", "Was kostet die Kilowattstunde?"])
def test_a_price_for_something_else_has_no_total(chat, message):
    assert chat(message, operator="buehl").answer.quotes == ()
