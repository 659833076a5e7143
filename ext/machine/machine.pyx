"""Runs a compiled program. The parts are compiled as one unit, so that the inner loops inline across them."""

from cpython.bytearray cimport PyByteArray_AS_STRING, PyByteArray_Resize
from cpython.bytes cimport PyBytes_AsString, PyBytes_FromStringAndSize
from cpython.ref cimport PyObject
from cpython.unicode cimport PyUnicode_4BYTE_KIND, PyUnicode_FromKindAndData, Py_UNICODE_ISSPACE
from libc.math cimport NAN, exp, fabs, floor, isfinite, isinf, isnan, log, pow, sqrt
from libc.stdint cimport int64_t, intptr_t, uint64_t
from libc.string cimport memcmp, memcpy, memset
from libcpp.algorithm cimport binary_search, pop_heap, push_heap, sort
from libcpp.pair cimport pair
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

include "trie.pxi"
include "tables.pxi"
include "phones.pxi"
include "kinds.pxi"
include "predicates.pxi"
include "record.pxi"
include "matcher.pxi"
include "back_references.pxi"
include "spans.pxi"
include "chance.pxi"
include "attempt.pxi"
include "evaluator.pxi"
include "duration.pxi"
include "rewriter.pxi"
include "changes.pxi"
include "tracks.pxi"
include "splitter.pxi"
include "scanner.pxi"
include "state.pxi"
include "views.pxi"

cdef enum:
    F0_TRACK = 0


cdef inline bint is_spelled_plainly(State* m, int unit) noexcept nogil:
    """Not a capital, and with no floating diacritic or unspelled feature."""
    cdef const Kind* kind = &m.kinds.all[m.units[unit].kind]
    cdef int word
    for word in range(WORDS if m.p.composed != NONE else 0):
        if kind.bits.words[word] & m.p.floating.words[word]:
            return False
    if kind.symbol == m.p.keeper:
        return False
    return not kind.is_misspelled and not (m.p.symbols[kind.symbol].sort == SORT_LETTER and has_bit(&kind.bits, 0))


cdef class Machine:
    """Works on one utterance at a time, and belongs to one thread."""

    cdef Tables tables
    cdef object phones
    cdef State* m
    cdef vector[int] text

    def __cinit__(self, Tables tables not None, phones):
        self.tables, self.phones = tables, phones
        self.m = new State()
        self.m.p = &tables.program
        begin_phones(self.m, <PyObject*>phones)
        self.m.evaluator.indexes.resize(tables.program.test_count)
        self.m.tests.resize(tables.program.test_count)
        self.m.verdicts.resize(tables.program.test_count)
        self.m.scanner.candidate_places.resize(tables.program.pass_count)
        self.m.scanner.possible.resize(tables.program.rule_count)
        self.m.matcher.target.step = self.m.matcher.ahead.step = 1
        self.m.matcher.behind.step = -1
        self.set_recording(False, NONE)
        self.load_codes([], 0)

    def __dealloc__(self):
        del self.m

    def set_recording(self, bint is_on, int watched):
        self.m.record.is_on, self.m.record.watched = is_on, watched if is_on else NONE

    def force_choices(self, choices):
        self.m.chance.is_forced, self.m.chance.most_asked = choices is not None, 0
        self.m.chance.forced = choices or []

    def choices_asked(self):
        return self.m.chance.most_asked

    cpdef bint load_text(self, str text) except -1:
        cdef State* m = self.m
        cdef int position = 0, size = len(text), length, code = 0, space = NONE
        cdef Py_UCS4 character
        self.text.clear()
        for character in text:
            self.text.push_back(<int>character)
        begin_utterance(m, size)
        while position < size:
            if Py_UNICODE_ISSPACE(<Py_UCS4>self.text[position]):
                space = position if space == NONE else space
                position += 1
                continue
            length = longest_spelling(m.p.trie, TYPED_ROOT, &self.text[position], size - position, &code)
            if not length or not code:
                self.load_codes([], 0)
                return False
            if space > 0:
                append_symbol(m, 2 * BOUNDARY, space, position)
            append_symbol(m, code, position, position + length)
            position, space = position + length, NONE
        end_input(m)
        return True

    def load_codes(self, list pieces, int characters, annotations=()):
        cdef int code, start, end
        begin_utterance(self.m, characters)
        for code, start, end in pieces:
            if code < 0 or (code >= 2 * self.m.p.symbol_count and self.m.p.composed == NONE):
                raise ValueError(f"no symbol has the code {code}")
            append_symbol(self.m, code, start, end)
        for position, bits, values in annotations:
            self.annotate(position, bits, values)
        end_input(self.m)

    cdef int annotate(self, size_t position, bytes packed_bits, list values) except -1:
        cdef State* m = self.m
        cdef int unit, word, variable
        cdef double value
        cdef Mask bits
        if position + 1 >= m.string.size() or len(packed_bits) != sizeof(Mask):
            raise ValueError("there is no such unit")
        unit = m.string[position + 1]
        memcpy(&bits, <char*>packed_bits, sizeof(Mask))
        for word in range(WORDS):
            bits.words[word] |= bits_of(m, unit).words[word]
        give_kind(m, unit, kind_of(m, m.units[unit].phone, &bits))
        for variable, value in values:
            if not 0 <= variable < m.p.variable_count or m.p.slots[variable] == NONE:
                raise ValueError("no rule sets this variable")
            m.variables[<size_t>unit * m.p.slot_count + m.p.slots[variable]] = value
        return 0

    cpdef int advance(self, int first, int stop, int output) except -1:
        cdef int number
        with nogil:
            for number in range(max(first, 0), min(stop, self.m.p.pass_count)):
                if self.m.p.passes[number].output == NONE or self.m.p.passes[number].output == output:
                    run_pass(self.m, number)
        return 0

    def apply_all(self, list lines, int stop):
        cdef State* m = self.m
        cdef Phone* phone
        cdef int position, number, unit
        cdef list results = []
        for line in lines:
            results.append(None)
            if not self.load_text(line):
                continue
            try:
                for number in range(min(stop, m.p.pass_count)):
                    if m.p.passes[number].output == NONE and m.p.passes[number].kind != PASS_FIX_WORDS:
                        run_pass(m, number)
            except Fault:
                continue
            self.text.clear()
            for position in range(1, string_length(m) + 1):
                unit = m.string[position]
                if not is_spelled_plainly(m, unit):
                    break
                phone = phone_of(m, m.units[unit].phone)
                self.text.insert(self.text.end(), phone.spelling.begin(), phone.spelling.end())
            else:
                if m.notices.empty():
                    results[len(results) - 1] = PyUnicode_FromKindAndData(
                        PyUnicode_4BYTE_KIND, self.text.data(), self.text.size()) if self.text.size() else ""
        return results

    def fix_durations(self, dict durations):
        self.m.fixed_durations = durations
        self.m.times_are_stale = True

    def lay_out(self):
        self.m.current_rule = NONE
        lay_out(self.m)
        return total_duration(self.m)

    def render(self, contour, bint microprosody):
        cdef State* m = self.m
        cdef int frame_count = <int>(self.lay_out() / FRAME_MS) + 1
        # In two steps: Python 3.11 prints a false error if it cannot make a bytearray of this size at once.
        cdef object frames = bytearray()
        PyByteArray_Resize(frames, sizeof(float) * frame_count * m.p.track_count)
        cdef float* values = <float*>PyByteArray_AS_STRING(frames)
        if contour is not None:
            m.tracks.points[F0_TRACK].clear()
            for time, value in contour:
                m.tracks.order += 1
                m.tracks.points[F0_TRACK].push_back(Point(time, value, m.tracks.order, 0, NONE, NONE))
        with nogil:
            settle_points(m)
            render(m, values, frame_count, NONE if microprosody else F0_TRACK)
        return frames

    def points(self):
        return [packed(self.m.tracks.points[track].data(), self.m.tracks.points[track].size() * sizeof(Point))
                for track in range(self.m.p.track_count)]

    def string(self, vector[int] tests):
        cdef State* m = self.m
        cdef int length = string_length(m), slots = m.p.slot_count, position, number, verdicts, letters = 0
        cdef size_t index
        cdef Unit* unit
        cdef bytes units = packed(NULL, length * sizeof(FinalUnit)), features = packed(NULL, length * sizeof(Mask))
        cdef bytes variables = packed(NULL, <size_t>length * slots * sizeof(double))
        for position in range(length):
            number = m.string[position + 1]
            unit, verdicts = &m.units[number], 0
            for index in range(min(tests.size(), <size_t>30)):
                verdicts |= (tests[index] != NONE and holds(m, tests[index], number)) << index
            letters += m.p.symbols[unit.symbol].sort == SORT_LETTER
            (<FinalUnit*><char*>units)[position] = FinalUnit(
                number, unit.phone, m.p.symbols[unit.symbol].sort, unit.word, unit.origin_start, unit.origin_end,
                verdicts, 0, unit.start, unit.end)
            (<Mask*><char*>features)[position] = bits_of(m, number)[0]
            if slots:
                memcpy(<double*><char*>variables + <size_t>position * slots, &m.variables[<size_t>number * slots],
                       slots * sizeof(double))
        return units, features, variables, letters

    def misspellings(self):
        cdef State* m = self.m
        cdef int position
        return [(position - 1, m.units[m.string[position]].misspelled_by) for position in range(1, string_length(m) + 1)
                if m.kinds.all[m.units[m.string[position]].kind].is_misspelled]

    def met(self):
        cdef State* m = self.m
        return (packed(m.present.data() + WORDS, 8 * (m.present.size() - WORDS)),
                packed(m.rules_met.data(), 8 * m.rules_met.size()), packed(m.entries_met.data(), 8 * m.entries_met.size()))

    def word_parts(self):
        return packed(self.m.word_parts.data(), self.m.word_parts.size() * sizeof(WordPart))

    def notices(self):
        return [(notice.rule, notice.text, notice.origin_start, notice.origin_end) for notice in self.m.notices]

    def record(self):
        cdef Record* r = &self.m.record
        cdef vector[char] used = vector[char](self.m.kinds.all.size())
        cdef size_t index
        for index in range(1, r.snapshot_units.size(), 2):
            used[r.snapshot_units[index]] = True
        for index in range(r.events.size()):
            if r.events[index].type <= EVENT_CHANGED:
                used[<size_t>r.events[index].value] = True
        return {
            "events": packed(r.events.data(), r.events.size() * sizeof(Event)),
            "applications": packed(r.applications.data(), r.applications.size() * sizeof(Application)),
            "snapshots": packed(r.snapshots.data(), r.snapshots.size() * sizeof(Snapshot)),
            "snapshot_units": packed(r.snapshot_units.data(), r.snapshot_units.size() * sizeof(int)),
            "trials": packed(r.trials.data(), r.trials.size() * sizeof(Trial)),
            "overlays": packed(self.m.tracks.overlays.data(), self.m.tracks.overlays.size() * sizeof(Overlay)),
            "units": packed(self.m.units.data(), self.m.units.size() * sizeof(Unit)),
        }, {
            index: (self.m.kinds.all[index].phone, packed(&self.m.kinds.all[index].bits, sizeof(Mask)))
            for index in range(used.size()) if used[index]
        }
