"""Studies in the database: starting one, working on it, and reading its results."""
