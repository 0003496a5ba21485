"""Answers to pass on: as a PDF, as a spreadsheet, and as the text of an e-mail."""
