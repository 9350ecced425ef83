"""The last stage: entries into a study's rows, by its standard's scheme, and those rows into the study."""
