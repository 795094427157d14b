"""The graph editor. The page sends the sheet with each edit, so the worker keeps no state."""
