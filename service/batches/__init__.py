"""Turns a list, a sweep or a table into a batch's items, and their results into CSV."""
