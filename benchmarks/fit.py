"""How well `rulsys fit` recovers known constants, fits a human speaker, and knows a wrong text.

    python benchmarks/fit.py recover german SENTENCES.txt first_peak comma_pause tempo [--set voice=female]
    python benchmarks/fit.py human examples/spanish FOLDER core-sounds-es.txt.gz [--vary NAME...] [--set ...]
    python benchmarks/fit.py screen examples/spanish FOLDER core-sounds-es.txt.gz [--set ...]

The folder and texts are those of Debian's asterisk-core-sounds packages.
"""

import argparse
import gzip
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import soundfile

import rulsys
from rulsys.formats.picture import save_figure
from rulsys.recordings.fitting import Folder, fit, picture, report
from rulsys.recordings.fitting.screening import screen

SENTENCES = 30
WIDEST_CHANGE = 0.4


def recover(args: argparse.Namespace, scratch: Path) -> None:
    """Runs the command itself, so that its time is all there."""
    declared = rulsys.load(args.rules).program.details.declarations
    texts = scratch / "texts.txt"
    texts.write_text("\n".join(args.sentences.read_text("utf-8").splitlines()[:SENTENCES]), "utf-8")
    common = ["-r", args.rules, *(f"--set={setting}" for setting in args.settings)]
    for trial in range(args.trials):
        factors = 1 + np.random.default_rng([args.seed, trial]).uniform(-WIDEST_CHANGE, WIDEST_CHANGE, len(args.names))
        truth = {name: declared["number", name].value * f for name, f in zip(args.names, factors, strict=True)}
        command("run", *common, *(f"--set={n}={value}" for n, value in truth.items()), texts, "-o", scratch, "-j1")
        cpu, wall = sum(os.times()[2:4]), time.monotonic()
        command("fit", *common, scratch, "--texts", texts, "--vary", *args.names, "-o", scratch / "fitted.rul")
        cpu, wall = sum(os.times()[2:4]) - cpu, time.monotonic() - wall
        found = rulsys.load(scratch / "fitted.rul").program.details.declarations
        errors = (f"{n} {value:.4g} {found['number', n].value / value - 1:+.1%}" for n, value in truth.items())
        print(*errors, f"{cpu:.1f} s CPU", f"{wall:.0f} s wall", sep="   ", flush=True)


def command(*words: object) -> None:
    subprocess.run([sys.executable, "-m", "rulsys", *map(str, words)], check=True, capture_output=True)


def prompts(args: argparse.Namespace) -> dict[str, str]:
    """Those in the folder itself: its subfolders hold single digits and letters."""
    lines = (line.partition(":") for line in gzip.decompress(args.texts.read_bytes()).decode().splitlines())
    texts = {name: text.strip() for name, _, text in lines if text.strip()}
    paths = [path for path in sorted(args.folder.glob("*.wav")) if soundfile.info(path).duration <= args.longest]
    return {path.stem: texts[path.stem] for path in paths[:: args.every] if path.stem in texts}


def folder_of(args: argparse.Namespace, texts: dict[str, str], scratch: Path) -> Folder:
    (scratch / "texts.txt").write_text("".join(f"{name}\t{text}\n" for name, text in texts.items()), "utf-8")
    rules = rulsys.load(args.rules, settings=dict(setting.split("=") for setting in args.settings))
    return Folder(scratch, rules, scratch / "texts.txt")


def human(args: argparse.Namespace, scratch: Path) -> None:
    texts = prompts(args)
    for name in texts:
        shutil.copy(args.folder / f"{name}.wav", scratch)
    result = fit(folder_of(args, texts, scratch), args.vary)
    print(f"{report.as_text(result)}{time.process_time():.0f} s CPU", flush=True)
    if args.picture:
        save_figure(picture.plot(result), args.picture, dpi=110)


def screening(args: argparse.Namespace, scratch: Path) -> None:
    """Of every eight prompts, one gets the text that is next in length, and one loses the last third of its sound."""
    given = prompts(args)
    names = sorted(given, key=lambda name: len(given[name]))
    texts, kinds = dict(given), dict.fromkeys(names, "untouched")
    for number, name in enumerate(names):
        samples, rate = soundfile.read(args.folder / f"{name}.wav")
        if number % 8 == 3:
            texts[name] = next(given[other] for other in names[number:] + names if given[other] != given[name])
            kinds[name] = "another text"
        elif number % 8 == 7:
            samples, kinds[name] = samples[: len(samples) * 2 // 3], "cut short"
        soundfile.write(scratch / f"{name}.wav", samples, rate)
    left_out = {path.stem: why for path, why in screen(folder_of(args, texts, scratch), None, float)[1].items()}
    for kind in dict.fromkeys(kinds.values()):
        own = [name for name in names if kinds[name] == kind]
        print(f"{kind}: {sum(name in left_out for name in own)} of {len(own)} left out")
    for name in (name for name in names if kinds[name] == "untouched" and name in left_out):
        print(f"  {name}: {given[name][:60]}: {left_out[name]}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    jobs = parser.add_subparsers(required=True)
    for name, job in (("recover", recover), ("human", human), ("screen", screening)):
        own = jobs.add_parser(name)
        own.set_defaults(job=job)
        own.add_argument("rules")
        own.add_argument("--set", dest="settings", action="append", default=[])
        if job is recover:
            own.add_argument("sentences", type=Path)
            own.add_argument("names", nargs="+")
            own.add_argument("--trials", type=int, default=5)
            own.add_argument("--seed", type=int, default=0)
        else:
            own.add_argument("folder", type=Path)
            own.add_argument("texts", type=Path)
            own.add_argument("--longest", type=float, default=np.inf, help="only prompts of at most so many seconds")
            own.add_argument("--every", type=int, default=1, help="only one prompt in so many")
        if job is human:
            own.add_argument("--vary", nargs="+", default=[])
            own.add_argument("--picture", type=Path)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        args.job(args, Path(scratch))


if __name__ == "__main__":
    main()
