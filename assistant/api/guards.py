"""The token, the size limit, and errors. Nothing that a client sent reaches the log."""

import json
import secrets
from collections.abc import Awaitable, Callable, Mapping
from typing import Annotated, Any

from fastapi import Depends, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from assistant.faults import report
from assistant.limits import InputError

MAX_BODY = 250_000  # bytes
_FAULTS_NAMED = 5
_LONGEST_FAULT = 400
_bearer = HTTPBearer(auto_error=False, description="The server's NETZFRAGE_TOKEN")


def token_check(token: str) -> Callable[..., Awaitable[None]]:
    async def check(given: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]) -> None:
        if given is None or not secrets.compare_digest(given.credentials.encode(), token.encode()):
            reason = "The token is wrong." if given else "Send the token as `Authorization: Bearer TOKEN`."
            raise HTTPException(401, reason, {"WWW-Authenticate": "Bearer"})

    return check


def guard(app: FastAPI) -> None:
    """Every error leaves as `{"error": "..."}`."""
    app.add_middleware(_limit_size)
    app.add_middleware(_log_without_input)

    @app.exception_handler(HTTPException)
    async def refused(_: Request, error: HTTPException) -> Response:
        return _problem(error.status_code, error.detail, error.headers)

    @app.exception_handler(InputError)
    async def past_a_limit(_: Request, error: InputError) -> Response:
        return _problem(422, str(error))

    @app.exception_handler(RequestValidationError)
    async def invalid(_: Request, error: RequestValidationError) -> Response:
        if isinstance(error.body, bytes):
            return _problem(415, "Send the body with `Content-Type: application/json`.")
        return _problem(422, "; ".join(_explained(fault)[:_LONGEST_FAULT] for fault in error.errors()[:_FAULTS_NAMED]))


def _explained(fault: Mapping[str, Any]) -> str:
    source, *path = fault["loc"]
    if fault["type"] == "json_invalid":
        return f"The body is not JSON: {fault['ctx']['error']} at character {path[0]}"
    return f"{'.'.join(map(str, path)) or source}: {fault['msg'].removeprefix('Value error, ')}"


def _problem(status: int, error: str, headers: Mapping[str, str] | None = None) -> Response:
    # Half a surrogate pair, which JSON can carry, has no UTF-8 form.
    content = json.dumps({"error": error}, ensure_ascii=False).encode(errors="replace")
    return Response(content, status, headers, "application/json")


def _limit_size(app: ASGIApp) -> ASGIApp:
    """Counts what arrives, since a chunked body declares no length. FastAPI's own limit answers in plain text."""

    async def limited(scope: Scope, receive: Receive, send: Send) -> None:
        size = 0

        async def counted() -> Message:
            nonlocal size
            message = await receive()
            size += len(message.get("body", b""))
            if size > MAX_BODY:
                raise HTTPException(413, f"The body is larger than {MAX_BODY} bytes.")
            return message

        await app(scope, counted, send)

    return limited


def _log_without_input(app: ASGIApp) -> ASGIApp:
    """The server's own log would show the exception's message."""

    async def discreet(scope: Scope, receive: Receive, send: Send) -> None:
        try:
            await app(scope, receive, send)
        except Exception as error:
            if scope["type"] != "http":
                raise
            report(error)
            await _problem(500, f"Internal error ({type(error).__name__}).")(scope, receive, send)

    return discreet
