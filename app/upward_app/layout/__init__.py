"""Where vertices and edges go on a stage. Runs in Pyodide."""
