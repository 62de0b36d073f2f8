from catalog.models.company import CompanyData
from catalog.models.history import Change, ChangeSet
from catalog.models.makers import Edition, Manufacturer, Series
from catalog.models.parts import Accessory, Bearing, Lubricant, Part
from catalog.models.state import CatalogState

__all__ = [
    "Accessory",
    "Bearing",
    "CatalogState",
    "Change",
    "ChangeSet",
    "CompanyData",
    "Edition",
    "Lubricant",
    "Manufacturer",
    "Part",
    "Series",
]
