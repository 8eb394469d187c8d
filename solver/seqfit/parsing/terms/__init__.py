"""Tokens to the terms of a list, with their indices."""
