from typing import Any

from django.core.management.base import BaseCommand, CommandError

from calculations.validation.document import compare
from calculations.validation.examples import sections


class Command(BaseCommand):
    help = "Print each published example beside our figure, as Markdown. Fails beyond a tolerance."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        page, beyond = compare(sections())
        self.stdout.write(page, ending="")
        if beyond:
            raise CommandError(f"Beyond the tolerance: {'; '.join(beyond)}")
