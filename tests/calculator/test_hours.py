from datetime import time

import pytest

from calculator.hours import WorkingHours

HOURS = WorkingHours(
    periods=[
        {"days": ["mon", "tue", "wed", "thu"], "start": "07:00", "end": "16:00"},
        {"days": ["fri"], "start": "07:00", "end": "12:00"},
    ]
)


@pytest.mark.parametrize(
    ("day", "moment", "is_outside"),
    [
        ("mon", time(6, 59), True),
        ("mon", time(7), False),
        ("thu", time(15, 59), False),
        ("thu", time(16), True),
        ("fri", time(11, 59), False),
        ("fri", time(12), True),
        ("sat", time(10), True),
        ("holiday", None, True),
        (None, time(10), False),
        (None, time(20), True),
    ],
)
def test_hours_run_from_their_start_up_to_their_end(day, moment, is_outside):
    assert HOURS.excludes(day, moment) is is_outside


@pytest.mark.parametrize(("day", "moment"), [("fri", None), (None, time(14)), (None, None)])
def test_it_is_unknown_where_the_part_left_out_decides(day, moment):
    assert HOURS.excludes(day, moment) is None
