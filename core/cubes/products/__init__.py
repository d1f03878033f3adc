"""What is made from a finished cube."""
