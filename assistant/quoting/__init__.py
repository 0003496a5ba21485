"""From a typed request to an answer with quotes."""
