"""Describe what is checked: sections, steel, loads and beams. Nothing here knows the code."""
