"""One module a file format, reader beside writer."""
