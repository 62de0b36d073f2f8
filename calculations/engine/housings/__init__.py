"""Mounted units: a housing with its bearing and the small parts that go with them."""
