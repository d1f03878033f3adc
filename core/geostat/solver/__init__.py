"""The kriging system, and the compiled kernels that fill and solve it quickly."""
