"""The sections that the standards' reports share. Each adds its blocks to a `Report`."""
