"""A rule set from an Epitran map, with the files of the same code in the folders pre, post and strip."""

from pathlib import Path

from rulsys.importing.epitran import frame
from rulsys.importing.epitran.alphabet import Alphabet
from rulsys.importing.epitran.files import Files, Rule, read_files
from rulsys.importing.epitran.notation import quoted
from rulsys.importing.epitran.regular_expressions import CLASSES
from rulsys.importing.epitran.rewrites import Form
from rulsys.importing.epitran.sounds import Sounds
from rulsys.importing.epitran.spelling import Spelling
from rulsys.importing.epitran.stages import Stage
from rulsys.importing.epitran.wording import CAPTURES, MEASURING
from rulsys.importing.translation import ENTRY, Translation
from rulsys.language.errors import Location, Problems
from rulsys.language.hints import describe_text

# The words of the rule language that cannot name a class, and the names in the files that are written here.
_KEYWORDS = "except when from to cost and or not if then else otherwise is in at within of edge elsewhere"
_OWN_NAMES = "Letter Phone Mark Joiner Unmapped signs same first_reading"
_HEADINGS = {
    "pre": "// Rules over the spelling, from pre/{}.txt. The number in a label is the line there.",
    "post": "// Rules over the signs of the transcription, from post/{}.txt. The number in a label is the line there.",
}


def translate(path: Path) -> Translation:
    faults, notes, sounds = Problems(), Problems(), Sounds()
    files = read_files(path, notes)
    alphabet = Alphabet(files)
    spelling = Spelling(files, alphabet, notes)
    taken = {*sounds.names, *CLASSES, *CAPTURES, *_KEYWORDS.split(), *_OWN_NAMES.split()}
    code = "".join(filter(str.isprintable, files.code))

    stages: dict[str, str] = {}
    classes: set[str] = set()
    forms: set[Form] = set()
    for name, lines, signs in (("pre", files.pre, alphabet.before_map), ("post", files.post, alphabet.after_map)):
        if any(isinstance(line, Rule) for line in lines):
            stage = Stage(name, signs, taken, faults, notes)
            stages[name] = stage.write(lines, _HEADINGS[name].format(code))
            classes |= stage.notation.built_in
            forms |= stage.forms
    faults.raise_any()

    results = _results(files, spelling)
    _note_silent_signs(results, alphabet, sounds, notes)
    left_over = sorted(spelling.passed | alphabet.written)
    symbols = dict(found for text in (*results, *left_over) for found in sounds.other_spellings(text))
    # With its accents, which would otherwise go to the phone before it.
    loose = (piece for text in results for piece in sounds.loose_pieces(text))
    unspoken = sorted(piece for piece in {*left_over, *loose} if not sounds.is_ipa(piece[0]))
    meant = alphabet.written_by_pre | alphabet.changed_by_post
    doubtful = [sign for sign in spelling.unmapped if sign not in meant and sounds.is_ipa(sign)]
    written = {
        "alphabet.rul": frame.letters(alphabet, classes),
        "first_readings.rul": MEASURING * (Form.MEASURED in forms),
        "text.rul": frame.text(alphabet),
        "pre.rul": stages.get("pre", ""),
        # The post rules cut across phones, so for them the map must write signs.
        "spelling.rul": spelling.write(quoted if "post" in stages else sounds.elements, doubtful),
        "post.rul": stages.get("post", ""),
        "phones.rul": frame.phones(symbols.values(), unspoken, taken),
    }
    written = {name: text for name, text in written.items() if text}
    entries = {ENTRY: frame.MAIN.format(code=code), "transcription.rul": frame.transcription(code, written)}
    return Translation(entries | written, notes.in_order())


def _results(files: Files, spelling: Spelling) -> dict[str, Location]:
    """What the map and the post rules write, each with the first line that does."""
    results = [(row.sound, row.at) for row in spelling.rows]
    results += [(line.result, line.at) for line in files.post if isinstance(line, Rule)]
    first: dict[str, Location] = {}
    for text, at in results:
        first.setdefault(text, at)
    return first


def _note_silent_signs(results: dict[str, Location], alphabet: Alphabet, sounds: Sounds, notes: Problems) -> None:
    seen = set(alphabet.changed_by_post)
    for text, at in results.items():
        for sign in "".join(sounds.loose_pieces(text)):
            if sign not in seen and sounds.is_hidden(sign):
                notes.add(at, f"{describe_text(sign)} becomes a boundary, which is not printed")
            elif sign not in seen and not sounds.is_ipa(sign):
                notes.add(at, f"{describe_text(sign)} is no sign of the IPA; it is printed, but makes no sound")
            seen.add(sign)
