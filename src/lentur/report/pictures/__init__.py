"""Results as PNG or SVG. Importing one of these modules loads matplotlib."""
