"""The SQLite file and its records. All SQL is here."""
