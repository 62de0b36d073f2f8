"""Sections of bearings, to scale."""
