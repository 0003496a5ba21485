"""The numbers that Word puts before paragraphs by itself. They are not in the text, but they are the clause ids."""

import re
from typing import Any

from corpus.documents.labels import roman_numeral

Element = Any  # of lxml, which has no type hints
NAMESPACE = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_LEVELS = 9


def setting(element: Element | None, path: str) -> str | None:
    """The value at a path such as "pPr/pStyle"; empty for a setting that is merely present."""
    found = None if element is None else element.find("/".join(NAMESPACE + step for step in path.split("/")))
    return None if found is None else str(found.get(NAMESPACE + "val", ""))


def by_attribute(parent: Element | None, tag: str, attribute: str) -> dict[str, Element]:
    children = [] if parent is None else parent.findall(NAMESPACE + tag)
    return {child.get(NAMESPACE + attribute): child for child in children}


class Lists:
    """Counts along as the paragraphs of a document go by."""

    def __init__(self, numbering: Element | None) -> None:
        self._lists = by_attribute(numbering, "num", "numId")
        self._levels = {
            name: by_attribute(definition, "lvl", "ilvl")
            for name, definition in by_attribute(numbering, "abstractNum", "abstractNumId").items()
        }
        self._counts: dict[str, dict[int, int]] = {}
        self._started: set[tuple[str, int]] = set()

    def next_number(self, list_id: str, depth: int) -> str:
        instance = self._lists.get(list_id)
        definition = setting(instance, "abstractNumId") or ""
        overrides = by_attribute(instance, "lvlOverride", "ilvl")
        levels = self._levels.get(definition, {}) | {
            name: level for name, override in overrides.items() for level in override.findall(NAMESPACE + "lvl")
        }
        if str(depth) not in levels:
            return ""
        if setting(levels[str(depth)], "numFmt") == "bullet":
            return "-"
        counts = self._counts.setdefault(definition, {})
        for level in range(_LEVELS):
            if level > depth:
                counts.pop(level, None)
            elif level not in counts:
                counts[level] = int(setting(levels.get(str(level)), "start") or 1)
            elif level == depth:
                counts[level] += 1
        if (list_id, depth) not in self._started and (start := setting(overrides.get(str(depth)), "startOverride")):
            counts[depth] = int(start)
        self._started.add((list_id, depth))

        def written(placeholder: re.Match[str]) -> str:
            level = int(placeholder[1]) - 1
            is_legal = setting(levels[str(depth)], "isLgl") is not None
            return _written(counts.get(level, 1), None if is_legal else setting(levels.get(str(level)), "numFmt"))

        return re.sub(r"%([1-9])", written, (setting(levels[str(depth)], "lvlText") or "")[:40])


def _written(count: int, style: str | None) -> str:
    if style in ("upperRoman", "lowerRoman") and 0 < count < 40:
        number = roman_numeral(count)
    elif style in ("upperLetter", "lowerLetter") and 0 < count <= 26:
        number = chr(ord("A") + count - 1)
    else:
        return "" if style == "none" else str(count)
    return number.lower() if style.startswith("lower") else number
