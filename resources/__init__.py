"""Icons, colour maps and translations."""
