"""The decision: how to change today's allocation, and what that gains."""
