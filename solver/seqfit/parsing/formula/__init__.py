"""Text to a formula tree."""
