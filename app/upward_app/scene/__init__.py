"""The scene vocabulary: marks, stages, tables and the film that records them. Runs in Pyodide."""
