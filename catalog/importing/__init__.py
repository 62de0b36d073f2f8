"""Puts a CSV or XLSX sheet into the catalog, for the admin, the API and the command alike."""

from catalog.importing.outcome import Options, Outcome
from catalog.importing.run import import_sheet, may_import

__all__ = ["Options", "Outcome", "import_sheet", "may_import"]
