"""The user's desktop: installing, finding what stops cfp-xl from working, and reaching Excel and WPS."""
