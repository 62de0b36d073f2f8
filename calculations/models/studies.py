"""A study and its chunks. The database alone knows what is done; the broker only wakes workers."""

import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone


class Study(models.Model):
    class Status(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"
        CANCELLED = "cancelled"

    ACTIVE = (Status.QUEUED, Status.RUNNING)

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="studies")
    name = models.CharField(max_length=200)
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED, db_index=True)
    error = models.TextField(blank=True)
    # The validated request, with the rows of its bearings and its grease as they were then.
    inputs = models.JSONField()
    version = models.CharField(max_length=40)
    points = models.PositiveIntegerField()
    chunk_count = models.PositiveIntegerField()
    summary = models.JSONField(null=True)
    overview = models.BinaryField(null=True)  # a sweep's results, thinned for charts
    created = models.DateTimeField(default=timezone.now)
    started = models.DateTimeField(null=True)
    finished = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-created"]
        verbose_name_plural = "studies"

    def __str__(self) -> str:
        return self.name

    @property
    def is_active(self) -> bool:
        return self.status in self.ACTIVE

    @property
    def progress(self) -> float:
        if self.status == self.Status.DONE:
            return 1.0
        if self.status != self.Status.RUNNING:
            return 0.0
        # The summary is the last piece of work.
        return self.chunks.filter(is_done=True).count() / (self.chunk_count + 1)

    def seconds_left(self, progress: float) -> float | None:
        if self.status != self.Status.RUNNING or not progress or self.started is None:
            return None
        return (timezone.now() - self.started).total_seconds() * (1 - progress) / progress


class Chunk(models.Model):
    """Some consecutive points of one bearing."""

    study = models.ForeignKey(Study, models.CASCADE, related_name="chunks", db_index=False)
    number = models.PositiveIntegerField()
    bearing = models.PositiveSmallIntegerField()
    start = models.PositiveIntegerField()
    stop = models.PositiveIntegerField()
    attempts = models.PositiveSmallIntegerField(default=0)
    is_done = models.BooleanField(default=False)
    results = models.BinaryField(null=True)
    reasons = models.JSONField(default=list)  # what the bits of a point's `reasons` stand for

    class Meta:
        constraints = [models.UniqueConstraint(fields=["study", "number"], name="chunk_once")]
        indexes = [
            models.Index(
                fields=["attempts", "number"], condition=models.Q(is_done=False), name="chunk_to_do"
            )
        ]

    def __str__(self) -> str:
        return f"Chunk {self.number}"
