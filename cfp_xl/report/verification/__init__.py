"""Whether a Word document's figures and status are still those of a study."""
