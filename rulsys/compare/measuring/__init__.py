"""`rulsys coverage` and `rulsys score`: how much of a rule set is used, tested and right."""
