"""One module for each kind of sheet. A formula is always drawn together with the value that it will give."""
