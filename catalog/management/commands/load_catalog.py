from typing import Any

from django.core.management.base import BaseCommand

from catalog.shipped import load_shipped_catalog


class Command(BaseCommand):
    help = "Load the shipped catalog. Rows that were edited here are kept."

    def handle(self, *args: Any, **options: Any) -> None:
        loaded = load_shipped_catalog()
        if loaded:
            self.stdout.write(
                f"Loaded the shipped catalog: {loaded.created:,} rows new, "
                f"{loaded.updated:,} updated, {loaded.kept:,} kept as edited here."
            )
        elif options["verbosity"] > 0:
            self.stdout.write("The shipped catalog is loaded already.")
