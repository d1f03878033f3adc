"""A synthetic field to learn and test on."""
