"""`rulsys check`: faults that show without a sentence set."""
