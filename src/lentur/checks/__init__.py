"""The families of checks, and the one engine that runs them."""
