from django.db import models
from django.utils import timezone
from knox.models import AuthToken, AuthTokenManager


class Token(AuthToken):  # type: ignore[misc]
    """Knox keeps the hash and the expiry. One of its plain tokens has no name, and may write."""

    name: "models.CharField[str, str]" = models.CharField(max_length=60, blank=True)
    read_only: "models.BooleanField[bool, bool]" = models.BooleanField(default=False)

    objects = AuthTokenManager()

    class Meta:
        default_permissions = ()


class LoginAttempt(models.Model):
    """A recent one that failed. In the database, so that all servers count together."""

    name = models.CharField(max_length=64, db_index=True)
    address = models.CharField(max_length=64, db_index=True)
    time = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"Attempt at {self.time}"
