"""A message as words, numbers and signs, grouped into sentences and segments."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import Literal

from assistant.understanding.grammar import fold, grammar

Kind = Literal["word", "number", "ordinal", "clock", "date", "sign"]

_TOKEN = re.compile(
    r"""(?P<link>(?<![\w.+-])[\w.+-]{1,64}@[\w.-]+|https?://\S+|www\.\S+)
      | (?P<clock>[0-9]{1,2}:[0-9]{2}(?![0-9]) | [0-9]{1,2}\.[0-9]{2}(?=\s?(?:[Uu]hr|[ap]m)\b))
      | (?P<date>[0-9]{1,2}\.[0-9]{1,2}\.(?:[0-9]{2,4})? | [0-9]{4}-[0-9]{2}-[0-9]{2})
      | (?P<number>(?:(?<![\w)-])[-−](?=[0-9]))?[0-9]+(?:[.,][0-9]+)*)
      | (?P<word>mm?[23]\b | [^\W\d_]+)
      | (?P<sign>[.,;:!?()/+&€$%§#→>=\n•|] | (?<=\s)[-–—](?=\s) | (?<=[0-9])[-–](?=[0-9]))""",
    re.VERBOSE,
)
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"\bwon['’]t\b", "will not"),
        (r"n['’]t\b", " not"),
        (r"o['’]clock", "oclock"),
        (r"(?<=[a-z])['’](?:s|re|ll|ve|d|m)\b", ""),
        (r"\b([ap])\.m\.", r"\1m"),
        (r"[-=]{1,3}>", " → "),
        (r"×|(?<=[0-9]) ?\* ?(?=[0-9])", " x "),
        (r"(?<=[0-9]) ?1⁄2|(?<=[0-9]) 1/2", ",5"),
        (r"(?<![0-9x,.] )(?<![0-9x,.])([0-9]{1,3}) ([0-9]{3})(?= ?(?:€|euro|m\b|kw\b|kva\b))", r"\1\2"),
        (r"(?<!\S)([.,][0-9]+ ?m\b)", r"0\1"),
        (r"\b(netzebene):", r"\1"),
        (r"\banzahl:? ([0-9]+)\b", r"\1 Stück"),
        (r"(?<!\S)[–—](?=[0-9])", "-"),
        (r"(?<=[0-9]),[-–]+(?: ?(?:€|euro\b|eur\b))?", " €"),
        (r"\b([0-9]{1,3}) ?m(?:eter)?(?: und| and)? ([0-9]{2}) ?cm\b", r"\1,\2 m"),
    ]
]
_LIST_NUMBER = re.compile(r"^[ \t]*[0-9]{1,2}[.)][ \t]", re.MULTILINE)
# In a subject line, a number with no unit after it is a reference.
_BARE_NUMBER = re.compile(r"(?<![\w,.])[0-9][0-9/-]*(?=[ \t]*(?:$|[,;]\s))")
# The one part of a farewell that matters: it may tell the operator.
_GREETING_FROM = re.compile(r"(?:gr(?:ü|ue?)(?:ß|ss)e?n?|regards|wishes) ((?:aus|from) [\w-]+)", re.IGNORECASE)
_LONGEST_SIGNATURE, _LONGEST_SEGMENT = 160, 50
_PRICED = re.compile(r"[0-9] ?(?:m|A|kW|kVA)\b|\?")
_SEGMENT_ENDS = frozenset(",;:()+&•|–—")


@dataclass(frozen=True, slots=True)
class Token:
    raw: str
    word: str
    kind: Kind
    start: int
    end: int
    sentence: int
    # A stretch between commas and conjunctions: what is said in one belongs together.
    segment: int


def clean(text: str) -> str:
    """The message without a pasted e-mail's headers and signature, whose dates and addresses are no facts."""
    text = unicodedata.normalize("NFKC", text).replace("\r\n", "\n").replace("\r", "\n")
    text = "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
    origin = _GREETING_FROM.search(text, max(len(text) - _LONGEST_SIGNATURE, 0))
    lines = [line.lstrip("> \t") for line in text.split("\n")]
    if len(lines) > 1:
        lines = [line for line in lines if fold(line.partition(":")[0]) not in grammar().mail_headers]
        lines = [
            _BARE_NUMBER.sub("", line) if fold(line.partition(":")[0]) in grammar().subject_lines else line
            for line in lines
        ]
        ends = (n for n, line in enumerate(lines) if n and f"{fold(line)} ".replace(",", " ").startswith(_farewells()))
        end = next(ends, len(lines))
        lines = lines[:end] + [
            line for line in lines[end:] if fold(line).startswith(("ps", "p.s")) or _PRICED.search(line)
        ]
    text = "\n".join(lines)
    if farewell := _inline_farewell().search(text, max(len(text) - _LONGEST_SIGNATURE, 0)):
        text = text[: farewell.start()]
    if origin and origin[0] not in text:
        text += f"\n{origin[1]}"
    if len(_LIST_NUMBER.findall(text)) > 1:
        text = _LIST_NUMBER.sub("• ", text)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    return text


def _farewells() -> tuple[str, ...]:
    return tuple(f"{farewell} " for farewell in grammar().farewells)


def tokenise(text: str) -> list[Token]:
    matches = [match for match in _TOKEN.finditer(text) if match.lastgroup != "link"]
    words = [fold(match[0]) for match in matches] + ["", ""]
    tokens: list[Token] = []
    sentence = segment = 0
    for position, match in enumerate(matches):
        word, kind = words[position], match.lastgroup
        if (
            word == "."
            and tokens
            and _keeps_its_dot(tokens[-1], words[position + 1], text[match.end() : match.end() + 1])
        ):
            continue
        if word == "\n" and _is_wrapped(text, match.start(), tokens):
            continue
        if kind == "number" and _is_ordinal(words, position):
            kind = "ordinal"
        is_in_compound = text[max(match.start() - 2, 0) : match.start()] == "- "  # "Ein- und Ausbau"
        is_overlong = len(tokens) >= _LONGEST_SEGMENT and tokens[-_LONGEST_SEGMENT].segment == segment
        is_last = words[position + 1] in ("", ".", "!", "?", ",")  # "Es kommen 7 m dazu."
        is_in_sum = word in ("+", "plus") and _is_sum(words, position)
        opens_segment = is_overlong or (word in grammar().conjunctions and not (is_in_compound or is_last or is_in_sum))
        if opens_segment and tokens and tokens[-1].segment == segment:
            segment += 1
        tokens.append(Token(match[0], word, kind, match.start(), match.end(), sentence, segment))  # type: ignore[arg-type]
        if word in (".", "!", "?", "\n"):
            sentence, segment = sentence + 1, segment + 1
        elif (word in _SEGMENT_ENDS and not is_in_sum) or (word in "-/" and text[match.start() - 1] == " "):
            segment += 1
    return tokens


def _is_sum(words: list[str], position: int) -> bool:
    """ "7 plus 5 m", but not "3x63 + 12 m"."""
    return words[position - 1][:1].isdigit() and words[position + 1][:1].isdigit() and words[position - 2] != "x"


def _keeps_its_dot(previous: Token, following: str, gap: str) -> bool:
    if previous.kind != "word":
        return previous.kind == "ordinal"
    if previous.word == "no":
        return following.isdigit()
    is_short = previous.word in grammar().abbreviations or previous.word.endswith(grammar().abbreviated_endings)
    return gap in ("-", ",", ":") or (is_short and following not in ("was", "wie", "wieviel", "what", "how", "i", "we"))


def _is_wrapped(text: str, position: int, tokens: list[Token]) -> bool:
    """A line end inside a sentence, as mail programs make them."""
    is_long_line = position - text.rfind("\n", max(0, position - 200), position) > 55
    return not tokens or (is_long_line and tokens[-1].kind != "sign" and text[position + 1 : position + 2].isalnum())


def _is_ordinal(words: list[str], position: int) -> bool:
    number, following = words[position], words[position + 2]
    if (
        words[position + 1] != "."
        or not number.isdigit()
        or words[position - 1] in grammar().before_count
        or len(number) > 2
        or not (following.isalpha() or following == ",")
    ):
        return False
    return words[position - 1] in grammar().before_ordinal or (
        len(number) == 1 and (following == "und" or following not in grammar().sentence_openers)
    )


@cache
def _inline_farewell() -> re.Pattern[str]:
    """After the last sentence, on its line."""
    spellings = (
        re.escape(farewell).replace("u", "(?:u|ü|ue)").replace("o", "[oö]").replace("ss", "(?:ss|ß)")
        for farewell in grammar().farewells
    )
    return re.compile(rf"(?<=[.!?]) +(?:{'|'.join(spellings)})\b[^?]*$", re.IGNORECASE)
