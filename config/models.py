from django.db import models
from knox.models import AuthToken, AuthTokenManager


class Token(AuthToken):  # type: ignore[misc]
    """Knox keeps the hash and the expiry. One of its plain tokens has no name, and may write."""

    name: "models.CharField[str, str]" = models.CharField(max_length=60, blank=True)
    read_only: "models.BooleanField[bool, bool]" = models.BooleanField(default=False)

    objects = AuthTokenManager()

    class Meta:
        default_permissions = ()
