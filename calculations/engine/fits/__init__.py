"""Seat tolerances, interference, and the clearance that is left."""
