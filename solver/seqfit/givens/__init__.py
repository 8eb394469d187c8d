"""From what a question states to the sequences that fit it."""
