"""One module per job. Each joins the layers below for the commands and the workbench."""
