"""The reports' figures, drawn by matplotlib as inline SVG."""
