"""The public API, one module for each job. Imports wait until they are needed, so that a look-up starts quickly."""
