"""The math club: puzzles, scores and server settings. Nothing here knows a chat platform."""
