"""The sentence-transformers model."""

import os
import threading
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from index.features import Matrix

_HUB_TIMEOUT = 5  # seconds
_MAX_CHARACTERS = 2000  # far more than the model reads; spares the tokenizer
_loading = threading.Lock()


class Embedder:
    def __init__(self, name: str) -> None:
        self._model = _load(name)
        # The tokenizer must not be shared, and one text at a time uses the cores best.
        self._lock = threading.Lock()

    def __call__(self, texts: list[str]) -> Matrix:
        # A lone surrogate, which JSON can carry, would stop the tokenizer.
        clean = [text[:_MAX_CHARACTERS].encode(errors="replace").decode() for text in texts]
        with self._lock:
            vectors = self._model.encode(clean, normalize_embeddings=True, show_progress_bar=False)
        return np.asarray(vectors, np.float32)


def embedder(name: str) -> Embedder:
    """One copy of a model serves the whole process."""
    with _loading:
        return _embedder(name)


_embedder = cache(Embedder)


def _load(name: str) -> Any:
    os.environ.setdefault("HF_HUB_DISABLE_TELEMETRY", "1")
    from huggingface_hub import get_hf_file_metadata, hf_hub_url
    from sentence_transformers import SentenceTransformer
    from transformers.utils import logging

    logging.disable_progress_bar()  # type: ignore[no-untyped-call]
    try:
        return SentenceTransformer(name, device="cpu", local_files_only=True)
    except (OSError, ValueError, TypeError):
        if Path(name).is_absolute() or Path(name).exists():
            raise
    # One request that fails at once when offline, where the download would retry for minutes.
    get_hf_file_metadata(hf_hub_url(name, "config.json"), timeout=_HUB_TIMEOUT)
    logging.enable_progress_bar()  # type: ignore[no-untyped-call]
    return SentenceTransformer(name, device="cpu")
