"""The formats that are one line of plain text."""

from rulsys import Utterance


def ipa(utterance: Utterance) -> str:
    return utterance.ipa + "\n"


def words(utterance: Utterance) -> str:
    return " ".join(word.text for word in utterance.words) + "\n"
