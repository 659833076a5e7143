from itertools import combinations

import numpy as np
import pytest

from rulsys.recordings.stylisation import Tolerance, fewest_lines


def stylise(f0, tolerance=15):
    return fewest_lines(np.array(f0, dtype=float), 5.0, Tolerance.read(tolerance))


def residue(f0, points):
    voiced = np.flatnonzero(f0)
    return np.interp(voiced * 5.0, *zip(*points, strict=True)) - f0[voiced]


@pytest.mark.parametrize("seed", range(20))
def test_no_other_choice_of_corners_is_shorter_or_closer(seed):
    random = np.random.default_rng(seed)
    f0 = (150 + random.normal(0, 14, 11).cumsum()) * (random.random(11) > 0.15)
    first, *inner, last = [(frame * 5.0, f0[frame]) for frame in np.flatnonzero(f0)]
    chains = [[first, *chosen, last] for size in range(len(inner) + 1) for chosen in combinations(inner, size)]
    permitted = [chain for chain in chains if np.abs(residue(f0, chain)).max() <= 15]
    assert stylise(f0) == min(permitted, key=lambda chain: (len(chain), np.sum(residue(f0, chain) ** 2)))


def test_long_lines_are_found_with_their_true_corners():
    corners = [(0, 100), (3000, 180), (3400, 110), (9000, 170)]
    assert stylise(np.interp(np.arange(0, 9001, 5), *zip(*corners, strict=True))) == corners


def test_every_frame_of_a_long_contour_is_within_the_tolerance():
    f0 = 300 + np.random.default_rng(1).normal(0, 1.5, 5000).cumsum()
    assert 7 < np.abs(residue(f0, stylise(f0, 8))).max() <= 8


def test_a_tolerance_in_semitones_treats_high_and_low_voices_alike():
    low = 100 + 20 * np.sin(np.arange(400) / 20)
    assert [time for time, _ in stylise(low, "1 st")] == [time for time, _ in stylise(2 * low, "1st")]
    assert len(stylise(low, "6Hz")) < len(stylise(2 * low, "6Hz"))


def test_no_voice_gives_no_points_and_one_frame_gives_one():
    assert stylise([0, 0]) == []
    assert stylise([0, 100, 0]) == [(5, 100)]
