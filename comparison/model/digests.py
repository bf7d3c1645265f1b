"""Short hashes, by which a record tells whether what it was made for has changed."""

from hashlib import sha256


def digest(content: str | bytes, length: int = 64) -> str:
    """The first hexadecimal digits of the SHA-256 hash."""
    return sha256(content.encode() if isinstance(content, str) else content).hexdigest()[:length]
