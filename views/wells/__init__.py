"""The well panel: logs side by side."""
