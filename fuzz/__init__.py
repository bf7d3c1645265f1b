"""Properties that our own parsers must keep on any input. `python -m fuzz` searches for a breach.

Each target's `check` takes bytes and raises if a property fails. The tests run the same checks
on seeded input, without atheris.
"""

TARGETS = ("labels", "figures", "references", "conditions", "numbering", "cells")
