import pytest

import rulsys


@pytest.fixture(scope="session")
def greek():
    return rulsys.load("greek")
