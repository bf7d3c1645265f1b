"""All raw OOXML, for reading and for writing."""
