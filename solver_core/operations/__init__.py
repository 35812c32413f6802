"""The computations that routes, tasks, batches and the offline command all run, by one table."""
