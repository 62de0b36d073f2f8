"""What the company itself knows of a bearing. Anonymous visitors see none of it."""

from typing import Any

from django.core.validators import MinValueValidator, RegexValidator
from django.db import models
from django.db.models import Q

from catalog.identifiers import lookup_key
from catalog.models.parts import Bearing

COMPANY_FIELDS = ("part_number", "status", "price", "currency", "stock", "lead_time_days")


class CompanyData(models.Model):
    """In a table of its own: stock changes often, and must not make anyone reread the catalog."""

    class Status(models.TextChoices):
        PREFERRED = "preferred"
        ALLOWED = "allowed"
        BLOCKED = "blocked"

    bearing = models.OneToOneField(
        Bearing, models.CASCADE, primary_key=True, related_name="company"
    )
    part_number = models.CharField(max_length=60, blank=True)
    part_number_key = models.CharField(max_length=120, null=True, editable=False)  # noqa: DJ001
    status = models.CharField(max_length=10, choices=Status, default=Status.ALLOWED)
    price = models.DecimalField(
        max_digits=14, decimal_places=4, null=True, blank=True, validators=[MinValueValidator(0)]
    )
    currency = models.CharField(
        max_length=3,
        blank=True,
        validators=[RegexValidator("^[A-Z]{3}$", "Give an ISO 4217 code, like EUR.")],
    )
    stock = models.PositiveIntegerField(null=True, blank=True)
    lead_time_days = models.PositiveIntegerField("lead time [days]", null=True, blank=True)
    modified = models.DateTimeField(auto_now=True, db_index=True)

    class Meta:
        verbose_name_plural = "company data"
        constraints = (
            # Deferred, so that two bearings can swap their numbers in one change.
            models.UniqueConstraint(
                fields=["part_number_key"],
                name="part_number_once",
                deferrable=models.Deferrable.DEFERRED,
            ),
            models.CheckConstraint(
                condition=Q(price__isnull=True) | Q(price__gte=0) & ~Q(currency=""),
                name="price_has_currency",
                violation_error_message="A price needs its currency.",
            ),
        )

    def __str__(self) -> str:
        return self.part_number or self.bearing_id

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.set_key()
        super().save(*args, **kwargs)

    def set_key(self) -> None:
        self.part_number_key = lookup_key(self.part_number) or None
