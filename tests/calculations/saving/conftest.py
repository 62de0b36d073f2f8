import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from rest_framework.test import APIClient

from tests.openapi import assert_described
from tests.saved_work import REQUESTS


class Person:
    """A signed-in user with one project. Answers are held against the schema."""

    def __init__(self, name):
        self.user, self.client = User.objects.create_user(name), APIClient()
        self.client.default_format = "json"
        self.client.force_authenticate(self.user)
        self.project = self.send("post", "projects/", {"name": f"{name}'s pump"}, 201)["id"]

    def send(self, method, route, body=None, status=200, **options):
        response = getattr(self.client, method)(f"/api/v1/{route}", body, **options)
        if status == 204:
            assert response.status_code == 204
            return None
        assert_described(response, status)
        return response.json()

    def get(self, route, status=200):
        return self.send("get", route, status=status)

    def save(self, kind="rating", request=None, name="Drive end", status=201):
        body = {"project": self.project, "name": name, "kind": kind}
        body["request"] = REQUESTS[kind] if request is None else request
        return self.send("post", "calculations/", body, status)

    def reopen(self, saved):
        return self.get(f"calculations/{saved['id']}/")

    def upload(self, route, content, status=201):
        body = {"file": SimpleUploadedFile("file.csv", content)}
        return self.send("post", route, body, status, format="multipart")

    def exported(self):
        return self.get(f"projects/{self.project}/export.json")


@pytest.fixture
def ada(db):
    return Person("ada")


@pytest.fixture
def bob(db):
    return Person("bob")
