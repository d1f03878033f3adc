"""The Section tab."""
