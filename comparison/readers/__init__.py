"""A user's file, read into the model."""
