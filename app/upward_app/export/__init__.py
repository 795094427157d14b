"""A run as files: figures, slides, a handout and data. ``formats.export`` is the way in."""
