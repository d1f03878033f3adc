"""One recipe for each kind of result."""
