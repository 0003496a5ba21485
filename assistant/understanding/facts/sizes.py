"""Fuse sizes and powers: the size, the size before an increase, or only a device's power."""

from assistant.understanding.drafts import Draft, beside, nearest, taking
from assistant.understanding.grammar import grammar
from assistant.understanding.message import Message
from assistant.understanding.quantities import SIZES, Quantity
from calculator import Service

_ONE_HOUSE = (Service.BKZ, Service.NEW_CONNECTION)
_BKZ = (Service.BKZ, Service.BKZ_INCREASE)


def promote_bare_sizes(message: Message, expects_amps: bool) -> None:
    """ "Sicherung 63" and "Absicherung von 50 auf 80" are amps."""
    units = {size.unit for size in message.measured(*SIZES)}
    is_about_fuses = "A" in units or expects_amps or message.has("fuse")
    for number in message.measured(None):
        is_beside_fuse = message.before(number, "fuse", reach=3) or message.after(number, "fuse")
        is_in_increase = is_about_fuses and message.before(number, "from", "to", "before", "after")
        # "Wir haben 35 A, es sollen 63 werden."
        is_other_size = message.beside(number, "wish", "demand", "before") and not message.is_before_noun(number)
        if len(units) == 1 and is_other_size and _is_alike(message, number):
            message.retype(number, *units)
        elif number.value in grammar().fuse_ratings and (is_beside_fuse or is_in_increase):
            message.retype(number, "A")


def _is_alike(message: Message, number: Quantity) -> bool:
    size = message.measured(*SIZES)[0]
    if size.unit == "A":
        return number.value in grammar().fuse_ratings
    is_last = message.word(number.last + 1) in ("", ".", ",", "?")
    return is_last and size.value / 3 <= number.value <= size.value * 3


def read_sizes(message: Message, drafts: list[Draft], asked: str | None) -> None:
    for size in message.measured("A"):
        if size.sets == 1 and message.before(size, "twofold", reach=4):
            message.retype(size, "A", sets=2)
    sizes = [size for size in message.measured(*SIZES) if not _is_of_device(message, size)]
    takers = taking(drafts, "size")
    shares: dict[Draft, list[Quantity]] = {}
    for size in sizes:
        draft = nearest(message, size, takers)
        if draft and draft.service is Service.SITE_SUPPLY and len(sizes) == 1 and not _is_said_of(message, size, draft):
            draft = next((other for other in takers if other.service is Service.NEW_CONNECTION), draft)
        if draft and draft.service is Service.UPGRADE:
            draft = next((other for other in takers if other.service in _BKZ), draft)
        if draft and len(sizes) == 1 and draft.service in _ONE_HOUSE:
            shares |= {other: [size] for other in takers if other.service in _ONE_HOUSE and other is not draft}
        if draft:
            shares.setdefault(draft, []).append(size)
    upgraded = next(
        (each.facts.get("size") for each in drafts if each.is_earlier and each.service is Service.UPGRADE), None
    )
    for draft, own in shares.items():
        if upgraded and draft.service in _BKZ and len(own) == 1 and _is_former(message, own[0]):
            # "Bisher sind es 50 A. Was macht es mit dem BKZ?" after the price of the work.
            draft.service = Service.BKZ_INCREASE
            draft.state(size=upgraded)
        _read(message, draft, own, asked)
    for section in message.measured("mm2"):
        if draft := nearest(message, section, taking(drafts, "digging")):
            draft.state(cross_section_mm2=section.value)


def _is_said_of(message: Message, size: Quantity, draft: Draft) -> bool:
    """In its segment, or in the brackets after its name."""
    brackets = (place.last + 1 for place in draft.places if message.word(place.last + 1) == "(")
    return beside(message, size, draft) or any(
        message.tokens[at].segment + 1 == message.segment(size) for at in brackets
    )


def _is_of_device(message: Message, size: Quantity) -> bool:
    """A wallbox's 11 kW do not tell the connection's power."""
    if message.after(size, "device") or (
        message.after(size, "device", reach=2) and not message.after(size, "inside", "because", "also")
    ):
        return True
    is_demand = message.before(size, "whole", "fuse", "to", "from", "demand", reach=2)
    is_demand &= not message.before(size, "device", reach=2)
    is_in_brackets = message.word(size.first - 1) in ("(", ":") and message.at(size.first - 2, "device")
    return size.unit != "A" and not is_demand and (is_in_brackets or message.before(size, "device", reach=3))


def _value(size: Quantity) -> dict[str, object]:
    return {"value": size.value, "unit": size.unit, "sets": size.sets}


def _read(message: Message, draft: Draft, own: list[Quantity], asked: str | None) -> None:
    is_bkz = draft.service in (*_BKZ, Service.UPGRADE)
    is_correction = draft.is_earlier or not is_bkz or message.has_word("but_rather")
    if not (valid := [size for size in own if not (is_correction and message.is_withdrawn(size))]):
        draft.doubt("size")
        return
    own = valid
    if is_bkz and draft.is_earlier and _amends_increase(message, draft, own, asked):
        return
    own = list({(size.value, size.unit, size.sets, _is_step(message, size)): size for size in own}.values())
    same_unit = [size for size in own if size.unit == own[0].unit]
    if message.before(own[0], "more_than"):
        draft.doubt("size")
    elif own[0].alternative is not None:
        draft.doubt("size", {"size": _value(own[0]) | {"value": own[0].alternative}}, {"size": _value(own[0])})
    elif len(own) == 1:
        is_former = _is_former(message, own[0]) or message.beside(own[0], "rejected")
        if draft.service is Service.BKZ and is_former and _is_outgrown(message, draft, own[0]):
            draft.service = Service.BKZ_INCREASE
        is_present = draft.service is Service.BKZ_INCREASE and is_former
        if draft.service is Service.BKZ_INCREASE and _is_step(message, own[0]):
            draft.doubt("size")
        else:
            draft.state(**{"previous_size" if is_present else "size": _value(own[0])})
    elif is_bkz and (pair := _increase(message, draft, same_unit if len(same_unit) == 2 else own)):
        draft.state(previous_size=pair[0], size=pair[1])
        if draft.service is Service.BKZ:
            draft.service = Service.BKZ_INCREASE
    elif len(changed := [size for size in own if _value(size) != draft.facts.get("size")]) == 1:
        draft.state(size=_value(changed[0]))
    else:
        draft.doubt("size", *({"size": _value(size)} for size in sorted(own, key=lambda size: size.unit != "A")))


def _is_outgrown(message: Message, draft: Draft, size: Quantity) -> bool:
    """ "Wir haben 50 A und brauchen mehr" asks for an increase, and has not said to what."""
    wants_more = any(message.after(cue, "more", reach=2) for cue in message.find("demand", "wish"))
    is_told = message.beside(size, "rejected") or (draft.is_implied and message.beside(size, "before"))
    return wants_more or is_told or bool(message.affirmed("increase", "reinforce"))


def _amends_increase(message: Message, draft: Draft, own: list[Quantity], asked: str | None) -> bool:
    if len(own) != 1 or own[0].alternative is not None:
        return False
    withdrawn = {each.value for each in message.quantities if message.is_withdrawn(each)}
    replaced = [fact for fact, size in draft.known("size", "previous_size").items() if size["value"] in withdrawn]
    if len(replaced) == 1 and not message.has("before"):
        draft.state(**{replaced[0]: _value(own[0])})
        return True
    is_new = message.before(own[0], "to", "after", reach=2)
    if (asked == "previous_size" and not is_new) or (
        _is_former(message, own[0]) and "size" in draft.facts and asked != "size"
    ):
        draft.state(previous_size=_value(own[0]))
        draft.service = Service.BKZ_INCREASE if draft.service is Service.BKZ else draft.service
        return True
    if asked == "size" and not message.before(own[0], "before", reach=3):
        draft.state(size=_value(own[0]))
        return True
    return False


def _is_former(message: Message, size: Quantity) -> bool:
    # "bisher auf 50 A abgesichert", "wurde schon auf 63 A erhöht"
    is_at = message.before(size, "to") and (
        message.at(size.first - 2, "before") or message.is_word(size.first - 2, "already")
    )
    if message.word(size.first - 1) == ":" and message.has("before", segment=message.segment(size) - 1):
        return not message.has("after", segment=message.segment(size) - 1)
    if message.before(size, "to", "after", reach=2) and not message.before(size, "from") and not is_at:
        return False
    cues = [
        cue for cue in message.find("before", segment=message.segment(size)) if not message.is_word(cue.first, "is")
    ]
    has_now = message.word_before(size, "has", reach=3)
    return bool(cues) or has_now or message.before(size, "from")


def _is_step(message: Message, size: Quantity) -> bool:
    """ "um 20 kW", "20 kW mehr"."""
    return message.before(size, "by") or message.change_by(size) > 0


def _increase(
    message: Message, draft: Draft, own: list[Quantity]
) -> tuple[dict[str, object], dict[str, object]] | None:
    """The size before and the size after, if the two are that."""
    if len(own) != 2:
        return None
    one, other = own
    if message.before(other, "to") and message.before(one, "by"):
        # "um 50 kW auf 100 kW"
        return (_value(other) | {"value": other.value - one.value}, _value(other)) if one.unit == other.unit else None
    is_of_existing = (
        draft.service is not Service.BKZ or message.has("before", "increase") or message.before(one, "to", reach=3)
    )
    if steps := [size for size in own if _is_step(message, size)]:
        base = other if steps[0] is one else one
        fits = is_of_existing and len(steps) == 1 and one.unit == other.unit and base.sets == 1
        return (_value(base), _value(base) | {"value": one.value + other.value}) if fits else None
    if message.before(other, "to", reach=2) or message.word(other.first - 1) in ("→", ">"):
        return _value(one), _value(other)
    former = [size for size in own if _is_former(message, size)]
    if len(former) == 1 and (one.unit == other.unit or draft.service is Service.BKZ_INCREASE):
        return _value(former[0]), _value(other if former[0] is one else one)
    steps_in_time = [cue for cue in message.find("before", "after", "demand") if not message.is_word(cue.first, "is")]
    is_increase = draft.service is not Service.BKZ or message.has("increase", "reinforce") or bool(steps_in_time)
    if is_increase and one.unit == other.unit and not message.has("decrease"):
        low, high = sorted(own, key=lambda size: size.value * size.sets)
        return _value(low), _value(high)
    return None
