"""Another name for `solver.kernels.correlation_table`."""

from .solver.kernels import correlation_table

__all__ = ["correlation_table"]
