"""From the stations of an analysed frame to the rows of forces that are checked."""
