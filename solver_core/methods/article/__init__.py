"""The article's own methods, `projected` and `published`, for a stock and a bond."""
