"""Choosing a cube's model, and learning its error, by leave-one-out cross-validation on wells. Start at `choice`."""
