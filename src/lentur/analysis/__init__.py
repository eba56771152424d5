"""Statics and elastic buckling. Nothing here knows the design code."""
