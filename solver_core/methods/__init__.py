"""The methods that solve the control problem, one a file, and the parts that they share."""
