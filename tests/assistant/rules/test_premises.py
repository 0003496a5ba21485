import pytest

from assistant.rules.premises import false_figure

RULE = "Die Rechnung ist zwei Wochen nach Zugang fällig; darauf kommen 19 % Steuer."


@pytest.mark.parametrize(
    ("question", "figure"),
    [
        ("Ich habe doch 30 Tage Zeit?", "30 Tage"),
        ("Die Frist ist ein Monat, oder?", "ein Monat"),
        ("Stimmt es, dass sieben Prozent dazukommen?", "sieben Prozent"),
        ("Ich habe doch 14 Tage Zeit?", None),
        ("Die Rechnung kam vor 3 Tagen. Wann muss ich zahlen?", None),
        ("Das gilt doch auch bei 40 kW?", None),
    ],
)
def test_only_an_asserted_figure_of_the_same_kind_is_corrected(question, figure):
    assert false_figure(question, RULE, RULE, "de") == figure
