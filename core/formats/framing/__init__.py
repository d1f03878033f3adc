"""Bringing files into one frame: what each says of its X and Y, the frame that is proposed, and the conversion."""
