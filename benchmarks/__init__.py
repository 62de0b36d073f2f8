"""Speed and memory, measured side by side in one run: `.venv/bin/python -m benchmarks`."""
