# Tests on one unit. What a unit's symbol settles is looked up; most of the rest is two masked comparisons.

cdef enum:
    FAILS, HOLDS, DEPENDS

cdef cppclass ReadyTest:
    vector[char] by_symbol  # empty until the test is first used
    # If it is a conjunction whose features lie in two words of a mask: which bits matter, and how they must be.
    bint is_simple
    int word_count
    int words[2]
    uint64_t cared[2]
    uint64_t wanted[2]


cdef int verdict_on_symbol(const Program* p, int test, int symbol) noexcept nogil:
    cdef const TestRow* row = p.tests + test
    cdef int index, part, verdict = HOLDS if row.op == TEST_ALL else FAILS
    if row.op == TEST_SYMBOLS:
        return binary_search(<int*>p.lists + row.a, <int*>p.lists + row.a + row.b, symbol)
    if row.op == TEST_BITS:
        for index in range(WORDS if symbol != EDGE else 0):
            if p.masks[row.a].words[index] | p.masks[row.b].words[index]:
                return DEPENDS
        return symbol != EDGE
    if row.op == TEST_NOT:
        part = verdict_on_symbol(p, row.a, symbol)
        return part if part == DEPENDS else 1 - part
    for index in range(row.b):
        part = verdict_on_symbol(p, p.lists[row.a + index], symbol)
        if part == (row.op == TEST_ANY):
            return part
        if part == DEPENDS:
            verdict = DEPENDS
    return verdict


cdef bint simplify(const Program* p, int test, ReadyTest* ready, bint is_alone) noexcept nogil:
    """Gathers the test's demands on features. `is_alone` says that no other part of it has any."""
    cdef const TestRow* row = p.tests + test
    cdef uint64_t on, off
    cdef int index, place, open_part = NONE
    if row.op == TEST_BITS:
        for index in range(WORDS):
            on, off = p.masks[row.a].words[index], p.masks[row.b].words[index]
            if not on | off:
                continue
            place = 0 if not ready.word_count or ready.words[0] == index else 1
            if (place and ready.word_count == 2 and ready.words[1] != index) or on & off or (
                    ready.wanted[place] ^ on) & ready.cared[place] & (on | off):
                return False
            ready.words[place], ready.word_count = index, max(ready.word_count, place + 1)
            ready.cared[place] |= on | off
            ready.wanted[place] |= on
        return True
    if row.op == TEST_ALL:
        for index in range(row.b):
            if not simplify(p, p.lists[row.a + index], ready, False):
                return False
        return True
    if row.op == TEST_ANY and is_alone:
        # Where the symbol settles nothing, a choice between symbols and one other thing is that thing.
        for index in range(row.b):
            if p.tests[p.lists[row.a + index]].op != TEST_SYMBOLS:
                if open_part != NONE:
                    return False
                open_part = p.lists[row.a + index]
        return open_part == NONE or simplify(p, open_part, ready, False)
    return row.op == TEST_SYMBOLS or (row.op == TEST_NOT and p.tests[row.a].op == TEST_SYMBOLS)


cdef void make_ready(State* m, int test) noexcept nogil:
    cdef ReadyTest* ready = &m.tests[test]
    cdef int symbol
    ready.by_symbol.resize(m.p.symbol_count)
    for symbol in range(m.p.symbol_count):
        ready.by_symbol[symbol] = verdict_on_symbol(m.p, test, symbol)
    ready.word_count = ready.words[0] = ready.words[1] = 0
    ready.cared[0] = ready.cared[1] = ready.wanted[0] = ready.wanted[1] = 0
    ready.is_simple = simplify(m.p, test, ready, True)


cdef bint work_out(const Program* p, int test, int symbol, const Mask* bits) noexcept nogil:
    cdef const TestRow* row = p.tests + test
    cdef int index
    cdef uint64_t wrong = 0
    if row.op == TEST_SYMBOLS:
        return binary_search(<int*>p.lists + row.a, <int*>p.lists + row.a + row.b, symbol)
    if row.op == TEST_NOT:
        return not work_out(p, row.a, symbol, bits)
    if row.op == TEST_BITS:
        for index in range(WORDS):
            wrong |= p.masks[row.a].words[index] & ~bits.words[index] | p.masks[row.b].words[index] & bits.words[index]
        return not wrong and symbol != EDGE
    for index in range(row.b):
        if work_out(p, p.lists[row.a + index], symbol, bits) == (row.op == TEST_ANY):
            return row.op == TEST_ANY
    return row.op == TEST_ALL


cdef inline ReadyTest* ready_test(State* m, int test) noexcept nogil:
    if m.tests[test].by_symbol.empty():
        make_ready(m, test)
    return &m.tests[test]


cdef inline bint passes(State* m, ReadyTest* ready, int unit) noexcept nogil:
    cdef int verdict = ready.by_symbol[m.units[unit].symbol]
    if verdict != DEPENDS:
        return verdict
    cdef const Mask* bits = bits_of(m, unit)
    if not ready.is_simple:
        return work_out(m.p, ready - m.tests.data(), m.units[unit].symbol, bits)
    return not ((bits.words[ready.words[0]] & ready.cared[0] ^ ready.wanted[0])
                | (bits.words[ready.words[1]] & ready.cared[1] ^ ready.wanted[1]))


cdef inline bint holds(State* m, int test, int unit) noexcept nogil:
    return passes(m, ready_test(m, test), unit)
