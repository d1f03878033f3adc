"""From offered files to items of a project."""
