"""Events files, as users bring them."""
