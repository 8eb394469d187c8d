"""Graphs of the terms."""
