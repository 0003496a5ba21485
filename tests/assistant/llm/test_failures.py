"""Whatever goes wrong, the built-in answer comes, with a notice. Ollama and Anthropic run where they are installed."""

import logging
import socket
import subprocess
import sys

import pytest

QUESTION = "Wie früh muss ich Baustrom beantragen?"
KEY = "sk-test-not-a-real-key"


@pytest.fixture(params=["openai", "ollama", "anthropic"])
def llm(request):
    pytest.importorskip(f"langchain_{request.param}", reason=f"needs the {request.param} extra")
    return f"{request.param}:small"


@pytest.fixture
def notice(talk):
    def notice(**settings):
        answer = talk(QUESTION, **settings)
        assert answer.model_copy(update={"notices": ()}) == talk(QUESTION, llm=None)
        (notice,) = answer.notices
        return notice

    return notice


def test_a_local_server_needs_no_key(server, talk, llm):
    server.reply = lambda sent: {"sentences": [{"source": "passage A", "text": sent["passages"]["passage A"]}]}
    assert talk(QUESTION, llm=llm).model_worded


@pytest.mark.parametrize("status", [401, 404, 429, 500])
def test_an_error_is_not_retried_and_no_key_is_logged(server, notice, llm, status, monkeypatch, caplog, capfd):
    monkeypatch.setenv("OPENAI_API_KEY", KEY)
    monkeypatch.setenv("ANTHROPIC_API_KEY", KEY)
    caplog.set_level(logging.DEBUG)
    server.status = status
    said = notice(llm=llm)
    assert f"HTTP {status}" in said
    assert len(server.requests) == 1
    assert "wording failed" in caplog.text
    assert KEY not in "".join([said, caplog.text, *capfd.readouterr()])


def test_a_refused_connection(notice, llm):
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        assert "nicht erreichbar" in notice(llm=llm, llm_url=f"http://127.0.0.1:{not_listening.getsockname()[1]}")


def test_a_dripping_reply_is_hung_up_on_at_the_deadline(server, with_model, llm):
    assistant = with_model(llm=llm, llm_timeout=1.5)
    assistant.warm_up()
    server.stream = b" ", 0.02
    assert "nicht innerhalb von 1.5 s" in assistant.ask(QUESTION, operator="buehl").answer.notices[0]
    assert server.hung_up.wait(20)


def test_silence_ends_at_the_deadline(server, notice):
    server.stream = b"", 30
    assert "nicht innerhalb von 0.3 s" in notice(llm_timeout=0.3)


def test_a_flood_is_cut_off_by_its_size(server, notice, llm):
    server.stream = b" " * 65_536, 0
    assert "nicht lesbar" in notice(llm=llm)
    assert server.hung_up.wait(20)


@pytest.mark.parametrize(
    "reply",
    [
        "",
        "Gern!",
        '{"sentences": [{"source": "passage A", "text": "Beantragen Sie Baustrom [period A] vor',
        "[" * 9_000,
    ],
    ids=["empty", "prose", "cut off", "nested"],
)
def test_broken_json(server, notice, reply):
    server.reply = reply
    assert "nicht lesbar" in notice()


@pytest.mark.parametrize("reply", ["null", [], {}, {"sentences": "ja"}, {"sentences": [{"text": "Ohne Quelle."}]}])
def test_json_of_another_form(server, notice, reply):
    server.reply = reply
    assert "Prüfung nicht bestanden" in notice()


@pytest.mark.parametrize(
    ("settings", "advice"),
    [
        ({"llm": KEY}, "anbieter:modell"),
        ({"llm": "openai:"}, "anbieter:modell"),
        ({"llm": "llama3.2:3b"}, "kennt den Anbieter"),
        ({"llm": "ollama:small"}, "pip install langchain-ollama"),
        ({"llm": "anthropic:small"}, "pip install langchain-anthropic"),
        ({"llm_url": "{host}"}, "NETZFRAGE_LLM_URL muss"),
        ({"llm_url": f"http://me:{KEY}@{{host}}"}, "ohne Passwort"),
    ],
)
def test_a_wrong_setting_is_named(server, notice, settings, advice, monkeypatch):
    from langchain.chat_models.base import _get_chat_model_creator

    _get_chat_model_creator.cache_clear()
    for package in ("langchain_ollama", "langchain_anthropic", "anthropic"):
        monkeypatch.setitem(sys.modules, package, None)
    host = server.url.removeprefix("http://")
    said = notice(**{name: value.format(host=host) for name, value in settings.items()})
    assert advice in said
    assert KEY not in said
    assert not server.requests


def test_warming_up_names_a_missing_key(with_model):
    steps = []
    with_model(llm_url=None).warm_up(steps.append)
    assert "OPENAI_API_KEY" in steps[-1]


@pytest.mark.parametrize(("llm", "absent"), [(None, "assistant.llm"), ("openai:small", "langchain_core")])
def test_a_plain_fee_question_loads_nothing_for_the_model(server, index_home, llm, absent):
    script = f"""
import sys
from assistant import Assistant, Settings
assistant = Assistant(Settings(home={str(index_home)!r}, llm={llm!r}, llm_url={server.url!r}))
assert assistant.ask("Was kostet eine Mahnung?", operator="buehl").answer.kind == "quote"
assert {absent!r} not in sys.modules
"""
    subprocess.run([sys.executable, "-c", script], check=True)
