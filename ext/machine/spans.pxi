# Questions about spans, which are answered on the whole string, whatever a rule sees of it.

cdef bint is_at_break(State* m, const Search* s, int edges, const int* place) noexcept nogil:
    """Whether a span ends between the two units of the tape that meet at this place."""
    cdef const int* tape = m.scanner.tape.data()
    cdef bint ends_output = m.scanner.reads_output and s.low != tape and place == s.high
    if place == s.low or (place == tape + m.scanner.tape.size() and not ends_output):
        return True
    cdef int before = (place - 1)[0], position
    cdef int after = (m.scanner.attempted if ends_output else place)[0]
    if not before or not after or holds(m, edges, before) or holds(m, edges, after):
        return True
    before, after = m.units[before].position, m.units[after].position
    for position in range(min(before, after) + 1, max(before, after)):
        if holds(m, edges, m.string[position]):
            return True
    return False


cdef int leave_marks(State* m, const int* place, const int* end) except -1 nogil:
    """For `elsewhere`. Each unit notes the last such rule that made it, and the last that applied in its place."""
    cdef int unit
    m.marks.resize(2 * m.units.size(), NONE)
    for unit in m.rewriter.result:
        m.marks[2 * unit] = m.marks[2 * unit + 1] = m.current_rule
    if m.rewriter.result.empty():  # The neighbours stand in for what is gone.
        m.marks[2 * (place - 1)[0] + 1] = m.marks[2 * end[0] + 1] = m.current_rule
    return 0


cdef inline bint is_marked(State* m, const RuleRow* rule, int unit, bint nearby) noexcept nogil:
    cdef size_t place = 2 * unit + nearby
    return place < m.marks.size() and rule.yields_from <= m.marks[place] < m.current_rule


cdef int yields(State* m, const RuleRow* rule, const int* place, const int* end) except -1 nogil:
    """Whether a rule before this `elsewhere` rule has applied here."""
    cdef int position, side, start = m.units[m.evaluator.first].position
    if rule.yields_in == NONE:
        if place == end:
            return is_marked(m, rule, place[0], False) or is_marked(m, rule, (place - 1)[0], False)
        while place < end and not is_marked(m, rule, place[0], False):
            place += 1
        return place < end
    for side in range(2):
        position = start - side
        while 0 < position <= string_length(m) and not holds(m, rule.yields_in, m.string[position]):
            if is_marked(m, rule, m.string[position], True):
                return True
            position += 1 - 2 * side
            spend(m, 1)
    return False
