"""The methods that turn points into a surface."""
