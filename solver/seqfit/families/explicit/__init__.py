"""Rules that give a term from its index."""
