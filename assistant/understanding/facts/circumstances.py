"""Facts stated without a number: the kind of customer, a shared trench, a crossing, the occasion of a trip."""

from assistant.understanding.drafts import Draft, beside, nearest, taking
from assistant.understanding.facts.lines import read_lines
from assistant.understanding.frames import frames
from assistant.understanding.message import Message
from calculator import Service
from calculator.vocabulary import Crossing, Customer, LineType, Occasion

_CROSSINGS = {"watercourse": Crossing.WATER, "railway": Crossing.RAILWAY, "classified_road": Crossing.CLASSIFIED_ROAD}
_FOR_ALL_ITEMS = ("customer", "voltage")


def read_circumstances(message: Message, drafts: list[Draft]) -> None:
    were_businesses = [draft for draft in drafts if draft.facts.get("customer") == Customer.BUSINESS]
    _read_implied(message, drafts)
    if message.affirmed("business") and message.affirmed("household"):
        _choose_customer(taking(drafts, "customer"), were_businesses)
    read_lines(message, drafts)
    for draft in drafts:
        has_third_party = any(other.service is Service.THIRD_PARTY_TRENCH and other.places for other in drafts)
        is_single_now = draft.is_earlier and message.has("single_utility")
        if draft.takes("trench") and not (has_third_party or is_single_now):
            _read_trench(message, draft)
        if draft.service is Service.NEW_CONNECTION and (named := message.find("bkz")):
            draft.state(with_bkz=False if all(map(message.is_denied, named)) else None)
        if draft.takes("obstacles"):
            _read_crossing(message, draft)
        if draft.takes("occasion"):
            _read_occasion(message, draft)
        if draft.takes("faulty") and any(message.before(cue, "without", reach=2) for cue in message.find("replace")):
            draft.state(with_exchange=False)
        if draft.takes("flashings"):
            _read_flashings(message, draft, drafts)


def _read_implied(message: Message, drafts: list[Draft]) -> None:
    implies = frames().implies
    for cue in sorted(message.find(*implies), key=lambda cue: not implies[cue.concept].weak):
        rule = implies[cue.concept]
        takers = taking(drafts, rule.about)
        if facts := rule.denied if message.is_denied(cue) else rule.said:
            closest = nearest(message, cue, takers)
            for draft in takers if rule.about in _FOR_ALL_ITEMS else [closest] if closest else []:
                draft.state(**facts.model_dump(exclude_none=True))
    for draft in taking(drafts, "site_supply"):
        if any(message.is_denied(cue) and not message.beside(cue, "demand") for cue in message.find("box")):
            draft.state(supply_point=False)
        elif message.has("box"):
            draft.state(supply_point=True, line=LineType.CABLE)


def _choose_customer(drafts: list[Draft], were_businesses: list[Draft]) -> None:
    """Both kinds are named. In a correction the other one is meant."""
    for draft in drafts:
        if draft in were_businesses:
            draft.state(customer=Customer.HOUSEHOLD)
        else:
            draft.doubt("customer", {"customer": Customer.HOUSEHOLD}, {"customer": Customer.BUSINESS})


def _read_trench(message: Message, draft: Draft) -> None:
    others = message.affirmed("water", "telecom")
    others = [
        cue for cue in others if not message.before(cue, "crosses", reach=2) and not message.after(cue, "crosses")
    ]
    if gas := message.find("gas"):
        has_gas = not any(message.is_denied(cue) for cue in gas)
        is_joined = message.has("together", "multi_utility", "dig") or any(
            message.has_stem("combined", at=cue.first)
            or message.before(cue, "also", reach=2)
            or message.after(cue, "also", reach=3)
            or message.word(cue.first - 1) == "/"
            for cue in gas
        )
        if has_gas and (message.has("single_utility", "formerly") or not (is_joined or draft.is_earlier)):
            draft.doubt("with_gas", {"with_gas": True}, {"with_gas": False})
            return
        is_apart = any(map(message.is_denied, message.find("together", "multi_utility")))
        is_apart |= message.has_stem("separate") and not message.has("double_negative")
        draft.state(with_gas=has_gas and not is_apart)
        is_alone = not (draft.facts["with_gas"] or others or message.affirmed("multi_utility"))
        if is_alone or draft.facts.get("shared_trench") is False:
            draft.state(shared_trench=None)
    if others and (
        message.affirmed("together", "multi_utility")
        or message.has("dig")
        or message.before(others[0], "adding", reach=2)
    ):
        draft.state(shared_trench=True, with_gas=draft.facts.get("with_gas", False))
    elif others and not gas:
        draft.doubt("shared_trench", {"shared_trench": True, "with_gas": False}, {"shared_trench": False})


def _read_crossing(message: Message, draft: Draft) -> None:
    crossings = message.find("crosses")
    obstacles = message.affirmed(*_CROSSINGS)
    if crossings and all(message.beside(cue, "not", "without") for cue in crossings):
        draft.state(crossing=Crossing.NONE)
    elif obstacles and crossings:
        draft.state(crossing=_CROSSINGS[obstacles[0].concept])
    elif obstacles:
        draft.doubt("crossing", {"crossing": Crossing.NONE}, {"crossing": _CROSSINGS[obstacles[0].concept]})
    elif any(message.beside(cue, "public") or message.has_stem("street", at=cue.last) for cue in crossings):
        draft.doubt("crossing", {"crossing": Crossing.LOCAL_ROAD}, {"crossing": Crossing.CLASSIFIED_ROAD})


def _read_occasion(message: Message, draft: Draft) -> None:
    for concepts, occasion in (
        (("commissioning", "recommissioning"), Occasion.COMMISSIONING),
        (("fuse", "fuse_replacement"), Occasion.FUSE_REPLACEMENT),
        (("meter",), Occasion.METER),
        (("site", "wrong_information", "new_connection", "dig", "digs", "new_build"), Occasion.BUILDING_SITE),
    ):
        if message.has(*concepts):
            is_site_beside = any(message.beside(place, "site") for place in draft.places)
            is_named_beside = any(message.beside(place, *concepts) for place in draft.places)
            draft.state(occasion=Occasion.BUILDING_SITE if is_site_beside and not is_named_beside else occasion)
            return


def _read_flashings(message: Message, draft: Draft, drafts: list[Draft]) -> None:
    anchor, pole = message.affirmed("anchor"), message.affirmed("roof_pole")
    is_one = message.has("only") or message.has_word("or")
    pairs = sorted((message.between(one, other) for one in anchor for other in pole), key=len)
    is_singular = any(message.at(place.last, "one_flashing") for place in draft.places)
    is_both = any(beside(message, cue, draft) or len(drafts) == 1 for cue in message.affirmed("both"))
    if is_both or (pairs and not is_one and any(message.is_word(at, "and") for at in pairs[0])):
        draft.state(both_flashings=True)
    elif pairs and not is_one:
        draft.doubt("both_flashings", {"both_flashings": True}, {"both_flashings": False})
    elif anchor or pole or is_singular or message.has("only"):
        draft.state(both_flashings=draft.is_earlier and message.has("adding") and not is_one)
