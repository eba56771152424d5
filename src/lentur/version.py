"""The version, read by the build and printed on every sheet."""

__version__ = "0.2.0"
