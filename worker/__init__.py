"""Runs computations in Celery workers, and keeps their jobs and results in Redis."""
