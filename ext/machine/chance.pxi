# Decides whether an optional rule applies at a place: by a throw of the dice, or as a list of outcomes demands.

cdef cppclass Chance:
    bint is_forced
    vector[char] forced  # beyond its end, the rules apply
    size_t asked, most_asked
    uint64_t text_digest
    # A rule is asked once at a place, however many ways it has to match there.
    const int* declined_place
    int declined_rule


cdef inline uint64_t mixed_with(uint64_t digest, uint64_t value) noexcept nogil:
    """One step of SplitMix64 (Steele, Lea & Flood 2014)."""
    digest += value + 0x9E3779B97F4A7C15ULL
    digest = (digest ^ digest >> 30) * 0xBF58476D1CE4E5B9ULL
    digest = (digest ^ digest >> 27) * 0x94D049BB133111EBULL
    return digest ^ digest >> 31


cdef bint is_declined(State* m, const int* place) noexcept nogil:
    """A throw depends on the seed, the text, the rule and the place alone, so an edit elsewhere does not alter it."""
    cdef Chance* c = &m.chance
    cdef const PassRow* row = m.p.passes + m.current_pass
    cdef uint64_t throw
    cdef bint declined
    if place == c.declined_place and m.current_rule == c.declined_rule:
        return True
    if c.is_forced:
        declined = c.asked < c.forced.size() and not c.forced[c.asked]
    else:
        throw = mixed_with(mixed_with(c.text_digest, row.salt), m.current_rule - m.p.lists[row.rules])
        throw = mixed_with(throw, <uint64_t>m.units[place[0]].origin_start << 1 | (place[0] == 0))
        declined = (throw >> 11) / 9007199254740992.0 >= m.p.numbers[row.chance]
    c.asked += 1
    c.most_asked = max(c.most_asked, c.asked)
    if declined:
        c.declined_place, c.declined_rule = place, m.current_rule
    return declined


cdef void begin_chance(State* m) noexcept nogil:
    cdef int position
    m.chance.asked, m.chance.text_digest = 0, m.p.seed
    for position in range(1, string_length(m) + 1 if m.p.has_chance else 0):
        m.chance.text_digest = mixed_with(m.chance.text_digest, spelling_digest(m, m.units[m.string[position]].phone))


cdef inline uint64_t spelling_digest(State* m, int phone) noexcept nogil:
    cdef uint64_t digest = 0
    for character in m.phones.all[phone].spelling:
        digest = mixed_with(digest, character)
    return digest
