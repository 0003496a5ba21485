"""Embeddings in Chroma, each under the hash of its text, so that no text is embedded twice and none goes stale."""

import hashlib
import logging
import shutil
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any, Protocol

import chromadb
import httpx
import numpy as np
from chromadb.api.shared_system_client import SharedSystemClient
from chromadb.config import Settings
from chromadb.errors import InternalError
from filelock import FileLock
from langchain_chroma import Chroma
from langchain_core.embeddings import Embeddings

from index.features import Matrix

log = logging.getLogger(__name__)

_FORMAT = 1
_BATCH = 1000  # texts between two writes, and so the most that an interrupted build loses
_LOCK_TIMEOUT = 30  # seconds, as the next two
_PING_TIMEOUT = 1
_REQUEST_TIMEOUT = 20
# Search is exact and happens in memory, so Chroma's neighbour graph is kept as cheap as it can be.
_SMALL_GRAPH: Any = {"hnsw": {"ef_construction": 8, "max_neighbors": 4}}


class Backend(Protocol):
    def client(self) -> AbstractContextManager[Any]: ...

    def ping(self) -> None: ...

    def discard(self) -> bool:
        """Throw a damaged store away, if it is ours alone."""


class Embedded:
    """Chroma's folder bears one process at a time, so each opens it briefly, under a lock."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._lock = FileLock(folder.with_suffix(".lock"), timeout=_LOCK_TIMEOUT)

    @contextmanager
    def client(self) -> Iterator[Any]:
        with self._lock:
            try:
                client: Any = chromadb.PersistentClient(self._folder, Settings(anonymized_telemetry=False))
            except Exception:
                # Chroma would hand the half-started client to every later attempt.
                SharedSystemClient.clear_system_cache()
                raise
            with client:
                yield client

    def ping(self) -> None:
        pass

    def discard(self) -> bool:
        with self._lock:
            shutil.rmtree(self._folder)
        return True


class Server:
    def __init__(self, url: str) -> None:
        self._url = url.rstrip("/")
        self._http = httpx.Client(timeout=_PING_TIMEOUT)

    @contextmanager
    def client(self) -> Iterator[Any]:
        self.ping()
        url = httpx.URL(self._url)
        is_secure = url.scheme == "https"
        port = url.port or (443 if is_secure else 80)
        client: Any = chromadb.HttpClient(self._url, port, is_secure, settings=Settings(anonymized_telemetry=False))
        # Chroma's client has no setting for this, and would wait for ever.
        client._server._session.timeout = _REQUEST_TIMEOUT
        with client:
            yield client

    def ping(self) -> None:
        self._http.get(f"{self._url}/api/v2/heartbeat").raise_for_status()

    def discard(self) -> bool:
        return False


class _Computed(Embeddings):
    """Hands LangChain vectors that were computed while the store was not locked."""

    def __init__(self, vectors: dict[str, Matrix]) -> None:
        self._vectors = vectors

    def embed_documents(self, texts: list[str]) -> list[list[float]]:
        return [self.embed_query(text) for text in texts]

    def embed_query(self, text: str) -> list[float]:
        vector: list[float] = self._vectors[text].tolist()
        return vector


class VectorStore:
    """One collection for each shelf and model, so the cost of using a shelf does not grow with the others."""

    def __init__(self, backend: Backend, model: str) -> None:
        self.backend = backend
        self._prefix = f"netzfrage-{_FORMAT}-{_hash(model)[:12]}-"

    def vectors(
        self, shelf: str, texts: Sequence[str], embed: Callable[[list[str]], Matrix], report: Callable[[int, int], None]
    ) -> dict[str, Matrix]:
        """Make the shelf hold exactly these texts, embedding only those that it lacks."""
        try:
            vectors = self._held(shelf, texts)
        except InternalError as error:
            if not self.backend.discard():
                raise
            log.warning("The index was damaged and is built again: %s", error)
            vectors = self._held(shelf, texts)
        missing = sorted(set(texts) - set(vectors), key=lambda text: (len(text), text))
        for start in range(0, len(missing), _BATCH):
            report(start, len(missing))
            batch = missing[start : start + _BATCH]
            vectors.update(zip(batch, embed(batch), strict=True))
            with self._collection(shelf, _Computed(vectors)) as collection:
                collection.add_texts(batch, ids=[_hash(text) for text in batch])
        return vectors

    def keep_only(self, shelves: Collection[str]) -> None:
        """Drop what removed operators and other models have left behind."""
        wanted = {self._name(shelf) for shelf in shelves}
        with self.backend.client() as client:
            for name in {collection.name for collection in client.list_collections()} - wanted:
                client.delete_collection(name)

    def _held(self, shelf: str, texts: Sequence[str]) -> dict[str, Matrix]:
        wanted = {_hash(text): text for text in texts}
        with self._collection(shelf) as collection:
            held = collection.get(include=["embeddings"])
            if stale := [key for key in held["ids"] if key not in wanted]:
                collection.delete(stale)
        pairs = zip(held["ids"], held["embeddings"], strict=True)
        return {wanted[key]: np.asarray(vector, np.float32) for key, vector in pairs if key in wanted}

    @contextmanager
    def _collection(self, shelf: str, embeddings: Embeddings | None = None) -> Iterator[Chroma]:
        with self.backend.client() as client:
            yield Chroma(self._name(shelf), embeddings, client=client, collection_configuration=_SMALL_GRAPH)

    def _name(self, shelf: str) -> str:
        return self._prefix + _hash(shelf)[:16]


def _hash(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:32]
