"""A line's claim reserves from its loss triangle."""
