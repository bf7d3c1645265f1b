"""A filing's prose: its notice and analysis, and the package that the regulator receives."""
