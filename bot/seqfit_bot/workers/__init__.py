"""Warm processes that solve and draw off the event loop, under a time and a memory limit."""
