"""Compare, verify and amend contract-adjustment rules, in French and English."""
