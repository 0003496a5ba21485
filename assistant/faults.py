"""Logging an error without what somebody typed."""

import logging
import traceback

log = logging.getLogger(__name__)


def report(error: Exception) -> None:
    """Only its kind and place: its message may repeat a customer's words."""
    log.error("Failed with %s:\n%s", type(error).__name__, "".join(traceback.format_tb(error.__traceback__)))
