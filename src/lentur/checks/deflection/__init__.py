"""Deflection under service loads."""
