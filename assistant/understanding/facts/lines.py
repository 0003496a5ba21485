"""Whether a line is buried or overhead."""

from assistant.understanding.drafts import Draft, nearest, taking
from assistant.understanding.frames import frames
from assistant.understanding.grammar import grammar
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from calculator import Service
from calculator.vocabulary import LineType

_ONLY_OVERHEAD = (Service.INSULATION, Service.LINE_REPLACEMENT, Service.ROOF_FLASHING)


def read_lines(message: Message, drafts: list[Draft]) -> None:
    takers = taking(drafts, "line")
    said: dict[Draft, set[str]] = {}
    roofs = [cue for cue in message.find("roof") if _is_of_line(message, cue) and not message.is_denied(cue)]
    for cue in message.find("overhead", "roof_pole", "underground") + roofs:
        draft = nearest(message, cue, [each for each in takers if each.service is not Service.BKZ] or takers)
        is_overhead = (cue.concept != "underground") != _is_denied_itself(message, cue, draft)
        # The line that is insulated does not feed a site supply that has a cabinet.
        is_anothers = any(cue in other.places for other in drafts if other not in takers)
        if draft and not (is_anothers and draft.facts.get("supply_point")):
            said.setdefault(draft, set()).add(LineType.OVERHEAD if is_overhead else LineType.CABLE)
    shared = {draft: _shared_line(draft, drafts, said) for draft in takers}
    is_from_pole = any(message.word_before(pole, "starting_at", reach=2) for pole in message.find("pole"))
    for draft in takers:
        lines = set(said.get(draft) or shared[draft])
        is_new = draft.service is Service.NEW_CONNECTION
        if is_new and lines == {LineType.OVERHEAD} and _is_buried_all_the_same(message, draft):
            lines = set(LineType)
        if is_new and lines == {LineType.CABLE} and is_from_pole:
            lines = set(LineType)
        if lines and _is_left_open(message):
            lines = {LineType.CABLE, LineType.OVERHEAD}
        if len(lines) == 1:
            draft.state(line=lines.pop())
        elif lines and is_new and not message.has("either"):
            draft.state(line=LineType.CABLE_FROM_OVERHEAD)
        elif lines:
            draft.doubt("line", {"line": LineType.CABLE}, {"line": LineType.OVERHEAD})
        elif "line" not in draft.facts and draft.profile.existing and _names_a_cable(message):
            draft.state(line=LineType.CABLE)


def _is_left_open(message: Message) -> bool:
    """ "Ob Kabel oder Freileitung, weiß ich nicht"."""
    segments = map(message.segment, message.find("overhead", "underground"))
    return message.has("unknown") and any(message.has("either", segment=segment) for segment in segments)


def _shared_line(draft: Draft, drafts: list[Draft], said: dict[Draft, set[str]]) -> set[str]:
    """Two changes to one connection are to the same kind of line."""
    others = [lines for other, lines in said.items() if other.profile.existing or other.is_earlier]
    if any(other.service in _ONLY_OVERHEAD for other in drafts):
        others = others or [{LineType.OVERHEAD}]
    return set(others[0]) if draft.profile.existing and len(others) == 1 else set()


def _names_a_cable(message: Message) -> bool:
    return message.has("dig", "digs") or any(_is_cable(message, wire) for wire in message.find("wire"))


def _is_cable(message: Message, wire: Cue) -> bool:
    return message.word(wire.first).startswith(grammar().stems["cable"])


def _is_buried_all_the_same(message: Message, draft: Draft) -> bool:
    """ "Kabel aus dem Freileitungsnetz", or an overhead network and a trench."""
    is_network = any(
        message.has_stem("network", at=cue.last) or message.is_word(cue.last + 1, "network")
        for cue in message.find("overhead")
    )
    has_cable = any(_is_cable(message, wire) for wire in message.affirmed("wire"))
    was_cable = draft.facts.get("line") == LineType.CABLE and not message.has("correction")
    return ((is_network or was_cable) and has_cable) or bool(message.affirmed("dig", "digs"))


def _is_denied_itself(message: Message, cue: Cue, draft: Draft | None) -> bool:
    """Not in "die Freileitung nicht entfernen", nor in "wir brauchen die Freileitung nicht mehr"."""
    is_absent = message.beside(cue, "not") and message.is_word(cue.last + 1, "there_is")
    if draft and draft.profile.existing and not message.before(cue, "without", "not", reach=3):
        return is_absent
    return is_absent or (message.is_denied(cue) and not message.beside(cue, *frames().pairs.keys() - {"new"}))


def _is_of_line(message: Message, roof: Cue) -> bool:
    """ "die Leitung, die aufs Dach geht", but not "aufs Dach kommen 14 kWp"."""
    is_relative = message.word_before(roof, "relative")
    return message.has("wire", "connection", "power", "box", "pole", segment=message.segment(roof) - is_relative)
