"""What lessons are built from. Runs in Pyodide."""
