"""The largest input that is accepted. Each limit is far above real use; see docs/limits.md."""

FILE_BYTES = 50_000_000
UNPACKED_BYTES = 200_000_000
NESTING_DEPTH = 100
CLAUSE_CHARACTERS = 1_000_000
CLAUSES = 200_000
ROWS = 1_000_000
DIGITS = 30
COLUMNS = 1_000
PAGES = 20_000
