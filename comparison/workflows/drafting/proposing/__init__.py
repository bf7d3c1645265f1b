"""`propose`: another version's wording and logic, in our terms, to close one difference."""

from comparison.workflows.drafting.proposing.job import Proposal, propose

__all__ = ["Proposal", "propose"]
