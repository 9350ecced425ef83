"""Spreadsheet engines that we did not write, standing in for Excel."""
