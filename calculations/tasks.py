"""What Celery's workers do."""

import logging
import time

from celery import shared_task
from django.db import DatabaseError
from kombu.exceptions import OperationalError

from calculations.studies import work

# Short, so that a worker that is asked to stop does so soon.
TURN_S = 2.0
MOST_WAKE_UPS = 16

logger = logging.getLogger(__name__)


@shared_task(name="work_on_studies", ignore_result=True)
def work_on_studies() -> None:
    deadline = time.monotonic() + TURN_S
    try:
        while work.do_next():
            if time.monotonic() > deadline:
                wake_workers(1)
                return
    except DatabaseError as problem:  # nothing is lost, and the schedule calls again
        logger.warning("The database is out of reach: %s", problem)


def wake_workers(count: int) -> None:
    """With the broker down, the workers' own schedule finds the work later."""
    try:
        for _ in range(min(count, MOST_WAKE_UPS)):
            work_on_studies.apply_async(retry=False, expires=60)
    except (OperationalError, OSError) as problem:
        logger.warning("The broker is out of reach: %s", problem)
