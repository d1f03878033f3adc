"""The direction of continuity: one ellipse for the field, or ellipses that turn from place to place."""
