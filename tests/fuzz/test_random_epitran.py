"""Random Epitran files: each is refused with a line, or gives what regular expressions give on the same words."""

import itertools
import re
import unicodedata

import rulsys
from rulsys.importing import import_rules

SIGNS = ["a", "a", "i", "t", "t", "s", "\u0301", "ʰ", "'", "N"]
TYPED = ["a", "a", "i", "t", "t", "s", "á", "T", "N", "h"]
WORD_SIGN = r"[^'\W]|\u0301"


def text(rng, signs=SIGNS, most=2):
    return "".join(rng.choices(signs, k=rng.randint(1, most)))


def element(rng, depth=0):
    kind = rng.random()
    if kind < 0.4 or depth > 1:
        return text(rng)
    if kind < 0.55:
        return rng.choice(["(::v::)", "(::c::)", "(::c::)", "::v::"])
    if kind < 0.7:
        return rng.choice([".", r"\w", r"\W", r"\p{L}", f"[{text(rng)}]", f"[^{text(rng)}]", "[a-s]"])
    group = "(" + "|".join(series(rng, depth + 1) for _ in range(rng.randint(1, 3))) + ")"
    return group + rng.choice(["", "", "", "?", "+", "*", "{2}", "{1,2}"])


def series(rng, depth=0):
    return "".join(element(rng, depth) for _ in range(rng.choice([1, 1, 2])))


def context(rng, is_left):
    look = rng.choice(["(?<=%s)", "(?<!%s)"] if is_left else ["(?=%s)", "(?!%s)"]) % text(rng)
    options = []
    for _ in range(rng.choice([0, 1, 1, 1, 2, 3])):
        parts = [rng.choice(["", "", "", "", "#", "#", look, r"\b"]), series(rng) if rng.random() < 0.8 else ""]
        options.append("".join(parts if is_left else parts[::-1]))
    return "|".join(options)


def rule(rng):
    swap = f"(?P<sw1>{element(rng)})(?P<sw2>{element(rng)})"
    target = rng.choice(["0", swap, text(rng), text(rng), series(rng), series(rng)])
    return target, rng.choice(["0", text(rng), text(rng)]), context(rng, True), context(rng, False)


def substitute(word, target, result, left, right):
    if "sw1" not in target:
        target = target.replace("0", "")
    expression = f"(?P<left>{left.replace('#', '^')})(?:{target})(?P<right>{right.replace('#', '$')})"
    # Python's own \w has no accents.
    edge = rf"(?:(?<={WORD_SIGN})(?!{WORD_SIGN})|(?<!{WORD_SIGN})(?={WORD_SIGN}))"
    for short, long in ((r"\W", "'"), (r"\w", "[^']"), (r"\p{L}", "[^'\u0301]"), (r"\b", edge)):
        expression = expression.replace(short, long)
    return re.sub(
        expression, r"\g<left>" + (r"\g<sw2>\g<sw1>" if "sw1" in target else result.strip("0")) + r"\g<right>", word
    )


def transcribe(word, symbols, pre, sounds, post):
    def cascade(word, rules):
        for parts in rules:
            word = substitute(word, *(re.sub("::(.)::", lambda name: symbols[name[1]], part) for part in parts))
        return word

    word = cascade(unicodedata.normalize("NFD", word.lower()), pre)
    spellings = "|".join(sorted(sounds, key=len, reverse=True))
    word = re.sub(spellings, lambda found: sounds.get(found[0], found[0]), word, flags=re.IGNORECASE)
    return unicodedata.normalize("NFD", cascade(word, post))


def write(home, files):
    for name, content in files.items():
        (home / name).parent.mkdir(parents=True)
        (home / name).write_text(content, encoding="utf-8")


def test_an_import_is_faithful_or_refused(campaign, tmp_path):
    numbers = itertools.count()

    def trial(rng):
        home = tmp_path / str(next(numbers))
        symbols = {name: "|".join(text(rng) for _ in range(rng.randint(2, 4))) for name in "vc"}
        pre, post = ([rule(rng) for _ in range(rng.randint(1, 2))] for _ in range(2))
        sounds = {text(rng, [*SIGNS, "h"], 3): text(rng) for _ in range(4)}
        definitions = "".join(f"::{name}:: = {value}\n" for name, value in symbols.items())
        files = {"map/x.csv": "Orth,Phon\n" + "".join(f"{key},{sound}\n" for key, sound in sounds.items())}
        for name, rules in (("pre", pre), ("post", post)):
            files[f"{name}/x.txt"] = definitions + "".join("{} -> {} / {} _ {}\n".format(*parts) for parts in rules)
        write(home, files)
        try:
            import_rules(home / "map/x.csv", home / "set")
        except rulsys.RuleError as error:
            assert all("has no faithful translation" in problem.message for problem in error.problems), error
            return False
        # The signs as the post rules leave them, before they are cut into phones.
        (home / "set/phones.rul").write_text("")
        rules = rulsys.load(home / "set/transcription.rul")
        for _ in range(150):
            words = [text(rng, TYPED, 7) for _ in range(rng.choice([1, 1, 3]))]
            wanted = " ".join(transcribe(word, symbols, pre, sounds, post) for word in words)
            found = unicodedata.normalize("NFD", rules.apply(" ".join(words)).text)
            assert found.split() == wanted.split(), "\n".join([*words, *files.values()])
        return True

    assert sum(campaign(trial, 16)) >= 5


def test_damaged_files_are_imported_or_refused_with_a_line(campaign, tmp_path):
    numbers = itertools.count()
    debris = [
        *"()[]{}|\\^$*+?.#0_/%,\"' \n:-<>ˈ˥ːʲg\u0301\u0361\u200d\x00İ가",
        "::v::",
        "(?",
        "->",
        "{2,1}",
        "\\u00ad",
        "\\1",
    ]

    def damaged(rng, content):
        for _ in range(rng.choice([0, 1, 1, 3])):
            place = rng.randrange(len(content))
            content = content[:place] + rng.choice(debris) + content[place + rng.randrange(2) :]
        return content

    def trial(rng):
        home = tmp_path / str(next(numbers))
        rules = "::v:: = a|i\n::c:: = t|s|ts\n% A comment\n{} -> {} / {} _ {}\n"
        files = {"map/x.csv": "Orth,Phon\n" + damaged(rng, "a,aː\nts,t͡s\ni,i\nt,tʰ\ns,s\n")}
        files[rng.choice(["pre/x.txt", "post/x.txt"])] = damaged(rng, rules.format(*rule(rng)))
        write(home, files)
        try:
            imported = import_rules(home / "map/x.csv", home / "set")
        except rulsys.RuleError as error:
            assert all(problem.location.path.startswith(str(home)) for problem in error.problems)
            return False
        return rulsys.load(imported.entry).run("Tatsi, sati?").duration > 0

    assert any(campaign(trial, 12))
