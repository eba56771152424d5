"""Schedules, with one member in each row."""
