"""The Celery application. Messages only wake workers: what is left to do is in the database."""

import os
import sys

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
# Another project's variables in the operator's shell would outrank our settings.
for _name in ("BROKER_URL", "BROKER_READ_URL", "BROKER_WRITE_URL", "RESULT_BACKEND"):
    os.environ.pop(f"CELERY_{_name}", None)

_search_path = sys.path.copy()
app = Celery("bearingbench", include=["calculations.tasks"])
sys.path[:] = _search_path  # Celery adds the current folder, which may be anyone's
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()
