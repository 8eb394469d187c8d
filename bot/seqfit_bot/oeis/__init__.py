"""Names from the OEIS, out of an index that the host chose to build."""
