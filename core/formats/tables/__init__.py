"""The one reader of tables, and the meanings of their columns."""
