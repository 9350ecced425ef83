"""Workbooks: their layout, writing, reading and macros. This layer knows no standard by name."""
