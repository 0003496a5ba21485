"""What the assistant refuses to take. The ranges of quantities are in calculator/request.py."""

MAX_MESSAGE = 8_000
MAX_TURNS = 200
MAX_COMPARED = 20
# In one message: lengths and sizes, and words that name a service or an action.
MAX_MEASURES = 40
MAX_MENTIONS = 120
MAX_LINE = 250_000


class InputError(ValueError):
    """Input past a limit, or an unknown operator. The message is fit to show to the person."""
