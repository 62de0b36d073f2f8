"""Who changed what in the catalog."""

from django.conf import settings
from django.db import models


class ChangeSet(models.Model):
    """What was saved together: one form, one request or one import."""

    class Source(models.TextChoices):
        ADMIN = "admin"
        API = "api", "API"
        IMPORT = "import"
        REVERT = "revert"

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    user_name = models.CharField(max_length=150, blank=True)  # outlives the user
    time = models.DateTimeField(db_index=True)
    source = models.CharField(max_length=10, choices=Source)
    note = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ("-id",)

    def __str__(self) -> str:
        return f"Change {self.id}"


class Change(models.Model):
    """`before` and `after` hold the columns that differ; null is an empty cell."""

    class Subject(models.TextChoices):
        BEARING = "bearing"
        ACCESSORY = "accessory"
        COMPANY = "company", "Company data"

    change_set = models.ForeignKey(ChangeSet, models.CASCADE, related_name="changes")
    subject = models.CharField(max_length=10, choices=Subject)
    part_id = models.CharField(max_length=1000, db_index=True)
    before = models.JSONField(null=True)  # null as a whole for a new part
    after = models.JSONField()

    class Meta:
        ordering = ("-id",)

    def __str__(self) -> str:
        return f"{self.get_subject_display()} {self.part_id}"
