"""Read schedules, which have one member in each row."""
