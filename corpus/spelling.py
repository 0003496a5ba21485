"""Spellings that stay the same under misprints typical of text recognition."""

import re
import unicodedata

_ACCENTS = re.compile("[\u0300-\u036f]")
_NOT_A_WORD = re.compile(r"[^a-z0-9]+")
_CONFUSED = (("ii", "u"), ("ae", "a"), ("oe", "o"), ("ue", "u"), ("rn", "m"), ("l", "i"), ("1", "i"), ("0", "o"))
_FIGURE_WITH_LETTERS = re.compile(r"(?<![\w.,])(?=[.,OolI]{0,12}\d)[\dOolI](?:[.,]?[\dOolI]){1,15}(?!\w)")
_TO_DIGITS = str.maketrans("OolI", "0011")


def fold(text: str) -> str:
    """Lower-case words in which "Mühle", "Muehle" and "Miih1e" are alike. For comparing, never for showing."""
    folded = _NOT_A_WORD.sub(" ", _ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold())))
    for misread, letter in _CONFUSED:
        folded = folded.replace(misread, letter)
    return folded.strip()


def mend_figures(text: str) -> str:
    """Turns "1O5,OO" into "105,00". Every character keeps its position."""
    return _FIGURE_WITH_LETTERS.sub(lambda figure: figure[0].translate(_TO_DIGITS), text)
