"""Families that take long to try, for terms that no plain rule explains."""
