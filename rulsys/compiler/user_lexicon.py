"""Reads the word list given with --lexicon: a word and its IPA or respelling in each row."""

import re

from rulsys.compiler.spelling import Alphabet
from rulsys.language.errors import Location, Problems, SourceFile
from rulsys.language.syntax import LexiconEntry
from rulsys.language.tables import Headings
from rulsys.language.word_lists import Listed, read_word_list
from rulsys.language.xsampa import from_sampa, has_sampa_signs

_ENCLOSED = re.compile(r"/[^/]+/|\[[^\]]+\]")
# A colon for length, a stress sign in front, or schwa as @. No respelling has these.
_TYPED_PHONES = re.compile(r"""[A-Za-z2]:|^['"%]\S*[^'"]$|[A-Za-z]@(?!\S+\.)""")
_INNER_CAPITAL = re.compile(r"[a-z][A-Z]")


def read_user_lexicon(
    file: SourceFile, alphabet: Alphabet, headings: Headings, problems: Problems, warnings: Problems
) -> list[LexiconEntry]:
    def note(line: int, message: str) -> None:
        warnings.add(Location(file, line), message)

    rows, is_sampa = read_word_list(file.text, headings, note, one_form=True)
    for line, word, forms in rows:
        if not (word and forms):
            fault = f"'{word}' has no pronunciation; give IPA or a respelling" if word else "this row has no word"
            problems.add(Location(file, line), fault)
    rows = [Listed(line, word, [forms[0].removeprefix("= ")]) for line, word, forms in rows if word and forms]
    has_sampa = is_sampa or any(_TYPED_PHONES.search(form) and has_sampa_signs(form) for _, _, (form,) in rows)
    entries = []
    earlier: dict[str, tuple[int, str]] = {}
    for line, word, (form,) in rows:
        phones, is_transcribed = _bare(form), bool(_ENCLOSED.match(form) or _TYPED_PHONES.search(form))
        has_capital = form.isascii() and bool(_INNER_CAPITAL.search(form))
        if is_sampa or (is_transcribed and has_sampa_signs(phones)) or (has_sampa and has_capital):
            form = f"/{from_sampa(phones)}/"
            if not is_sampa:
                note(line, f"'{phones}' is read as X-SAMPA: {form}")
        elif is_transcribed:
            form = f"/{phones}/"
        elif has_capital:
            note(line, f"'{form}' is read as a respelling; if it is SAMPA, put it between slashes")
        if form.count("/") > 2:
            problems.add(Location(file, line), f"'{word}' has several pronunciations here; keep the one to be spoken")
        # The first letter matches either case, since a word may open a sentence; an acronym keeps its capitals.
        key = word if word.isupper() and len(word) > 1 else word.lower()
        if earlier.setdefault(key, (line, form))[1] != form:
            note(line, f"'{word}' has another pronunciation on line {earlier[key][0]}; the later one is spoken")
        entries.append(LexiconEntry(line, 1, (_letters(key, alphabet),), (_value(form, alphabet),), "", 0.0))
    # Later rows win, and a row that is written with capitals comes before its plain twin.
    entries.reverse()
    return sorted(entries, key=lambda entry: not entry.keys[0].isupper())


def _bare(form: str) -> str:
    return form[1:-1] if _ENCLOSED.fullmatch(form) else form


def _letters(text: str, alphabet: Alphabet) -> str:
    """Quotes `text` as it will stand once the input is cut, where `é` may be read as `e`."""
    spelling_of = {
        codes[0]: spelling for spelling, codes in reversed(alphabet.letters.codes.items()) if len(codes) == 1
    }
    spelled = ""
    for start, end, codes in alphabet.cut(" ".join(text.split()), lenient=True):
        readable = codes and all(code in spelling_of for code in codes)
        spelled += "".join(spelling_of[code] for code in codes or ()) if readable else " ".join(text.split())[start:end]
    return '"' + re.sub(r'(["\\])', r"\\\1", spelled) + '"'


def _value(text: str, alphabet: Alphabet) -> str:
    if _ENCLOSED.fullmatch(text):
        return f"/{_bare(text)}/"
    is_spelled = not re.search("[\u0250-\u036f]", text) and all(piece.codes for piece in alphabet.cut(text))
    return _letters(text.strip('"'), alphabet) if is_spelled else f"/{text}/"
