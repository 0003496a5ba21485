"""Reading original documents, and splitting them into clauses and citable passages."""

from corpus.documents.errors import MAX_BYTES, MAX_CHARACTERS, MAX_PAGES, MAX_UNPACKED_BYTES, Cause, DocumentError
from corpus.documents.models import Clause, Document, Format, Paragraph, Passage, Row, Table
from corpus.documents.quoting import passages
from corpus.documents.reading import file_content, read_document, read_file
from corpus.documents.splitting import split
from corpus.documents.tables import blocks

__all__ = [
    "MAX_BYTES",
    "MAX_CHARACTERS",
    "MAX_PAGES",
    "MAX_UNPACKED_BYTES",
    "Cause",
    "Clause",
    "Document",
    "DocumentError",
    "Format",
    "Paragraph",
    "Passage",
    "Row",
    "Table",
    "blocks",
    "file_content",
    "passages",
    "read_document",
    "read_file",
    "split",
]
