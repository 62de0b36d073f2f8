"""The pages for saving a calculation, for its report, and for projects."""
