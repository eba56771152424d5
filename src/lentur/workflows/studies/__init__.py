"""The two parameter studies."""
