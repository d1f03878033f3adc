"""Double kriging on levels, and the weight of the unknown component."""
