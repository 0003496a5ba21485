"""The lengths of a cable: on the plot, in the street, and in all."""

from dataclasses import replace
from decimal import Decimal

from assistant.understanding.drafts import LENGTHS, Draft, nearest, taking
from assistant.understanding.facts.amendments import amend, amend_piece
from assistant.understanding.facts.own_work import Work
from assistant.understanding.facts.stretches import Stretch, state_metres, stretches, total
from assistant.understanding.facts.trench import read_digging, read_surface
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity
from calculator import Service


def read_lengths(message: Message, drafts: list[Draft], works: list[Work], asked: str | None) -> None:
    """`asked` is the fact that our last question was about."""
    lengths = [length for length in message.measured("m") if not _is_depth(message, length)]
    is_outdated = {length: len(lengths) > 1 and message.beside(length, "formerly") for length in lengths}
    withdrawn = [length for length in lengths if message.is_withdrawn(length) or is_outdated[length]]
    if len(lengths) == 2 and _is_step_to(message, *lengths):
        del lengths[0]
    shares: dict[Draft, list[Stretch]] = {draft: [] for draft in taking(drafts, "route", "length")}
    for stretch in stretches(message, [length for length in lengths if length not in withdrawn], works):
        is_of_route = stretch.place in ("plot", "yard", "public") or stretch.is_dug or stretch.paved is not None
        if draft := nearest(message, stretch.quantity, (is_of_route and taking(shares, "route")) or list(shares)):
            shares[draft].append(stretch)
    for draft, own in shares.items():
        own = _with_the_rest(message, draft, own)
        if any(_is_open_ended(message, stretch) for stretch in own) or _needs_arithmetic(message, own):
            draft.doubt("length_m")
        elif draft.takes("route"):
            if not amend_piece(message, draft, own):
                if not amend(message, draft, own, withdrawn, asked):
                    _read_route(draft, own)
                read_surface(message, draft, own)
            read_digging(message, draft, own, [w for w in works if _digger(message, w, drafts) is draft])
        elif len({stretch.metres for stretch in own}) > 1 or any(each.is_added for each in own[1:]):
            draft.doubt("length_m", *({"length_m": stretch.metres} for stretch in own))
        elif own and not amend(message, draft, own, withdrawn, asked):
            state_metres(draft, "length_m", own[:1])


def _is_step_to(message: Message, step: Quantity, result: Quantity) -> bool:
    """ "5 m weiter, also 33 m"."""
    is_step = message.change_by(step) != 0 or message.is_word(step.last + 1, "further")
    return is_step and message.word_before(result, "consequently", reach=2)


def _with_the_rest(message: Message, draft: Draft, own: list[Stretch]) -> list[Stretch]:
    """ "8 m graben wir, die übrigen 12 m Sie" are 20 m, whether or not the message says so."""
    dug = [each for each in own if each.is_dug]
    rests = [each for each in own if each not in dug and each.place != "public" and _is_left_over(message, each)]
    if not dug or len(rests) != 1 or (rest := rests[0]).paved:
        return own
    others, whole = [each for each in own if each is not rest], rest.metres + total(dug)
    if whole in (*(each.metres for each in others), *draft.known(*LENGTHS).values()):
        return others
    if draft.is_earlier or any(each.place != "public" for each in others if each not in dug):
        return own
    place = rest.place or dug[0].place
    head = replace(
        rest, quantity=replace(rest.quantity, value=whole), place=place and "plot", paved=None, is_added=False
    )
    return [head, *others]


def _is_left_over(message: Message, stretch: Stretch) -> bool:
    is_alone = len(message.measured("m", segment=message.segment(stretch.quantity))) == 1
    is_theirs = (
        is_alone and message.beside(stretch.quantity, "operator_side") and not message.beside(stretch.quantity, "cost")
    )
    return message.before(stretch.quantity, "rest") or message.word_before(stretch.quantity, "other") or is_theirs


def _needs_arithmetic(message: Message, own: list[Stretch]) -> bool:
    """ "Bis auf 6 m", "zweimal 8 m" and "je 12 m Pflaster und Rasen" state a length only by way of another."""
    has_pieces = message.has("half") or sum(map(message.has, ("plot", "yard", "public", "paved", "unpaved"))) > 1
    repeated = {each.last + 1 for each in message.quantities if each.unit in ("times", "other", "count")}
    return any(
        message.beside(length, "exception")
        or (length.first in repeated and message.word(length.first - 1).endswith("mal"))
        or (has_pieces and len(own) == 1 and message.word_before(length, "each"))
        for length in (stretch.quantity for stretch in own)
    )


def _is_depth(message: Message, length: Quantity) -> bool:
    return message.after(length, "not_a_route") or message.before(length, "not_a_route", reach=2)


def _digger(message: Message, work: Work, drafts: list[Draft]) -> Draft | None:
    return nearest(message, work.cue, taking(drafts, "digging", "earthworks")) if work.kind == "digging" else None


def _read_route(draft: Draft, own: list[Stretch]) -> None:
    """A head is a length that may hold others ("20 m auf dem Grundstück"); a piece is paved, dug or one yard."""
    own = _without_repeats(own)
    public = [each for each in own if each.place == "public"]
    rest = [each for each in own if each not in public]
    length = draft.facts.get("plot_m", draft.facts.get("length_m"))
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
    head = next(iter(plots + wholes), None)
    if head is None and summands and not (length is not None and _only_describes(summands, length)):
        plots = summands
    elif head and head.place != "whole" and (added := _added_to(head, summands)):
        plots, wholes = [head, *added], wholes if plots else []
    elif wholes and not plots and not public and draft.service is Service.NEW_CONNECTION:
        on_plot = [each for each in pieces if each.place in ("plot", "yard") and not each.is_dug]
        plots = on_plot if on_plot and all(each.place == "plot" or each.paved is None for each in on_plot) else []
    if plots or wholes:
        draft.is_summed = not wholes and {each.paved for each in plots} == {True, False}
    _assign(draft, wholes, plots, public)
    known = draft.known("length_m", "plot_m").values()
    if known and any(piece.metres > max(known) for piece in pieces if not piece.is_dug):
        # A piece that fits into nothing has been left out.
        draft.state(length_m=None)
        draft.doubt("plot_m")


def _only_describes(pieces: list[Stretch], length: Decimal) -> bool:
    """In a follow-up, "5 m sind gepflastert" is about the length that we have, if it fits into that."""
    piece, *others = pieces
    return not others and (piece.is_dug or (piece.paved is not None and piece.metres <= length))


def _added_to(head: Stretch, pieces: list[Stretch]) -> list[Stretch]:
    """ "10 m auf dem Grundstück und 5 m gepflasterte Einfahrt" are 15 m, unless the pieces make up the 10."""
    undug = [piece for piece in pieces if not piece.is_dug]
    is_further = bool(undug) and undug[0].is_added and undug[0].place == "yard" and total(undug) != head.metres
    return undug if is_further else []


def _assign(draft: Draft, wholes: list[Stretch], plots: list[Stretch], public: list[Stretch]) -> None:
    """A length with no place is the plot's beside street metres, and the whole where "davon" splits it."""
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
            state_metres(draft, fact, parts)


def _without_repeats(own: list[Stretch]) -> list[Stretch]:
    """ "18 m auf dem Grundstück. Was kosten die 18 m?" names one length."""
    kept: list[Stretch] = []
    for each in own:
        twin = next((other for other in kept if other.metres == each.metres), None)
        says_nothing_new = twin and each.place in (None, twin.place) and each.paved in (None, twin.paved)
        if not says_nothing_new or (each.is_added and not each.is_dug):
            kept.append(each)
    return kept


def _is_open_ended(message: Message, stretch: Stretch) -> bool:
    """ "mehr als 30 m" and "über 30 m", but not "über 30 m Rasen"."""
    is_over = message.word_before(stretch.quantity, "over") and stretch.paved is None and stretch.place != "yard"
    # "Ein Anschluss über 7 m" spans them. Only a round number is a bound.
    return (is_over and stretch.metres % 5 == 0) or message.before(stretch.quantity, "more_than")
