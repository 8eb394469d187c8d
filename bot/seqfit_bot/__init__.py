"""The Discord bot, plugin and terminal command."""
