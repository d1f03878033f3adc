"""Plain descriptions of maps, sections, charts and reports, and the marks that draw them."""
