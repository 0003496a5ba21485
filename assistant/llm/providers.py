"""From the settings to a LangChain chat model. Nothing here sends a request."""

import os
import re
from collections.abc import AsyncIterator
from contextlib import aclosing
from importlib import import_module
from typing import Any
from urllib.parse import urlsplit

from langchain.chat_models import init_chat_model
from langchain_core.language_models import BaseChatModel

from assistant.llm.outcomes import Unavailable
from assistant.settings import Settings

MAX_TOKENS = 1_500
MAX_BYTES = 1_000_000
_KEY_VARIABLES = {"openai": "OPENAI_API_KEY", "anthropic": "ANTHROPIC_API_KEY"}


def chat_model(settings: Settings) -> BaseChatModel:
    """Raises Unavailable. A wrong value is never repeated, since it may be a key in the wrong variable."""
    provider, _, name = (part.strip() for part in (settings.llm or "").partition(":"))
    if not provider or not name:
        raise Unavailable("bad_name")
    provider = provider.lower()
    options = _address(provider, settings.llm_url)
    try:
        model: BaseChatModel = init_chat_model(name, model_provider=provider, **options, **_limits(provider, settings))
    except ImportError as error:
        package = re.search(r"pip install (?:-U )?([\w-]+)", str(error))
        raise Unavailable("no_package", package=package[1] if package else f"langchain-{provider}") from None
    except Exception as error:  # Each provider has its own errors, and their text may quote a key.
        is_unknown = str(error).startswith("Unsupported")
        raise Unavailable("bad_provider" if is_unknown else "bad_setup", error=type(error).__name__) from None
    return model


def _address(provider: str, url: str | None) -> dict[str, Any]:
    options: dict[str, Any] = {}
    if url:
        if not _is_plain_url(url):
            raise Unavailable("bad_url")
        options["base_url"] = url
    if (variable := _KEY_VARIABLES.get(provider)) and not os.environ.get(variable):
        if not url:
            raise Unavailable("no_key", variable=variable)
        # The clients insist on a key, which a local server ignores.
        options["api_key"] = "none"
    return options


def _is_plain_url(url: str) -> bool:
    """The HTTP clients log each URL, so it must hold no secret."""
    try:
        parts = urlsplit(url)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0 and not {*"@?"} & {*url}
    except ValueError:
        return False


def _limits(provider: str, settings: Settings) -> dict[str, Any]:
    """No retries: the person is waiting, and the built-in answer is ready."""
    hooks = {"response": [_cut_off_when_endless]}
    if provider == "ollama":
        return {"num_predict": MAX_TOKENS, "async_client_kwargs": {"event_hooks": hooks}}
    options: dict[str, Any] = {"max_tokens": MAX_TOKENS, "max_retries": 0, "timeout": settings.llm_timeout + 1}
    if provider in ("openai", "anthropic"):
        options["http_async_client"] = import_module(provider).DefaultAsyncHttpxClient(event_hooks=hooks)
    return options


async def _cut_off_when_endless(response: Any) -> None:
    """The clients keep a whole reply in memory, and a fast server can send gigabytes before the deadline."""
    read = response.aiter_bytes

    async def bounded(chunk_size: int | None = None) -> AsyncIterator[bytes]:
        size = 0
        async with aclosing(read(chunk_size)) as chunks:
            async for chunk in chunks:
                if (size := size + len(chunk)) > MAX_BYTES:
                    raise Unavailable("unreadable")
                yield chunk

    response.aiter_bytes = bounded
