"""What a table's columns mean, and the wells, points and horizons that they hold."""
