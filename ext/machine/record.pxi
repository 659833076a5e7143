# Provenance: which rule did what to which unit. Off, it costs one test of a flag.
# The rows are read by rulsys/engine/derivation.py.

cdef enum:
    EVENT_MADE, EVENT_CHANGED, EVENT_SET, EVENT_READ, EVENT_ENTRY, EVENT_TARGET, EVENT_RESULT

cdef struct Event:
    int application, type, unit, key
    double old, value

cdef struct Application:
    int rule, pass_number, origin_start, origin_end

cdef struct Snapshot:
    int pass_number, applications, offset, size

cdef struct Trial:
    int snapshot, unit, stage, blocked

cdef cppclass Record:
    bint is_on
    vector[Event] events
    vector[Application] applications
    vector[Snapshot] snapshots
    vector[int] snapshot_units  # pairs of unit and kind
    # The rule whose every attempt is noted, or NONE.
    int watched
    Trial trial
    vector[Trial] trials


cdef void clear_record(State* m) noexcept nogil:
    m.record.events.clear()
    m.record.applications.clear()
    m.record.snapshots.clear()
    m.record.snapshot_units.clear()
    m.record.trials.clear()


cdef inline int note(State* m, int type, int unit, int key, double old, double value) except -1 nogil:
    if m.record.is_on:
        m.record.events.push_back(Event(m.record.applications.size(), type, unit, key, old, value))
    return 0


cdef void note_quietly(State* m, int type, int unit, int key, double value) noexcept nogil:
    note(m, type, unit, key, value, value)


cdef inline void forget_unfinished_events(State* m) noexcept nogil:
    while not m.record.events.empty() and m.record.events.back().application == <int>m.record.applications.size():
        m.record.events.pop_back()


cdef int note_application(State* m, const RuleRow* rule, Captured target) except -1 nogil:
    cdef int index, unit
    for index in range(rule.captures):
        if m.matcher.registers[4 * index + SLOT_ENTRY]:
            note(m, EVENT_ENTRY, NONE, m.matcher.registers[4 * index + SLOT_ENTRY] - 1, 0, 0)
    for index in range(target.size):
        unit = target.first[index * target.step]
        note(m, EVENT_TARGET, unit, NONE, m.units[unit].kind, 0)
    for index in range(<int>m.rewriter.result.size()):
        unit = m.rewriter.result[index]
        note(m, EVENT_RESULT, unit, NONE, 0, m.units[unit].kind)
    cdef int start = m.units[m.evaluator.first].origin_start
    cdef int end = m.units[m.evaluator.last].origin_end if target.size else start
    m.record.applications.push_back(Application(m.current_rule, m.current_pass, start, max(start, end)))
    return 0


cdef inline int take_snapshot(State* m) except -1 nogil:
    cdef Record* r = &m.record
    cdef int position, offset, size = 2 * string_length(m)
    if not r.is_on or (not r.snapshots.empty() and r.snapshots.back().applications == <int>r.applications.size()):
        return 0
    offset = r.snapshot_units.size()
    if offset > 200_000_000:
        fail(m, FAULT_WORK, 0, 0, 0)
    for position in range(1, string_length(m) + 1):
        r.snapshot_units.push_back(m.string[position])
        r.snapshot_units.push_back(m.units[m.string[position]].kind)
    # Numeric rules leave the string as it was, and share one copy of it.
    if size and offset and r.snapshots.back().size == size and not memcmp(
            &r.snapshot_units[r.snapshots.back().offset], &r.snapshot_units[offset], size * sizeof(int)):
        r.snapshot_units.resize(offset)
        offset = r.snapshots.back().offset
    r.snapshots.push_back(Snapshot(m.current_pass, r.applications.size(), offset, size))
    return 0


cdef inline void begin_trial(State* m) noexcept nogil:
    m.record.trial.stage = NONE


cdef inline void reach(State* m, int stage, const int* blocked) noexcept nogil:
    if m.record.watched != NONE and stage > m.record.trial.stage:
        m.record.trial.stage, m.record.trial.blocked = stage, blocked[0] if blocked else NONE


cdef inline int end_trial(State* m, const int* place) except -1 nogil:
    if m.current_rule == m.record.watched:
        m.record.trial.snapshot, m.record.trial.unit = m.record.snapshots.size() - 1, place[0]
        m.record.trials.push_back(m.record.trial)
    return 0
