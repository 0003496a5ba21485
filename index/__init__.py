"""Finding the clause that answers a question. Importing any module here loads NumPy and more, so do it late."""
