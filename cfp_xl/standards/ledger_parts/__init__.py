"""What several standards share in turning a ledger's entries into their own tables."""
