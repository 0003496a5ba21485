"""A figure that the message itself calls into question: a mere bound, or one that no longer holds."""

from assistant.understanding.drafts import LENGTHS, Draft
from assistant.understanding.frames import frames
from assistant.understanding.lexicon import Cue
from assistant.understanding.message import Message
from assistant.understanding.quantities import SIZES, SPANS, Quantity
from calculator import Service

# Beside one of these, "stimmt nicht" is about that, and not about the figure.
_OTHER_MATTERS = (
    *("overhead", "underground", "roof_pole", "dig", "digs", "self", "own_work", "wall_opening", "paved", "unpaved"),
    *("gas", "water", "together", "meter", "box", "bkz", "debts", "price_question", "rule_question"),
)


def doubt_uncertain(message: Message, drafts: list[Draft]) -> None:
    for units, facts in ((("m",), LENGTHS), (SIZES, ("size",)), (SPANS, ("duration",))):
        figures = message.measured(*units)
        figures = [figure for figure in figures if not message.after(figure, "not_a_route")]
        if len({figure.value for figure in figures}) != 1 or not _is_uncertain(message, figures[0]):
            continue
        for draft in drafts:
            if stated := [fact for fact in draft.known(*facts) if fact in draft.said]:
                draft.state(**dict.fromkeys(stated))
                draft.doubt(stated[0])


def _is_uncertain(message: Message, figure: Quantity) -> bool:
    is_power_bound = figure.unit in ("kW", "kVA") and message.word_before(figure, "over") and figure.value % 5 == 0
    if message.before(figure, "more_than") or is_power_bound or _is_side_of_a_building(message, figure):
        return True
    if message.before(figure, "only", "correction", reach=2) or message.word_before(figure, "are"):
        return False  # It is the correction itself: "Es sind nur 12 m, ich habe mich vertan."
    # Of one's own figure, "genau weiß ich es nicht" only says that it is an estimate.
    remarks = message.find("void", "unknown") if message.beside(figure, "someone_else") else message.find("void")
    return any(cue.first > figure.last and _is_about(message, cue, figure) for cue in remarks)


def _is_side_of_a_building(message: Message, figure: Quantity) -> bool:
    """ "Das Haus wird 11 m lang"."""
    is_of_line = message.beside(figure, "connection", "wire", "dig", "house_end", "to", "from", *Service)
    is_long = message.is_word(figure.last + 1, "long")
    return is_long and message.before(figure, "other_thing", reach=3) and not is_of_line


def _is_about(message: Message, remark: Cue, figure: Quantity) -> bool:
    """Unless its part of the sentence names something else: "14 m, die Absicherung war geraten"."""
    segment = message.segment(remark)
    others = (*_OTHER_MATTERS, *frames().implies, *(() if figure.unit in SIZES else ("fuse", "demand")))
    if message.has_word("whether", segment=segment + 1):
        return False
    is_run_on = any(message.tokens[at].sentence == message.sentence(remark) for at in message.positions(segment - 1))
    near = ({segment - 1, segment} if is_run_on else {segment}) - {message.segment(figure)}
    return not any(
        message.has(*others, segment=each) or message.measured("m", "money", *SIZES, segment=each) for each in near
    )
