"""Sections: their sizes, their properties, their names and their catalogues."""
