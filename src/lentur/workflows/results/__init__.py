"""The plain data that several jobs return."""
