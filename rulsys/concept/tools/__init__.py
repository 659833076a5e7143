"""What check, test, diff, trace and coverage do with a grammar and with deep structures."""
