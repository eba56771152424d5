"""Many sections on many spans: rankings and safe loads."""
