"""From a file to rows of text, headings and numbers."""
