"""Writes the rules of a pre or post file as passes over letters, with the file's comments."""

from rulsys.importing.epitran.files import Comment, Definition, Line, Rule
from rulsys.importing.epitran.notation import Notation, new_name, statement
from rulsys.importing.epitran.patterns import EMPTY, Untranslatable
from rulsys.importing.epitran.regular_expressions import parse
from rulsys.importing.epitran.rewrites import Form, rewrite_of
from rulsys.importing.epitran.wording import Wording
from rulsys.language.errors import Location, Problems
from rulsys.language.hints import counted

_EXPLANATIONS = {
    Form.USING_UP: """\
// Epitran goes on behind a match's right context, so no letter serves two matches. Where that matters, the contexts
// are captured in the target, as left and right.""",
    Form.MEASURED: """\
// Epitran takes the first option that fits, and a target here the longest. Where that matters, a rule first puts a mark
// before each match, with the lengths of the first reading, and the rule itself takes only that one.""",
}


class Stage:
    def __init__(self, name: str, alphabet: list[str], taken: set[str], faults: Problems, notes: Problems) -> None:
        self.notation = Notation(alphabet, taken)
        self._name, self._alphabet, self._faults, self._notes = name, alphabet, faults, notes
        self._lines: list[str] = []
        self._comments: list[str] = []
        self._is_open = False
        self._passes: set[str] = set()
        self.forms: set[Form] = set()
        self._dead: list[Location] = []

    def write(self, lines: list[Line], heading: str) -> str:
        for line in lines:
            match line:
                case Comment():
                    self._comments.append("" if line.text is None else f"// {line.text}".rstrip())
                case Definition():
                    self._define(line)
                case Rule():
                    self._rule(line)
        self._flush("")
        if self._dead:
            others = f" (and {counted(len(self._dead) - 1, 'other')})" * (len(self._dead) > 1)
            reason = "needs a space, punctuation or a capital that no rule writes, so it fits no single word"
            self._notes.add(self._dead[0], f"this rule{others} {reason}; it is kept as a comment")
        explained = [text for form, text in _EXPLANATIONS.items() if form in self.forms]
        parts = ["\n".join([heading, *explained]), "\n".join(self.notation.declarations), *self._paragraphs()]
        return "\n\n".join(filter(None, parts)) + "\n"

    def _paragraphs(self) -> list[str]:
        return [paragraph.strip("\n") for paragraph in "\n".join(self._lines).split("\n\n")]

    def _define(self, definition: Definition) -> None:
        # Some symbols are meant for square brackets. One that is no pattern by itself just gives no name.
        for text in (definition.pattern, *[f"[{definition.pattern}]"] * ("|" not in definition.pattern)):
            try:
                self.notation.define(definition.name, parse(text, self._alphabet))
            except Untranslatable:
                continue

    def _rule(self, rule: Rule) -> None:
        try:
            rewrite = rewrite_of(rule, self._alphabet)
        except Untranslatable as construct:
            self._faults.add(rule.at, f"{construct} has no faithful translation")
            return
        if rewrite is None:
            self._dead.append(rule.at)
            self._comments.append(f"// Fits no single word: {rule.at.file.line(rule.at.line).strip()}")
            return
        self._comments += [f"// {rule.remark}"] * bool(rule.remark)
        label = f"{self._name}_line_{rule.at.line}"
        wording = Wording(rewrite, rule.result, self.notation)
        texts = wording.rules()
        if any(side.used != EMPTY for side in rewrite.lefts + rewrite.rights) and rewrite.form != Form.PLAIN:
            self.forms.add(Form.USING_UP)
        if rewrite.form == Form.MEASURED:
            self.forms.add(Form.MEASURED)
            self._add_rule(f"{label}_measure", wording.measuring())
            self._add_pass(f"{label} first-match ignoring first_reading", texts)
            self._add_rule(f"{label}_done", "first_reading -> 0")
        elif len(texts) > 1:
            self._add_pass(f"{label} first-match", texts)
        else:
            self._add_rule(label, texts[0])

    def _add_rule(self, label: str, text: str) -> None:
        if not self._is_open:
            self._open(new_name(self._name, self._passes))
        self._flush("  ")
        self._lines += statement(f"{label}: {text}", 2)
        self._is_open = True

    def _add_pass(self, heading: str, texts: list[str]) -> None:
        """For the options of one rule, which share a scan."""
        self._open(heading)
        self._lines += [line for text in texts for line in statement(text, 2)]
        self._is_open = False

    def _open(self, heading: str) -> None:
        self._lines.append("")
        self._flush("")
        self._lines.append(f"pass {heading}")

    def _flush(self, indent: str) -> None:
        self._lines += [comment and indent + comment for comment in self._comments]
        self._comments = []
