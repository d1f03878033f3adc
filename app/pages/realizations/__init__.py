"""The pages of realizations and volumes."""
