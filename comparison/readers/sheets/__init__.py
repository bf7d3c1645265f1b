"""Tables of data, from CSV, Excel and JSON files, and the numbers and dates in their cells."""
