"""What a message wants, learnt from the examples: an amount, a rule, or something that we do not cover."""

import hashlib
import io
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from assistant.understanding.message import Message
from assistant.understanding.quantities import SIZES
from assistant.understanding.services import find_services
from assistant.understanding.spelling import is_known
from assistant.understanding.training_data import examples, extra_examples
from calculator import Service
from corpus.atomic import write_atomically

INTENTS = ("amount", "outside", "rule")
_PACKAGE = Path(__file__).parent
_FOUND, _SERVICES_FOUND, _SHAPE, _WORDS = "found", "services", "shape", "words"
_YES_OR_NO = 3  # models
_TRAINING = threading.Lock()
Features = dict[str, float]
Flags = NDArray[np.bool_]


@dataclass(frozen=True, slots=True)
class Verdict:
    amount: float
    outside: float
    rule: float
    # Every service with its probability, the likeliest first.
    services: tuple[tuple[Service, float], ...]
    # For one sentence of a longer message: that it has no bearing on the price.
    aside: float
    # For a price question: that it uses our words for something else, such as a car's fuse.
    look_alike: float
    # That a total would be wrong for it, since a figure is only a bound, taken back, someone else's or the like.
    shaky: float


class Classifier:
    """Five linear models over one set of features. Judging needs only numpy, so a cold start stays quick."""

    def __init__(self, names: Sequence[str], weights: NDArray[np.float32]) -> None:
        self._rows = {name: row for row, name in enumerate(names)}
        self._weights = weights

    def judge(self, message: Message) -> Verdict:
        known = [(self._rows[name], value) for name, value in features(message).items() if name in self._rows]
        rows, values = zip(*known, strict=True)
        scores = np.asarray(values) @ self._weights[list(rows)]
        amount, outside, rule = _probabilities(scores[: len(INTENTS)])
        services = zip(sorted(Service), _probabilities(scores[len(INTENTS) : -_YES_OR_NO]), strict=True)
        shares = (_probabilities(np.array([score, 0]))[0] for score in scores[-_YES_OR_NO:])
        return Verdict(amount, outside, rule, tuple(sorted(services, key=lambda each: -each[1])), *shares)


def _probabilities(scores: NDArray[np.float64]) -> list[float]:
    odds = np.exp(scores - scores.max())
    return [float(share) for share in odds / odds.sum()]


def features(message: Message) -> Features:
    """Letter groups, words, word pairs, and the concepts, units and services found. Never the value of a number."""
    words = [
        "#" if token.kind not in ("word", "sign") else word
        for token, word in zip(message.tokens, message.words, strict=True)
    ]
    padded = [f" {word} " for word in words if len(word) > 3]
    mentions = find_services(message)
    questions = [words[at] for at in range(len(words)) if at == 0 or words[at - 1] in ".?!:,"]
    strange = sum(len(word) > 3 and not is_known(word) and not message.cues_at(at) for at, word in enumerate(words))
    groups = {
        "letters": {word[at : at + size] for word in padded for size in (4, 5) for at in range(len(word) - size + 1)},
        _WORDS: {
            *words,
            *(" ".join(words[at : at + 2]) for at in range(len(words) - 1)),
            *(f"^{word}" for word in questions),
        },
        _FOUND: {
            *(cue.concept for cue in message.cues),
            *(f"unit {quantity.unit}" for quantity in message.quantities),
        },
        _SHAPE: {f"strange {min(strange, 3)}", f"size {min(len(words) // 3, 4)}"},
        _SERVICES_FOUND: {
            *(mention.service.value for mention in mentions),
            f"any {bool(mentions)} cost {message.has('cost')} quantity {bool(message.measured('m', *SIZES))}",
        },
    }
    found = {f"{group} {name}": max(len(names), 8) ** -0.5 for group, names in groups.items() for name in sorted(names)}
    return found | {"bias": 1.0}


@cache
def classifier(home: Path) -> Classifier:
    """Trained on first use, which takes up to a minute, and kept under `home` until the examples or the code change."""
    sources = sorted(path for path in _PACKAGE.rglob("*") if path.suffix in (".py", ".yaml"))
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()[:16]
    path = home / "cache" / f"classifier-{digest}.npz"
    with _TRAINING:
        try:
            return _stored(path)
        except (OSError, ValueError, KeyError, EOFError, BadZipFile):
            names, weights = train()
        _store(path, names, weights)
    return Classifier(names, weights)


def _stored(path: Path) -> Classifier:
    with np.load(path) as stored:
        return Classifier(stored["names"].tobytes().decode().split("\0"), stored["weights"])


def _store(path: Path, names: list[str], weights: NDArray[np.float32]) -> None:
    content = io.BytesIO()
    np.savez(content, names=np.frombuffer("\0".join(names).encode(), np.uint8), weights=weights)
    # A home that cannot be written costs only the time to train again.
    with suppress(OSError):
        write_atomically(path, content.getvalue())
        for old in set(path.parent.glob("classifier-*")) - {path}:
            old.unlink(missing_ok=True)


def train() -> tuple[list[str], NDArray[np.float32]]:
    from sklearn.feature_extraction import DictVectorizer
    from sklearn.linear_model import LogisticRegression

    sets = examples(), extra_examples("sentences"), extra_examples("look-alikes"), extra_examples("shaky")
    vectorizer, everything = DictVectorizer(), [example for each in sets for example in each]
    matrix = vectorizer.fit_transform(features(Message(each.text, each.language)) for each in everything)
    matrix.indices, matrix.indptr = matrix.indices.astype(np.int32), matrix.indptr.astype(np.int32)
    names, labels = list(vectorizer.feature_names_), np.array([each.label for each in everything])

    def fitted(rows: Flags, targets: NDArray[Any], *hidden: str, **settings: float) -> NDArray[np.float32]:
        is_seen = np.asarray(matrix[rows].getnnz(axis=0) > 0) & [not name.startswith(hidden) for name in names]
        model = LogisticRegression(fit_intercept=False, **{"C": 20, "max_iter": 300} | settings)
        model.fit(matrix[rows][:, is_seen], targets[rows])
        weights = np.zeros((len(names), len(model.coef_)), np.float32)
        weights[is_seen] = model.coef_.T
        return weights

    intents = np.where(np.isin(labels, INTENTS), labels, "amount")
    is_message, is_sentence, is_alike, _ = np.repeat(np.eye(len(sets), dtype=bool), list(map(len, sets)), axis=1)
    is_amount, is_service = intents == "amount", np.isin(labels, list(Service))
    # In the order of a verdict's fields. Features are hidden where a model would lean on them in place of the words.
    return names, np.hstack(
        [
            fitted(is_message, intents, _SHAPE),
            # This model checks what the vocabulary found, so it must not see that.
            fitted(is_message & is_service, labels, _SHAPE, _SERVICES_FOUND, C=30, max_iter=200, tol=1e-3),
            fitted((is_message | is_sentence) & is_amount, labels == "aside"),
            # Apart from the first model, which would learn from these to doubt plain fee questions.
            fitted((is_message | is_alike) & (labels != "rule"), labels == "outside", _SHAPE, _SERVICES_FOUND, _WORDS),
            fitted(is_amount & (labels != "aside"), labels == "shaky", _SHAPE, _SERVICES_FOUND, _FOUND),
        ]
    )
