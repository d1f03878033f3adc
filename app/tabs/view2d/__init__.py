"""What the Map and Section tabs share."""
