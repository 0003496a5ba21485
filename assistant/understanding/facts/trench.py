"""How much of the way across the plot is paved, and how much the customer digs."""

from decimal import Decimal

from assistant.understanding.drafts import Draft
from assistant.understanding.facts.own_work import Work
from assistant.understanding.facts.stretches import Stretch, state_metres, surface, total
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from calculator import Service


def read_surface(message: Message, draft: Draft, own: list[Stretch]) -> None:
    undug = {each.paved for each in own if not each.is_dug}
    on_plot = [each for each in own if each.place != "public" and not (each.is_dug and each.paved in undug)]
    paved = total(each for each in on_plot if each.paved)
    unpaved = total(each for each in on_plot if each.paved is False)
    bound = {cue for each in own for cue in each.cues}
    loose = [
        cue
        for cue in message.find("paved", "unpaved")
        if cue not in bound and not message.beside(cue, "public", "later")
    ]
    plot = _plot_metres(draft)
    if paved:
        draft.state(paved=paved == plot or None, paved_m=None if paved == plot else paved)
    elif any(surface(message, [cue]) for cue in loose):
        _read_unmeasured_paving(message, draft, loose, unpaved, is_in_pieces=len(on_plot) > 1)
    elif (unpaved and unpaved == plot) or (loose and not any(message.beside(cue, "dig", "digs") for cue in loose)):
        draft.state(paved=False, paved_m=None)
    elif unpaved and plot and draft.facts.get("paved"):
        draft.state(paved=None, paved_m=plot - unpaved)
    elif any(each.paved is False and each.is_part and not each.is_dug for each in on_plot):
        draft.doubt("paved_m")


def _read_unmeasured_paving(
    message: Message, draft: Draft, cues: list[Cue], unpaved: Decimal, is_in_pieces: bool
) -> None:
    """Paving with no number: the rest, half, some, or all of the way."""
    paving = [cue for cue in cues if surface(message, [cue])]
    plot = _plot_metres(draft)
    is_partial = message.beside(paving[0], "some", "yard") and not message.beside(paving[0], "sum")
    draft.state(paved=None, paved_m=None)
    if unpaved and plot and plot > unpaved:
        draft.state(paved_m=plot - unpaved)
    elif plot and message.beside(paving[0], "half"):
        draft.state(paved_m=plot / 2)
    elif unpaved or paving != cues or (is_partial and (message.has("some") or is_in_pieces)):
        draft.doubt("paved_m")
    else:
        draft.state(paved=True)


def read_digging(message: Message, draft: Draft, own: list[Stretch], works: list[Work]) -> None:
    by_customer = [work for work in works if work.by_customer]
    dug = [each for each in own if each.is_dug and each.place != "public"]
    plot = _plot_metres(draft)
    if dug:
        draft.state(own_digging=None, own_digging_paved_m=None)
        is_all = total(dug) == plot and draft.service is Service.NEW_CONNECTION
        if is_all:
            draft.state(own_digging=True, own_digging_m=None)
        else:
            state_metres(draft, "own_digging_m", dug)
        is_rest_paved = plot is not None and total(dug) + draft.facts.get("paved_m", 0) == plot and len(own) > len(dug)
        if (
            not is_all
            and "paved_m" in draft.facts
            and all(each.paved is not None or (each.place == "yard" and is_rest_paved) for each in dug)
        ):
            draft.state(own_digging_paved_m=total(each for each in dug if each.paved))
    elif (
        by_customer
        and not message.has("public", "paved", "unpaved", "yard", "rest", "half")
        and any(work.by_customer is False for work in works)
    ):
        draft.doubt("own_digging", {"own_digging": True}, {"own_digging": False})
    elif by_customer and "own_digging_m" not in draft.said:
        _read_extent(message, draft, own, message.segment(by_customer[0].cue))
    elif any(
        work.by_customer is False or message.beside(work.cue, "settled") or message.before(work.cue, "no")
        for work in works
    ):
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
    elif same_name and total(same_name) != plot:
        draft.state(own_digging_m=total(same_name))
    else:
        draft.state(own_digging=True)


def _leaves_doer_open(message: Message, work: Work) -> bool:
    """Digging is spoken of, but not as part of the job ("mit Tiefbau") or as a place ("im selben Graben")."""
    is_denied = message.is_denied(work.cue) and not message.before(work.cue, "without")
    if is_denied or message.after(work.cue, "not_a_route", reach=3):
        return False
    is_incidental = message.before(work.cue, "adding", "inside", "together", "indefinite", reach=2)
    is_incidental |= message.after(work.cue, "adding")
    is_shared = message.has("gas", "water", "telecom", "multi_utility", "together")
    return work.cue.concept == "digs" or not (
        is_incidental
        or (is_shared and message.beside(work.cue, "gas", "water", "telecom", "multi_utility", "together"))
    )


def _plot_metres(draft: Draft) -> Decimal | None:
    facts = draft.facts
    if "plot_m" in facts or "length_m" not in facts:
        return facts.get("plot_m")
    return Decimal(facts["length_m"] - facts.get("public_m", 0))
