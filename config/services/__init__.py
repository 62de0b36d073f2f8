"""The processes that `serve` starts for itself. Nothing here needs Django to be set up."""


class StartError(Exception):
    """Something that the operator has to put right. Its text is one clear line."""
