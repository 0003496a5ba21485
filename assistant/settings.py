"""Everything that can be set from outside, as NETZFRAGE_* variables."""

from pathlib import Path

from platformdirs import user_data_path
from pydantic import Field
from pydantic_settings import BaseSettings, SettingsConfigDict


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="NETZFRAGE_", env_ignore_empty=True, frozen=True)

    home: Path = Field(default_factory=lambda: user_data_path("netzfrage"))
    documents: Path | None = None
    embedding_model: str = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
    chroma_url: str | None = None
    # Checked where they are used: a wrong value costs a notice, not the answer.
    llm: str | None = Field(default=None, description="A LangChain chat model as provider:model")
    llm_url: str | None = Field(default=None, description="Its base URL")
    llm_timeout: float = Field(default=10, gt=0, le=300, description="Seconds that an answer waits for the model")
