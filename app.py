"""The page, for `streamlit run app.py`. `netzfrage app` serves the same one, with options."""

from assistant.page.layout import show
from assistant.page.server import Mode

show(Mode())
