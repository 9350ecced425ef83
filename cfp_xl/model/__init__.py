"""Equations and columns, declared once and read as formulas, numpy values or words.

This layer knows no standard and no file format.
"""
