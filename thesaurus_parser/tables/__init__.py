"""Whatever can be seen as a table: CSV, workbooks, JSON, YAML and records of fields. Start at `rows`."""
