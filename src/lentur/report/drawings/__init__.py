"""Sketches and diagrams as inline SVG, quick enough to redraw at every keystroke."""
