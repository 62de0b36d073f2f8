"""Settings, URLs, and the commands that start Bearing Bench."""

__version__ = "0.1.0"
