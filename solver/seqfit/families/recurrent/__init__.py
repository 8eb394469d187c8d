"""Rules that give a term from the terms before it."""
