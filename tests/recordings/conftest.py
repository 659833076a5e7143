from functools import cache

import pytest
from recordings.signals import save

import rulsys
from rulsys.recordings import analyse


@pytest.fixture(scope="session")
def german():
    return rulsys.load("german")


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
