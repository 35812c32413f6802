"""Runs computations in Celery workers, and keeps their jobs and results in Redis."""

from worker import moved

moved.install()
