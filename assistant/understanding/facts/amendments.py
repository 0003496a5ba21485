"""One length in a follow-up, with no word on what it is: "doch 18 m", "3 m mehr", or the reply to our question."""

from decimal import Decimal

from assistant.understanding.drafts import LENGTHS, Draft
from assistant.understanding.facts.stretches import Stretch
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity

_NOTE = 5
_PARTS = ("paved_m", "own_digging_m")


def amend(message: Message, draft: Draft, own: list[Stretch], withdrawn: list[Quantity], asked: str | None) -> bool:
    """Changes the length that is meant and takes it out of `own`. False if the message is not of this kind."""
    if len(own) != 1 or not draft.is_earlier:
        return False
    stretch, known = own[0], draft.known(*LENGTHS, *_PARTS)
    change = message.change_by(stretch.quantity)
    is_restated = _is_plain(stretch) and stretch.metres in known.values() and message.has("dig", "digs")
    if stretch.metres < 0 and message.word_before(stretch.quantity, "minus"):
        change = 1
    if not is_restated:
        meant = _meant(message, draft, stretch, withdrawn, asked)
        if not meant:
            return False
        readings = [
            {fact: known.get(fact, 0) + change * stretch.metres if change else stretch.metres} for fact in meant
        ]
        if len(meant) == 1 and not (change or withdrawn) and _may_be_a_step(message, stretch, known.get(meant[0])):
            readings += [{meant[0]: known[meant[0]] + step} for step in (stretch.metres, -stretch.metres)]
        if len(readings) == 1:
            draft.state(**readings[0])
        else:
            as_before = dict(draft.facts)
            draft.doubt(meant[0], *readings)
            draft.facts = as_before
    own.clear()
    return True


def amend_piece(message: Message, draft: Draft, own: list[Stretch]) -> bool:
    """Changes the paved or the unpaved metres, and with them their sum. False if the message is not of this kind.

    As in "dazu kommen 3 m Pflaster", or "der Rasen hat 14 m" after "6 m Pflaster und 9 m Rasen".
    """
    fact = "plot_m" if "plot_m" in draft.facts else "length_m"
    if (
        len(draft.known("plot_m", "length_m")) != 1
        or not draft.is_earlier
        or len(own) != 1
        or (piece := own[0]).paved is None
    ):
        return False
    if piece.is_dug or piece.place == "public" or piece.quantity.alternative is not None:
        return False
    change = message.change_by(piece.quantity)
    if not (change or (draft.is_summed and not piece.is_part)):
        return False
    plot = draft.facts[fact]
    paved = draft.facts.get("paved_m", plot if draft.facts.get("paved") else 0)
    pieces = {True: paved, False: plot - paved}
    pieces[piece.paved] = pieces[piece.paved] + change * piece.metres if change else piece.metres
    draft.state(**{fact: sum(pieces.values())}, paved_m=pieces[True], paved=None)
    return True


def _may_be_a_step(message: Message, stretch: Stretch, before: Decimal | None) -> bool:
    """A much shorter length in a sentence that does not call it the new one. We may have missed a word for "more"."""
    is_called_new = message.has("correction", "only")
    is_called_new |= message.word_before(stretch.quantity, "with", "onto", "within", "is_now")
    is_short = before is not None and 0 < 2 * stretch.metres < before
    is_by = message.word_before(stretch.quantity, "by_how_much")
    return is_short and _is_plain(stretch) and (is_by or (len(message.tokens) > _NOTE and not is_called_new))


def _speaks_of_street(message: Message, stretch: Stretch) -> bool:
    """ "Ich habe die Straße vergessen, da kommen 9 m dazu"."""
    streets = [cue for cue in message.affirmed("public") if cue.first < stretch.quantity.first]
    return bool(streets) and not message.has("plot", "yard", "house_end", "other_thing")


def _is_bare(stretch: Stretch) -> bool:
    return stretch.place is None and stretch.paved is None and not stretch.is_dug


def _is_plain(stretch: Stretch) -> bool:
    return _is_bare(stretch) and not stretch.is_part


def _meant(message: Message, draft: Draft, stretch: Stretch, withdrawn: list[Quantity], asked: str | None) -> list[str]:
    """The facts that the length may replace. More than one makes a question."""
    known, change = draft.known(*LENGTHS, *_PARTS), message.change_by(stretch.quantity)
    if asked == "own_digging_paved_m" or (asked in (*_PARTS, "public_m") and _is_plain(stretch)):
        return [asked]
    if _is_bare(stretch) and stretch.is_part:
        # "Wir schaffen nur 8 m davon."
        return ["own_digging_m"] if draft.known("own_digging", "own_digging_m") else ["own_digging_m", "public_m"]
    if _is_plain(stretch):
        replaced = [fact for fact, metres in known.items() if any(metres == old.value for old in withdrawn)]
        lengths = [fact for fact in LENGTHS if fact in known and (fact != "public_m" or asked is None)]
        was_of_street = draft.said_last == {"public_m"} and "public_m" in known
        if was_of_street or (change > 0 and "length_m" not in known and _speaks_of_street(message, stretch)):
            lengths = ["public_m"]
        # Right after "10 m graben wir selbst", "doch 22 m" may mend that.
        parts = [fact for fact in _PARTS if fact in known and fact in draft.said_last and asked is None]
        is_of_digging = draft.facts.get("own_digging") and message.beside(stretch.quantity, "dig", "credit", "own_work")
        if is_of_digging and lengths and not change and stretch.metres < known[lengths[0]]:
            return [lengths[0], "own_digging_m"]
        return replaced[:1] or lengths + (parts if draft.said_last.isdisjoint(LENGTHS) else [])
    if stretch.is_dug:
        if change > 0 and draft.facts.get("own_digging"):
            # "5 m mehr, die graben wir auch."
            return [fact for fact in LENGTHS if fact in known][:1]
        return ["own_digging_m"] if change and "own_digging_m" in known else []
    if stretch.place == "whole" and not change and asked is None and known.keys() & set(LENGTHS) == {"plot_m"}:
        return ["plot_m", "length_m"]
    place = "public_m" if stretch.place == "public" else "plot_m" if "plot_m" in known else "length_m"
    return [place] if change and place in known else []
