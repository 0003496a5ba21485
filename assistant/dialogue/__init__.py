"""One turn of a conversation: what is meant, what must be asked back, and the answer."""
