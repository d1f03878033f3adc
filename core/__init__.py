"""Everything that needs no screen. Only `interwell.core.api` is public."""
