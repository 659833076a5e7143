"""Limits that several stages of the compiler enforce."""

# Of brackets, of names defined by other names, and of includes.
MOST_NESTING = 50
