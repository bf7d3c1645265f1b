"""Runs 100,000 events under two versions, beside reading them with `csv` into Decimals."""

import csv
import datetime
import random
import sys
import tempfile
from pathlib import Path

from measuring import RULEBENCH, measure, report

ROWS = 100_000
NUMBERS = ("amount", "usd_cad", "percent", "price", "share_price", "lieu_price", "unit")
BASELINE = f"""
import csv, sys
from decimal import Decimal
with open(sys.argv[1], newline="") as file:
    reader = csv.reader(file)
    numeric = [heading in {NUMBERS} for heading in next(reader)]
    rows = [[Decimal(c) if n and c else c for c, n in zip(row, numeric)] for row in reader]
"""


def write_events(path: Path, count: int) -> None:
    """The sample's mix of events, each with its own amounts and dates."""
    sample = Path(__file__).resolve().parents[1] / "rule_texts" / "events" / "sample.csv"
    with sample.open(encoding="utf-8", newline="") as file:
        models = [
            {key: cell for key, cell in row.items() if not key.startswith("title")}
            for row in csv.DictReader(file)
        ]
    chance = random.Random(1)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(models[0]))
        writer.writeheader()
        for number in range(count):
            row = dict(chance.choice(models), id=f"event-{number}")
            row["amount"] = row["amount"] and f"{float(row['amount']) * chance.uniform(0.5, 2):.4f}"
            row["usd_cad"] = f"{chance.uniform(1.2, 1.45):.4f}"
            row["price"] = f"{chance.uniform(5, 200):.2f}"
            row["share_price"] = f"{chance.uniform(5, 200):.2f}"
            row["ex_date"] = datetime.date(2020, 1, 2) + datetime.timedelta(chance.randrange(360))
            writer.writerow(row)


def main() -> bool:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_events(folder / "all.csv", ROWS)
        write_events(folder / "tenth.csv", ROWS // 10)
        baseline = measure([sys.executable, "-c", BASELINE, "all.csv"], cwd=folder)
        report("reading with csv into Decimals, seconds", baseline.seconds)
        command = [*RULEBENCH, "outcomes", "--under", "cdcc@2020", "--under", "occ"]
        met = []
        for label, options in (("table", []), ("CSV", ["-o", "out.csv"]), ("JSON", ["--json"])):
            cost = measure([*command, "all.csv", *options], cwd=folder)
            ratio = cost.seconds / baseline.seconds
            met.append(report(f"{ROWS:,} rows as {label}, times the reading", ratio, at_most=25))
            met.append(report(f"{ROWS:,} rows as {label}, MB", cost.megabytes, at_most=500))
        tenth = measure([*command, "tenth.csv", "--json"], cwd=folder)
        met.append(report("ten times the rows, time", cost.seconds / tenth.seconds, at_most=15))
        growth = cost.megabytes / tenth.megabytes
        met.append(report("ten times the rows, memory", growth, at_most=10))
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
