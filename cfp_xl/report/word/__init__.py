"""A report's blocks as an editable Word document. Its tables, charts and figure are Word's own."""
