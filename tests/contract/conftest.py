"""schemathesis, calling the application in this process as an administrator.

`FUZZ_ROUNDS=20 FUZZ_SEED=1 ./run test tests/contract` searches longer, and elsewhere.
"""

import os
from functools import cache

import pytest
import schemathesis
from django.contrib.auth.models import User
from django.core import signals
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from config.models import Token
from tests.openapi import description

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", 1))
SEED = int(os.environ.get("FUZZ_SEED", 0))
CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_schema_conformance,
]


@cache
def api_schema():
    schema = schemathesis.openapi.from_dict(description())
    schema.app = get_wsgi_application()
    return schema


@pytest.fixture
def send(db):
    """Sends a case, and holds the answer against the schema."""
    token = Token.objects.create(User.objects.create_superuser("root"))[1]

    def call(case):
        response = case.call(headers={"Authorization": f"Token {token}"})
        case.validate_response(response, checks=CHECKS)
        assert response.status_code not in (401, 403, 429), response.text
        return response

    # As in Django's own client: closing the connection would end the test's transaction.
    ends = (signals.request_started, signals.request_finished)
    for signal in ends:
        signal.disconnect(close_old_connections)
    yield call
    for signal in ends:
        signal.connect(close_old_connections)
