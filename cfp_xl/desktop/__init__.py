"""Setting a Windows desktop up for one user, and finding what stops Excel from reaching Python."""
