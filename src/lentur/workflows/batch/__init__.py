"""The check of a whole building."""
