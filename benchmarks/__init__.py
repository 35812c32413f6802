"""Speed, measured as ratios against plain NumPy/SciPy and against other libraries."""
