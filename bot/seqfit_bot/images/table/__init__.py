"""Diagrams of terms and their differences."""
