"""Bending about the strong axis."""
