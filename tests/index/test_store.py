import numpy as np
import pytest

from assistant.settings import Settings
from index.embedding import embedder
from index.store import Embedded, VectorStore


@pytest.fixture
def fetch(tmp_path):
    """Fetches a shelf through a new store, and tells which texts had to be embedded for it."""
    model = embedder(Settings().embedding_model)

    def fetch(shelf, texts, model_name="first"):
        embedded = []
        store = VectorStore(Embedded(tmp_path / "chroma"), model_name)
        vectors = store.vectors(shelf, texts, lambda batch: embedded.extend(batch) or model(batch), lambda *_: None)
        return vectors, sorted(embedded)

    return fetch


def test_stored_vectors_come_back_exactly(fetch):
    fresh, _ = fetch("a", ["Baustrom", "Mahnung"])
    stored, embedded = fetch("a", ["Baustrom", "Mahnung"])
    assert embedded == []
    assert all(np.array_equal(fresh[text], stored[text]) for text in fresh)


def test_only_changed_texts_are_embedded_and_dropped_ones_are_gone(fetch):
    fetch("a", ["Baustrom", "Mahnung"])
    vectors, embedded = fetch("a", ["Baustrom", "Zähler"])
    assert (set(vectors), embedded) == ({"Baustrom", "Zähler"}, ["Zähler"])
    assert fetch("a", ["Baustrom", "Mahnung"])[1] == ["Mahnung"]


def test_another_model_embeds_afresh(fetch):
    fetch("a", ["Baustrom"])
    assert fetch("a", ["Baustrom"], "second")[1] == ["Baustrom"]


def test_shelves_that_are_no_longer_wanted_are_dropped(fetch, tmp_path):
    fetch("a", ["Baustrom"])
    fetch("b", ["Mahnung"])
    VectorStore(Embedded(tmp_path / "chroma"), "first").keep_only(["a"])
    assert (fetch("a", ["Baustrom"])[1], fetch("b", ["Mahnung"])[1]) == ([], ["Mahnung"])


def test_a_damaged_store_is_built_again(fetch, tmp_path):
    fetch("a", ["Baustrom"])
    (tmp_path / "chroma" / "chroma.sqlite3").write_bytes(b"not a database" * 500)
    assert fetch("a", ["Baustrom"])[1] == ["Baustrom"]
    assert fetch("a", ["Baustrom"])[1] == []
