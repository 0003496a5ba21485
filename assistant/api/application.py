"""The application as a whole: routes, guards, probes and the docs page."""

import logging
import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import Depends, FastAPI, Response
from fastapi_offline import FastAPIOffline

from assistant.api.bodies import Health, Readiness
from assistant.api.guards import guard, token_check
from assistant.api.routes import router
from assistant.service import Assistant

log = logging.getLogger(__name__)


def create_app(assistant: Assistant, token: str | None = None) -> FastAPI:
    """With a token, everything under /v1 needs it."""
    is_warm = threading.Event()

    def warm_up() -> None:
        for problem in assistant.library.problems:
            log.warning(problem)
        assistant.warm_up(log.info)
        is_warm.set()
        log.info("Ready")

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        # In the background, since quotes need not wait for the model.
        threading.Thread(target=warm_up, name="warm-up", daemon=True).start()
        yield

    # Unlike FastAPI's own docs page, this one asks no other host for its scripts.
    app: FastAPI = FastAPIOffline(
        title="netzfrage",
        summary="Cited answers and exact quotes on German electricity grid connections",
        version=version("netzfrage"),
        lifespan=lifespan,
        redoc_url=None,
        swagger_ui_parameters={"validatorUrl": None},
        generate_unique_id_function=lambda route: route.name,
        # These would hold the values that failed validation.
        telemetry={"logs": False},
    )
    app.state.assistant = assistant
    guard(app)
    app.include_router(router, dependencies=[Depends(token_check(token))] if token else [])

    # Both are coroutines, so they answer even while every worker thread is busy.
    @app.get("/health", tags=["probes"])
    async def health() -> Health:
        """The process is alive."""
        return Health()

    @app.get("/ready", tags=["probes"], responses={503: {"model": Readiness, "description": "Still starting"}})
    async def ready(response: Response) -> Readiness:
        """Whether rule questions are answered without a wait for the model and the index."""
        if not is_warm.is_set():
            response.status_code = 503
            return Readiness(status="starting")
        return Readiness(status="degraded" if assistant.rules.is_degraded else "ready")

    return app
