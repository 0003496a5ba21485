"""The two ways in which text reaches the browser. Neither lets it turn into markup."""

import re
from functools import cache
from pathlib import Path
from typing import Literal

import streamlit as st
from jinja2 import Environment, FileSystemLoader, StrictUndefined

_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Streamlit finds links, :emoji: and arrows even in escaped text. An invisible joiner breaks them up.
_STILL_FOUND = re.compile(r"(?<=:)(?=\S)|(?=@)|(?<=www)(?=\.)|(?<=[-<>~])(?=[->=])", re.IGNORECASE)


def render(template: str, /, **values: object) -> str:
    return _templates().get_template(f"{template}.html").render(values)


def draw(template: str, /, **values: object) -> None:
    st.html(render(template, **values))


def text(content: str, look: Literal["plain", "small", "problem", "caution", "done", "heading"] = "plain") -> None:
    if content:
        draw("text", content=content, look=look)


def label(content: str) -> str:
    """For the label of a button or an expander, which Streamlit reads as Markdown."""
    return _PUNCTUATION.sub(r"\\\g<0>", _STILL_FOUND.sub("\N{WORD JOINER}", " ".join(content.split())))


@cache
def _templates() -> Environment:
    loader = FileSystemLoader(Path(__file__).with_name("templates"))
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
