"""Many assets, with their correlations, from one table of prices or returns."""
