"""google/flan-t5-base behind the OpenAI protocol on loopback, to evaluate with a weak model. The suite does not run it.

    python tests/assistant/llm/small_model_server.py 8089

The model cannot write braces, so the server lays out the requested JSON schema, as llama.cpp and Ollama do with a
grammar: the model makes every choice and writes every text, and each list has one element.
"""

import json
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer

import torch
from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

NAME = "google/flan-t5-base"
LONGEST_MATERIAL, LONGEST_OUTPUT = 700, 48


class SmallModel:
    def __init__(self):
        torch.set_num_threads(1)
        self.tokenizer = AutoTokenizer.from_pretrained(NAME)
        self.model = AutoModelForSeq2SeqLM.from_pretrained(NAME).eval()

    @torch.inference_mode()
    def reply(self, messages, schema):
        """It reads little, and echoes long instructions, so it gets only their first line, after the material."""
        instructions, material = (message["content"] for message in messages)
        prompt = f"{material[:LONGEST_MATERIAL]}\n\n{instructions.splitlines()[0]}"
        tokens = self.tokenizer(prompt, return_tensors="pt")
        return self.fill(schema, self.model.get_encoder()(**tokens))

    def fill(self, schema, encoded):
        if schema["type"] == "object":
            return {name: self.fill(field, encoded) for name, field in schema["properties"].items()}
        if schema["type"] == "array":
            return [self.fill(schema["items"], encoded)]
        if "enum" in schema:
            return self.choose(schema["enum"], encoded)
        return self.tokenizer.decode(self.write(encoded), skip_special_tokens=True)

    def choose(self, choices, encoded):
        spelt = {tuple(self.tokenizer(choice.replace("_", " ")).input_ids): choice for choice in choices}

        def allowed(_, so_far):
            start = tuple(so_far[1:].tolist())
            return [tokens[len(start)] for tokens in spelt if tokens[: len(start)] == start]

        return spelt[tuple(self.write(encoded, prefix_allowed_tokens_fn=allowed))]

    def write(self, encoded, **constraints):
        return self.model.generate(encoder_outputs=encoded, max_new_tokens=LONGEST_OUTPUT, **constraints)[
            0, 1:
        ].tolist()


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        schema = request["response_format"]["json_schema"]["schema"]
        content = json.dumps(self.server.model.reply(request["messages"], schema), ensure_ascii=False)
        print(content, flush=True)
        choice = {"index": 0, "finish_reason": "stop", "message": {"role": "assistant", "content": content}}
        body = json.dumps({"id": "0", "object": "chat.completion", "created": 0, "model": NAME, "choices": [choice]})
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(body.encode())


if __name__ == "__main__":
    server = HTTPServer(("127.0.0.1", int(sys.argv[1])), Handler)
    server.model = SmallModel()
    server.serve_forever()
