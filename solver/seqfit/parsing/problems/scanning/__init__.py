"""From text to the tokens that the grammar reads."""
