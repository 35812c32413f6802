"""The method `constrained`: the HJB equation in time, surplus and rate, under position limits."""
