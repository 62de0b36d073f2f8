"""Turns the engine's results into figures, formulas and sentences, for pages and API alike."""
