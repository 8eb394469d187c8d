"""The commands that answer a question, for chat and terminal alike."""
