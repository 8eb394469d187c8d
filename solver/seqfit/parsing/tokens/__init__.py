"""Clean text to tokens."""
