"""One module for each kind of sheet. They write formulas, and the engine gives each its stored value."""
