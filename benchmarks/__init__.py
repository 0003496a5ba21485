"""Speed and memory beside a plain baseline. docs/performance.md gives the method."""
