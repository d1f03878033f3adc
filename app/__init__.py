"""Start-up, command line, main window, dialogs and background jobs. Private."""
