"""The dialog that shows what dropped files hold, and lets each be corrected before it is imported."""
