"""What a reply is made of. Nothing here knows a chat platform."""
