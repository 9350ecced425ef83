"""What one cell says: a quantity, a unit, a date, a content or an item."""
