import numpy as np
import pytest

from rulsys.recordings.fitting.solver import Solver, Verdict

GROUPS = np.repeat(np.arange(40), 10)


def solve(columns, truth, *, picks=False, noise=None, bounds=(-1.1, 1.1), fails=lambda shifts: False):
    slopes = 30 * np.column_stack(columns)
    noise = np.random.default_rng(0).normal(size=len(GROUPS)) if noise is None else noise

    def residuals(shifts):
        return None if fails(shifts) else slopes @ (shifts - truth) + noise

    solver = Solver(residuals, GROUPS, np.zeros(len(truth)), np.array([bounds] * len(truth)), picks=picks)
    findings = solver.solve(range(len(truth)))
    return solver.shifts, [findings[index] for index in range(len(truth))]


@pytest.fixture
def columns():
    return list(np.random.default_rng(1).normal(size=(3, len(GROUPS))))


def test_what_has_no_effect_or_only_that_of_another_stays(columns):
    a, b, _ = columns
    shifts, findings = solve([a, b, 0 * a, a + b], [0.3, -0.2, 0.5, 0])
    assert shifts == pytest.approx([0.3, -0.2, 0, 0], abs=0.01)
    assert [finding.verdict for finding in findings[2:]] == [Verdict.NO_EFFECT, Verdict.CONFOUNDED]
    assert set(findings[3].rivals) == {0, 1}


def test_an_effect_that_drowns_in_the_noise_decides_nothing(columns):
    shifts, findings = solve([columns[0], columns[1] / 1000], [0.3, 0.3])
    assert shifts[1] == 0 and findings[1].verdict is Verdict.UNCERTAIN


def test_picking_moves_only_what_is_clearly_better(columns):
    shifts, findings = solve(columns, [0, 0.2, 0], picks=True)
    assert np.flatnonzero(shifts).tolist() == [1] and findings[0].verdict is Verdict.NO_GAIN


def test_bounds_hold_and_values_that_fail_are_avoided(columns):
    assert solve(columns[:1], [0.9], bounds=(-0.1, 0.2))[0] == pytest.approx([0.2], abs=0.005)
    assert 0.2 < solve(columns[:1], [0.9], fails=lambda shifts: shifts[0] > 0.4)[0][0] <= 0.4
    assert solve(columns[:1], [0.9], fails=lambda shifts: shifts[0] != 0)[1][0].verdict is Verdict.BREAKS


def test_the_uncertainty_is_true_though_the_residuals_of_a_recording_are_alike():
    runs = [
        solve([np.ones(len(GROUPS))], [0.2], noise=np.random.default_rng(seed).normal(size=40)[GROUPS])
        for seed in range(100)
    ]
    stated = np.mean([findings[0].uncertainty for _, findings in runs])
    assert stated == pytest.approx(np.std([shifts[0] for shifts, _ in runs]), rel=0.2)
