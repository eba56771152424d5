"""Shear of the web, with and without stiffeners."""
