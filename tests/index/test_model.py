import numpy as np
import pytest

from assistant.settings import Settings

TEXTS = ["Baustrom", "Bis wann muss die Rechnung für den neuen Hausanschluss bezahlt sein?"]


@pytest.fixture(scope="module")
def expected():
    from sentence_transformers import SentenceTransformer

    return SentenceTransformer(Settings().embedding_model, device="cpu").encode(TEXTS, normalize_embeddings=True)


@pytest.mark.system
@pytest.mark.parametrize("packed", [None, lambda _, tokens: tokens[..., :1]], ids=["working", "broken"])
def test_the_vectors_are_those_of_the_library_whether_or_not_packing_works(expected, packed, monkeypatch):
    from index import model

    if packed:
        monkeypatch.setattr(model._PackedLinear, "forward", packed)
    np.testing.assert_allclose(model.Model(Settings().embedding_model).embed(TEXTS), expected, atol=1e-5)
