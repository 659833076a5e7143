import pytest

import rulsys

# The lever does nothing beyond 1.
SMALL = """
include "common/ipa.rul"
include "common/structure.rul"
include "common/durations.rul"
const gap = 50 ms
const height = 110 Hz
const slope = 0
const lever = 0
const effort = 0 dB
const spike = 0 dB
const rare = 1
pass pauses
  0 -> pause[inherent = gap] / edge _ / _ edge
  u -> [stretch *= rare]
include "common/timing.rul"
track f0 = height
include "common/voice.rul"
replace const unstressed_undershoot = 0
pass extras
  a -> add f0 from start to end = 0 to 100 * slope + 20 * min(lever, 1)
  a -> add AV from start to end = effort
  t -> add AF from start to end = spike
"""


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "small.rul"
    path.write_text(SMALL, encoding="utf-8")
    return path


@pytest.fixture(scope="session")
def rules(small):
    return rulsys.load(small)
