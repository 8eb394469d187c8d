"""Text with its formatting, options and stock phrases taken off."""
