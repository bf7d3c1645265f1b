"""The drafting loop: start a draft, amend it here or in Word, and see what it does."""
