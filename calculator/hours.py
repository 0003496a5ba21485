"""An operator's regular working hours."""

from datetime import time

from pydantic import Field

from calculator.base import Record
from calculator.vocabulary import Day


class Period(Record):
    """From `start` up to, but not including, `end`."""

    days: tuple[Day, ...] = Field(min_length=1)
    start: time
    end: time


class WorkingHours(Record):
    periods: tuple[Period, ...] = Field(min_length=1)
    clause: str | None = Field(default=None, description="Left out where the sheet does not define its hours")

    def excludes(self, day: Day | None, moment: time | None) -> bool | None:
        """Whether that is outside the hours; None where the part that was not given decides."""
        periods = [period for period in self.periods if day is None or day in period.days]
        if moment is None:
            return None if periods else True
        covering = [period for period in periods if period.start <= moment < period.end]
        if not covering:
            return True
        working_days = {each for period in periods for each in period.days}
        covered_days = {each for period in covering for each in period.days}
        return False if day is not None or covered_days == working_days else None
