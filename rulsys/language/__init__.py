"""The rule language: source files, the grammar, the syntax tree and located errors."""
