"""Which clauses of two texts correspond, and how far each pair differs."""
