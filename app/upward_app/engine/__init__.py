"""What the web worker runs: an input becomes an answer, its checks and its frames."""
