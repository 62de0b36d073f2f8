from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import Permission, User
from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError
from django.db import transaction
from knox.models import AuthToken

from config import setup_database


class Command(BaseCommand):
    help = "Make the user if needed, and print a new API token as the last line."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name")
        parser.add_argument("--staff", action="store_true", help="the user may edit the catalog")

    def handle(self, *args: Any, name: str, staff: bool, **options: Any) -> None:
        try:
            User._meta.get_field("username").clean(name, None)
        except ValidationError as problem:
            raise CommandError(f"Cannot use this name: {' '.join(problem.messages)}") from None
        setup_database.migrate()
        with transaction.atomic():
            user = User.objects.filter(username=name).first() or User.objects.create_user(name)
            if not user.is_active:
                raise CommandError(f"The user {name} is deactivated; a token would not work.")
            if staff:
                user.is_staff = True
                user.save()
                keeping = Permission.objects.filter(content_type__app_label="catalog")
                user.user_permissions.add(*keeping)
            _, token = AuthToken.objects.create(user)
        self.stdout.write(f"New token for {name}. It is stored hashed and shown only now:")
        self.stdout.write(token)
