"""Runs a fuzzer on a few fixed seeds or, if RULSYS_FUZZ_SECONDS is set, on new seeds for that long."""

import itertools
import os
import random
import time
import traceback

import pytest


@pytest.fixture(autouse=True)
def own_cache(tmp_path_factory, monkeypatch):
    """Thousands of throwaway rule sets would crowd out the user's."""
    monkeypatch.setenv("RULSYS_CACHE", str(tmp_path_factory.getbasetemp() / "cache"))


@pytest.fixture
def campaign(tmp_path):
    """Calls `trial(random)` for each seed and gives what it returned. Fails with one example of each kind of fault."""

    def run(trial, count):
        seconds = float(os.environ.get("RULSYS_FUZZ_SECONDS", 0))
        first = int(os.environ.get("RULSYS_FUZZ_SEED", random.randrange(10**9) if seconds else 0))
        end = time.monotonic() + seconds
        results, faults = [], {}
        for seed in itertools.count(first):
            if seed >= first + count and time.monotonic() > end:
                break
            (tmp_path / "seed").write_text(str(seed))  # A crash of the process leaves this behind.
            try:
                results.append(trial(random.Random(seed)))
            except Exception as error:
                place = traceback.extract_tb(error.__traceback__)[-1]
                faults.setdefault((place.filename, place.lineno), f"seed {seed}\n{traceback.format_exc(-4)}")
        print(f"{seed - first} trials from seed {first}")
        if faults:
            pytest.fail("\n".join(faults.values()), pytrace=False)
        return results

    return run
