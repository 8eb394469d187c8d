"""Letter series: A, C, F, J and BX, DV, FT and C2, E3, G4."""
