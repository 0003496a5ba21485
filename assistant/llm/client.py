"""One structured request to the model, within one deadline."""

import asyncio
import json
import threading
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any, TypeVar

from pydantic import BaseModel, ValidationError

from assistant.llm.outcomes import Dropped, Unavailable
from assistant.settings import Settings

if TYPE_CHECKING:
    from langchain_core.language_models import BaseChatModel

Shape = TypeVar("Shape", bound=BaseModel)


@dataclass(frozen=True, slots=True)
class Prompt:
    instructions: str
    # Sent as JSON in a message of its own, so that no question or document can pass for our instructions.
    material: Mapping[str, object]
    schema: dict[str, Any]


class Client:
    """The providers' time-outs restart with each byte, so each request is a task, cancelled at the deadline."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._model: BaseChatModel | None = None
        self._lock = threading.Lock()

    def ask(self, prompt: Prompt, shape: type[Shape]) -> Shape:
        """Raises Unavailable or Dropped."""
        with _STARTING:
            request = asyncio.run_coroutine_threadsafe(self._request(prompt), _event_loop())
        try:
            reply = request.result(self._settings.llm_timeout)
        except TimeoutError:
            raise Unavailable("timeout", seconds=f"{self._settings.llm_timeout:g}") from None
        except Exception as error:  # Each provider has its own errors, and their text may quote a key.
            raise _explained(error) from None
        finally:
            request.cancel()
        try:
            return shape.model_validate(reply)
        except ValidationError:
            raise Dropped("not in the requested form") from None

    def load(self) -> "BaseChatModel":
        """Importing a provider takes seconds. Raises Unavailable."""
        with self._lock:
            if self._model is None:
                from assistant.llm.providers import chat_model

                self._model = chat_model(self._settings)
            return self._model

    async def _request(self, prompt: Prompt) -> object:
        model = await asyncio.to_thread(self.load)
        structured = model.with_structured_output(prompt.schema)
        messages = [("system", prompt.instructions), ("human", json.dumps(prompt.material, ensure_ascii=False))]
        # Without LangChain's parser, which mends JSON that was cut off, and so would let half a sentence through.
        reply: Any = await getattr(structured, "first", structured).ainvoke(messages)
        if isinstance(reply, dict):
            return reply
        if reply.tool_calls:
            return reply.tool_calls[0]["args"]
        return json.loads(reply.text.strip().removeprefix("```json").strip("`"))


_STARTING = threading.Lock()


@cache
def _event_loop() -> asyncio.AbstractEventLoop:
    """One for the process: the providers share connection pools, and each pool is bound to its loop."""
    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, name="netzfrage-llm", daemon=True).start()
    return loop


def _explained(error: BaseException) -> Unavailable:
    cause: BaseException | None = error
    while cause is not None:
        if isinstance(cause, Unavailable):
            return cause
        cause = cause.__cause__
    status = getattr(error, "status_code", None)
    if isinstance(status, int) and status >= 300:
        return Unavailable(
            {401: "key_refused", 403: "key_refused", 404: "not_found"}.get(status, "refused"), status=status
        )
    is_network = any("Connect" in kind.__name__ for kind in type(error).__mro__)
    return Unavailable("unreachable" if is_network else "unreadable")
