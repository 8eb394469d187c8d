"""Making, judging and explaining a puzzle. These run in a worker."""
