"""Puts the rules of a Lexurgy file in their running order, with the cleanup and syllabification between them."""

from contextlib import suppress
from dataclasses import replace

from rulsys.formats import FORMATS
from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.blocks import Blocks
from rulsys.importing.lexurgy.names import plain
from rulsys.importing.lexurgy.passes import Do, Line, Pass, Routine, Shelf, Step, Stop, comment, written_out
from rulsys.importing.lexurgy.scope import Scope, Shared
from rulsys.importing.lexurgy.spelling import Spelling
from rulsys.importing.lexurgy.statements import Block, Expression, Place, Rule, Use
from rulsys.importing.lexurgy.syllables import Syllables
from rulsys.language.errors import Problems, RuleError, error_at

TRANSCRIPTION = "transcription"
_OTHER_OUTPUTS = {TRANSCRIPTION, "sentences", *FORMATS}


class History:
    def __init__(self, shared: Shared, rules: list[Rule], start: Place) -> None:
        self._shared = shared
        self._rules = rules
        self._start = start
        self.syllables = Syllables(shared)
        self._spelling = Spelling(shared, start)
        self._blocks = Blocks(shared, self.syllables, {rule.name: rule for rule in rules if rule.role == "defer"})
        self._steps: list[Step] = []
        self._cleanups: dict[str, Rule] = {}
        self._outputs = set(_OTHER_OUTPUTS)
        self._has_syllables = self._has_read_syllables = False
        self._syllabification: Routine | None = None
        # A rule's resyllabification waits, as a new `Syllables:` would take its place.
        self._is_due = False

    def steps(self, notes: Problems) -> list[Step]:
        """Raises RuleError with all that cannot be translated."""
        problems = Problems()
        if not self._rules or (self._rules[0].kind, self._rules[0].role) != ("deromanizer", "literal"):
            self._steps += self._spelling.attaching()
        for number, rule in enumerate(self._rules):
            with problems.gathering(rule.place.at):
                self._add(rule, self._rules[:number], self._rules[number + 1 :])
        if not any(rule.kind == "romanizer" for rule in self._rules):
            with problems.gathering(self._start.at):
                self._resyllabify()
                self._steps += [*self._printing(self._start), Line(self._start, f"output {TRANSCRIPTION}")]
        problems.raise_any()
        for rule in (it for it in self._rules if it.role == "defer" and not self._blocks.shelf(it).routines):
            with suppress(RuleError):
                self._blocks.do(rule, Scope(), rule.place)
            if not self._blocks.shelf(rule).routines:
                notes.add(rule.place.at, f"'{rule.name}' has no pass of its own; it is written out wherever it is used")
        return self._steps

    def _add(self, rule: Rule, earlier: list[Rule], later: list[Rule]) -> None:
        at, kind = rule.place.at, rule.kind
        if (rule.role and (rule.role == "literal") != (kind in ("deromanizer", "romanizer", "stage"))) or (
            kind == "syllables" and (rule.role or rule.block.mode or rule.block.joint or rule.block.filter is not None)
        ):
            raise error_at(at, f"'{rule.name}' cannot have this modifier or block")
        if (kind == "romanizer" and later) or (kind == "deromanizer" and rule.role and earlier):
            raise error_at(at, f"'{rule.name}' must be the {'last' if kind == 'romanizer' else 'first'} rule")
        if rule.role == "defer":
            if any(other.role == "defer" and other.name == rule.name for other in earlier):
                raise error_at(at, f"the deferred rule '{rule.name}' is declared twice")
            self._steps.append(self._blocks.shelf(rule))
        elif kind == "syllables":
            self._declare_syllables(rule)
        elif rule.keyword == "off":
            if not self._cleanups.pop(rule.name, None):
                raise error_at(at, f"no cleanup rule '{rule.name}' is on here")
            self._steps += comment(rule.place._replace(comments=(*rule.place.comments, f" {rule.name} is now off.")))
        elif kind == "stage":
            self._stage(rule, later)
        elif kind == "romanizer":
            if self._cleanups:
                self._shared.assume(at, "cleanup rules do not run after the last romanizer")
            self._resyllabify()
            self._steps += self._for_output(TRANSCRIPTION, self._printing(rule.place), rule.place)
            self._steps += self._romanizer(rule)
        else:
            self._change(rule, later)

    def _scope(self, *, is_last_look: bool = False) -> Scope:
        """`is_last_look` if nothing reads the breaks before the word is syllabified anew."""
        are_lost = is_last_look and self._syllabification and not self._shared.inventory.syllable_features
        hides_signs = bool(self._shared.inventory.on_syllables) and not self._has_read_syllables
        breaks_matter = self._has_syllables and not are_lost
        nucleus = self.syllables.nucleus if self._syllabification else None
        return Scope(self._has_syllables, breaks_matter, nucleus, hides_signs=hides_signs)

    def _reads_breaks(self, rule: Rule) -> bool:
        rewrites = (
            it for leaf in self._blocks.leaves(rule.block, self._scope(is_last_look=True)) for it in leaf.as_written
        )
        return any({el.BREAK, el.NO_BREAK, el.SYLLABLE} & {*rewrite.patterns()} for rewrite in rewrites)

    def _change(self, rule: Rule, later: list[Rule]) -> None:
        is_cleanup = rule.role == "cleanup"
        if not self._has_read_syllables and writes_breaks(rule):
            self._shared.assume(rule.place.at, "a rule that writes a '.' turns explicit syllables on")
            self._has_syllables = self._has_read_syllables = True
            self._steps += self.syllables.reading(rule.place)
        reads_breaks = self._has_syllables and self._reads_breaks(rule)
        if not is_cleanup or reads_breaks:
            self._resyllabify()
        is_one_step = not (rule.block.joint or rule.block.mode or any(isinstance(it, Use) for it in rule.block.parts))
        ahead = [it for it in later if it.role in ("", "literal") and it.keyword != "off"]
        stays_automatic = not (
            _precedes_syllables(ahead) and (ahead[0].kind == "stage" or ahead[0].keyword == "explicit")
        )
        cleanups_read = self._has_syllables and any(map(self._reads_breaks, self._cleanups.values()))
        scope = self._scope(is_last_look=stays_automatic and not cleanups_read and (is_one_step or not reads_breaks))
        if is_cleanup:
            self._cleanups[rule.name] = rule
            self._steps += [self._blocks.shelf(rule), *self._blocks.do(rule, scope, Place(rule.place.at))]
        else:
            self._steps += self._deromanizer(rule, scope) if rule.role else self._named(rule, rule.block, scope)
            for cleanup in self._cleanups.values():
                self._steps += self._blocks.do(cleanup, scope, Place(rule.place.at))
        self._is_due = True

    def _named(self, rule: Rule, block: Block, scope: Scope) -> list[Step]:
        """The rule's name stays, even if it only does other rules."""
        steps = self._blocks.steps(block, rule.name, scope)
        is_named = any(isinstance(step, Pass) and step.name == rule.name for step in steps)
        return [*comment(rule.place), *[Pass(Place(rule.place.at), rule.name, [])] * (not is_named), *steps]

    def _resyllabify(self) -> None:
        if self._is_due and self._syllabification:
            first, last = self._syllabification.steps[0], self._steps[-1]
            if isinstance(first, Do) and isinstance(last, Do) and first.routine is last.routine:
                self._steps.pop()
            self._steps.append(Do(Place(self._syllabification.place.at), self._syllabification))
        self._is_due = False

    def _declare_syllables(self, rule: Rule) -> None:
        self._syllabification, self._has_syllables = None, rule.keyword != "clear"
        self._steps += comment(rule.place) if rule.keyword == "explicit" else []
        if not self._has_read_syllables:
            self._steps += self.syllables.reading(rule.place)
            self._has_read_syllables = True
        if rule.keyword == "clear":
            self._steps.append(self.syllables.clearing(rule))
        elif rule.keyword != "explicit":
            self._syllabification = self.syllables.syllabification(rule)
            self._steps += [Shelf([self._syllabification]), Do(Place(rule.place.at), self._syllabification)]
        self._is_due = False

    def _printing(self, place: Place) -> list[Step]:
        return [*(self.syllables.printing(place) if self._has_syllables else ()), *self._spelling.detaching()]

    def _deromanizer(self, rule: Rule, scope: Scope) -> list[Step]:
        """A literal one is so up to its first `Then:`."""
        literal, *others = _then_parts(rule)
        steps = [*self._spelling.splitting(), *self._named(rule, literal, Scope(is_literal=True))]
        steps += [*self._spelling.joining(), *self._spelling.attaching()]
        return steps + [step for part in others for step in self._blocks.steps(part, rule.name, scope)]

    def _romanizer(self, rule: Rule) -> list[Step]:
        """A literal one is so after its last `Then:`."""
        if not rule.role:
            return [*self._named(rule, rule.block, self._scope()), *self._printing(rule.place)]
        *others, literal = _then_parts(rule)
        steps = [step for part in others for step in self._blocks.steps(part, rule.name, self._scope())]
        steps += [*self._printing(rule.place), *self._spelling.splitting()]
        return steps + self._named(rule, literal, Scope(is_literal=True))

    def _stage(self, rule: Rule, later: list[Rule]) -> None:
        if not _precedes_syllables(later):
            self._resyllabify()
        elif self._is_due and self._syllabification:
            self._shared.assume(
                rule.place.at, "a romanizer just above 'Syllables:' sees the breaks as the rule left them"
            )
        name = plain(rule.name.partition("-")[2].replace("-", "_"))
        while name in self._outputs:
            name += "_stage"
        self._outputs.add(name)
        self._steps += self._for_output(name, self._romanizer(rule), rule.place)

    def _for_output(self, name: str, steps: list[Step], place: Place) -> list[Step]:
        if any(isinstance(step, Stop) for step in steps):
            raise error_at(place.at, "this 'propagate' is not translated in an intermediate romanizer")
        own = [replace(step, output=name) if isinstance(step, Pass) else step for step in written_out(steps)]
        return [*own, Line(Place(place.at), f"output {name}")]


def writes_breaks(rule: Rule) -> bool:
    results = (part.result for part in rule.block.lines() if isinstance(part, Expression) and part.result)
    return rule.kind == "change" and any(el.BREAK in el.walk(result) for result in results)


def _precedes_syllables(later: list[Rule]) -> bool:
    return next((rule.kind for rule in later if rule.kind != "stage"), "") == "syllables"


def _then_parts(rule: Rule) -> list[Block]:
    block = rule.block
    if block.joint == "then" and (block.mode or block.filter is not None):
        raise error_at(rule.place.at, "a literal romanizer with 'Then:' and another modifier is not translated")
    return [part for part in block.parts if isinstance(part, Block)] if block.joint == "then" else [block]
