from functools import cache

import pytest
from recordings.signals import save

import rulsys
from rulsys.recordings import analyse


@pytest.fixture(scope="session")
def speaker():
    """Gives the rule set of a language in a voice."""
    return cache(lambda language, voice: rulsys.load(language, settings={"voice": voice} if voice != "male" else {}))


@pytest.fixture(scope="session")
def german(speaker):
    return speaker("german", "male")


@pytest.fixture(scope="session")
def sentence(german):
    return german.run("Am Montag kommt Paula, aber sie bleibt nicht lange.")


@pytest.fixture(scope="session")
def record(tmp_path_factory):
    """Saves an utterance as a recording, and analyses that."""

    @cache
    def record(utterance):
        return analyse(save(tmp_path_factory.mktemp("spoken") / "a.wav", utterance.audio()))

    return record
