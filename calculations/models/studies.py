"""A study and its chunks. The database alone knows what is done; the broker only wakes workers."""

import uuid
from typing import Any, LiteralString

import psycopg
from django.conf import settings
from django.db import connection, models
from django.utils import timezone
from psycopg.types.json import Jsonb

from calculations.models.figures import FiguresDecoder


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
    inputs = models.JSONField(decoder=FiguresDecoder)
    version = models.CharField(max_length=40)
    points = models.PositiveIntegerField()
    chunk_count = models.PositiveIntegerField()
    summary = models.JSONField(null=True, decoder=FiguresDecoder)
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

    def store(self, results: bytes, reasons: list[str]) -> None:
        query = (
            "UPDATE calculations_chunk SET is_done = true, results = %b, reasons = %s WHERE id = %s"
        )
        _in_binary(query, [results, Jsonb(reasons), self.id])

    def stored(self) -> bytes:
        row = _in_binary(
            "SELECT results FROM calculations_chunk WHERE id = %s", [self.id]
        ).fetchone()
        if row is None:
            raise Chunk.DoesNotExist
        return bytes(row[0])


def _in_binary(query: LiteralString, values: list[Any]) -> psycopg.Cursor[Any]:
    """Django would send results as hexadecimal text, which takes longer than calculating them."""
    connection.ensure_connection()
    with connection.wrap_database_errors:
        return psycopg.Cursor(connection.connection).execute(query, values, binary=True)
