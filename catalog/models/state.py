import uuid

from django.db import models


class CatalogState(models.Model):
    """One row. A database trigger gives `revision` a new value with every change of the catalog."""

    revision = models.UUIDField(default=uuid.uuid4)
    company_revision = models.UUIDField(default=uuid.uuid4)  # likewise, for company data
    shipped_digest = models.CharField(max_length=64, blank=True)  # of the fixtures last loaded

    class Meta:
        default_permissions = ()
        constraints = (models.CheckConstraint(condition=models.Q(id=1), name="one_catalog_state"),)

    def __str__(self) -> str:
        return f"revision {self.revision}"
