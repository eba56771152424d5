"""The public jobs. Each reads its inputs, runs the checks, and returns plain data."""
