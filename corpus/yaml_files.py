"""Reading the project's YAML files."""

from pathlib import Path
from typing import Any

import yaml

_Base: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class _ExactLoader(_Base):  # type: ignore[misc]
    """Keeps decimals as written: clause 2.10 is not 2.1, and money never passes through a float."""


_ExactLoader.add_constructor("tag:yaml.org,2002:float", lambda loader, node: loader.construct_scalar(node))


def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_bytes(), _ExactLoader)
