"""The workspace, and the versions, wordings and drafts that it holds."""
