"""Runs a program on a text: the utterance, its sound, and the record of how it came about."""
