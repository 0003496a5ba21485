"""The lengths of a cable: on the plot and in the street, paved or not, and dug by the customer."""

from collections.abc import Iterable
from decimal import Decimal

from assistant.understanding.drafts import Draft, nearest, taking
from assistant.understanding.message import Message
from assistant.understanding.own_work import Work
from assistant.understanding.quantities import Quantity
from assistant.understanding.stretches import Stretch, stretches, surface
from calculator import Service

LENGTHS = ("length_m", "plot_m", "public_m")
_PARTS = ("paved_m", "own_digging_m")


def read_lengths(message: Message, drafts: list[Draft], works: list[Work], asked: str | None) -> None:
    """`asked` is the fact that our last question was about."""
    lengths = [length for length in message.measured("m") if not _is_depth(message, length)]
    is_outdated = {
        length: len(lengths) > 1 and message.has("formerly", segment=message.segment(length)) for length in lengths
    }
    withdrawn = [length for length in lengths if is_withdrawn(message, length) or is_outdated[length]]
    shares: dict[Draft, list[Stretch]] = {draft: [] for draft in taking(drafts, "route", "length")}
    for stretch in stretches(message, [length for length in lengths if length not in withdrawn], works):
        is_of_route = stretch.place in ("plot", "yard", "public") or stretch.is_dug or stretch.paved is not None
        if draft := nearest(message, stretch.quantity, (is_of_route and taking(shares, "route")) or list(shares)):
            shares[draft].append(stretch)
    for draft, own in shares.items():
        if draft.takes("route"):
            if not _is_amendment(message, draft, own, withdrawn, asked):
                _read_route(message, draft, own)
            _read_surface(message, draft, own)
            _read_digging(message, draft, own, [w for w in works if _digger(message, w, drafts) is draft])
        elif len({stretch.metres for stretch in own}) > 1:
            draft.doubt("length_m", *({"length_m": stretch.metres} for stretch in own))
        elif own and not _is_amendment(message, draft, own, withdrawn, asked):
            _set(draft, "length_m", own[:1])


def is_withdrawn(message: Message, quantity: Quantity) -> bool:
    """ "statt 24", "nicht 12 m, sondern"."""
    return message.before(quantity, "without", "not") or (
        message.before(quantity, "without", "not", reach=2) and message.before(quantity, "pronoun")
    )


def _is_depth(message: Message, length: Quantity) -> bool:
    return message.after(length, "not_a_route") or message.before(length, "not_a_route", reach=2)


def _digger(message: Message, work: Work, drafts: list[Draft]) -> Draft | None:
    return nearest(message, work.cue, taking(drafts, "digging", "earthworks")) if work.kind == "digging" else None


def _total(parts: Iterable[Stretch]) -> Decimal:
    return sum((part.metres for part in parts), Decimal(0))


def _set(draft: Draft, fact: str, parts: list[Stretch]) -> None:
    low = [part.metres if part.quantity.alternative is None else part.quantity.alternative for part in parts]
    if sum(low) != _total(parts):
        draft.doubt(fact, {fact: sum(low)}, {fact: _total(parts)})
    else:
        draft.state(**{fact: min(low) if min(low) < 0 else _total(parts)})


def _is_amendment(
    message: Message, draft: Draft, own: list[Stretch], withdrawn: list[Quantity], asked: str | None
) -> bool:
    """One length with no word on what it is, for an item that we talked about before."""
    if len(own) != 1 or not draft.is_earlier:
        return False
    stretch = own[0]
    is_plain = stretch.place is None and stretch.paved is None and not stretch.is_dug and not stretch.is_part
    known = [fact for fact in (*LENGTHS, *_PARTS) if fact in draft.facts]
    change = message.after(stretch.quantity, "more") - message.after(stretch.quantity, "less")
    named = [fact for fact in known if any(draft.facts[fact] == old.value for old in withdrawn)]
    if asked in (*_PARTS, "own_digging_paved_m", "public_m") and (is_plain or asked == "own_digging_paved_m"):
        candidates = [asked]
    elif stretch.is_part and stretch.place is None and stretch.paved is None and not stretch.is_dug:
        # "Wir schaffen nur 8 m davon."
        candidates = (
            ["own_digging_m"]
            if {"own_digging", "own_digging_m"} & draft.facts.keys()
            else ["own_digging_m", "public_m"]
        )
    elif is_plain:
        candidates = named[:1] or [fact for fact in known if fact in LENGTHS and fact != "public_m"]
        if not named and "public_m" in known and asked is None:
            candidates.append("public_m")
    elif change:
        place = "public_m" if stretch.place == "public" else "plot_m" if "plot_m" in known else "length_m"
        candidates = [place] if place in known else []
    else:
        return False
    if not candidates:
        return False
    readings = [
        {fact: draft.facts.get(fact, 0) + change * stretch.metres if change else stretch.metres} for fact in candidates
    ]
    if len(readings) == 1:
        draft.state(**readings[0])
    else:
        as_before = dict(draft.facts)
        draft.doubt(candidates[0], *readings)
        draft.facts = as_before
    own.clear()
    return True


def _read_route(message: Message, draft: Draft, own: list[Stretch]) -> None:
    own = _without_repeats(own)
    public = [each for each in own if each.place == "public"]
    rest = [each for each in own if each not in public]
    has_length = any(fact in draft.facts for fact in ("length_m", "plot_m"))
    heads = [each for each in rest if each.paved is None and each.place != "yard" and not each.is_dug]
    pieces = [each for each in rest if each not in heads]
    plots = [each for each in heads if each.place == "plot"]
    wholes = [each for each in heads if each not in plots]
    if len(wholes) == 2 and wholes[0].place != wholes[1].place:
        wholes.sort(key=lambda each: each.place != "whole")
        plots.append(wholes.pop())
    if len(wholes) > 1 or len(plots) > 1 or any(each.is_dug for each in public):
        draft.state(length_m=None, public_m=None)
        draft.doubt("plot_m")
        return
    summands = [each for each in pieces if not each.is_part]
    if any(each.paved is not None or each.place for each in summands) and len(summands) > 1:
        summands = [
            each for each in summands if not (each.is_dug and each.paved is None and each.place != "yard")
        ] or summands
    head = (plots or wholes or [None])[0]
    if head is None and summands and not (has_length and _only_describes(summands)):
        plots = summands
    elif head and head.place != "whole" and (added := _added_to(head, summands)):
        plots, wholes = [head, *added], wholes if plots else []
    elif wholes and not plots and public == [] and draft.service is Service.NEW_CONNECTION:
        on_plot = [each for each in pieces if each.place in ("plot", "yard") and not each.is_dug]
        plots = on_plot if on_plot and all(each.place == "plot" or each.paved is None for each in on_plot) else []
    _assign(draft, wholes, plots, public)


def _only_describes(pieces: list[Stretch]) -> bool:
    """In a follow-up, "5 m sind gepflastert" is about the length that we have."""
    return len(pieces) == 1 and (pieces[0].is_dug or pieces[0].paved is not None)


def _added_to(head: Stretch, pieces: list[Stretch]) -> list[Stretch]:
    """ "10 m auf dem Grundstück und 5 m gepflasterte Einfahrt" are 15 m, unless the pieces make up the 10."""
    undug = [piece for piece in pieces if not piece.is_dug]
    is_further = bool(undug) and undug[0].is_added and undug[0].place == "yard" and _total(undug) != head.metres
    return undug if is_further else []


def _assign(draft: Draft, wholes: list[Stretch], plots: list[Stretch], public: list[Stretch]) -> None:
    is_split = any(each.is_part for each in plots + public)
    if wholes and public and not plots and wholes[0].place != "whole" and not is_split:
        wholes, plots = [], wholes
    if wholes and plots and not public and wholes[0].place != "whole" and not is_split and plots[0].is_added:
        draft.doubt("public_m")
        wholes = []
    if not wholes and "length_m" in draft.facts and not is_split and (plots or public):
        earlier = draft.facts["length_m"]
        draft.state(length_m=None, **({} if plots or "plot_m" in draft.facts else {"plot_m": earlier}))
    if wholes and not plots and not public and "plot_m" in draft.facts and "public_m" in draft.facts:
        draft.state(plot_m=None)
    if is_split and public and not wholes and not plots and "length_m" not in draft.facts and "plot_m" in draft.facts:
        draft.state(length_m=draft.facts["plot_m"], plot_m=None)
    for fact, parts in (
        ("length_m", wholes),
        ("plot_m", plots),
        ("public_m", [p for p in public if not p.is_part] or public),
    ):
        if parts:
            _set(draft, fact, parts)


def _without_repeats(own: list[Stretch]) -> list[Stretch]:
    """ "18 m auf dem Grundstück. Was kosten die 18 m?" names one length."""
    kept: list[Stretch] = []
    for each in own:
        twin = next((other for other in kept if other.metres == each.metres), None)
        says_nothing_new = twin and each.place in (None, twin.place) and each.paved in (None, twin.paved)
        if not says_nothing_new or (each.is_added and not each.is_dug):
            kept.append(each)
    return kept


def _plot_metres(draft: Draft) -> Decimal | None:
    facts = draft.facts
    if "plot_m" in facts or "length_m" not in facts:
        return facts.get("plot_m")
    return Decimal(facts["length_m"] - facts.get("public_m", 0))


def _read_surface(message: Message, draft: Draft, own: list[Stretch]) -> None:
    on_plot = [each for each in own if each.place != "public"]
    on_plot = [
        each for each in on_plot if not each.is_dug or not any(o.paved == each.paved and not o.is_dug for o in on_plot)
    ]
    paved, unpaved = [each for each in on_plot if each.paved], [each for each in on_plot if each.paved is False]
    bound = {cue for each in own for cue in each.cues}
    loose = [
        cue
        for cue in message.find("paved", "unpaved")
        if cue not in bound and not message.has("public", "later", segment=message.segment(cue))
    ]
    loosely_paved = [cue for cue in loose if surface(message, [cue])]
    plot = _plot_metres(draft)
    if paved:
        is_all = _total(paved) == plot
        draft.state(paved=is_all or None, paved_m=None if is_all else _total(paved))
    elif loosely_paved:
        segment = message.segment(loosely_paved[0])
        is_partial = message.has("some", "yard", segment=segment) and not message.has("sum", segment=segment)
        draft.state(paved=None, paved_m=None)
        if unpaved and plot and plot > _total(unpaved):
            draft.state(paved_m=plot - _total(unpaved))
        elif plot and message.has("half", segment=segment):
            draft.state(paved_m=plot / 2)
        elif unpaved or len(loose) > len(loosely_paved) or (is_partial and (message.has("some") or len(on_plot) > 1)):
            draft.doubt("paved_m")
        else:
            draft.state(paved=True)
    elif (unpaved and _total(unpaved) == plot) or (
        loose and not any(message.has(*("dig", "digs"), segment=message.segment(c)) for c in loose)
    ):
        draft.state(paved=False, paved_m=None)
    elif unpaved and plot and "paved" in draft.facts and draft.facts["paved"]:
        draft.state(paved=None, paved_m=plot - _total(unpaved))


def _read_digging(message: Message, draft: Draft, own: list[Stretch], works: list[Work]) -> None:
    by_customer = [work for work in works if work.by_customer]
    dug = [each for each in own if each.is_dug and each.place != "public"]
    plot = _plot_metres(draft)
    if dug:
        draft.state(own_digging=None, own_digging_paved_m=None)
        is_all = _total(dug) == plot and draft.service is Service.NEW_CONNECTION
        if is_all:
            draft.state(own_digging=True, own_digging_m=None)
        else:
            _set(draft, "own_digging_m", dug)
        is_rest_paved = plot is not None and _total(dug) + draft.facts.get("paved_m", 0) == plot and len(own) > len(dug)
        if (
            not is_all
            and "paved_m" in draft.facts
            and all(each.paved is not None or (each.place == "yard" and is_rest_paved) for each in dug)
        ):
            draft.state(own_digging_paved_m=_total(each for each in dug if each.paved))
    elif by_customer and "own_digging_m" not in draft.said:
        _read_extent(message, draft, own, message.segment(by_customer[0].cue))
    elif any(work.by_customer is False for work in works):
        draft.state(own_digging=False, own_digging_m=None, own_digging_paved_m=None)
    elif any(_leaves_doer_open(message, work) for work in works) and "own_digging_m" not in draft.said:
        draft.doubt("own_digging", {"own_digging": True}, {"own_digging": False})
    if draft.service is Service.DIGGING_CREDIT and "own_digging_m" not in draft.facts and plot is not None:
        draft.state(own_digging_m=plot, own_digging=None, length_m=None, plot_m=None)


def _read_extent(message: Message, draft: Draft, own: list[Stretch], segment: int) -> None:
    """The customer digs, and names no number: all of it, the lawn, or half."""
    draft.state(own_digging=None, own_digging_m=None, own_digging_paved_m=None)
    cues = message.find("paved", "unpaved", "yard", segment=segment)
    paved, plot, paved_m = surface(message, cues), _plot_metres(draft), draft.facts.get("paved_m")
    words = {message.word(cue.first) for cue in cues}
    same_name = [each for each in own if any(message.word(cue.first) in words for cue in each.cues)]
    if plot and message.has("half", segment=segment):
        draft.state(own_digging_m=plot / 2)
    elif message.has("some", "half", "rest", segment=segment):
        draft.doubt("own_digging_m")
    elif plot and paved_m and paved is not None:
        draft.state(own_digging_m=paved_m if paved else plot - paved_m, own_digging_paved_m=paved_m if paved else 0)
    elif same_name and _total(same_name) != plot:
        draft.state(own_digging_m=_total(same_name))
    else:
        draft.state(own_digging=True)


def _leaves_doer_open(message: Message, work: Work) -> bool:
    """Digging is spoken of, but not as part of the job ("mit Tiefbau") or as a place ("im selben Graben")."""
    if (message.is_denied(work.cue) and not message.before(work.cue, "without")) or message.after(
        work.cue, "not_a_route", reach=3
    ):
        return False
    is_incidental = message.before(work.cue, "adding", "inside", "together", "indefinite", reach=2) or message.after(
        work.cue, "adding"
    )
    is_shared = message.has("gas", "water", "telecom", "multi_utility", "together")
    return work.cue.concept == "digs" or not (is_incidental or is_shared)
