"""Embedding texts from any thread, with one copy of the model."""

import ctypes
import os
import platform
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from index.features import Matrix

if TYPE_CHECKING:
    from index.model import Model

_BATCH = 16
_MAX_CHARACTERS = 2000  # far more than the model reads; spares the tokenizer
_loading = threading.Lock()


class Embedder:
    def __init__(self, name: str) -> None:
        # One thread does all that touches torch, loading too. The tokenizer cannot be shared, and each calling
        # thread would get memory and a pool of helpers of its own, which then compete for the cores.
        self._worker = ThreadPoolExecutor(1, thread_name_prefix="embedder")
        self._model = self._worker.submit(_load, name).result()
        release_memory()

    def __call__(self, texts: list[str]) -> Matrix:
        # A lone surrogate, which JSON can carry, would stop the tokenizer.
        clean = [text[:_MAX_CHARACTERS].encode(errors="replace").decode() for text in texts]
        batches = (clean[start : start + _BATCH] for start in range(0, len(clean), _BATCH))
        # Handed over one by one, so that a question need not wait for a whole document.
        return np.concatenate([self._worker.submit(self._model.embed, batch).result() for batch in batches])


def release_memory() -> None:
    """Loading and training leave hundreds of megabytes free, which the GNU C library keeps unless it is asked."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).malloc_trim(0)


def embedder(name: str) -> Embedder:
    """One copy of a model serves the whole process."""
    with _loading:
        return _embedder(name)


_embedder = cache(Embedder)


def _load(name: str) -> "Model":
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    # Threads that spin for long while they wait make two processes on the same cores many times slower.
    os.environ.setdefault("GOMP_SPINCOUNT", "20000")
    # oneDNN keeps machine code for each length of text, which would grow to 250 MB.
    os.environ.setdefault("ONEDNN_PRIMITIVE_CACHE_CAPACITY", "128")
    from index.model import Model

    return Model(name)
