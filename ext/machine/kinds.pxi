# A kind is a phone, or another symbol, with a set of features. Units share kinds, which keeps them small.

cdef enum:
    # With more than this, the next utterance starts afresh, so that the kinds stay in the processor's cache.
    TIDY_KINDS = 4000
    VERDICT_BITS = 13

cdef struct Kind:
    Mask bits
    int phone  # its own number; for all but a phone with diacritics, that is `symbol`
    int symbol
    bint is_misspelled  # it has features that its spelling does not show
    int settled  # the kind that this becomes once its symbol has followed its features
    int noted_in

cdef cppclass Kinds:
    vector[Kind] all
    vector[int] places  # open addressing
    vector[int] of_code
    vector[uint64_t] verdicts  # a kind, a test and whether it holds; a newer one takes the place of an older
    int utterance


cdef int begin_kinds(State* m) except -1 nogil:
    m.kinds.utterance += 1
    if m.kinds.all.empty() or m.kinds.all.size() > TIDY_KINDS:
        m.kinds.all.clear()
        m.kinds.places.assign(16384, NONE)
        m.kinds.verdicts.assign(1 << VERDICT_BITS, ~0ULL)
        m.phones.outcomes.clear()
        m.kinds.of_code.assign(2 * m.p.symbol_count, NONE)
    return 0


cdef inline int* place_of_kind(Kinds* kinds, int phone, const Mask* bits) noexcept nogil:
    cdef uint64_t mixed = phone
    cdef int word
    for word in range(WORDS):
        mixed += (bits.words[word] ^ bits.words[word] >> 29) * (0x9E3779B97F4A7C15ULL + 2 * word)
    cdef size_t last = kinds.places.size() - 1, place = ((mixed ^ mixed >> 31) * 0xD6E8FEB86659FD93ULL >> 32) & last
    while kinds.places[place] != NONE and (
            kinds.all[kinds.places[place]].phone != phone
            or memcmp(&kinds.all[kinds.places[place]].bits, bits, sizeof(Mask))):
        place = (place + 1) & last
    return &kinds.places[place]


cdef int kind_of(State* m, int phone, const Mask* bits) except -1 nogil:
    cdef Kinds* kinds = &m.kinds
    cdef int* place = place_of_kind(kinds, phone, bits)
    cdef int kind = kinds.all.size(), other
    if place[0] != NONE:
        return place[0]
    if kinds.all.size() > 4 * m.most_units:
        fail(m, FAULT_WORK, 0, 0, 0)
    cdef Mask own = bits[0]  # `bits` may point into a list that is about to grow.
    cdef const Phone* row = phone_of(m, phone)
    cdef bint is_misspelled = m.p.symbols[row.symbol].sort == SORT_PHONE and not spells(m.p, &row.bits, &own)
    kinds.all.push_back(Kind(own, phone, row.symbol, is_misspelled, NONE, 0))
    place[0] = kind
    if 2 * kinds.all.size() > kinds.places.size():
        kinds.places.assign(4 * kinds.places.size(), NONE)
        for other in range(kind + 1):
            place_of_kind(kinds, kinds.all[other].phone, &kinds.all[other].bits)[0] = other
    return kind


cdef inline bint spells(const Program* p, const Mask* own, const Mask* bits) noexcept nogil:
    """Whether a phone with the features `own` will do for `bits`. To lack a feature is as good as minus."""
    cdef int word
    for word in range(WORDS):
        if (own.words[word] & ~bits.words[word] | bits.words[word] & ~own.words[word] & ~p.minus.words[word]) & (
                p.identifying.words[word]):
            return False
    return True


cdef int kind_of_code(State* m, int code) except -1 nogil:
    cdef Mask bits
    cdef const Phone* phone
    cdef int kind
    if <size_t>code >= m.kinds.of_code.size():
        m.kinds.of_code.resize(code + 1, NONE)
    if m.kinds.of_code[code] == NONE:
        phone = phone_of(m, code >> 1)
        bits = phone.bits
        bits.words[0] |= code & 1
        kind = kind_of(m, phone.bare, &bits)
        m.kinds.of_code[code] = kind
    return m.kinds.of_code[code]


cdef inline bint same_within(const Mask* first, const Mask* second, const Mask* within) noexcept nogil:
    cdef int word
    for word in range(WORDS):
        if (first.words[word] ^ second.words[word]) & within.words[word]:
            return False
    return True


cdef int settled_kind(State* m, int kind, int change) except -1 nogil:
    """The phone that a unit becomes once `change`, or a lexicon entry if that is NONE, has altered its features."""
    if m.p.symbols[m.kinds.all[kind].symbol].sort != SORT_PHONE:
        return kind
    if m.p.adjusts or m.kinds.all[kind].phone >= m.p.symbol_count:
        return nearest_kind(m, kind, change)
    cdef int settled = m.kinds.all[kind].settled
    if settled == NONE:
        settled = declared_kind(m, kind)
        m.kinds.all[kind].settled = settled
    return nearest_kind(m, kind, change) if m.p.composed != NONE and m.kinds.all[settled].is_misspelled else settled


cdef int declared_kind(State* m, int kind) except -1 nogil:
    """A phone whose features are another's becomes that phone, unless they are its own as well."""
    cdef const Program* p = m.p
    cdef Mask bits = m.kinds.all[kind].bits
    cdef int symbol
    if not same_within(&bits, p.masks + p.symbols[m.kinds.all[kind].symbol].bits, p.defining):
        for symbol in range(p.symbol_count):
            if (p.symbols[symbol].sort == SORT_PHONE and symbol != p.composed
                    and same_within(&bits, p.masks + p.symbols[symbol].bits, p.defining)):
                return kind_of(m, symbol, &bits)
    return kind


cdef int nearest_kind(State* m, int kind, int change) except -1 nogil:
    cdef int64_t key = <int64_t>kind << 32 | (change + 1)
    cdef Mask bits = m.kinds.all[kind].bits, named
    cdef int phone, outcome = kind
    if m.phones.outcomes.count(key):
        return m.phones.outcomes[key]
    memset(&named, 0, sizeof(Mask))
    if change != NONE:
        named = m.p.masks[m.p.changes[change].named]
    phone = ask_for_nearest(m, m.kinds.all[kind].phone, &bits, &named)
    if phone != NONE:
        overwrite(&bits, m.p.identifying, &phone_of(m, phone).bits)
        outcome = kind_of(m, phone, &bits)
    m.phones.outcomes[key] = outcome
    return outcome


cdef inline Mask* bits_of(State* m, int unit) noexcept nogil:
    return &m.kinds.all[m.units[unit].kind].bits


cdef inline bint has_bit(const Mask* bits, int bit) noexcept nogil:
    return bits.words[bit >> 6] >> (bit & 63) & 1
