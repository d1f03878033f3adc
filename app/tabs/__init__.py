"""The central tabs, which turn the session's state into scenes for the views."""
