"""A command and its text in, a reply out. Nothing here knows a chat platform."""
