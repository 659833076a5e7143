# One utterance in the making. A string is a list of unit numbers, with unit 0, the edge, at both ends.

# Mirrored in rulsys/engine/faults.py.
cdef enum:
    FAULT_GROWTH, FAULT_WORK, FAULT_CYCLE, FAULT_DIVISION, FAULT_NO_VALUE, FAULT_RANGE, FAULT_SEGMENT
    FAULT_LENGTH, FAULT_REJECTED

cdef struct Unit:
    int symbol, phone, kind, position, word, origin_start, origin_end
    int misspelled_by  # the rule that gave it features which nothing spells, if its kind has any
    # Stamps of the last rewrite that had this unit in its target, and that kept it.
    int targeted, claimed
    double start, end

cdef struct Notice:
    int rule, text, origin_start, origin_end

cdef struct WordPart:
    int word, symbol, upper, origin_start, origin_end

cdef cppclass State:
    const Program* p
    Phones phones
    Kinds kinds
    vector[ReadyTest] tests
    vector[vector[char]] verdicts
    vector[Unit] units
    vector[double] variables  # slot_count a unit; NaN until a rule sets it
    vector[int] string
    # Counts changes to symbols, features or order; whatever is derived from the string notes it.
    int version
    # The feature bits, then the symbols, that any unit has had.
    vector[uint64_t] present
    # A bit for each rule that has applied, and for each lexicon entry whose key was found.
    vector[uint64_t] rules_met, entries_met
    int64_t work, most_work
    size_t most_units
    int current_pass, current_rule
    bint times_are_stale
    unordered_map[int, double] fixed_durations
    vector[int] marks  # see spans.pxi
    bint is_persisting
    vector[Notice] notices
    vector[WordPart] word_parts
    Matcher matcher
    Chance chance
    Evaluator evaluator
    Rewriter rewriter
    Scanner scanner
    Splitter splitter
    Tracks tracks
    Record record


class Fault(Exception):
    """Arguments: fault, pass, rule, a detail, a value, the stretch of input concerned, and its unit."""


cdef int fail(State* m, int fault, int unit, int detail, double value) except -1 with gil:
    cdef Unit* where = &m.units[max(unit, 0)]
    raise Fault(fault, m.current_pass, m.current_rule, detail, value, where.origin_start, where.origin_end, unit)


cdef inline int spend(State* m, int64_t steps) except -1 nogil:
    m.work += steps
    if m.work > m.most_work:
        fail(m, FAULT_WORK, 0, 0, 0)
    return 0


cdef inline int string_length(State* m) noexcept nogil:
    return m.string.size() - 2


cdef inline bint is_phone(State* m, int unit) noexcept nogil:
    cdef int sort = m.p.symbols[m.units[unit].symbol].sort
    return sort == SORT_PHONE or sort == SORT_PAUSE


cdef inline double variable_as(State* m, int unit, int phone, int variable) noexcept nogil:
    cdef int slot = m.p.slots[variable]
    cdef double value = NAN if slot == NONE else m.variables[<size_t>unit * m.p.slot_count + slot]
    return m.phones.defaults[<size_t>phone * m.p.variable_count + variable] if isnan(value) else value


cdef inline double variable_of(State* m, int unit, int variable) noexcept nogil:
    return variable_as(m, unit, m.units[unit].phone, variable)


cdef void give_kind(State* m, int unit, int kind) noexcept nogil:
    cdef Kind* given = &m.kinds.all[kind]
    cdef int part
    m.units[unit].kind = kind
    m.units[unit].symbol, m.units[unit].phone = given.symbol, given.phone
    if given.noted_in != m.kinds.utterance:
        given.noted_in = m.kinds.utterance
        for part in range(WORDS):
            m.present[part] |= given.bits.words[part]
        m.present[WORDS + (given.symbol >> 6)] |= <uint64_t>1 << (given.symbol & 63)


cdef int add_unit(State* m, int model) except -1 nogil:
    """A new unit with the variables of `model`, or with none."""
    cdef int unit = m.units.size(), slots = m.p.slot_count
    if m.units.size() > 2 * m.most_units:
        fail(m, FAULT_GROWTH, 0, 0, m.most_units)
    m.units.push_back(Unit(0, 0, 0, 0, NONE, 0, 0, NONE if model == NONE else m.units[model].misspelled_by, 0, 0, 0, 0))
    m.variables.resize(<size_t>(unit + 1) * slots, NAN)
    if model != NONE and slots:
        memcpy(&m.variables[<size_t>unit * slots], &m.variables[<size_t>model * slots], slots * sizeof(double))
    return unit


cdef void note_new_order(State* m) noexcept nogil:
    cdef int position
    for position in range(1, string_length(m) + 1):
        m.units[m.string[position]].position = position
    m.version += 1
    m.times_are_stale = True


cdef int begin_utterance(State* m, int characters) except -1 nogil:
    begin_kinds(m)
    m.units.clear()
    m.variables.clear()
    m.string.clear()
    m.marks.clear()
    m.is_persisting = False
    m.notices.clear()
    m.word_parts.clear()
    m.fixed_durations.clear()
    m.present.assign(WORDS + m.p.symbol_count // 64 + 1, 0)
    m.rules_met.assign(m.p.rule_count // 64 + 1, 0)
    m.entries_met.assign(m.p.entry_count // 64 + 1, 0)
    m.work, m.most_work = 0, 50_000_000 + <int64_t>10_000 * characters
    m.most_units = min(10_000 + 64 * <size_t>characters, <size_t>2_000_000)
    m.current_pass = m.current_rule = NONE
    m.rewriter.stamp = 0
    forget_writes(m)
    clear_tracks(m)
    clear_record(m)
    return append_symbol(m, 2 * EDGE, 0, 0)


cdef int append_symbol(State* m, int code, int origin_start, int origin_end) except -1 nogil:
    cdef int unit = add_unit(m, NONE)
    give_kind(m, unit, kind_of_code(m, code))
    m.units[unit].origin_start, m.units[unit].origin_end = origin_start, origin_end
    m.string.push_back(unit)
    return 0


cdef int end_input(State* m) except -1 nogil:
    m.string.push_back(0)
    note_new_order(m)
    begin_chance(m)
    return take_snapshot(m)
