import uuid

import django.core.validators
import django.db.models.constraints
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

MOVE_COMPANY_REVISION = [
    """
    CREATE FUNCTION catalog_move_company_revision() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
        UPDATE catalog_catalogstate SET company_revision = gen_random_uuid();
        RETURN NULL;
    END $$
    """,
    "CREATE TRIGGER move_revision AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON "
    "catalog_companydata FOR EACH STATEMENT EXECUTE FUNCTION catalog_move_company_revision()",
]


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0002_revision_triggers"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Lubricant",
            fields=[],
            options={
                "proxy": True,
                "indexes": [],
                "constraints": [],
            },
            bases=("catalog.accessory",),
        ),
        migrations.AddField(
            model_name="bearing",
            name="retired",
            field=models.BooleanField(
                default=False, help_text="It can be rated, but is not offered."
            ),
        ),
        migrations.AddField(
            model_name="bearing",
            name="successor",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="catalog.bearing",
            ),
        ),
        migrations.AddField(
            model_name="catalogstate",
            name="company_revision",
            field=models.UUIDField(default=uuid.uuid4),
        ),
        migrations.CreateModel(
            name="ChangeSet",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("user_name", models.CharField(blank=True, max_length=150)),
                ("time", models.DateTimeField(db_index=True)),
                (
                    "source",
                    models.CharField(
                        choices=[
                            ("admin", "Admin"),
                            ("api", "API"),
                            ("import", "Import"),
                            ("revert", "Revert"),
                        ],
                        max_length=10,
                    ),
                ),
                ("note", models.CharField(blank=True, max_length=200)),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ("-id",),
            },
        ),
        migrations.CreateModel(
            name="Change",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "subject",
                    models.CharField(
                        choices=[
                            ("bearing", "Bearing"),
                            ("accessory", "Accessory"),
                            ("company", "Company data"),
                        ],
                        max_length=10,
                    ),
                ),
                ("part_id", models.CharField(db_index=True, max_length=1000)),
                ("before", models.JSONField(null=True)),
                ("after", models.JSONField()),
                (
                    "change_set",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="changes",
                        to="catalog.changeset",
                    ),
                ),
            ],
            options={
                "ordering": ("-id",),
            },
        ),
        migrations.CreateModel(
            name="CompanyData",
            fields=[
                (
                    "bearing",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="company",
                        serialize=False,
                        to="catalog.bearing",
                    ),
                ),
                ("part_number", models.CharField(blank=True, max_length=60)),
                ("part_number_key", models.CharField(editable=False, max_length=120, null=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("preferred", "Preferred"),
                            ("allowed", "Allowed"),
                            ("blocked", "Blocked"),
                        ],
                        default="allowed",
                        max_length=10,
                    ),
                ),
                (
                    "price",
                    models.DecimalField(
                        blank=True,
                        decimal_places=4,
                        max_digits=14,
                        null=True,
                        validators=[django.core.validators.MinValueValidator(0)],
                    ),
                ),
                (
                    "currency",
                    models.CharField(
                        blank=True,
                        max_length=3,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Z]{3}$", "Give an ISO 4217 code, like EUR."
                            )
                        ],
                    ),
                ),
                ("stock", models.PositiveIntegerField(blank=True, null=True)),
                (
                    "lead_time_days",
                    models.PositiveIntegerField(
                        blank=True, null=True, verbose_name="lead time [days]"
                    ),
                ),
                ("modified", models.DateTimeField(auto_now=True, db_index=True)),
            ],
            options={
                "verbose_name_plural": "company data",
                "constraints": [
                    models.UniqueConstraint(
                        deferrable=django.db.models.constraints.Deferrable["DEFERRED"],
                        fields=("part_number_key",),
                        name="part_number_once",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            ("price__isnull", True),
                            models.Q(("price__gte", 0), models.Q(("currency", ""), _negated=True)),
                            _connector="OR",
                        ),
                        name="price_has_currency",
                        violation_error_message="A price needs its currency.",
                    ),
                ],
            },
        ),
        migrations.RunSQL(
            [*MOVE_COMPANY_REVISION], "DROP FUNCTION catalog_move_company_revision CASCADE"
        ),
    ]
