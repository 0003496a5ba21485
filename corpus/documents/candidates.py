"""The lines that might open a clause, each weighed by how much it looks the part."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from corpus.documents.labels import Label, Scheme, labels_of
from corpus.documents.lines import Line, ends_sentence, final_prices, is_price
from corpus.documents.titles import is_title, title_and_rest

_PAGE_REFERENCE = re.compile(r"\s(?:Seite )?\d{1,3}$")


@dataclass(frozen=True, slots=True)
class Candidate:
    index: int  # of its line
    label: Label
    title: str
    weight: float


def find_candidates(lines: list[Line]) -> list[Candidate]:
    labelled = {index: labels for index, line in enumerate(lines) if (labels := labels_of(line.text))}
    entries = {index: _entry(lines[index], labels[0]) for index, labels in labelled.items()}
    excluded = {*_contents(lines, entries), *_price_rows(lines, labelled, entries)}
    return [
        _candidate(lines, index, label, labelled)
        for index, labels in labelled.items()
        if index not in excluded
        for label in labels
    ]


def _candidate(lines: list[Line], index: int, label: Label, labelled: dict[int, list[Label]]) -> Candidate:
    line = lines[index]
    title, rest = title_and_rest(line, label.end)
    following = labelled.get(index + 1)
    heads_nothing = bool(following and not rest and following[0].scheme is label.scheme) and (
        len(labelled[index + 1][0].numbers) <= len(label.numbers)
    )
    weight = 1.0 + bool(line.emphasised) + bool(title and not heads_nothing) + 0.3 * (len(label.numbers) > 1)
    if line.runs_on:
        weight = (0.7 if ends_sentence(lines[index - 1].text) else 0.4) * weight - 0.3
    if rest[:1].islower() and not title:
        weight -= 1.2
    if line.text[: label.end].strip().isalnum() and len(label.numbers) == 1 and not title:
        weight -= 0.6  # a bare "2" before a sentence is more often a footnote or a page number
    return Candidate(index, label, title, weight)


def _entry(line: Line, label: Label) -> tuple[str, str]:
    """What a heading shares with its entry in a table of contents, or with its twin in a price sheet."""
    first_word = re.search(r"[^\W\d]+", line.text[label.end : label.end + 60])
    return label.printed, first_word[0].casefold() if first_word else ""


def _contents(lines: list[Line], entries: dict[int, tuple[str, str]]) -> Iterator[int]:
    """A table of contents is a run of headings without text that come again later."""
    last_seen = {entry: index for index, entry in entries.items()}
    runs: list[dict[tuple[str, str], int]] = [{}]
    previous = -1
    for index, entry in entries.items():
        words = _PAGE_REFERENCE.sub("", lines[index].text[:300]).rstrip("\t .")
        if entry[1] and not lines[index].text.endswith(".") and len(words) < 200:
            is_paged = bool(_PAGE_REFERENCE.search(lines[index].text[-10:]))
            between = lines[previous + 1 : min(index, previous + 3)]
            is_next = not between or (is_paged and len(between) == 1 and is_title(between[0].text.split("\t")[0]))
            if not is_next or entry in runs[-1]:
                runs.append({})
            runs[-1][entry], previous = index, index
    for run in runs:
        announced = [index for entry, index in run.items() if last_seen[entry] > index]
        top_level = sum(number.isalnum() or number[0] == "§" for number, _ in run)
        if len(announced) >= max(2, 0.6 * len(run)) and (top_level > 1 or len(announced) > 4):
            yield from (index for index in run.values() if index <= announced[-1] or lines[index].is_row)


def _price_rows(
    lines: list[Line], labelled: dict[int, list[Label]], entries: dict[int, tuple[str, str]]
) -> Iterator[int]:
    """Where most items of a count are prices, they are the rows of a table and stay together in it."""
    occurrences = Counter(entries.values())
    for siblings in _siblings(labelled):
        priced = [index for index in siblings if _is_priced(lines[index]) and not lines[index].emphasised]
        # A price sheet may repeat the headings of the conditions, with a price behind each.
        is_mirrored = all(occurrences[entries[index]] > 1 for index in siblings) and all(
            is_title(lines[index].text[labelled[index][0].end :].split("\t")[0]) for index in siblings
        )
        if 2 * len(priced) <= len(siblings) or is_mirrored:
            continue
        if len(labelled[siblings[0]][0].numbers) > 1 or siblings[0] in priced or not lines[siblings[0]].after_gap:
            yield from (index for index in siblings if not lines[index].emphasised)


def _siblings(labelled: dict[int, list[Label]]) -> list[list[int]]:
    """The lines whose decimal numbers count up one by one: 2.1, 2.2, 2.3."""
    runs: list[list[int]] = []
    awaiting: dict[tuple[int, ...], list[int]] = {}
    for index, (label, *_) in labelled.items():
        if label.scheme is Scheme.DECIMAL:
            run = awaiting.pop(label.numbers, [])
            runs += [] if run else [run]
            run.append(index)
            awaiting[(*label.numbers[:-1], label.numbers[-1] + 1)] = run
    return runs


def _is_priced(line: Line) -> bool:
    values = line.text.split("\t")[1:]
    return any(is_price(value) or value[:1].isdigit() for value in values) or (
        final_prices(line.text) is not None and not line.after_gap
    )
