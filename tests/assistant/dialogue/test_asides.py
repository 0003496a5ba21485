"""Herrenberg reconnects for 68 in working hours and for 184 outside them. Bühl's site supply costs 220."""

import pytest

WITH_ASIDE = "Was kostet in Herrenberg die Entsperrung? Sie erreichen mich sonntags ab 19 Uhr."


def test_an_aside_that_changes_the_total_is_asked_about(chat):
    answer = chat(WITH_ASIDE).answer
    assert (answer.kind, answer.missing, answer.quotes) == ("clarify", ("aside",), ())
    assert "„Sie erreichen mich sonntags ab 19 Uhr.“" in answer.text


@pytest.mark.parametrize(("reply", "net"), [("nein", 68), ("Nein, weglassen", 68), ("ja", 184)])
def test_the_person_decides(nets, reply, net):
    assert nets(WITH_ASIDE, reply) == {"herrenberg": net}


def test_an_aside_that_changes_nothing_raises_no_question(nets):
    assert nets("Mein Enkel wird im Juli vier. Was kostet Baustrom in Bühl?") == {"buehl": 220}


def test_a_detail_is_no_aside(nets):
    message = "Was kostet in Herrenberg die Entsperrung? Der Monteur soll am Sonntag kommen."
    assert nets(message) == {"herrenberg": 184}
