"""This package's message catalogue."""

from pathlib import Path

from corpus.messages import Catalogue

say = Catalogue(Path(__file__).with_name("messages.yaml"))
