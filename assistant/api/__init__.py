"""The HTTP API. It keeps no conversation, so any replica can answer any request."""
