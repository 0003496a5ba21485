"""What reading and splitting hand out."""

from enum import StrEnum

from pydantic import BaseModel, ConfigDict


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True)


class Format(StrEnum):
    PDF = "pdf"
    DOCX = "docx"
    TEXT = "text"  # plain or Markdown


class Document(_Frozen):
    """All the text of a file, page headers included: composed Unicode, "\\n" line ends, light Markdown."""

    name: str
    format: Format
    pages: tuple[str, ...]  # a single one, unless the file marks its page breaks

    @property
    def text(self) -> str:
        return "\n".join(self.pages)


class Clause(_Frozen):
    id: str
    title: str  # its own, or else that of the nearest enclosing section; may be empty
    text: str  # one line for each paragraph, list item or table row; tabs part the cells
    headings: tuple[str, ...] = ()  # titles of the enclosing sections, outermost first
    page: int | None = None  # where it starts in a PDF
    numbered: bool = True


class _Span(_Frozen):
    """A stretch of a longer text: `text == longer[start:end]`."""

    start: int
    end: int
    text: str


class Passage(_Span):
    context: str = ""  # for a table row: its caption, column headings and group heading, one to a line


class Paragraph(_Span):
    pass


class Row(_Span):
    cells: tuple[str, ...]
    is_header: bool = False


class Table(_Span):
    rows: tuple[Row, ...]  # all with the same number of cells
