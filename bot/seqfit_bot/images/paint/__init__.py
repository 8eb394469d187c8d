"""Shapes, letters and colours, and painting them into a PNG."""
