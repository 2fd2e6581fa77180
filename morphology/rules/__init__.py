"""The rules: the YAML files that hold the language, and the code that loads and indexes them."""
