"""One family of rules a file. `catalogue` says where each is tried."""
