"""Turn a file into rows of text, headings and numbers."""
