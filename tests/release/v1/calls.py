"""A user's script that makes every documented call. It writes into the working folder.

Exact values come from the frozen rule sets beside it; of the shipped ones it expects no pronunciation.
"""

import json
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import rulsys
import rulsys.formats.picture
import rulsys.recordings.picture
from rulsys import compare, concept, formats, recordings

HERE = Path(__file__).parent
OWN = HERE / "own_common"


def near(value, wanted, within=0.01):
    return abs(value - wanted) <= within


def write(name, text, encoding="utf-8"):
    Path(name).write_text(text, encoding=encoding)
    return name


def failure(call, *arguments):
    try:
        call(*arguments)
    except rulsys.RulsysError as error:
        return error
    raise AssertionError(f"{call.__name__} did not fail")


def rule_sets():
    assert rulsys.__version__
    rules = rulsys.load(OWN, settings={"first_peak": 150, "voice": "male"})
    assert isinstance(rules, rulsys.RuleSet)
    assert (rules.files[0], rules.outputs, rules.encodings) == (OWN / "main.rul", (), ())
    assert max(point.value for point in rules.run("mano").f0_points) == 150
    assert pickle.loads(pickle.dumps(rules)).run("tanka").ipa == "ˈtaŋka"
    with ThreadPoolExecutor(2) as pool:
        assert [said.ipa for said in pool.map(rules.run, ["lumi", "shoo"])] == ["ˈlumi", "ˈʃoː"]

    lexicon = write("words.txt", "bäd\t/bed/\n", "mac-roman")
    assert rulsys.load(HERE / "shared_common", lexicons=[lexicon], encoding="mac-roman").run("bäd").ipa == "ˈbet"

    small = rulsys.load(write("small.rul", "symbol a t d\npass p\n  t -> d / a _\n  test at => ad\n  test ta => da\n"))
    applied = small.apply("tata")
    assert isinstance(applied, rulsys.Applied) and applied.text == "tada" and not applied.warnings
    assert [line.text for line in small.apply_lines(["at", "ta"])] == ["ad", "ta"]
    good, bad = small.test()
    assert isinstance(good, rulsys.TestResult) and good.passed and not bad.passed
    assert bad.location.line == 5 and "da" in bad.message


def utterances():
    rules = rulsys.load(OWN)
    said = rules.run("Mano tanka.", id="first", tracks=True, edits=None)
    assert isinstance(said, rulsys.Utterance)
    assert (said.id, said.text, said.ipa, said.warnings) == ("first", "Mano tanka.", "ˈmano ˈtaŋka", [])
    word, vowel = said.words[1], said.segments[2]
    assert isinstance(word, rulsys.Word) and (word.text, word.ipa, word.origin) == ("tanka", "ˈtaŋka", (5, 10))
    assert (word.start, word.end) == (said.segments[5].start, said.segments[-2].end)
    assert isinstance(vowel, rulsys.Segment) and (vowel.ipa, vowel.word, vowel.stress) == ("a", 0, "ˈ")
    assert (vowel.start, vowel.end) == (95, 210)
    assert (said.segments[-1].ipa, said.segments[-1].word, said.segments[-1].end) == ("_", None, said.duration)
    assert said.value(vowel, "inherent") == 115
    assert {"syl", "accented", "open", "height=open"} <= said.features(vowel)

    peak = said.f0_points[1]
    assert isinstance(peak, rulsys.Point) and (peak.time, peak.value, peak.label) == (152.5, 140, "H")
    assert isinstance(peak.rule, rulsys.Location) and str(peak.rule) == "prosody.rul:44"
    assert (Path(peak.rule.path), peak.rule.line, peak.rule.column) == (OWN / "prosody.rul", 44, 3)
    assert said.points("f0") == said.f0_points and said.points("F1")
    assert said.f0[0] == 0 and near(said.f0[30], 140, 1) and near(len(said.track("F1")), said.duration / 5, 2)
    assert said.audio().dtype == "int16" and near(len(said.audio(rate=8000)), said.duration * 8, 1)
    assert rules.run(said.text, tracks=False).segments == said.segments

    edits = rulsys.Edits(durations={vowel.unit: 215}, f0=[(0, 90), (2000, 90)], microprosody=False)
    edited = rules.run(said.text, edits=edits)
    assert near(edited.duration, said.duration + 100) and set(edited.f0.tolist()) == {0, 90}
    (notice,) = rules.run("mano ☂").warnings
    assert isinstance(notice, rulsys.Notice) and (notice.start, notice.end) == (5, 6) and "U+2602" in notice.message


def shipped_sets():
    german = rulsys.load("german")
    assert "kim" in german.outputs and "cp1252" in german.encodings
    said = german.run("Schöner Abend.")
    assert [word.text for word in said.words] == ["Schöner", "Abend"]
    assert {"TF0", "T2F0"} <= {point.label for point in said.f0_points}
    tokens = said.output_by_word("kim")
    assert said.output("kim") == " ".join(text for _, text in tokens) and {0, 1} <= {word for word, _ in tokens}
    assert formats.render(said, "kim").decode() == said.output("kim") + "\n"


def errors():
    error = failure(rulsys.load, write("faulty.rul", "symbol a\npass p\n  a -> zz\n"))
    assert isinstance(error, rulsys.RuleError)
    (problem,) = error.problems
    assert isinstance(problem, rulsys.Problem) and problem.location.line == 3 and "zz" in problem.message
    assert problem.message in str(error)
    assert isinstance(failure(rulsys.load, "no_such_set"), rulsys.InputError)


def files():
    path = write("set.txt", "// Three\none\tMäno.\nLumi.\none\tShoo.\n", "cp1252")
    first, second, repeated = formats.read_sentences(path, legacy=["cp1252"])
    assert isinstance(first, formats.Sentence) and first.problem is None
    assert (first.id, first.text, second.id) == ("one", "Mäno.", "0002")
    assert repeated.problem and str(repeated.place) == "set.txt:4"
    assert next(iter(formats.read_sentences(path, encoding="cp1252"))).text == "Mäno."

    said = rulsys.load(OWN).run("Lumi.")
    assert [formats.render(said, format).decode() for format in ("ipa", "words")] == ["ˈlumi\n", "Lumi\n"]
    for ending in ("ipa", "words", "json", "wav", "TextGrid", "PitchTier", "KlattGrid", "pho", "csv"):
        formats.save(said, f"out/lumi.{ending}", rate=22_050)
        assert Path(f"out/lumi.{ending}").read_bytes() == formats.render(said, ending.lower(), rate=22_050)
    columns = "id,segment,ipa,start,end,duration,stress,word,word_text,word_ipa,f0,F1,F2,F3"
    assert formats.render(said, "csv").decode().startswith(columns)
    assert json.loads(formats.render(said, "json"))["format"] >= 1
    assert formats.picture.plot(said, formants=True, width=7, title=False).get_figwidth() == 7


def tools():
    rules, gold = rulsys.load(OWN), write("gold.tsv", "tanka\tˈtanka\nlumi\tˈlu.mi\n")
    edited = write("edited.rul", f'include "{OWN.as_posix()}/main.rul"\nremove nasal_assimilation\n')
    tolerances = compare.Tolerances(duration=1, f0=0.5, spectrum=1)
    diff = compare.diff(OWN, edited, ["Tanka.", "Lumi."], settings={"downstep": 0.9}, tolerances=tolerances, gold=gold)
    assert isinstance(diff, compare.Diff) and diff and not compare.diff(OWN, OWN, ["Tanka."])
    (effect,) = diff.effects
    assert (effect.cause.name, effect.cause.place, effect.cause.edit) == (
        "nasal_assimilation",
        "phonology.rul:4",
        "removed",
    )
    assert (effect.words, effect.sentences, effect.levels, diff.compared) == (1, 1, {"phones"}, 2)
    assert [sentence.id for sentence in diff.changed] == ["0001"] and len(diff.as_json()["gold"]["better"]) == 1
    assert "nasal_assimilation" in "\n".join(diff.lines())

    only = {"passes": ["sandhi"], "only_rules": ["nasal_assimilation"], "words": ["tanka"], "every_track": False}
    assert "n → ŋ" in "\n".join(compare.trace(rules, "Lo tanka.", **only))
    assert "long_vowels" in "\n".join(compare.why_not(rules, "shoo", "vowels", words=["shoo"]))
    hidden = write("hidden.rul", "symbol a t d s\npass p\n  first: t -> d\n  second: t -> s / a _\n")
    assert [problem.location.line for problem in compare.check(hidden, settings={})] == [4]

    coverage = compare.coverage(rules, ["Tanka."])
    assert isinstance(coverage, compare.Coverage) and coverage.as_json() and list(coverage.lines())
    idle = {rule.label: rule.location for rule in coverage.never_fired}
    assert "nasal_assimilation" not in idle and idle["release_into_pause"].line > 0

    score = compare.score(rules, gold)
    assert isinstance(score, compare.Score) and score.word_accuracy == 0.5 and near(score.phone_accuracy, 8 / 9)
    ((cause, (verdict,)),) = score.by_rule()
    assert (cause.name, verdict.word, verdict.got, verdict.right) == ("nasal_assimilation", "tanka", "ˈtaŋka", False)
    assert score.as_json()["words"] == 2 and list(score.lines())
    assert compare.score(rules, gold, same=[("ŋ", "n")], encoding="utf-8", jobs=1).word_accuracy == 1


def deep_structures():
    rules = rulsys.load("german/concept")
    extra = [HERE / "concept" / "garden.gram"]
    grammar = concept.load_grammar(concept.grammar_folder(rules.files), extra=extra, legacy=rules.encodings)
    notation = concept.notation_for(grammar, rules.files)
    assert isinstance(grammar, concept.Grammar) and notation in grammar.notations
    text = """{"id": "can", "phrase": "Gießkanne", "det": "def", "mods": ["moosig"]}
              {"phrase": "Gießkanne", "det": "no_such_value"}
              {"clause": "harken", "mods": [{"phrase": "Maulwurf", "role": "subject"}]}"""
    good, unread, refused = concept.read_structures(grammar, text, name="garden")
    assert isinstance(good, concept.Structure) and good.id == "can" and unread.location.line == 2
    assert isinstance(good.content, concept.Block) and good.content.mods[0].lemma == "moosig"
    assert isinstance(unread.content, rulsys.RuleError)
    assert "Moles do not rake" in str(failure(lambda: list(concept.generate(grammar, refused.content))))

    words = list(concept.generate(grammar, good.content, notation=notation))
    assert isinstance(words[1], concept.Word) and (words[1].text, words[1].stress) == ("moosige", 2)
    assert concept.markers(words) == '#0 die #1 moosige"2 #1 Gießkanne"1 #1'
    assert concept.plain_text(words) == "Die moosige Gießkanne."
    assert rules.run(concept.marked_text(words)).audio().any()


def recorded_speech():
    rules, text = rulsys.load(OWN), "Mano, lumi."
    said, speaker = rules.run(text), rulsys.load(OWN, settings={"voice": "female", "comma_pause": 400}).run(text)
    for ending in ("wav", "TextGrid", "PitchTier"):
        formats.save(speaker, f"speaker.{ending}")
    options, progress = recordings.Options(tolerance="1.5st", floor=60, ceiling=500, min_pause=150, silence=30), []
    analysis = recordings.analyse("speaker.wav", options, progress=progress.append)
    assert isinstance(analysis, recordings.Analysis) and near(analysis.duration, speaker.duration, 5) and progress
    assert analysis.step == 5 and analysis.f0[0] == 0 and near(analysis.f0.max(), 280, 20)
    ((start, end),) = analysis.pauses
    assert isinstance(analysis.speech, recordings.Stretch) and analysis.speech.start < start < end < analysis.speech.end
    assert all(isinstance(point, recordings.PitchPoint) and point.time > 0 < point.hz for point in analysis.stylised)

    intervals = recordings.read_textgrid("speaker.TextGrid", "words", encoding="utf-8", legacy=())
    assert [interval.text for interval in intervals] == ["Mano", "lumi"] and near(intervals[0].start, 20)
    comparison = recordings.compare(analysis, said, intervals)
    assert isinstance(comparison, recordings.Comparison) and len(comparison.rules_f0) == len(analysis.f0)
    assert near(comparison.register, -12, 1) and comparison.shape < 2 and near(comparison.tempo, 1, 0.1)
    word, point = comparison.words[0], comparison.points[1]
    assert isinstance(word, recordings.WordComparison) and word.text == "Mano" and near(word.semitones, 12, 1)
    assert near(word.duration, word.rules_duration, 20) and near(word.hz / word.rules_hz, 2, 0.1)
    assert isinstance(point, recordings.PointComparison) and near(point.hz, 280, 20)
    assert (point.text, point.label, point.rule, point.rules_hz) == ("Mano", "H", "prosody.rul:44", 140)
    (row,) = recordings.pause_table(comparison)
    assert isinstance(row, recordings.Boundary) and near(row.pause, 400, 30) and near(row.rules_pause, 250)
    assert (row.word, row.next_word, row.boundary, row.syllables, row.accent) == ("Mano", "lumi", ",", 2, 2)
    assert recordings.picture.plot(analysis).axes and recordings.picture.plot(comparison).axes

    pitch = recordings.read_pitchtier("speaker.PitchTier")
    assert near(recordings.speak_with_pitch(rules, text, pitch).f0.max(), max(hz for _, hz in pitch), 1)
    sound = recordings.resynthesise(analysis, pitch, stretch=1.2, shift=-3)
    assert isinstance(sound, recordings.Sound) and sound.rate == 16_000
    assert near(len(sound.samples) / 16, 1.2 * analysis.duration, 20)
    imposed = recordings.impose(comparison, only="pitch", stretch=1, shift=0)
    assert near(len(imposed.samples) / 16, analysis.duration, 20)
    formats.save(rules.run("lumi"), "words/lumi.wav")
    strung = recordings.string_words("words", rules.run("Lumi lumi."), options, only="duration", stretch=1, shift=0)
    assert strung.rate == 16_000 and strung.samples.any()


if __name__ == "__main__":
    for part in (rule_sets, utterances, shipped_sets, errors, files, tools, deep_structures, recorded_speech):
        part()
    print("All calls hold.")
