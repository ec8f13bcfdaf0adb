"""Many matrices in a stream, each certified. Internal."""
