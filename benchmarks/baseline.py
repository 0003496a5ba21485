"""What a tutorial builds from the same packages: chunks of 1,000 characters and a similarity search in Chroma."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

from chromadb.config import Settings
from langchain_chroma import Chroma
from langchain_core.embeddings import Embeddings
from sentence_transformers import SentenceTransformer

from corpus.library import Library

CHUNK = 1000


class _Model(Embeddings):
    def __init__(self, name: str) -> None:
        self._model = SentenceTransformer(name, device="cpu", local_files_only=True)

    def embed_documents(self, texts: list[str]) -> list[list[float]]:
        vectors: list[list[float]] = self._model.encode(texts).tolist()
        return vectors

    def embed_query(self, text: str) -> list[float]:
        return self.embed_documents([text])[0]


def baseline(library: Library, model: str, folder: Path) -> Chroma:
    chunks = [text[start : start + CHUNK] for text in _texts(library) for start in range(0, len(text), CHUNK)]
    settings = Settings(anonymized_telemetry=False, is_persistent=True)
    return Chroma.from_texts(chunks, _Model(model), persist_directory=str(folder), client_settings=settings)


def _texts(library: Library) -> Iterator[str]:
    for operator in library.operators:
        edition = library.editions(operator)[-1]
        if edition.original:
            yield "\n".join(clause.text for clause in edition.original.values())
        elif edition.guide:
            points = (point for clause in edition.guide.clauses for point in clause.points)
            yield "\n".join(edition.fill(point, "de", date.today()) for point in points)
