"""The sizes, properties, names and catalogues of sections."""
