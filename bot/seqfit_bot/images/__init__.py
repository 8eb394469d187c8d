"""Pictures. `picture` and `to_text` load no drawing library, so a text-only answer starts fast."""
