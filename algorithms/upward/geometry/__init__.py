"""Exact plane geometry, shared by the subjects. Internal."""
