"""Ledgers as people keep them, read into a study's rows. What cannot be read is queried, and never guessed."""
