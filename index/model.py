"""The sentence-transformers model itself. Importing this loads torch, which takes seconds."""

import logging
from pathlib import Path

import numpy as np
import torch
from huggingface_hub import get_hf_file_metadata, hf_hub_url
from sentence_transformers import SentenceTransformer
from transformers.utils import logging as transformers_logging

from index.features import Matrix

log = logging.getLogger(__name__)

_HUB_TIMEOUT = 5  # seconds
_USUAL_TOKENS = 32
_PROBE = ["Wann ist die Rechnung fällig?"]


class Model:
    def __init__(self, name: str) -> None:
        self._model = _load(name).eval()
        self._pack()

    def embed(self, texts: list[str]) -> Matrix:
        """Calls the model itself: `encode` walks all its layers twice before each call."""
        with torch.inference_mode():
            vectors = self._model(self._model.preprocess(texts))["sentence_embedding"]
            return np.asarray(torch.nn.functional.normalize(vectors.float()), np.float32)

    def _pack(self) -> None:
        """Undone where this machine lacks oneDNN, or where the model would then give other vectors."""
        layers = [
            (parent, name, layer)
            for parent in self._model.modules()
            for name, layer in parent.named_children()
            if type(layer) is torch.nn.Linear
        ]
        before = self.embed(_PROBE)
        try:
            for parent, name, layer in layers:
                setattr(parent, name, _PackedLinear(layer))
            torch.testing.assert_close(self.embed(_PROBE), before)
        except (AssertionError, AttributeError, RuntimeError) as error:
            log.info("The model's layers stay as they are: %s", error)
            for parent, name, layer in layers:
                setattr(parent, name, layer)


class _PackedLinear(torch.nn.Module):  # type: ignore[misc]
    """The same weights, laid out once for oneDNN, which saves a third of a question's time.

    `torch.compile` would choose these operators too, but needs a C++ compiler on the user's machine.
    """

    def __init__(self, layer: torch.nn.Linear) -> None:
        super().__init__()
        self._weight = torch.ops.mkldnn._reorder_linear_weight(layer.weight.data, _USUAL_TOKENS)
        self._bias = None if layer.bias is None else layer.bias.data

    def forward(self, tokens: torch.Tensor) -> torch.Tensor:
        return torch.ops.mkldnn._linear_pointwise(tokens, self._weight, self._bias, "none", [], "")


def _load(name: str) -> SentenceTransformer:
    transformers_logging.disable_progress_bar()
    try:
        return SentenceTransformer(name, device="cpu", local_files_only=True)
    except (OSError, ValueError, TypeError):
        if Path(name).is_absolute() or Path(name).exists():
            raise
    # One request that fails at once when offline, where the download would retry for minutes.
    get_hf_file_metadata(hf_hub_url(name, "config.json"), timeout=_HUB_TIMEOUT)
    transformers_logging.enable_progress_bar()
    return SentenceTransformer(name, device="cpu")
