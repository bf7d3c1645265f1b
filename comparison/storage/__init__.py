"""Reading and writing users' files: encodings, TOML settings and atomic saves."""
