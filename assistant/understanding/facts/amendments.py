"""One length in a follow-up, with no word on what it is: "doch 18 m", "3 m mehr", or the reply to our question."""

from assistant.understanding.drafts import LENGTHS, Draft
from assistant.understanding.facts.stretches import Stretch
from assistant.understanding.message import Message
from assistant.understanding.quantities import Quantity

_PARTS = ("paved_m", "own_digging_m")


def amend(message: Message, draft: Draft, own: list[Stretch], withdrawn: list[Quantity], asked: str | None) -> bool:
    """Changes the length that is meant and takes it out of `own`. False if the message is not of this kind."""
    if len(own) != 1 or not draft.is_earlier:
        return False
    stretch, known = own[0], draft.known(*LENGTHS, *_PARTS)
    change = message.after(stretch.quantity, "more") - message.after(stretch.quantity, "less")
    is_restated = _is_plain(stretch) and stretch.metres in known.values() and message.has("dig", "digs")
    if not is_restated:
        meant = _meant(draft, stretch, withdrawn, asked, is_change=bool(change))
        if not meant:
            return False
        readings = [
            {fact: known.get(fact, 0) + change * stretch.metres if change else stretch.metres} for fact in meant
        ]
        if len(readings) == 1:
            draft.state(**readings[0])
        else:
            as_before = dict(draft.facts)
            draft.doubt(meant[0], *readings)
            draft.facts = as_before
    own.clear()
    return True


def _is_bare(stretch: Stretch) -> bool:
    return stretch.place is None and stretch.paved is None and not stretch.is_dug


def _is_plain(stretch: Stretch) -> bool:
    return _is_bare(stretch) and not stretch.is_part


def _meant(draft: Draft, stretch: Stretch, withdrawn: list[Quantity], asked: str | None, is_change: bool) -> list[str]:
    """The facts that the length may replace. More than one makes a question."""
    known = draft.known(*LENGTHS, *_PARTS)
    if asked == "own_digging_paved_m" or (asked in (*_PARTS, "public_m") and _is_plain(stretch)):
        return [asked]
    if _is_bare(stretch) and stretch.is_part:
        # "Wir schaffen nur 8 m davon."
        return ["own_digging_m"] if draft.known("own_digging", "own_digging_m") else ["own_digging_m", "public_m"]
    if _is_plain(stretch):
        replaced = [fact for fact, metres in known.items() if any(metres == old.value for old in withdrawn)]
        return replaced[:1] or [fact for fact in LENGTHS if fact in known and (fact != "public_m" or asked is None)]
    place = "public_m" if stretch.place == "public" else "plot_m" if "plot_m" in known else "length_m"
    return [place] if is_change and place in known else []
