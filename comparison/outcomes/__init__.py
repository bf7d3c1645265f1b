"""What a rulebook decides for an event, and where two rulebooks decide differently."""
