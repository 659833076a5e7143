# A kind is a symbol with a set of features. Units share kinds, so each test is worked out once a kind.

cdef enum:
    UNTRIED, FAILS, HOLDS

cdef enum:
    # Bytes of remembered verdicts: when to start afresh, and when to give up on an utterance.
    TIDY_VERDICTS = 40_000_000
    MOST_VERDICTS = 500_000_000

cdef struct Kind:
    Mask bits
    int symbol
    int settled  # the kind that this becomes once its symbol has followed its features
    int noted_in

cdef cppclass Kinds:
    vector[Kind] all
    vector[int] places  # open addressing
    vector[int] of_code
    vector[char] verdicts
    int utterance


cdef int begin_kinds(State* m) except -1 nogil:
    m.kinds.utterance += 1
    if m.kinds.all.empty() or m.kinds.verdicts.size() + m.kinds.all.size() * sizeof(Kind) > TIDY_VERDICTS:
        m.kinds.all.clear()
        m.kinds.verdicts.clear()
        m.kinds.places.assign(256, NONE)
        m.kinds.of_code.assign(2 * m.p.symbol_count, NONE)
        m.scanner.candidate_places.clear()
        m.scanner.candidates.clear()
    return 0


cdef inline int* place_of_kind(Kinds* kinds, int symbol, const Mask* bits) noexcept nogil:
    cdef uint64_t mixed = symbol
    cdef int word
    for word in range(WORDS):
        mixed += (bits.words[word] ^ bits.words[word] >> 29) * (0x9E3779B97F4A7C15ULL + 2 * word)
    cdef size_t last = kinds.places.size() - 1, place = ((mixed ^ mixed >> 31) * 0xD6E8FEB86659FD93ULL >> 32) & last
    while kinds.places[place] != NONE and (
            kinds.all[kinds.places[place]].symbol != symbol
            or memcmp(&kinds.all[kinds.places[place]].bits, bits, sizeof(Mask))):
        place = (place + 1) & last
    return &kinds.places[place]


cdef int kind_of(State* m, int symbol, const Mask* bits) except -1 nogil:
    cdef Kinds* kinds = &m.kinds
    cdef int* place = place_of_kind(kinds, symbol, bits)
    cdef int kind = kinds.all.size(), other
    if place[0] != NONE:
        return place[0]
    if kinds.verdicts.size() > MOST_VERDICTS:
        fail(m, FAULT_WORK, 0, 0, 0)
    kinds.all.push_back(Kind(bits[0], symbol, NONE, 0))
    kinds.verdicts.resize(kinds.all.size() * m.p.test_count, UNTRIED)
    place[0] = kind
    if 2 * kinds.all.size() > kinds.places.size():
        kinds.places.assign(4 * kinds.places.size(), NONE)
        for other in range(kind + 1):
            place_of_kind(kinds, kinds.all[other].symbol, &kinds.all[other].bits)[0] = other
    return kind


cdef int kind_of_code(State* m, int code) except -1 nogil:
    cdef Mask bits
    if m.kinds.of_code[code] == NONE:
        bits = m.p.masks[m.p.symbols[code >> 1].bits]
        bits.words[0] |= code & 1
        m.kinds.of_code[code] = kind_of(m, code >> 1, &bits)
    return m.kinds.of_code[code]


cdef inline bint same_within(const Mask* first, const Mask* second, const Mask* within) noexcept nogil:
    cdef int word
    for word in range(WORDS):
        if (first.words[word] ^ second.words[word]) & within.words[word]:
            return False
    return True


cdef int settled_kind(State* m, int kind) except -1 nogil:
    """A phone whose features are another's becomes that phone, unless they are its own as well."""
    cdef const Program* p = m.p
    if m.kinds.all[kind].settled != NONE:
        return m.kinds.all[kind].settled
    cdef Mask bits = m.kinds.all[kind].bits
    cdef int own = m.kinds.all[kind].symbol, symbol, settled = kind
    if p.symbols[own].sort == SORT_PHONE and not same_within(&bits, p.masks + p.symbols[own].bits, p.defining):
        for symbol in range(p.symbol_count):
            if p.symbols[symbol].sort == SORT_PHONE and same_within(&bits, p.masks + p.symbols[symbol].bits, p.defining):
                settled = kind_of(m, symbol, &bits)
                break
    m.kinds.all[kind].settled = settled
    return settled


cdef bint work_out(const Program* p, int test, int symbol, const Mask* bits) noexcept nogil:
    cdef const TestRow* row = p.tests + test
    cdef int index
    if row.op == TEST_SYMBOLS:
        return binary_search(<int*>p.lists + row.a, <int*>p.lists + row.a + row.b, symbol)
    if row.op == TEST_NOT:
        return not work_out(p, row.a, symbol, bits)
    if row.op == TEST_BITS:
        for index in range(WORDS):
            if p.masks[row.a].words[index] & ~bits.words[index] or p.masks[row.b].words[index] & bits.words[index]:
                return False
        return symbol != EDGE
    for index in range(row.b):
        if work_out(p, p.lists[row.a + index], symbol, bits) == (row.op == TEST_ANY):
            return row.op == TEST_ANY
    return row.op == TEST_ALL


cdef inline bint holds(State* m, int test, int unit) noexcept nogil:
    cdef int kind = m.units[unit].kind
    cdef char* verdict = &m.kinds.verdicts[<size_t>kind * m.p.test_count + test]
    if verdict[0] == UNTRIED:
        verdict[0] = HOLDS if work_out(m.p, test, m.kinds.all[kind].symbol, &m.kinds.all[kind].bits) else FAILS
    return verdict[0] == HOLDS


cdef inline Mask* bits_of(State* m, int unit) noexcept nogil:
    return &m.kinds.all[m.units[unit].kind].bits


cdef inline bint has_bit(const Mask* bits, int bit) noexcept nogil:
    return bits.words[bit >> 6] >> (bit & 63) & 1
