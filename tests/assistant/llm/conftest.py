"""A loopback server that speaks the OpenAI, Ollama and Anthropic protocols, and says whatever a test tells it to."""

import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from assistant import Assistant, Settings


def enveloped(path, request, content):
    if path.endswith("/api/chat"):
        return {"model": "m", "message": {"role": "assistant", "content": content}, "done": True, "done_reason": "stop"}
    if path.endswith("/messages"):
        call = {"type": "tool_use", "id": "t", "name": request["tools"][0]["name"], "input": json.loads(content)}
        usage = {"input_tokens": 1, "output_tokens": 1}
        return {"id": "m", "type": "message", "role": "assistant", "model": "m", "content": [call], "usage": usage}
    choice = {"index": 0, "finish_reason": "stop", "message": {"role": "assistant", "content": content}}
    return {"id": "c", "object": "chat.completion", "created": 0, "model": "m", "choices": [choice]}


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        server = self.server
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        server.requests.append(request)
        self.send_response(server.status)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        if server.stream:
            return self.write_on_and_on(*server.stream)
        if server.status != 200:
            # As real servers do, it repeats the key that it refuses.
            return self.wfile.write(json.dumps({"error": {"message": str(self.headers)}}).encode())
        reply = server.reply(json.loads(request["messages"][-1]["content"])) if callable(server.reply) else server.reply
        content = reply if isinstance(reply, str) else json.dumps(reply)
        return self.wfile.write(json.dumps(enveloped(self.path, request, content)).encode() + b"\n")

    def write_on_and_on(self, chunk, pause):
        try:
            for _ in range(2_000):
                self.wfile.write(chunk)
                if self.server.closing.wait(pause):
                    return
        except OSError:
            self.server.hung_up.set()

    def log_message(self, *_):
        pass


@pytest.fixture
def server(monkeypatch):
    """Set `reply` (a value, or a function of the material sent), `status`, or `stream` as (chunk, pause)."""
    for name in ("OPENAI_API_KEY", "ANTHROPIC_API_KEY", "LANGSMITH_TRACING", "LANGSMITH_GATEWAY"):
        monkeypatch.delenv(name, raising=False)
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests, server.reply, server.status, server.stream = [], "", 200, None
        server.closing, server.hung_up = threading.Event(), threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.closing.set()
        server.shutdown()


@pytest.fixture
def with_model(server, index_home, rule_desk):
    def with_model(**changes):
        settings = {"llm": "openai:small", "llm_url": server.url, "llm_timeout": 60} | changes
        assistant = Assistant(Settings(home=index_home, **settings))
        assistant.rules = rule_desk
        return assistant

    return with_model


@pytest.fixture
def talk(with_model):
    """The last answer of a conversation about Bühl. `llm=None` gives the built-in one."""

    def talk(*turns, operator="buehl", **settings):
        assistant, conversation = with_model(**settings), None
        for turn in turns:
            reply = assistant.ask(turn, operator=operator, conversation=conversation)
            # As a client of the HTTP interface would hand it back.
            conversation = type(reply.conversation).model_validate_json(reply.conversation.model_dump_json())
        return reply.answer

    return talk
