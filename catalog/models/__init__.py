from catalog.models.makers import Edition, Manufacturer, Series
from catalog.models.parts import Accessory, Bearing, Part
from catalog.models.state import CatalogState

__all__ = ["Accessory", "Bearing", "CatalogState", "Edition", "Manufacturer", "Part", "Series"]
