"""The web and the flanges under concentrated forces."""
