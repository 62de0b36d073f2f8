from catalog.admin import parts  # noqa: F401
