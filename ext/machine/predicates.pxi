# Tests on one unit. What a unit's symbol settles is looked up; most of the rest is a few masked comparisons.

cdef enum:
    FAILS, HOLDS, DEPENDS

cdef struct Demand:
    # In one word of a mask: the bits that matter, and how they must be.
    uint64_t cared, wanted

cdef struct ReadyTest:
    const char* by_symbol  # NULL until the test is first used
    # A simple test is two demands, one of some bits if `some` has any, and perhaps the opposite of all that.
    Demand demands[2]
    uint64_t some
    unsigned char words[2]
    unsigned char some_word, demand_count, is_simple, is_negated, asks_features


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


cdef bint add_demand(ReadyTest* ready, int word, uint64_t on, uint64_t off) noexcept nogil:
    cdef int place = 0 if not ready.demand_count or ready.words[0] == word else 1
    cdef Demand* demand = &ready.demands[place]
    if (place and ready.demand_count == 2 and ready.words[1] != word) or on & off or (
            (demand.wanted ^ on) & demand.cared & (on | off)):
        return False
    ready.words[place], ready.demand_count = word, max(<int>ready.demand_count, place + 1)
    demand.cared |= on | off
    demand.wanted |= on
    return True


cdef bint add_some(const Program* p, const TestRow* none_of, ReadyTest* ready) noexcept nogil:
    cdef int word
    for word in range(WORDS):
        if p.masks[none_of.a].words[word] or (ready.some and p.masks[none_of.b].words[word]):
            return False
        if p.masks[none_of.b].words[word]:
            ready.some, ready.some_word = p.masks[none_of.b].words[word], word
    return ready.some != 0


cdef bint simplify(const Program* p, int test, ReadyTest* ready, bint is_alone) noexcept nogil:
    """Gathers what the test asks of features where the symbol settles nothing. `is_alone`: no other part asks any."""
    cdef const TestRow* row = p.tests + test
    cdef uint64_t on, off
    cdef int index, open_part = NONE
    if row.op == TEST_BITS:
        for index in range(WORDS):
            on, off = p.masks[row.a].words[index], p.masks[row.b].words[index]
            if on | off and not add_demand(ready, index, on, off):
                return False
    elif row.op == TEST_ALL:
        for index in range(row.b):
            if not simplify(p, p.lists[row.a + index], ready, False):
                return False
    elif row.op == TEST_NOT and is_alone:
        ready.is_negated ^= 1
        return simplify(p, row.a, ready, True)
    elif row.op == TEST_NOT:
        return p.tests[row.a].op == TEST_SYMBOLS or (p.tests[row.a].op == TEST_BITS and add_some(p, p.tests + row.a, ready))
    elif row.op == TEST_ANY:
        # A choice between symbols and one other thing comes down to that thing.
        for index in range(row.b):
            if p.tests[p.lists[row.a + index]].op != TEST_SYMBOLS:
                if open_part != NONE or not is_alone:
                    return False
                open_part = p.lists[row.a + index]
        return open_part == NONE or simplify(p, open_part, ready, True)
    return True


cdef void make_ready(State* m, int test) noexcept nogil:
    cdef ReadyTest* ready = &m.tests[test]
    cdef vector[char]* verdicts = &m.verdicts[test]
    cdef int symbol
    verdicts.resize(m.p.symbol_count)
    for symbol in range(m.p.symbol_count):
        verdicts[0][symbol] = verdict_on_symbol(m.p, test, symbol)
        ready.asks_features |= verdicts[0][symbol] == DEPENDS
    ready.by_symbol = verdicts.data()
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
    if not m.tests[test].by_symbol:
        make_ready(m, test)
    return &m.tests[test]


cdef inline bint meets(const ReadyTest* ready, const Mask* bits) noexcept nogil:
    cdef uint64_t unmet = ((bits.words[ready.words[0]] & ready.demands[0].cared ^ ready.demands[0].wanted)
                           | (bits.words[ready.words[1]] & ready.demands[1].cared ^ ready.demands[1].wanted))
    return ((unmet == 0) & ((ready.some == 0) | (bits.words[ready.some_word] & ready.some != 0))) != ready.is_negated


cdef inline bint passes(State* m, const ReadyTest* ready, int unit) noexcept nogil:
    cdef int verdict = ready.by_symbol[m.units[unit].symbol]
    if verdict != DEPENDS:
        return verdict
    return meets(ready, bits_of(m, unit)) if ready.is_simple else passes_as_kind(m, ready - m.tests.data(), unit)


cdef bint passes_as_kind(State* m, int test, int unit) noexcept nogil:
    """Remembers a verdict that takes several steps, since all units of a kind share it."""
    cdef uint64_t key = <uint64_t>m.units[unit].kind << 33 | <uint64_t>test << 1
    cdef uint64_t* known = &m.kinds.verdicts[key * 0x9E3779B97F4A7C15ULL >> 64 - VERDICT_BITS]
    cdef bint verdict
    if known[0] & ~1ULL != key:
        verdict = passes_by_parts(m, test, unit)
        known[0] = key | verdict
    return known[0] & 1


cdef bint passes_by_parts(State* m, int test, int unit) noexcept nogil:
    cdef const TestRow* row = m.p.tests + test
    cdef int index
    if row.op == TEST_BITS:
        return work_out(m.p, test, m.units[unit].symbol, bits_of(m, unit))
    if row.op == TEST_NOT:
        return not holds(m, row.a, unit)
    for index in range(row.b):
        if holds(m, m.p.lists[row.a + index], unit) == (row.op == TEST_ANY):
            return row.op == TEST_ANY
    return row.op == TEST_ALL


cdef inline bint holds(State* m, int test, int unit) noexcept nogil:
    return passes(m, ready_test(m, test), unit)
