"""The exact buckling load as a check, and a safe estimate of it."""
