"""For each kind of result, in a module of that name: its `Page`, and perhaps its dialog's `Preview`."""
