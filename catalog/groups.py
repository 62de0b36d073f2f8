"""The two groups that every installation has."""

from typing import Any

from django.contrib.auth.models import Group, Permission, User
from django.db.models.signals import m2m_changed
from django.dispatch import receiver

ENGINEERS = "Engineers"
KEEPERS = "Catalog keepers"


def make_groups() -> None:
    """Engineers may view all of the catalog, keepers change it. Rights added by hand stay."""
    rights = Permission.objects.filter(content_type__app_label="catalog")
    for name, given in (
        (ENGINEERS, rights.filter(codename__startswith="view_")),
        (KEEPERS, rights),
    ):
        Group.objects.get_or_create(name=name)[0].permissions.add(*given)


@receiver(m2m_changed, sender=User.groups.through)
def _let_keepers_into_the_admin(action: str, instance: Any, pk_set: Any, **kwargs: Any) -> None:
    if action != "post_add":
        return
    if isinstance(instance, Group):
        if instance.name == KEEPERS:
            User.objects.filter(pk__in=pk_set).update(is_staff=True)
    elif Group.objects.filter(pk__in=pk_set, name=KEEPERS).exists():
        instance.is_staff = True
        instance.save(update_fields=["is_staff"])
