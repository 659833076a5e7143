"""Writes random rule files over inventory.rul, with every construct of docs/language.md."""

PHONES = ["a", "i", "aː", "p", "t", "k", "b", "m", "ts", "pause", "q", "tʰ", "í", "ˀm̥"]
LETTERS = ['"a"', '"i"', '"ä"', '"p"', '"t"', '"m"', '"A"', '"1"', '","']
CLASSES = ["V", "Stop", "Phone", "Phone", "Letter", "Mark", "Digit", "[]", "[]", "#", "joint", "comma", "fall"]
FEATURES = ["+syl", "-syl", "+voice", "-voice", "0voice", "+peak", "-peak", "+noun", "velar", "primary", "+upper"]
FEATURES += ["+spread", "+dorsal", "high_tone"]
TESTS_ONLY = ["labial|velar", "!velar", "place=coronal"]
GREEK = ["αvoice", "-αvoice", "βplace", "@c:peak", "γsyl", "-βplace"]
SEQUENCES = ["Stems", "Stems[+noun]", "Sounds", "Onset", "Number", '"ma"', '"a p"', "edge"]
SEQUENCES += ["syllable", "word[+syl]", "{Phone - V t}"]
SPANS = ["word", "phrase", "syllable", "utterance"]
EXTREMES = ["0", "-1", "1e-320", "1e9", "3e9", "1e19", "-1e19", "1e39", "1e308", "-1e308", "1e999", "59999", "0.04"]
TIMING = ["inherent", "minimum", "factor", "stretch", "extra"]
TRACKS = {"f0": 120, "AV": 60, "AF": 50, "AH": 40, "F1": 500, "B1": 80, "OQ": 0.5, "Formants": 900, "{F2 F3}": 2000}
MODES = ["", "", "left-to-right", "right-to-left", "first-match", "first-match left-to-right"]
MODES += ["first-match right-to-left", "repeat", "repeat left-to-right", "repeat first-match"]
MODES += ["optional", "optional 50% left-to-right", "persistent", "persistent first-match", "deferred"]
SPELLING = '{"a" "i" "ä" "p" "t" "k" "m" ","} -> {a i aː p t k m comma}'


class RuleMaker:
    def __init__(self, random):
        self._random = random
        self._captures = []
        self._greek = []
        self._labels = []

    def lines(self):
        """A whole file. Some of its lines are mistakes."""
        self._labels = []
        lines = ['include "inventory.rul"', *self._some(self._pass, 0, 1, flat=True)]
        lines += self._maybe(0.7, lambda: [self._pick("output words showing Letter", "output words showing []")], [])
        lines += self._maybe(0.9, lambda: ["pass spelling", f"  {SPELLING}"], [])
        lines += self._some(self._pass, 1, 3, flat=True)
        lines += self._maybe(0.3, lambda: ["output extra", "pass for_extra for extra", self.rule()], [])
        lines += self._some(lambda: self._pass(tracks=True), 0, 2, flat=True)
        return lines + self._some(lambda: self._amendment().split("\n"), 0, 1, flat=True)

    def text(self):
        pieces = [
            *"aaaiäpptkmmA12,.   ",
            "ma",
            "tak",
            "mat",
            "Pi",
            "a a",
            "tä",
            "+",
            "ts",
            "tʰ",
            "˩",
            "à",
            "ř",
            "😀",
            "\u0301",
        ]
        return "".join(self._random.choices(pieces, k=self._pick(0, 1, 2, 5, 9, 9, 20, 20, 150)))

    def rule(self, *, tracks=False, cheapest=False):
        self._captures, self._greek = [], []
        self._labels.append(f"r{len(self._labels)}")
        is_insertion = not cheapest and self._random.random() < 0.12
        target = ["0"] if is_insertion else [self._element() for _ in range(self._pick(1, 1, 1, 2, 3))]
        contexts = self._some(lambda: f"/ {self._context()}", 0, self._pick(0, 1, 1, 2))
        known = self._captures[:], self._greek[:]
        contexts += self._maybe(0.15, lambda: [f"except {self._context()}"], [])
        self._captures, self._greek = known
        if tracks:
            result = ", ".join(self._some(self._action, 1, 2))
        else:
            result = " ".join(self._some(self._result, 1, self._pick(1, len(target), 3)))
            result += self._maybe(0.06, lambda: self._pick(', warn "odd"', ', warn "odd"', ', reject "no"'))
        tail = self._maybe(0.25, lambda: f"when {self._condition()}")
        tail += self._maybe(0.05, lambda: self._pick(", elsewhere", ", elsewhere in word"))
        if cheapest:
            tail += f" from {self._pick('start', 'start stem', 'stem')} to {self._pick('end', 'stem end', 'start end')}"
            tail += self._maybe(0.7, lambda: f" cost {self._number()}")
        return f"  {self._labels[-1]}: {' '.join(target)} -> {result} {' '.join(contexts)} {tail}".rstrip()

    def _pick(self, *choices):
        return self._random.choice(choices)

    def _make(self, *makers):
        return self._pick(*makers)()

    def _maybe(self, chance, make, otherwise=""):
        return make() if self._random.random() < chance else otherwise

    def _some(self, make, least, most, *, flat=False):
        made = [make() for _ in range(self._random.randint(least, most))]
        return [line for lines in made for line in lines] if flat else made

    def _pass(self, *, tracks=False):
        cheapest = not tracks and self._random.random() < 0.2
        mode = f"cheapest over {self._pick('Letter', 'Phone', '[]', '!#')}" if cheapest else self._pick(*MODES)
        tier = self._maybe(0.35, lambda: f"{self._pick('seeing', 'ignoring')} {self._unit(binds=False)}")
        switch = self._maybe(0.05, lambda: f"when speed = {self._pick('slow', 'fast')}")
        header = f"pass p{len(self._labels)} {mode} {tier} {switch}"
        rules = self._some(lambda: self.rule(tracks=tracks, cheapest=cheapest), 1, 3)
        rules += self._maybe(0.6 * cheapest, lambda: ["  v=[] -> v from start stem to stem end cost 9"], [])
        rules += self._maybe(0.1, lambda: [f"  {self._pick('do', 'do', 'stop')} {self._pick('p0', 'r0', 'r1')}"], [])
        return [header, *rules, *self._maybe(0.2, lambda: [self._test()], [])]

    def _test(self):
        self._captures, self._greek = [], []
        settings = self._maybe(0.2, lambda: self._pick("with speed = fast", "with high = 90, speed = slow"))
        return f'  test {settings} "{self.text()}" ' + self._make(
            lambda: f"has {self._element()}, f0 at {self._number()} = {self._number()} within 3",
            lambda: "=> ma",
            lambda: 'warns "odd"',
            lambda: f"{self._pick('has', 'lacks')} {self._element()} when {self._condition()}",
            lambda: "has points f0 H = 120",
        )

    def _amendment(self):
        label = self._pick(*self._labels)
        return self._make(
            lambda: f"remove {label}",
            lambda: f"replace {label}:{self.rule().partition(':')[2]}",
            lambda: f"{self._pick('before', 'after')} {label} add{self.rule()}",
            lambda: f"replace const high = {self._pick(*EXTREMES)}",
            lambda: f"replace variable top = {self._pick(*EXTREMES)}",
            lambda: f"replace {self._pick('span word', 'counter syllables', 'class V')} = {self._unit(binds=False)}",
            lambda: f"extend class {self._pick('V', 'Stop', 'Onset')} = {self._element()}",
            lambda: f"moved rule old to {self._pick(label, 'old', 'p0')}\nremove old",
            lambda: f"moved {self._pick('class', 'const', 'flag')} old to {self._pick('V', 'high', 'peak', 'old')}",
            lambda: f'retired {self._pick("class V", "const high", "flag peak", "pass old", "span old")} "gone"',
            lambda: f"symbol x like {self._pick(*PHONES, 'x')} {self._matrix(False)}",
            lambda: (
                f"diacritic {self._pick('◌ʷ', 'ⁿ◌', '◌ʰ')} {self._matrix(False)} {self._pick('', 'floating', 'on a')}"
            ),
            lambda: f"every {self._matrix(False)} is {self._matrix(False)}",
            lambda: f"adjust {self._pick('voice', 'place', 'syl')} to {self._pick('spread', 'voice', 'tone')}",
            lambda: f"{self._pick('seeing', 'ignoring')} {self._unit(binds=False)}",
            lambda: f"track F3 = {self._pick(*EXTREMES)}",
        )

    # Patterns

    def _context(self):
        return " ".join([*self._some(self._element, 0, 2), "_", *self._some(self._element, 0, self._pick(1, 3))])

    def _matrix(self, binds):
        items = self._some(lambda: self._pick(*FEATURES, *TESTS_ONLY), 1, self._pick(1, 1, 2))
        if binds and self._random.random() < 0.3:
            items = [self._pick(*GREEK)]
            self._greek += items
        return f"[{' '.join(items)}]"

    def _unit(self, binds=True):
        return self._make(
            lambda: self._pick(*PHONES, *LETTERS),
            lambda: self._pick(*CLASSES),
            lambda: self._pick(*CLASSES),
            lambda: self._matrix(binds),
            lambda: self._pick("V", "Phone", "{a p}") + self._matrix(binds),
            lambda: "{" + " ".join(self._random.sample(PHONES + CLASSES, 3)) + "}",
            lambda: "!" + self._pick(*PHONES, *CLASSES, "{a #}"),
        )

    def _element(self, depth=2):
        def inner():
            return " ".join(self._some(lambda: self._element(depth - 1), 1, 2))

        made = self._unit()
        if depth and self._random.random() < 0.45:
            made = self._make(
                lambda: self._pick(*SEQUENCES),
                lambda: self._unit() + self._pick("*", "+", "{2}", "{0,2}", "{1,}"),
                lambda: (
                    self._pick("", "", "!") + self._pick(*self._captures or "a") + self._pick("", "", "[±voice]", "*")
                ),
                lambda: f"({inner()}){self._pick('', '*', '+')}",
                lambda: f"{{{inner()}, {inner()}}}{self._pick('', '', '*')}",
            )
        if self._random.random() < 0.15 * depth + 0.05 and len(self._captures) < 5:
            self._captures.append(f"v{len(self._captures)}")
            return f"{self._captures[-1]}={made}"
        return made

    # Results

    def _change(self):
        variable = self._pick("top", "top", "Formants", *TIMING)
        return self._make(
            lambda: f"[{self._pick(*FEATURES, *self._greek * 4)}]",
            lambda: f"[{variable} {self._pick('=', '=', '+=', '-=', '*=', '/=')} {self._number()}]",
        )

    def _result(self):
        if self._captures and self._random.random() < 0.5:
            name = self._pick(*self._captures)
            return self._pick(name, name, name + self._change(), f"entry({name})", f"phones({name})")
        return self._make(
            lambda: self._pick(*PHONES, *LETTERS, "0", "0", "0", "#", "joint", "comma", '"ma pi"', "Stop", "{b m ts}"),
            lambda: self._pick(*PHONES) + self._maybe(0.3, self._change),
            self._change,
        )

    def _action(self):
        def time():
            return self._maybe(0.3, self._number, self._pick("start", "end", "word.start", "start + 7", "end + 500"))

        def value():
            return self._maybe(0.2, self._number, TRACKS[track])

        track = self._pick(*TRACKS)
        return self._make(
            lambda: f"point {track} {self._pick('', 'H')} at {time()} = {value()}",
            lambda: f"point {track} at {time()} = {value()}",
            lambda: f"clear {track} from {time()} to {time()}",
            lambda: f"set {track} from {time()} to {time()} = {value()}{self._maybe(0.4, lambda: f' to {value()}')}",
            lambda: f"{self._pick('add', 'scale')} {track} from {time()} to {time()} = 1.1 to {self._number(0)}",
        )

    # Expressions

    def _search(self):
        within = self._maybe(0.5, lambda: f" in {self._pick(*SPANS)}")
        return f"{self._pick('next', 'previous', 'first', 'last')}({self._unit(binds=False)}{within})"

    def _place(self):
        return self._make(self._search, lambda: self._pick("next", "previous", "this", *self._captures * 3))

    def _number(self, depth=2):
        def inner():
            return self._number(depth - 1)

        owner = "".join(self._some(lambda: f"{self._place()}.", 0, self._pick(0, 1, 2)))
        side, span = self._pick("", "_before", "_after"), self._pick(*SPANS)
        if not depth or self._random.random() < 0.5:
            return self._make(
                lambda: self._pick("1", "2", "0.5", "30 ms", "50%", "high"),
                lambda: self._maybe(0.5, lambda: self._pick(*EXTREMES), "3"),
                lambda: owner + self._pick("top", "start", "end", "duration", *TIMING),
                lambda: f"{owner}{span}.{self._pick('start', 'end', 'duration')}",
                lambda: f"{owner}syllables{side}({span})",
                lambda: f"{owner}count{side}({self._unit(binds=False)} in {span})",
                lambda: f"{self._pick('length', 'number')}({self._pick(*self._captures)})" if self._captures else "1",
            )
        return self._make(
            lambda: f"({inner()} {self._pick('+', '-', '*', '/', '^', 'otherwise')} {inner()})",
            lambda: f"{self._pick('abs', 'round', 'floor', 'sqrt', 'log', 'exp')}({inner()})",
            lambda: f"{self._pick('min', 'max', 'mod')}({inner()}, {inner()})",
            lambda: f"twice({inner()})",
            lambda: f"{self._pick('sum', 'mean', 'least', 'greatest')}({inner()} of V in {self._pick(*SPANS)})",
            lambda: f"clamp({inner()}, {inner()}, {inner()})",
            lambda: f"(if {self._condition(depth - 1)} then {inner()} else {inner()})",
        )

    def _condition(self, depth=1):
        if depth and self._random.random() < 0.3:
            return f"({self._condition(0)} {self._pick('and', 'or', 'and not')} {self._condition(0)})"
        return self._make(
            lambda: f"{self._number(depth)} {self._pick('=', '!=', '<', '<=', '>', '>=')} {self._number(0)}",
            lambda: f"{self._place()} is {self._pick('', 'not ')}{self._unit(binds=False)}",
            lambda: f"exists({self._search()})",
        )
