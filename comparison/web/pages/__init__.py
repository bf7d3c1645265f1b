"""One module for each page. A page reads a form, calls a workflow and fills in a template."""
