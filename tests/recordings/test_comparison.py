"""On our own synthesis, where the truth is known."""

from unittest.mock import ANY

import numpy as np
import pytest
from recordings.signals import gap, save
from support import ROOT

import rulsys
from rulsys import Edits, InputError
from rulsys.formats.praat import Interval
from rulsys.recordings import analyse, compare, pause_table

TOY = ROOT / "tests/toy.rul"
TEXTS = {
    "german": "Am Montag kommt Paula, aber sie bleibt nicht lange.",
    "greek": "Η Μαρία έφυγε νωρίς, αλλά ο αδελφός της έμεινε.",
}


def retimed(rules, text):
    """The text with each phone 0.7 to 1.6 times as long."""
    segments = [segment for segment in rules.run(text).segments if segment.ipa != "_"]
    factors = np.random.default_rng(1).uniform(0.7, 1.6, len(segments))
    durations = {s.unit: (s.end - s.start) * factor for s, factor in zip(segments, factors, strict=True)}
    return rules.run(text, edits=Edits(durations=durations))


def intervals_of(utterance):
    return [Interval(word.start, word.end, word.text) for word in utterance.words]


@pytest.mark.parametrize("voice", ["male", "female"])
@pytest.mark.parametrize("language", TEXTS)
def test_sift_finds_what_the_synthesizer_was_given(speaker, record, language, voice):
    utterance = speaker(language, voice).run(TEXTS[language])
    found, truth = record(utterance).f0[: len(utterance.f0)], utterance.f0
    both = (found > 0) & (truth[: len(found)] > 0)
    error = np.abs(found[both] / truth[: len(found)][both] - 1)
    assert np.mean((found > 0) == (truth[: len(found)] > 0)) > 0.88
    assert np.mean(error > 0.2) < 0.02
    assert np.median(error) < 0.015


def test_the_pauses_are_those_of_the_rules(german, record):
    utterance = german.run("Nein, niemals. Wir wollen warten.")
    pauses = [(segment.start, segment.end) for segment in utterance.segments if segment.ipa == "_"][1:-1]
    assert len(pauses) == 2
    assert record(utterance).pauses == [pytest.approx(pause, abs=40) for pause in pauses]


def test_the_rules_are_no_distance_from_themselves(sentence, record):
    comparison = compare(record(sentence), sentence)
    assert [word.start for word in comparison.words] == pytest.approx([w.start for w in sentence.words], abs=10)
    assert [w.duration for w in comparison.words] == pytest.approx([w.rules_duration for w in comparison.words], abs=10)
    assert comparison.tempo == pytest.approx(1, abs=0.02)
    assert abs(comparison.register) < 0.2
    assert comparison.shape < 0.6


@pytest.mark.parametrize("language", TEXTS)
def test_phones_are_found_in_another_voice_with_other_timing(speaker, record, language):
    spoken = retimed(speaker(language, "female"), TEXTS[language])
    comparison = compare(record(spoken), speaker(language, "male").run(TEXTS[language]))
    errors = np.abs([start - spoken.segments[index].start for index, (start, _) in comparison.phones.items()])
    assert np.median(errors) < 12
    assert np.mean(errors < 40) > 0.9
    assert comparison.register < -8


def test_a_narrow_band_finds_the_same_path_as_a_full_search(german, sentence, record, monkeypatch):
    analysis = record(retimed(german, sentence.text))
    full = compare(analysis, sentence).phones
    monkeypatch.setattr("rulsys.recordings.warping._BAND_FRAMES", 40)
    assert compare(analysis, sentence).phones == full


def test_a_changed_constant_shows_at_the_points_that_it_moves(record):
    spoken = rulsys.load(TOY, settings={"peak": 170}).run("mama mimi")
    *summits, low = compare(record(spoken), rulsys.load(TOY).run(spoken.text)).points
    assert [(point.text, point.label, point.rules_hz) for point in summits] == [("mama", "H", 140), ("mimi", "H", 140)]
    assert [point.hz for point in summits] == pytest.approx([170, 170], rel=0.03)
    assert low.hz == pytest.approx(low.rules_hz, abs=8)
    assert "= peak" in TOY.read_text(encoding="utf-8").split("\n")[int(summits[0].rule.removeprefix("toy.rul:")) - 1]


def test_pauses_are_placed_where_speaker_and_rules_disagree(german, tmp_path):
    spoken = german.run("Meine Nachbarin will morgen wandern")
    cut = round(spoken.words[2].start * 16)
    samples = spoken.audio() / 32768
    analysis = analyse(save(tmp_path / "a.wav", np.concatenate([gap(1), samples[:cut], gap(0.5), samples[cut:]])))
    unforeseen, omitted = pause_table(compare(analysis, german.run("Meine Nachbarin will morgen, wandern")))
    assert unforeseen == ("Nachbarin", "will", "", 5, 3, pytest.approx(500, abs=25), 0)
    assert omitted == ("morgen", "wandern", ANY, 8, 2, 0, 300)


def test_a_brief_silence_is_measured_where_the_rules_pause(german, record):
    planned = german.run("Nein, niemals.")
    pause = next(segment for segment in planned.segments[1:] if segment.ipa == "_")
    analysis = record(german.run(planned.text, edits=Edits({pause.unit: 90})))
    assert analysis.pauses == []
    assert [row.pause for row in pause_table(compare(analysis, planned))] == [pytest.approx(90, abs=20)]


def test_syllables_are_counted_from_the_previous_boundary(german, record):
    utterance = german.run("Ein Paket, eine Lampe. Genau.")
    rows = pause_table(compare(record(utterance), utterance))
    assert [(row.word, row.boundary[-7:], row.syllables, row.accent) for row in rows] == [
        ("Paket", "212p:#,", 3, 1),
        ("Lampe", "212p:#.", 4, 2),
    ]
    assert [row.pause for row in rows] == pytest.approx([300, 600], abs=25)


def test_greek_boundaries_have_the_numbers_of_the_paper(speaker, record):
    utterance = speaker("greek", "male").run("Η Μαρία #3# έφυγε νωρίς. Καλά.")
    rows = pause_table(compare(record(utterance), utterance))
    assert [(row.word, row.boundary, row.syllables, row.accent) for row in rows] == [
        ("Μαρία", "#3#", 4, 2),
        ("νωρίς", "#1#", 5, 1),
    ]


def test_boundaries_are_named_by_the_rule_set_or_else_by_punctuation(record, tmp_path):
    toy = TOY.read_text(encoding="utf-8")
    marking = 'mark joint "<major>"\npass naming for boundaries\n  0 -> joint # / i # _\noutput boundaries\n'
    for source, expected in ((toy, ("mama", ".")), (toy.replace("output plain\n", marking), ("mimi", "<major>"))):
        (tmp_path / "toy.rul").write_text(source, encoding="utf-8")
        utterance = rulsys.load(tmp_path / "toy.rul").run("mama. mimi mama")
        assert [(row.word, row.boundary) for row in pause_table(compare(record(utterance), utterance))] == [expected]


def test_the_word_edges_of_a_textgrid_are_kept(german, sentence, record):
    spoken = retimed(german, sentence.text)
    comparison = compare(record(spoken), sentence, intervals_of(spoken))
    assert [(word.start, word.end, word.text) for word in comparison.words] == intervals_of(spoken)


def test_a_label_may_hold_several_words_as_they_are_written(german, record):
    utterance = german.run("Nur 21 % kamen, leider.")
    words = utterance.words
    intervals = [Interval(0, words[2].end, "nur 21%"), Interval(words[3].start, utterance.duration, "kamen leider")]
    comparison = compare(record(utterance), utterance, intervals)
    assert [word.end for word in comparison.words] == pytest.approx([word.end for word in words], abs=25)


def test_a_textgrid_of_something_else_is_refused(sentence, record):
    first, second, *rest = intervals_of(sentence)
    for intervals, message in (
        ([first, second._replace(text="Freitag"), *rest], "TextGrid has 'Freitag'"),
        ([first, *rest], "text has 'Montag'"),
        ([Interval(0, 60_000, sentence.text)], "do they belong together"),
    ):
        with pytest.raises(InputError, match=message):
            compare(record(sentence), sentence, intervals)


@pytest.mark.parametrize(("text", "message"), [("Ja.", "is it the right text"), ("...", "no sound")])
def test_a_text_that_cannot_be_the_recordings_is_refused(german, sentence, record, text, message):
    with pytest.raises(InputError, match=message):
        compare(record(sentence), german.run(text))
