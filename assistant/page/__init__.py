"""The Streamlit page. `layout.show` draws it, and `server.serve` serves it."""
