"""Grid formats, reader beside writer."""
