"""The real settings, but with no data folder; conftest.py provides the database."""

import os

os.environ.setdefault("BEARINGBENCH_SECRET_KEY", "for-tests-only")

import config.celery  # noqa: F401
from config.settings import *  # noqa: F403

REQUIRE_LOGIN = False
REQUESTS_PER_MINUTE = 0
CELERY_BROKER_URL = "memory://"
del STATIC_ROOT  # noqa: F821
STORAGES = {"staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
