"""What all text formats share: encodings, numbers and nulls."""
