"""What more than one standard needs: units, own factors, electricity, fuels, land, allocation and cut-offs."""
