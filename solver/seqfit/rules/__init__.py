"""Rules other than the polynomial: their families, the search through them and the ranking."""
