"""Bühl's cable connection costs 1,110 and 77 a metre, and its reconnection 32.40."""

from decimal import Decimal

import pytest

SIM_CARD = "Was kostet die Entsperrung meiner SIM-Karte?"


@pytest.mark.parametrize(
    "turns",
    [
        ["Hausanschluss, mindestens 14 m. Preis?"],
        ["Die Nachbarn hatten 14 m. Was kostet unser Hausanschluss?"],
        ["Im Antrag stehen 14 m, das ist überholt. Was kostet der Hausanschluss?"],
        ["Das Gebäude wird 14 m lang. Was kostet der Hausanschluss?"],
        ["Hausanschluss 14 m, Preis?", "Das Maß war geraten. Was kostet es denn?"],
        ["Was kostet die Isolierung der Freileitung für mehr als sieben Wochen?"],
        ["Bisher haben wir 80 A und möchten erhöhen. Was kostet der BKZ?"],
    ],
)
def test_a_figure_that_does_not_hold_is_asked_for(chat, turns):
    answer = chat(*turns, operator="buehl").answer
    assert (answer.kind, answer.quotes) == ("clarify", ())


@pytest.mark.parametrize(
    "remark",
    [
        "genau weiß ich es nicht",
        "die Absicherung war geraten",
        "der Baubeginn steht noch nicht fest",
        "für einen Supermarkt",
    ],
)
def test_a_remark_on_something_else_leaves_the_figure(nets, remark):
    assert nets(f"Hausanschluss 14 m, {remark}. Was kostet das?", operator="buehl") == {"buehl": 1110 + 14 * 77}


def test_a_look_alike_is_priced_only_once_it_is_confirmed(chat, nets):
    assert "nur die Preise des Stromnetzbetreibers" in chat(SIM_CARD, operator="buehl").answer.text
    assert nets(SIM_CARD, operator="buehl") == {}
    assert nets(SIM_CARD, "ja", operator="buehl") == {"buehl": Decimal("32.40")}


@pytest.mark.parametrize("follow_up", ["Und Wasser?", "Und was kostet der Kran?", "Dasselbe für Glasfaser bitte"])
def test_a_question_for_another_thing_does_not_repeat_the_total(nets, follow_up):
    assert nets("Hausanschluss 14 m, Preis?", follow_up, operator="buehl") == {}


def test_the_house_connection_after_a_site_supply_is_another_service(chat):
    answer = chat("Was kostet Baustrom?", "Und der endgültige Anschluss?", operator="buehl").answer
    assert (answer.kind, answer.missing) == ("clarify", ("length_m",))


def test_the_time_belongs_to_the_work_and_not_to_the_cut_off(nets):
    """Herrenberg reconnects for 184 outside working hours."""
    assert nets("Sonntag den gesperrten Anschluss freischalten, Kosten?", operator="herrenberg") == {"herrenberg": 184}


BORROWED = "Im Prospekt vom Fertighaus steht als Beispiel 14 m, unsere Länge kenne ich nicht. Was kostet der Anschluss?"


def test_a_shaky_reading_is_shown_and_not_priced(chat):
    answer = chat(BORROWED, operator="buehl").answer
    assert (answer.kind, answer.missing, answer.quotes) == ("clarify", ("reading",), ())
    assert "14 m" in answer.text


@pytest.mark.parametrize(
    ("reply", "totals"),
    [("ja", {"buehl": 1110 + 14 * 77}), ("Es sind 20 m.", {"buehl": 1110 + 20 * 77}), ("nein", {})],
)
def test_a_shaky_reading_is_confirmed_mended_or_dropped(nets, reply, totals):
    assert nets(BORROWED, reply, operator="buehl") == totals


def test_a_shaky_reading_outlasts_the_question_for_the_operator(chat):
    assert chat(BORROWED, "Bühl").answer.missing == ("reading",)
