"""The check of one beam."""
