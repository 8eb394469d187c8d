"""Pictures. `sheet` and `text` load no drawing library, so a text-only answer starts fast."""
