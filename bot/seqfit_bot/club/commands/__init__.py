"""The club's commands, one to a file, and listed in registry.py."""
