"""From one message to the typed request."""

from datetime import time

import pytest

from calculator import Item


def amps(value):
    return {"value": value, "unit": "A"}


def connection(**facts):
    return Item(service="new_connection", **facts)


@pytest.mark.parametrize(
    ("message", "items"),
    [
        (
            "ha 3x35A, 11 m grundstück gepflastert, kd gräbt selbst",
            [connection(size=amps(35), plot_m=11, paved=True, own_digging=True)],
        ),
        ("Hausanschluss: 7 m Straße, 14,5 m Grundstück", [connection(public_m=7, plot_m="14.5")]),
        ("Hausanschluss, 9 m Grundstück, wir graben nicht selbst. Preis?", [connection(plot_m=9, own_digging=False)]),
        ("Hausanschluss, 20 m Grundstück, davon 8 m selbst gegraben", [connection(plot_m=20, own_digging_m=8)]),
        (
            "Wir bauen 2027 in der Gartenstraße 14, 71083, mit 9,8 kWp. Was kostet der Anschluss bei 12 m Grundstück?",
            [connection(plot_m=12)],
        ),
        ("Hausanschluss mit 12 m Grundstück kostet doch 500 €, oder?", [connection(plot_m=12)]),
        ("How much is a new connection with twelve metres on my plot?", [connection(plot_m=12)]),
        (
            "Betreff: Anfrage\nDatum: 03.02.2026\n\nGuten Tag,\nwas kostet ein Hausanschluss mit 12 m auf dem "
            "Grundstück?\n\nMit freundlichen Grüßen\nA. Muster\nAm Hang 25\nTel. 0123 456",
            [connection(plot_m=12)],
        ),
        ("Hausanschluss mit 9 plus 3 m", [connection(length_m=12)]),
        ("Hausanschluss: 12 m\nEigenleistung: nein", [connection(length_m=12, own_digging=False)]),
        ("Hausanschluss 12 m, nicht ohne Baustrom. Preis?", [connection(length_m=12), Item(service="site_supply")]),
        ("Hausanschluss mit 12 m und 50 cm", [connection(length_m="12.5")]),
        ("Hausanschluss mit 12 m\nGruß\nund 3x80 A brauchen wir", [connection(length_m=12, size=amps(80))]),
        ("BKZ von 50 auf 80 A", [Item(service="bkz_increase", previous_size=amps(50), size=amps(80))]),
        (
            "Was kostet es, die Freileitung viereinhalb Monate zu isolieren?",
            [Item(service="insulation", duration={"value": "4.5", "unit": "months"})],
        ),
        (
            "Was kosten zwei Mahnungen, die Sperrung und die Entsperrung?",
            [Item(service="reminder", count=2), Item(service="disconnection"), Item(service="reconnection")],
        ),
        (
            "Kosten Entsperrung am Freitag um 14:30",
            [Item(service="reconnection", weekday="fri", time_of_day=time(14, 30))],
        ),
    ],
)
def test_what_is_understood(chat, message, items):
    (quote,) = chat(message, operator="herrenberg").answer.quotes
    assert list(quote.request.items) == items


@pytest.mark.parametrize(
    "facts",
    [
        "-5 m",
        "99999 m",
        "10 bis 15 m",
        "über 30 m",
        "–5 m",
        "12 + 7 m Straße",
        "20 m, bis auf 6 m selbst gegraben",
        "l2 m",
        "40 feet",
        "10 m, davon 15 m selbst gegraben",
        "12 m, 3x63 A oder 3x80 A",
        "12 m, 3x9000 A",
        "12 m, 1x63 A",
    ],
)
def test_impossible_or_ambiguous_facts_get_a_question_and_no_total(chat, facts):
    answer = chat(f"Was kostet ein Hausanschluss mit {facts}?", operator="herrenberg").answer
    assert (answer.kind, answer.quotes) == ("clarify", ())


@pytest.mark.parametrize("facts", ["eine Wallbox mit 11 kW", "eine Wärmepumpe", "acht Wohnungen"])
def test_devices_and_flats_do_not_tell_the_power(chat, facts):
    assert chat(f"Wie hoch ist der BKZ für {facts}?", operator="herrenberg").answer.missing == ("size",)


@pytest.mark.parametrize("count", ["0", "2,5", "2 bis 3", "2000"])
def test_an_impossible_or_ambiguous_count_is_asked_for(chat, count):
    assert chat(f"Was kosten {count} Mahnungen?", operator="buehl").answer.missing == ("count",)


def test_two_readings_at_one_price_need_no_question(nets):
    assert nets("Was kostet ein Hausanschluss mit 10 bis 15 m?", operator="harz") == {"harz": 881}
