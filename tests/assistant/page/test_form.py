import pytest

from assistant.page.place import View
from calculator import Service

SERVICE, PLOT = "Was soll berechnet werden?", "Meter auf dem Grundstück"


@pytest.fixture
def form(visit):
    def form(operator, service):
        return visit(view="rechner").enter("Netzbetreiber", operator).enter(SERVICE, service)

    return form


def test_no_operator_is_preset(visit):
    assert {label: field.value for label, field in visit(view="rechner").fields().items()} == {"Netzbetreiber": None}


def test_only_the_facts_of_this_tariff_and_service_are_shown(form):
    assert "Kundenart" in form("harz", Service.NEW_CONNECTION).fields()
    visitor = form("herrenberg", Service.NEW_CONNECTION)
    assert "Kundenart" not in visitor.fields()
    assert PLOT in visitor.fields() and PLOT not in visitor.enter(SERVICE, Service.REMINDER).fields()


def test_an_empty_field_is_asked_for_and_a_comma_is_a_decimal_mark(form):
    visitor = form("herrenberg", Service.NEW_CONNECTION)
    assert f"Bitte ergänzen: {PLOT}" in visitor.text and "€" not in visitor.text
    assert "3.748,50 €" in visitor.enter(PLOT, "12,5").text  # (2575 + 12.5 x 46) x 1.19


@pytest.mark.parametrize("typed", ["1.200", "zwölf", "-3", "99999"])
def test_an_unreadable_or_impossible_length_gives_no_amount(form, typed):
    visitor = form("herrenberg", Service.NEW_CONNECTION).enter(PLOT, "12").enter(PLOT, typed)
    assert PLOT in visitor.text and 'role="alert"' in visitor.html
    assert "€" not in visitor.text and "nicht geklappt" not in visitor.text


def test_items_are_added_and_removed(form):
    visitor = form("herrenberg", Service.DISCONNECTION).press("Weitere Position").enter(SERVICE, Service.RECONNECTION)
    assert "148,92 €" in visitor.text  # 68 free of VAT + 68 x 1.19
    assert "148,92 €" not in visitor.press("Entfernen").text and "68,00 €" in visitor.text


def test_a_chat_quote_opens_filled_in_and_survives_a_look_elsewhere(visit):
    visitor = visit().ask("Hausanschluss in Herrenberg, 12,5 m auf dem Grundstück, 2x3x125 A").press("Im Rechner")
    assert visitor.fields()[PLOT].value == "12,5"
    assert "13.494,60 €" in visitor.text  # (2575 + 12.5 x 46 + 8190) x 1.19
    assert "€13,494.60" in visitor.set("view", View.CHAT).set("language", "en").set("view", View.FORM).text


def test_a_fact_that_rules_a_price_out_stays_when_the_operator_changes(form):
    visitor = form("remstalwerk", Service.BKZ).enter("Sicherung oder Leistung", "63").enter("Spannungsebene", "medium")
    visitor.enter("Netzbetreiber", "herrenberg")
    assert "Spannungsebene" in visitor.fields() and "nicht im Preisblatt" in visitor.text


def test_at_cost_in_a_comparison_is_hatched_and_never_zero(form):
    visitor = form("herrenberg", Service.NEW_CONNECTION).enter(PLOT, "35").set("compare", True)
    bars = visitor.html.split("</figure>")[0].split('class="nf-bar ')[1:]
    [herrenberg] = (bar for bar in bars if "Herrenberg" in bar)
    assert len(bars) == 5
    assert herrenberg.startswith("nf-individual") and "nach Aufwand" in herrenberg and "€" not in herrenberg


def test_every_service_of_every_tariff_can_be_drawn(form):
    visitor = form("herrenberg", Service.REMINDER).set("compare", True)
    for label in visitor.fields()[SERVICE].options:
        visitor.fields()[SERVICE].select_index(visitor.fields()[SERVICE].options.index(label))
        assert "Kostenvergleich" in visitor.settle().text or "Bitte ergänzen" in visitor.text, label
