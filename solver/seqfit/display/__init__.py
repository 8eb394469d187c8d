"""Numbers, formulas, sentences and diagrams, as text or as data."""
