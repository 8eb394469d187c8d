"""What a family of rules is written with."""
