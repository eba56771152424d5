"""HTML: the printable report, which a notebook and the local page show in part."""
