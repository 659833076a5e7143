"""`rulsys trace`: the derivation of one text, and why a rule did not apply."""
