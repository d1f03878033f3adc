"""The store on disk, recipes and history."""
