"""Text in Chinese and English, and the gettext catalogue of messages."""
