"""What `netzfrage app` has Streamlit run."""

import sys

from assistant.page.layout import show
from assistant.page.server import Mode

show(Mode.model_validate_json(sys.argv[1]))
