"""The course: lessons, their pictures, the pages and the ``upward`` command."""
