"""The spline's basis, matrices and priors."""
