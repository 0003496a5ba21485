"""From bytes to normalised text."""

import codecs
import re
import unicodedata

from corpus.documents.errors import Cause, DocumentError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LEGACY_ENCODINGS = ("cp1252", "cp850", "mac_roman")
_GERMAN_LETTERS = "äöüßÄÖÜ§€"
_SAMPLE = 65536

_CONTROLS = re.compile(r"\x1b\[[\d;]{0,20}m|[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f]")
_INVISIBLE = re.compile(r"[\u200b\u200c\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\ud800-\udfff]|\xad(?![ ]*\n)")
_LINE_ENDS = re.compile(r"\r\r?\n|[\r\v\x85\u2028\u2029]")
_SPACES = re.compile(r"[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_LIGATURES = re.compile(r"[\ufb00-\ufb06]")
_HYPHENS = re.compile(r"[\xad\u2010\u2011]")
_SYMBOL_FONT_BULLETS = re.compile(r"[\uf0a7\uf0b7\uf02d\uf0d8]")


def decode(data: bytes, name: str) -> str:
    """The text of a plain file, in whichever encoding it was saved."""
    encoding = _unicode_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8" or _is_mostly_utf8(data):
            problem = f"is damaged: byte {error.start} is not valid {encoding.upper()}. Save the text again."
            raise DocumentError(name, Cause.DAMAGED, problem) from error
        text = data.decode(max(_LEGACY_ENCODINGS, key=lambda legacy: _german_letters(data, legacy)), "replace")
    sample = text[:_SAMPLE]
    if len(_CONTROLS.findall(sample)) > 1 + len(sample) / 50:
        raise DocumentError(name, Cause.UNSUPPORTED, "has an unsupported format: it is not PDF, .docx or text.")
    return text


def normalise(text: str) -> str:
    """One spelling for what looks the same. Form feeds stay: they part the pages."""
    text = _INVISIBLE.sub("", _LINE_ENDS.sub("\n", text))
    text = _HYPHENS.sub("-", _SPACES.sub(" ", _CONTROLS.sub("", text)))
    text = _LIGATURES.sub(lambda ligature: unicodedata.normalize("NFKC", ligature[0]), text)
    return unicodedata.normalize("NFC", _SYMBOL_FONT_BULLETS.sub("•", text))


def _unicode_encoding(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, Latin script in UTF-16 shows by a zero in every other byte.
    sample = data[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 3 and min(even, odd) < len(sample) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def _is_mostly_utf8(data: bytes) -> bool:
    """Reading such a file in a legacy encoding would silently garble every umlaut."""
    text = data.decode("utf-8", "replace")
    return sum(map(text.count, _GERMAN_LETTERS)) > text.count("\ufffd")


def _german_letters(data: bytes, encoding: str) -> int:
    # General detectors mistake short German texts for Baltic or Central European ones; we know the language.
    return sum(map(data.decode(encoding, "replace").count, _GERMAN_LETTERS))
