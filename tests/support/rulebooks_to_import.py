"""A small invented house, restated in the workspace, with its official wording to import."""

RESTATED = """\
# Rule 4 {#rule-4} Fees

## Section 401 {#fees} Clearing Fees

(a) {#option-fee} A member pays a fee of $0.25 per contract on each option that it clears.

(b) {#futures-fee} A member pays a fee of $0.40 per contract on each future that it clears.

(c) {#rebate} The Fee Panel may grant a rebate to a market maker whose quotes were continuous.

{#rebate-notice} The Fee Panel publishes every rebate in its quarterly bulletin.

## Section 402 {#late} Late Payment

{#interest} Interest runs on an unpaid invoice after 30 days, at the overnight rate.
"""

FEES = """\
SECTION 401 CLEARING FEES
(a) Each member shall pay a fee of $0.25 per contract on every option cleared by it.
(b) Each member shall pay a fee of $0.40 per contract on every future cleared by it.
(c) The Fee Panel may grant a rebate to any market maker that has kept its quotes continuous.
Every such rebate shall be published by the Fee Panel in its quarterly bulletin.
"""

LATE = """\
SECTION 402 LATE PAYMENT
After 30 days, an unpaid invoice shall bear interest at the overnight rate.
"""

MASTHEAD = "NOTICE TO MEMBERS\n\nNo. 2031 – 007\n\nThe Board has approved these amendments.\n\n"


def install_house(root):
    folder = root / "rule_texts" / "acme" / "2031"
    folder.mkdir(parents=True)
    (folder.parent / "house.toml").write_text('format = 1\nname = "Acme"\n')
    settings = 'format = 1\nstatus = "in_force"\nnotice = "2031-007"\n[files.4]\n'
    (folder / "version.toml").write_text(settings)
    (folder / "4.en.md").write_text(RESTATED)
