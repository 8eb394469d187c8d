"""One answer for each ask, with its working. An ask knows nothing of how its sequence was given."""
