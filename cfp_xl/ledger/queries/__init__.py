"""The query workbook, the answers that come back in it, and the mapping file that they become."""
