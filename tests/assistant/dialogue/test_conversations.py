"""Totals are worked out from the price sheets. Herrenberg: 2575 + 46 a metre. Bühl: 1110 + 77 a metre."""

import pytest

NO_LENGTH = "Was kostet ein Hausanschluss in Herrenberg?"
PRICED = "Was kostet ein Hausanschluss in Herrenberg mit 12 m auf dem Grundstück?"
NO_SIZE = "Wie hoch ist der BKZ in Herrenberg?"
RULE = "Wie früh muss ich in Bühl Baustrom anmelden?"
TWELVE_METRES = 2575 + 12 * 46


def cited(answer):
    return [(citation.operator, citation.clause) for citation in answer.citations]


@pytest.mark.parametrize(
    ("turns", "net"),
    [
        pytest.param([NO_LENGTH, "12 m"], TWELVE_METRES, id="missing fact"),
        pytest.param([NO_LENGTH, "zwölf"], TWELVE_METRES, id="bare number"),
        pytest.param([NO_SIZE, "63"], 585, id="bare fuse"),
        pytest.param(["Was kostet ein Hausanschluss?", "Herrenberg", "12 m"], TWELVE_METRES, id="missing operator"),
        pytest.param([PRICED, "Nein, doch 20 m"], 2575 + 20 * 46, id="correction"),
        pytest.param([PRICED, "nicht 12 m, sondern 15 m"], 2575 + 15 * 46, id="correction with the old value"),
        pytest.param([PRICED, "12 m stimmen nicht, es sind 15 m"], 2575 + 15 * 46, id="rejected value"),
        pytest.param([PRICED, "bitte um 3 m verlängern"], 2575 + 15 * 46, id="more"),
        pytest.param([PRICED, "zieh 2 m ab"], 2575 + 10 * 46, id="less"),
        pytest.param([f"{PRICED} Ach nein, 15 m."], 2575 + 15 * 46, id="correction within a message"),
        pytest.param([PRICED, "und mit 3x63 A?"], TWELVE_METRES + 585, id="added fact"),
        pytest.param([PRICED, "ich grabe selbst"], TWELVE_METRES - 12 * 19, id="own work"),
        pytest.param([PRICED, "dazu noch Baustrom"], TWELVE_METRES + 1250, id="added item"),
        pytest.param([PRICED, "dazu noch Baustrom", "doch ohne Baustrom"], TWELVE_METRES, id="dropped item"),
        pytest.param([NO_LENGTH, "Wann ist die Rechnung fällig?", "12 m"], TWELVE_METRES, id="digression"),
        pytest.param([NO_LENGTH, "weiß ich nicht", "keine Ahnung", "12 m"], TWELVE_METRES, id="late reply"),
        pytest.param([PRICED, "Wie kommt der Betrag zustande?"], TWELVE_METRES, id="explanation"),
        pytest.param([PRICED, "danke", "und mit 20 m?"], 2575 + 20 * 46, id="after thanks"),
        pytest.param([PRICED, "Was kostet eine Rechnungsänderung?"], 58, id="new topic"),
        pytest.param([f"{PRICED} 3x63 A", "Was kostet ein Hausanschluss mit 5 m?"], 2575 + 5 * 46, id="new house"),
    ],
)
def test_a_conversation_ends_in_the_right_total(nets, turns, net):
    assert nets(*turns) == {"herrenberg": net}


@pytest.mark.parametrize(
    ("turns", "missing"),
    [
        ([NO_LENGTH], "plot_m"),
        ([NO_SIZE], "size"),
        (["Was kostet eine Mahnung?"], "operator"),
        ([PRICED, "Andere Frage: Was kostet ein Hausanschluss?"], "plot_m"),
        ([PRICED, "Nächster Anrufer", "Was kostet ein Hausanschluss?"], "operator"),
        ([PRICED, "Nächster Anrufer", NO_LENGTH], "plot_m"),
        ([PRICED, "Da habe ich mich um 2 m vertan"], "plot_m"),
        ([PRICED, "abbrechen", NO_LENGTH], "plot_m"),
    ],
)
def test_nothing_is_guessed_or_inherited(chat, turns, missing):
    answer = chat(*turns).answer
    assert (answer.kind, answer.missing, answer.quotes) == ("clarify", (missing,), ())


@pytest.mark.parametrize("message", ["Hallo", "Vielen Dank!", "Was kannst du?", "help", "", " \n", "???"])
def test_small_talk(chat, message):
    answer = chat(message).answer
    assert (answer.kind, answer.quotes, answer.citations) == ("chat", (), ())


def test_cancelling_closes_the_question(chat):
    cancelled = chat(NO_LENGTH, "vergiss es")
    assert cancelled.answer.kind == "chat"
    assert chat("12 m", after=cancelled).answer.quotes == ()


def test_who_does_not_know_the_fuse_sees_the_table(chat):
    answer = chat(NO_SIZE, "weiß ich nicht").answer
    assert (answer.kind, answer.missing) == ("clarify", ("size",))
    assert all(amount in answer.text for amount in ("585,00", "1.300,00", "2.080,00"))


@pytest.mark.parametrize("reply", ["weiß ich nicht", "blubb"])
def test_the_second_failed_attempt_points_to_the_operator(chat, reply):
    first = chat("Wie hoch ist der BKZ beim Remstalwerk?", reply)
    assert "0800 0542542" not in first.answer.text
    assert "0800 0542542" in chat(reply, after=first).answer.text


@pytest.mark.parametrize(
    ("turns", "language"),
    [
        ([PRICED], "de"),
        (["How much is a new connection in Herrenberg?", "12 m"], "en"),
        ([PRICED, "And what if I dig the trench myself?"], "en"),
    ],
)
def test_the_reply_is_in_the_language_of_the_question(chat, turns, language):
    answer = chat(*turns).answer
    assert (answer.kind, answer.language) == ("quote", language)


@pytest.mark.parametrize("turns", [[RULE], ["Wie früh muss ich Baustrom anmelden?", "Bühl"]])
def test_a_rule_question_gets_its_clause(chat, turns):
    answer = chat(*turns).answer
    assert (answer.kind, cited(answer)[0], answer.quotes) == ("clause", ("buehl", "1.11"), ())


def test_the_price_of_what_a_rule_was_about(nets):
    assert nets(RULE, "Und was kostet das?") == {"buehl": 220}


@pytest.mark.parametrize(
    "message",
    [
        "Was kostet Baustrom in Bühl, und wie früh muss ich ihn anmelden?",
        f"{RULE} Und was kostet er?",
        "How much is a site supply in Bühl, and how early must I apply for it?",
    ],
)
def test_a_rule_and_an_amount_get_both(chat, message):
    answer = chat(message).answer
    assert [quote.net for quote in answer.quotes] == [220]
    assert ("buehl", "1.11") in cited(answer)
