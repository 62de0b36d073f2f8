"""The section of each family. Sizes come from the row; the shares here are schematic."""
