"""The local page. It reads a form, calls what the commands call, and shows the report's parts."""
