"""`rulsys diff`: what differs between two versions of the rules, and which edit did it."""
