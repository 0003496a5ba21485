"""Every button that we offer works when it is sent back."""

import pytest

from assistant.quoting.labels import service_label
from calculator import Service


@pytest.mark.parametrize(
    ("message", "operator"),
    [
        ("Was kostet eine Sperrung?", None),
        ("How much is a disconnection?", None),
        ("Wann muss ich Baustrom anmelden?", None),
        ("Wie hoch ist der BKZ?", "buehl"),
        ("Was kostet ein Hausanschluss mit 10 bis 15 m?", "buehl"),
        ("Was kostet ein Hausanschluss mit 12 m, 63 oder 80 A?", "herrenberg"),
        ("Was kostet der Abbau des Anschlusses?", "herrenberg"),
        ("How much is it to remove the connection?", "herrenberg"),
        ("Was kostet der Sicherungswechsel von 35 A auf 63 A?", "herrenberg"),
        ("Was kostet eine zusätzliche Anfahrt?", "naturenergie"),
        ("Was kosten zwei Arbeitsstunden?", "remstalwerk"),
    ],
)
def test_each_option_answers_the_question(chat, message, operator):
    asked = chat(message, operator=operator)
    assert asked.answer.options
    for option in asked.answer.options:
        answer = chat(option.message, after=asked, operator=operator).answer
        assert answer.missing != asked.answer.missing, option
        assert answer.kind != "chat" or (asked.answer.missing, option) == (("service",), asked.answer.options[-1])
        assert answer.language == asked.answer.language, option


@pytest.mark.parametrize("message", ["Was kostet ein Hausanschluss mit 12 m?", "How much is a connection of 12 m?"])
def test_each_suggestion_changes_the_quote(chat, message):
    quoted = chat(message, operator="buehl")
    assert quoted.answer.suggestions
    for suggestion in quoted.answer.suggestions:
        answer = chat(suggestion.message, after=quoted, operator="buehl").answer
        assert answer.quotes and answer.quotes != quoted.answer.quotes, suggestion
        assert {quote.request.items[0].length_m for quote in answer.quotes} == {12}, suggestion


@pytest.mark.parametrize(
    "message",
    ["Hallo", "What can you do?", "Wie früh muss ich in Bühl Baustrom anmelden?", "When must I order a site supply?"],
)
def test_each_other_suggestion_gets_an_answer(chat, message):
    first = chat(message, operator="buehl")
    assert first.answer.suggestions
    for suggestion in first.answer.suggestions:
        answer = chat(suggestion.message, after=first, operator="buehl").answer
        assert answer.citations and answer.text != first.answer.text, suggestion


@pytest.mark.parametrize(("language", "question"), [("de", "Was kostet: {}?"), ("en", "How much is: {}?")])
def test_our_name_for_each_service_is_understood(chat, language, question):
    def understood(service):
        reply = chat(question.format(service_label(service, language)), language=language)
        return [entry.item.service for entry in reply.conversation.entries]

    # The credit for own digging is a rate, and is answered by its clause.
    services = set(Service) - {Service.DIGGING_CREDIT}
    assert {service: found for service in services if (found := understood(service)) != [service]} == {}
