"""A result worked again on traced inputs, and arranged as a written calculation."""
