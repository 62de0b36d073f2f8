"""One bearing under many variations of its conditions, by the same `rate` as a single rating."""
