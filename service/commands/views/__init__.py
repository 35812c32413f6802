"""Each kind of answer as tables and sentences for the screen, and as CSV."""
