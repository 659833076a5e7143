# Compares units with those that a capture took. All stretches here are in the order of their tape.

cdef inline int stretch_of(State* m, int slot, const int** first) noexcept nogil:
    """Returns its size, or NONE if the capture did not take part."""
    cdef const int* begin = <const int*>m.matcher.registers[4 * slot + SLOT_BEGIN]
    cdef const int* end = <const int*>m.matcher.registers[4 * slot + SLOT_END]
    first[0] = begin if begin < end else end
    return NONE if not begin or not end else (end - begin if begin < end else begin - end)


cdef bint is_alike(State* m, const LikenessRow* row, int model, int unit) noexcept nogil:
    """Two symbols that no feature tells apart are still two."""
    if row.test != NONE and not holds(m, row.test, unit):
        return False
    if not same_within(bits_of(m, model), bits_of(m, unit), m.p.masks + row.compared):
        return False
    return m.units[model].phone == m.units[unit].phone or (
        model and unit and not same_within(bits_of(m, model), bits_of(m, unit), m.p.masks + row.ignored))


cdef const int* refer_back(State* m, Search* s, const Instruction* instruction, const int* place) noexcept nogil:
    """Returns the place after the reference, or NULL if it fails."""
    cdef const LikenessRow* row = m.p.likenesses + instruction.a
    cdef const int* model
    cdef const int* units = place
    cdef int size = stretch_of(m, row.capture, &model), index, held
    cdef bint alike = True
    if instruction.op == MATCH_COMPARE:
        held = stretch_of(m, instruction.b, &units)
        if held == NONE:
            return place
        if held != size:
            return NULL
    elif size == NONE or (instruction.b and not size) or size > (s.high - place if s.step > 0 else place - s.low):
        return NULL
    else:
        place += size * s.step
        units = units if s.step > 0 else place
    s.steps += size
    for index in range(size):
        alike = alike and is_alike(m, row, model[index], units[index])
    if alike == row.negated and size and m.record.watched != NONE:
        s.blocked = units
    return place if alike != row.negated else NULL


cdef inline uint64_t with_compared_captures(State* m, uint64_t bindings) noexcept nogil:
    """Two paths that meet have the same future only if their back-references would look at the same units."""
    cdef const RuleRow* rule = m.p.rules + m.current_rule
    cdef int index, part
    for index in range(rule.compared_count):
        for part in range(SLOT_END + 1):
            bindings ^= <uint64_t>m.matcher.registers[4 * m.p.lists[rule.compared + index] + part]
            bindings = (bindings ^ bindings >> 29) * 0x9E3779B97F4A7C15ULL + 1
    return bindings
