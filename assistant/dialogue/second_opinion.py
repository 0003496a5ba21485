"""The examples' opinion on the service that the vocabulary found."""

from assistant.dialogue.gathering import Gathered
from assistant.understanding.classifier import Verdict
from assistant.understanding.drafts import Doubt, Draft
from assistant.understanding.frames import frames
from assistant.understanding.message import Message
from calculator import Service

# Another service must be this probable, and this many times as probable as the one found.
_LIKELY, _OUTWEIGHS = 0.5, 3


def cross_check(message: Message, verdict: Verdict, gathered: Gathered) -> None:
    """Where the examples clearly speak for another service, the person decides."""
    if len(gathered.drafts) != 1 or (draft := gathered.drafts[0]).is_earlier or draft.doubts:
        return
    other, share = verdict.services[0]
    is_clear = share > max(_LIKELY, _OUTWEIGHS * dict(verdict.services)[draft.service])
    if is_clear and other not in gathered.left_out and not _are_misled(message, draft, other):
        draft.doubts.append(Doubt(about="service", services=(other, draft.service)))


def _are_misled(message: Message, draft: Draft, other: Service) -> bool:
    """The examples see words, but not that one is denied, names only the place, or belongs to a quantity."""
    if draft.service in frames().services[other].close_to:
        return True
    if any(map(message.is_denied, message.find("box", "meter", "fuse"))):
        return True
    match other:
        case Service.BOX_REPLACEMENT | Service.BOX_RELOCATION:
            return all(message.before(box, "inside", reach=2) for box in message.find("box"))
        case Service.NEW_CONNECTION:
            return bool(message.measured("m")) and not draft.is_implied
        case Service.FUSE_REPLACEMENT:
            return draft.service is Service.BKZ and not draft.is_implied
        case Service.SITE_SUPPLY:
            return draft.service is Service.REMOVAL and message.has("included")
    return False
