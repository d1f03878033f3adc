"""The pages of property cubes and of what is made from them."""
