import json
from datetime import date
from decimal import Decimal

import pytest
from fastapi.testclient import TestClient
from typer.testing import CliRunner

from assistant import Assistant, Settings, cli
from assistant.api.application import create_app
from calculator import Request
from corpus.store import Store

ON = "2026-06-01"
HOUSE = {"service": "new_connection", "plot_m": 12, "size": {"value": 63, "unit": "A"}}


def quote(client, operators, item):
    return client.post("/v1/quote", json={"operators": operators, "request": {"items": [item]}, "on": ON}).json()


@pytest.mark.parametrize(
    "turns",
    [
        ["Was kostet ein Hausanschluss?", "Herrenberg", "12 m", "63 A", "und mit 20,5 m?", "und in Bühl?", "Danke"],
        ["How early must I apply for a site supply?", "Bühl", "Was steht in Ziffer 2.7?"],
        ["Vergleiche die Kosten für eine Sperrung am Samstag um 18:30 Uhr bei allen Netzbetreibern"],
        ["", "\ud83d", "Wie wird das Wetter?"],
    ],
)
def test_a_conversation_gets_the_answers_of_the_python_api(client, api_assistant, turns):
    carried = held = None
    for message in turns:
        body = json.dumps({"message": message, "conversation": carried, "on": ON})
        reply = client.post("/v1/ask", content=body, headers={"Content-Type": "application/json"}).json()
        expected = api_assistant.ask(message, conversation=held, on=date.fromisoformat(ON))
        assert reply["answer"] == expected.answer.model_dump(mode="json")
        carried, held = reply["conversation"], expected.conversation


def test_a_preselected_operator_and_language(client):
    answer = client.post("/v1/ask", json={"message": "1.11", "operator": "buehl", "language": "en"}).json()
    assert (answer["answer"]["language"], answer["conversation"]["operators"]) == ("en", ["buehl"])


def test_a_typed_quote(client):
    (priced,) = quote(client, ["herrenberg"], HOUSE)["quotes"]
    assert (priced["net"], priced["gross"]) == ("3712.00", "4417.28")  # 2575 + 12 x 46 + 585, plus 19 %


def test_a_comparison_is_that_of_the_python_api(client, api_assistant):
    operators = ["herrenberg", "remstalwerk"]
    expected = api_assistant.quote(operators, Request(items=[HOUSE]), on=date.fromisoformat(ON))
    assert expected.kind == "comparison"
    assert quote(client, operators, HOUSE) == expected.model_dump(mode="json")


def test_a_missing_fact_is_named(client):
    answer = quote(client, ["herrenberg"], {"service": "bkz"})
    assert (answer["kind"], answer["missing"], answer["quotes"]) == ("clarify", ["size"], [])


def test_the_prices_of_all_operators_are_those_of_the_command(client):
    operators = [each["id"] for each in client.get("/v1/operators").json()]
    assert set(operators) == {"buehl", "harz", "herrenberg", "naturenergie", "remstalwerk"}
    rows = [row for each in operators for row in client.get(f"/v1/operators/{each}/prices").json()]
    assert rows == json.loads(CliRunner().invoke(cli.app, ["prices", "--json"]).stdout)


@pytest.mark.parametrize(("source", "clause"), [("buehl", "1.11"), ("buehl", "6/5.1"), ("law", "NAV § 24")])
def test_a_clause_is_listed_and_can_be_fetched(client, source, clause):
    one = client.get(f"/v1/operators/{source}/clauses/{clause}?language=en").json()
    assert (one["operator"], one["clause"], bool(one["summary"])) == (source, clause, True)
    assert one in client.get(f"/v1/operators/{source}/clauses?language=en").json()


def test_an_added_operator_is_served_without_a_restart(tmp_path, invented_conditions):
    client = TestClient(create_app(Assistant(Settings(home=tmp_path))))
    assert client.get("/v1/operators/moorbach/clauses").status_code == 404
    Store(tmp_path).add(invented_conditions(), "moorbach.txt", "moorbach")
    assert "7 Werktage" in client.get("/v1/operators/moorbach/clauses/1").json()["excerpt"]
    assert "no tariff" in client.get("/v1/operators/moorbach/prices").json()["error"]


def test_it_is_alive_before_it_is_ready(client):
    assert client.get("/health").status_code == 200
    assert (client.get("/ready").status_code, client.get("/ready").json()) == (503, {"status": "starting"})


def test_the_docs_page_needs_no_other_host(client):
    page = client.get("/docs").text
    assert "/openapi.json" in page
    assert "://" not in page


def test_a_summary_has_the_vat_of_the_day_asked_for(client, monkeypatch):
    monkeypatch.setattr("corpus.edition.vat_rate", lambda on: Decimal("0.19" if on.year < 2040 else "0.25"))
    summaries = [client.get(f"/v1/operators/buehl/clauses?on={year}-01-01").text for year in (2039, 2040)]
    # A site supply is 220.00 net.
    assert [("261,80 €" in text, "275,00 €" in text) for text in summaries] == [(True, False), (False, True)]
