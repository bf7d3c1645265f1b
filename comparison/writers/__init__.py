"""A composed document, written as Word, HTML, PDF or XLSX."""
