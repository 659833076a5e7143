# A kind is a symbol with a set of features. Units share kinds, which keeps them small.

cdef enum:
    # With more than this, the next utterance starts afresh, so that the kinds stay in the processor's cache.
    TIDY_KINDS = 4000

cdef struct Kind:
    Mask bits
    int symbol
    int settled  # the kind that this becomes once its symbol has followed its features
    int noted_in

cdef cppclass Kinds:
    vector[Kind] all
    vector[int] places  # open addressing
    vector[int] of_code
    int utterance


cdef int begin_kinds(State* m) except -1 nogil:
    m.kinds.utterance += 1
    if m.kinds.all.empty() or m.kinds.all.size() > TIDY_KINDS:
        m.kinds.all.clear()
        m.kinds.places.assign(16384, NONE)
        m.kinds.of_code.assign(2 * m.p.symbol_count, NONE)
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
    if kinds.all.size() > 4 * m.most_units:
        fail(m, FAULT_WORK, 0, 0, 0)
    kinds.all.push_back(Kind(bits[0], symbol, NONE, 0))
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


cdef inline Mask* bits_of(State* m, int unit) noexcept nogil:
    return &m.kinds.all[m.units[unit].kind].bits


cdef inline bint has_bit(const Mask* bits, int bit) noexcept nogil:
    return bits.words[bit >> 6] >> (bit & 63) & 1
