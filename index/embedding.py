"""The sentence-transformers model."""

import ctypes
import os
import platform
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from index.features import Matrix

_HUB_TIMEOUT = 5  # seconds
_BATCH = 16
_MAX_CHARACTERS = 2000  # far more than the model reads; spares the tokenizer
_loading = threading.Lock()


class Embedder:
    def __init__(self, name: str) -> None:
        # One thread does all that touches torch, loading too. The tokenizer cannot be shared, and each calling
        # thread would get memory and a pool of helpers of its own, which then compete for the cores.
        self._worker = ThreadPoolExecutor(1, thread_name_prefix="embedder")
        self._model = self._worker.submit(_load, name).result().eval()
        release_memory()

    def __call__(self, texts: list[str]) -> Matrix:
        # A lone surrogate, which JSON can carry, would stop the tokenizer.
        clean = [text[:_MAX_CHARACTERS].encode(errors="replace").decode() for text in texts]
        batches = (clean[start : start + _BATCH] for start in range(0, len(clean), _BATCH))
        # Handed over one by one, so that a question need not wait for a whole document.
        return np.concatenate([self._worker.submit(self._batch, batch).result() for batch in batches])

    def tune_for_questions(self) -> None:
        """Lays the same weights out by columns, which is quicker for the few tokens of one question.

        That copies them, so it is best done when training has given its memory back.
        """
        self._worker.submit(self._transpose).result()

    def _transpose(self) -> None:
        import torch

        for layer in self._model.modules():
            if isinstance(layer, torch.nn.Linear):
                layer.weight.data = layer.weight.data.T.contiguous().T

    def _batch(self, texts: list[str]) -> Matrix:
        """Calls the model itself: `encode` walks all its layers twice before each call."""
        import torch

        with torch.inference_mode():
            vectors = self._model(self._model.preprocess(texts))["sentence_embedding"]
            return np.asarray(torch.nn.functional.normalize(vectors.float()), np.float32)


def release_memory() -> None:
    """Loading and training leave hundreds of megabytes free, which the GNU C library keeps unless it is asked."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).malloc_trim(0)


def embedder(name: str) -> Embedder:
    """One copy of a model serves the whole process."""
    with _loading:
        return _embedder(name)


_embedder = cache(Embedder)


def _load(name: str) -> Any:
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    # Threads that spin for long while they wait make two processes on the same cores many times slower.
    os.environ.setdefault("GOMP_SPINCOUNT", "20000")
    from huggingface_hub import get_hf_file_metadata, hf_hub_url
    from sentence_transformers import SentenceTransformer
    from transformers.utils import logging

    logging.disable_progress_bar()
    try:
        return SentenceTransformer(name, device="cpu", local_files_only=True)
    except (OSError, ValueError, TypeError):
        if Path(name).is_absolute() or Path(name).exists():
            raise
    # One request that fails at once when offline, where the download would retry for minutes.
    get_hf_file_metadata(hf_hub_url(name, "config.json"), timeout=_HUB_TIMEOUT)
    logging.enable_progress_bar()
    return SentenceTransformer(name, device="cpu")
