"""The routes of the API, a file to a resource."""
