"""Whether a quantity is a step from an earlier value, or a value in itself."""

from __future__ import annotations

from typing import TYPE_CHECKING

from assistant.understanding.quantities import Quantity

if TYPE_CHECKING:
    from assistant.understanding.message import Message


def change_by(message: Message, quantity: Quantity) -> int:
    """1 for "3 m mehr" and "um 3 m verlängern", -1 for "3 m weniger", and 0 for "auf 3 m kürzen"."""
    is_result = message.before(quantity, "to", "whole", reach=2)
    is_result |= message.word_before(quantity, "consequently", "until")
    if message.after(quantity, "less") or (message.beside(quantity, "shrinking") and not is_result):
        return -1
    is_growing = message.beside(quantity, "growing") and not is_result
    is_further = message.word_before(quantity, "yet_more") and not message.before(quantity, "only", reach=2)
    is_more = message.after(quantity, "more") or message.is_word(quantity.first + 1, "more")
    return int(is_growing or is_further or is_more or _is_added(message, quantity))


def _is_added(message: Message, quantity: Quantity) -> bool:
    if message.word_before(quantity, "within") and message.beside(quantity, "price_question"):
        return False  # In "Was kommt für 100 A dazu?" it is the price that grows.
    return any(
        message.distance(cue, quantity) <= 2 and not any(map(message.is_noun, message.between(cue, quantity)))
        for cue in message.find("increment", segment=message.segment(quantity))
    )
