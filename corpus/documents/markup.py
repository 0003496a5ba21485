"""Removing Markdown and HTML. However a table draws its columns, its cells end up parted by tabs."""

import html
import re

from corpus.documents.lines import (
    BULLETS,
    TO_SUPERSCRIPT,
    Line,
    ends_sentence,
    ends_with_amount,
    is_column_heading,
    is_price,
    prices_in,
)

_HEADING = re.compile(r"#{1,6} +")
_RULE = re.compile(r"[-=_*:|+ \t]{3,}")
_BOLD = re.compile(r"(?<![\w*\\€])(\*\*\*?|__)(?=[^\s*_)])([^\t]{1,600}?)(?<=[^\s\\])\1")
_ITALIC = re.compile(r"(?<![^\s(„])([*_])(?=\w)([^*_\t]{1,300})(?<=[^\s\\])\1(?![\w*])")
_LINK = re.compile(r"!?\[([^\[\]]{0,300})\]\(([^()\s]{1,500})\)")
_AUTOLINK = re.compile(r"<((?:https?://|www\.|[\w.-]{1,64}@)[^\s<>]{1,500})>")
_SUPERSCRIPT = re.compile(r"<sup>([^<]{0,40})</sup>")
_BOLD_TAG = re.compile(r"</?(?:b|strong)>")
_TAG = re.compile(
    r"</?(?:(br|p|div|li)|i|u|em|span|su[bp]|a|font|small|[ou]l|t(?:able|head|body|[rdh])|caption)(?: [^<>]{0,200}|/)?>"
    r"|<!--.{0,200}?-->"
)
_ENTITY = re.compile(r"&(?:[A-Za-z]{2,8}|#\d{2,5}|#x[\da-fA-F]{2,4});")
_ESCAPE = re.compile(r"\\([\\*_#|.()\[\]<>$~+-])")
_ANY_MARKUP = re.compile(r"[*_<\[&\\]")
_BETWEEN_HEADINGS = re.compile(r"(?<=\S\*\*) (?=\*\*\d)")
_HTML_TABLE = re.compile(r"(?=<table\b)|</table>")
_HTML_ROW = re.compile(r"<tr\b[^<>]{0,200}>")
_HTML_CELL = re.compile(r"<t[dh]\b[^<>]{0,200}>")
_BORDERLESS_RULE = re.compile(r"^:?-{3,200}:? ?\|", re.MULTILINE)
_ROW = re.compile(r"^(?=.*\|).*$", re.MULTILINE)
_PIPE = re.compile(r"(?<!\\)\|")
_LEADER = re.compile(r"[.…_](?: ?[.…_]){3,}")
_WIDE_SPACE = re.compile(r" {2,}")
_MARKER_AND_TAB = re.compile(rf"\t*([{BULLETS}]|(?:§ ?|\()?[\dIVX.]{{1,12}}\)?|\(?[A-Za-z][.)]?(?: ?\d\d?)?)\t+(?=\S)")


def separate_blocks(text: str) -> str:
    """Put each table row and each heading on a line of its own, where the markup does not need that."""
    text = _BETWEEN_HEADINGS.sub("\n", text)
    if "<table" in text:
        text = "".join(map(_html_table, _HTML_TABLE.split(text)))
    if _BORDERLESS_RULE.search(text):
        blocks = text.split("\n\n")
        text = "\n\n".join(_ROW.sub(r"|\g<0>|", block) if _BORDERLESS_RULE.search(block) else block for block in blocks)
    return text


def _html_table(text: str) -> str:
    if not text.startswith("<table"):
        return text
    rows = (_HTML_CELL.split(row) for row in _HTML_ROW.split(text))
    return "\n".join("\t".join(" ".join(_inline(cell).split()) for cell in row[1:] or row) for row in rows)


def strip_markup(lines: list[Line]) -> list[Line]:
    plain: list[Line] = []
    after_gap = False
    for line in lines:
        if _RULE.fullmatch(line.text):
            if plain and not line.after_gap and not plain[-1].is_row and set(line.text) in ({"="}, {"-"}):
                plain[-1].emphasised = len(plain[-1].text) * (not ends_sentence(plain[-1].text))
            line.text = ""
        elif line.text.startswith("|") and line.text.count("|") > 1:
            cells = _PIPE.split(line.text.removeprefix("|").removesuffix("|"))
            line.text = _tidy("\t".join(_inline(cell).strip() for cell in cells))
        else:
            _strip_line(line)
        after_gap = after_gap or line.after_gap
        if line.text.strip():
            line.after_gap, after_gap = after_gap, False
            plain.append(line)
    return plain


def _strip_line(line: Line) -> None:
    text = _BOLD_TAG.sub("**", line.text).removeprefix("> ")
    heading = _HEADING.match(text)
    text = text[heading.end() :] if heading else text
    text = "- " + text[2:] if text.startswith("+ ") else text
    bold = _BOLD.search(text)
    line.text = _tidy(_inline(text))
    if heading:
        line.emphasised = len(line.text)
    elif bold and bold.start() < 12 and not any(map(str.islower, text[: bold.start()])):
        line.emphasised = len(_tidy(_inline(text[: bold.end()])))


def _inline(text: str) -> str:
    if not _ANY_MARKUP.search(text):
        return text
    text = _SUPERSCRIPT.sub(lambda found: found[1].translate(TO_SUPERSCRIPT), text)
    text = _TAG.sub(lambda tag: " " if tag[1] else "", _AUTOLINK.sub(r"\1", _BOLD_TAG.sub("", text)))
    text = _ITALIC.sub(r"\2", _BOLD.sub(r"\2", _LINK.sub(_link_text, text)))
    return _ENTITY.sub(_character, _ESCAPE.sub(r"\1", text))


def _character(entity: re.Match[str]) -> str:
    character = html.unescape(entity[0])
    return " " if character.isspace() else character


def _link_text(link: re.Match[str]) -> str:
    """The address stays where the words do not already give it."""
    words, target = link[1], link[2]
    return f"{words} ({target})" if target.startswith("http") and "www." not in words else words


def _tidy(text: str) -> str:
    """Columns drawn with dots or spaces become cells; a tab that only indents or follows a number does not."""
    if not ends_sentence(text) or "\t" in text or text.endswith(".."):
        text = _LEADER.sub(" " if "\t" in text or ends_with_amount(text) else "\t", text)
    if "  " in text and "\t" not in text:
        cells = _WIDE_SPACE.split(text.strip())
        cells[-1:] = prices_in(cells[-1]) if is_price(cells[-1]) else cells[-1:]
        if is_price(cells[-1]) or (re.search(r" {4}", text) and not ends_sentence(text)):
            text = "\t".join(cells)
    if "\t" not in text:
        return " ".join(text.split())
    if (marker := _MARKER_AND_TAB.match(text)) and not is_price(text[marker.end() :]):
        text = f"{marker[1]} {text[marker.end() :]}"
    cells = [" ".join(cell.split()) for cell in text.split("\t")]
    is_indented_prose = not any(cells[:-1]) and not is_price(cells[-1]) and not is_column_heading(cells[-1])
    return cells[-1] if is_indented_prose else "\t".join(cells)
