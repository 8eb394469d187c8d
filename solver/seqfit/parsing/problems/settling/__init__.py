"""From what the clauses say to one Problem."""
