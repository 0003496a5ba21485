"""Items that speak of the same connection are read together, so that nothing counts twice and every limit is seen."""

from collections.abc import Sequence

from pydantic import ValidationError

from calculator.request import Item
from calculator.result import Missing
from calculator.vocabulary import Service


def read_together(items: Sequence[Item]) -> dict[int, Item] | Missing:
    """The items to price, by their position in the request."""
    priced = {position: _as_increase(item) for position, item in enumerate(items)}
    if len(priced) == 1:
        return priced
    if (connection := _only(Service.NEW_CONNECTION, priced)) is not None:
        for service in (Service.BKZ, Service.DIGGING_CREDIT, Service.WALL_OPENING_CREDIT):
            if (part := _only(service, priced)) is None:
                continue
            try:
                whole = _with_part(priced[connection], priced[part])
            except ValidationError:
                if service is Service.DIGGING_CREDIT:
                    return Missing(part, "own_digging_m")
                continue
            if whole:
                priced[connection] = whole
                del priced[part]
    work, increase = _only(Service.UPGRADE, priced), _only(Service.BKZ_INCREASE, priced)
    if work is not None and increase is not None:
        priced[work] = priced[work].model_copy(update={"size": priced[work].size or priced[increase].size})
        priced[increase] = priced[increase].model_copy(update={"line": priced[increase].line or priced[work].line})
    return priced


def _as_increase(item: Item) -> Item:
    if item.service is Service.BKZ and item.previous_size:
        return item.model_copy(update={"service": Service.BKZ_INCREASE})
    return item


def _only(service: Service, items: dict[int, Item]) -> int | None:
    positions = [position for position, item in items.items() if item.service is service]
    return positions[0] if len(positions) == 1 else None


def _with_part(connection: Item, part: Item) -> Item | None:
    """The connection with the part's facts; None where the two differ, and so are separate things."""
    facts = {name: getattr(part, name) for name in part.stated_facts()}
    if part.service is Service.WALL_OPENING_CREDIT:
        facts.setdefault("own_wall_opening", True)
    elif part.service is Service.DIGGING_CREDIT:
        facts.setdefault("own_digging", True)
    elif not (connection.size or part.size):
        return None
    differ = any(getattr(connection, name) not in (None, value) for name, value in facts.items())
    if differ or part.count not in (1, connection.count):
        return None
    return connection.model_copy(update=facts)
