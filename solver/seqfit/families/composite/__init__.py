"""Rules that are built from other rules."""
