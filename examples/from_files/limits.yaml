# A mandate without short sales or borrowing today.
model:
  limits:
    stock: { min: 0, max: 2000000 }
    bond: { min: 0, max: 6000000 }
