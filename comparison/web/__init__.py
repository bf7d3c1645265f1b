"""The workbench: pages in a browser, over the same workflows as the commands."""
