"""The PDF's font and styles, and any text made safe to set in them."""

import unicodedata
from xml.sax.saxutils import escape

from anyascii import anyascii
from font_source_sans_pro import font_files_ttf  # type: ignore[import-untyped]
from reportlab.lib.colors import HexColor
from reportlab.lib.enums import TA_RIGHT
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import Paragraph

INK, MUTED, RULE = HexColor("#1c2833"), HexColor("#566573"), HexColor("#d5dbe1")
ACCENT, ACCENT_TINT = HexColor("#0b5c7a"), HexColor("#eef5f8")
CAUTION, CAUTION_TINT = HexColor("#7a4a00"), HexColor("#fff6e3")

REGULAR, BOLD = (TTFont(name, font_files_ttf[name]) for name in ("SourceSansPro", "SourceSansProSemibold"))
registerFont(REGULAR)
registerFont(BOLD)
_GLYPHS = REGULAR.face.charToGlyph.keys() & BOLD.face.charToGlyph.keys()

BODY = ParagraphStyle("body", fontName=REGULAR.fontName, fontSize=10, leading=13.5, textColor=INK)
STRONG = ParagraphStyle("strong", BODY, fontName=BOLD.fontName)
SMALL = ParagraphStyle("small", BODY, fontSize=9, leading=12, textColor=MUTED)
TITLE = ParagraphStyle("title", STRONG, fontSize=22, leading=27, textColor=ACCENT)
SUBTITLE = ParagraphStyle("subtitle", STRONG, fontSize=13, leading=18)
HEADING = ParagraphStyle("heading", STRONG, textColor=ACCENT, spaceBefore=12, spaceAfter=3, keepWithNext=True)
FIGURE = ParagraphStyle("figure", STRONG, fontSize=22, leading=28)
ALERT = ParagraphStyle("alert", STRONG, textColor=CAUTION)
BULLET = ParagraphStyle("bullet", BODY, leftIndent=10, bulletFontName=REGULAR.fontName, spaceAfter=2)
AMOUNT = ParagraphStyle("amount", BODY, alignment=TA_RIGHT)
STRONG_AMOUNT = ParagraphStyle("strong amount", STRONG, alignment=TA_RIGHT)


def paragraph(text: str, style: ParagraphStyle = BODY) -> Paragraph:
    """ReportLab reads tags in a paragraph, so this is the only place that makes one."""
    markup = escape(printable(text)).replace(" €", "\N{NO-BREAK SPACE}€")
    return Paragraph(markup, style, bulletText="•" if style is BULLET else None)


def printable(text: str) -> str:
    """Latin, Greek and Cyrillic stay as they are. Other scripts are transliterated, and pictures left out."""
    return " ".join("".join(map(_printable, unicodedata.normalize("NFC", text))).split())


def _printable(character: str) -> str:
    category = unicodedata.category(character)
    if character.isspace():
        return " "
    if category.startswith("C"):
        return ""
    if ord(character) in _GLYPHS:
        return character
    return "" if category in ("So", "Sk") else str(anyascii(character))
