import uuid

import django.db.models.deletion
from django.db import migrations, models

import catalog.columns


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="CatalogState",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("revision", models.UUIDField(default=uuid.uuid4)),
                ("shipped_digest", models.CharField(blank=True, max_length=64)),
            ],
            options={
                "default_permissions": (),
                "constraints": [
                    models.CheckConstraint(condition=models.Q(("id", 1)), name="one_catalog_state")
                ],
            },
        ),
        migrations.CreateModel(
            name="Manufacturer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60, unique=True)),
                ("key", models.CharField(editable=False, max_length=120, unique=True)),
            ],
            options={
                "ordering": ("name",),
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("key", ""), _negated=True), name="manufacturer_has_name"
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="Edition",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "source",
                    models.SlugField(
                        help_text="Short name, as in the column “source”.", unique=True
                    ),
                ),
                ("title", models.CharField(max_length=200)),
                ("year", models.PositiveSmallIntegerField(blank=True, null=True)),
                (
                    "note",
                    models.TextField(
                        blank=True, help_text="Shown with every bearing of this edition."
                    ),
                ),
                (
                    "manufacturer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="editions",
                        to="catalog.manufacturer",
                    ),
                ),
            ],
            options={
                "ordering": ("source",),
            },
        ),
        migrations.CreateModel(
            name="Series",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60)),
                (
                    "manufacturer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="series",
                        to="catalog.manufacturer",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "series",
                "ordering": ("manufacturer__name", "name"),
            },
        ),
        migrations.CreateModel(
            name="Bearing",
            fields=[
                (
                    "id",
                    models.CharField(
                        editable=False, max_length=1000, primary_key=True, serialize=False
                    ),
                ),
                ("designation", models.CharField(max_length=60)),
                ("key", models.CharField(db_index=True, editable=False, max_length=120)),
                ("bore_mm", models.FloatField(blank=True, null=True)),
                ("outer_diameter_mm", models.FloatField(blank=True, null=True)),
                ("width_mm", models.FloatField(blank=True, null=True)),
                ("mass_kg", models.FloatField(blank=True, null=True)),
                ("attributes", models.JSONField(default=dict, editable=False)),
                ("shipped_digest", models.CharField(blank=True, editable=False, max_length=32)),
                ("modified", models.DateTimeField(auto_now=True, db_index=True)),
                (
                    "family",
                    models.CharField(
                        choices=catalog.columns.family_choices, db_index=True, max_length=40
                    ),
                ),
                ("inner_raceway_mm", models.FloatField(blank=True, null=True)),
                ("stud_mm", models.FloatField(blank=True, null=True)),
                ("envelope_diameter_mm", models.FloatField(blank=True, null=True)),
                ("dynamic_radial_N", models.FloatField(blank=True, null=True)),
                ("static_radial_N", models.FloatField(blank=True, null=True)),
                ("dynamic_axial_N", models.FloatField(blank=True, null=True)),
                ("static_axial_N", models.FloatField(blank=True, null=True)),
                ("speed_limit_rpm", models.FloatField(blank=True, null=True)),
                ("seal", models.CharField(blank=True, max_length=20)),
                (
                    "edition",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        to="catalog.edition",
                    ),
                ),
                (
                    "manufacturer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, to="catalog.manufacturer"
                    ),
                ),
                (
                    "series",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        to="catalog.series",
                    ),
                ),
            ],
            options={
                "ordering": ("id",),
            },
        ),
        migrations.CreateModel(
            name="Accessory",
            fields=[
                (
                    "id",
                    models.CharField(
                        editable=False, max_length=1000, primary_key=True, serialize=False
                    ),
                ),
                ("designation", models.CharField(max_length=60)),
                ("key", models.CharField(db_index=True, editable=False, max_length=120)),
                ("bore_mm", models.FloatField(blank=True, null=True)),
                ("outer_diameter_mm", models.FloatField(blank=True, null=True)),
                ("width_mm", models.FloatField(blank=True, null=True)),
                ("mass_kg", models.FloatField(blank=True, null=True)),
                ("attributes", models.JSONField(default=dict, editable=False)),
                ("shipped_digest", models.CharField(blank=True, editable=False, max_length=32)),
                ("modified", models.DateTimeField(auto_now=True, db_index=True)),
                (
                    "kind",
                    models.CharField(
                        choices=catalog.columns.kind_choices, db_index=True, max_length=40
                    ),
                ),
                (
                    "edition",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        to="catalog.edition",
                    ),
                ),
                (
                    "manufacturer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, to="catalog.manufacturer"
                    ),
                ),
                (
                    "series",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        to="catalog.series",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "accessories",
                "ordering": ("id",),
            },
        ),
        migrations.AddConstraint(
            model_name="series",
            constraint=models.UniqueConstraint(
                fields=("manufacturer", "name"), name="series_once_per_maker"
            ),
        ),
        migrations.AddIndex(
            model_name="bearing",
            index=models.Index(
                fields=["bore_mm", "outer_diameter_mm", "width_mm"],
                name="catalog_bea_bore_mm_c5c549_idx",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.UniqueConstraint(
                fields=("manufacturer", "key"), name="bearing_once_per_maker"
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(("key", ""), _negated=True), name="bearing_has_designation"
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(("bore_mm__lt", models.F("outer_diameter_mm"))),
                name="bearing_bore_below_outside",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(("bore_mm__gt", 0), ("bore_mm__lt", 1000000000000.0)),
                name="bearing_bore_mm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("outer_diameter_mm__gt", 0), ("outer_diameter_mm__lt", 1000000000000.0)
                ),
                name="bearing_outer_diameter_mm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(("width_mm__gt", 0), ("width_mm__lt", 1000000000000.0)),
                name="bearing_width_mm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(("mass_kg__gt", 0), ("mass_kg__lt", 1000000000000.0)),
                name="bearing_mass_kg_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("inner_raceway_mm__gt", 0), ("inner_raceway_mm__lt", 1000000000000.0)
                ),
                name="bearing_inner_raceway_mm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(("stud_mm__gt", 0), ("stud_mm__lt", 1000000000000.0)),
                name="bearing_stud_mm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("envelope_diameter_mm__gt", 0), ("envelope_diameter_mm__lt", 1000000000000.0)
                ),
                name="bearing_envelope_diameter_mm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("dynamic_radial_N__gt", 0), ("dynamic_radial_N__lt", 1000000000000.0)
                ),
                name="bearing_dynamic_radial_N_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("static_radial_N__gt", 0), ("static_radial_N__lt", 1000000000000.0)
                ),
                name="bearing_static_radial_N_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("speed_limit_rpm__gt", 0), ("speed_limit_rpm__lt", 1000000000000.0)
                ),
                name="bearing_speed_limit_rpm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("dynamic_axial_N__gt", 0), ("dynamic_axial_N__lt", 1000000000000.0)
                ),
                name="bearing_dynamic_axial_N_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("static_axial_N__gt", 0), ("static_axial_N__lt", 1000000000000.0)
                ),
                name="bearing_static_axial_N_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(("family", ""), _negated=True), name="bearing_has_family"
            ),
        ),
        migrations.AddConstraint(
            model_name="bearing",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("seal__in", ("", "open", "shield_one", "shield_both", "seal_one", "seal_both"))
                ),
                name="bearing_seal_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.UniqueConstraint(
                fields=("manufacturer", "key"), name="accessory_once_per_maker"
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("key", ""), _negated=True), name="accessory_has_designation"
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("bore_mm__lt", models.F("outer_diameter_mm"))),
                name="accessory_bore_below_outside",
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("bore_mm__gt", 0), ("bore_mm__lt", 1000000000000.0)),
                name="accessory_bore_mm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("outer_diameter_mm__gt", 0), ("outer_diameter_mm__lt", 1000000000000.0)
                ),
                name="accessory_outer_diameter_mm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("width_mm__gt", 0), ("width_mm__lt", 1000000000000.0)),
                name="accessory_width_mm_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("mass_kg__gt", 0), ("mass_kg__lt", 1000000000000.0)),
                name="accessory_mass_kg_positive",
            ),
        ),
        migrations.AddConstraint(
            model_name="accessory",
            constraint=models.CheckConstraint(
                condition=models.Q(("kind", ""), _negated=True), name="accessory_has_kind"
            ),
        ),
    ]
