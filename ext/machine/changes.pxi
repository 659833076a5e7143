# What each piece of a result has: the features that it inherits or is given, and its variables.

cdef int kind_of_piece(State* m, const Piece* piece) except -1 nogil:
    cdef const Program* p = m.p
    cdef int kind = kind_of_code(m, 2 * piece.symbol) if piece.base == NONE else m.units[piece.base].kind
    cdef int phone = m.kinds.all[kind].phone
    cdef Mask bits = m.kinds.all[kind].bits, before
    cdef const Phone* written
    if piece.symbol != KEEP and piece.base != NONE:
        inherit(m, piece, &bits)
        written = phone_of(m, piece.symbol)
        phone = written.bare
        overwrite(&bits, &written.cleared, &written.bits)
        overwrite(&bits, p.defining, &written.bits)
    if piece.upper != KEEP:
        bits.words[0] = bits.words[0] & ~<uint64_t>1 | piece.upper
    before = bits
    if piece.entry != NONE:
        overwrite(&bits, p.masks + p.entries[piece.entry].clear, p.masks + p.entries[piece.entry].set)
    if piece.change != NONE:
        change_features(m, p.changes + piece.change, &bits)
    if phone != m.kinds.all[kind].phone or memcmp(&bits, &m.kinds.all[kind].bits, sizeof(Mask)):
        kind = kind_of(m, phone, &bits)
        if not same_within(&bits, &before, p.defining):
            kind = settled_kind(m, kind, piece.change)
    return kind


cdef inline void inherit(State* m, const Piece* piece, Mask* bits) noexcept nogil:
    """Units that merge leave the flags of all, and the floating features of the first that has any."""
    cdef const Program* p = m.p
    cdef const Mask* old
    cdef uint64_t floats
    cdef int word, index
    for index in range(piece.merged + 1, piece.merged + piece.merged_count):
        old, floats = bits_of(m, m.rewriter.olds[index]), 0
        for word in range(WORDS):
            floats |= bits.words[word] & p.floating.words[word]
        for word in range(WORDS):
            bits.words[word] |= old.words[word] & (p.flags.words[word] | (0 if floats else p.floating.words[word]))
    for word in range(WORDS if piece.drops_floating else 0):
        bits.words[word] &= ~p.floating.words[word]


cdef inline void note_misspelling(State* m, int unit, int old_kind, int kind) noexcept nogil:
    if m.kinds.all[kind].is_misspelled and (old_kind == NONE or not m.kinds.all[old_kind].is_misspelled):
        m.units[unit].misspelled_by = m.current_rule


cdef inline void overwrite(Mask* bits, const Mask* cleared, const Mask* given) noexcept nogil:
    cdef int word
    for word in range(WORDS):
        bits.words[word] = bits.words[word] & ~cleared.words[word] | given.words[word]


cdef void change_features(State* m, const ChangeRow* change, Mask* bits) noexcept nogil:
    cdef const AlphaRow* alpha
    cdef int index, bit, value
    overwrite(bits, m.p.masks + change.clear, m.p.masks + change.set)
    for index in range(change.alpha_count):
        alpha = m.p.alphas + change.alphas + index
        value = m.evaluator.bindings >> 8 * alpha.letter & 255
        if not value:
            continue
        if alpha.inverted:
            value = 3 - value
        for bit in range(alpha.first_bit, alpha.first_bit + alpha.width):
            bits.words[bit >> 6] &= ~(<uint64_t>1 << (bit & 63))
            bits.words[bit >> 6] |= <uint64_t>(bit - alpha.first_bit + 1 == value) << (bit & 63)


cdef int assign(State* m, const ChangeRow* change, int unit, int phone) except -1 nogil:
    cdef vector[VariableWrite]* writes = &m.rewriter.variable_writes
    cdef const AssignmentRow* row
    cdef size_t first = writes.size(), earlier
    cdef double value, old
    cdef int index
    for index in range(change.assignment_count):
        row = m.p.assignments + change.assignments + index
        value = checked(m, row.value)
        if isnan(value):
            return False
        old = variable_as(m, unit, phone, row.variable)
        if row.op != NONE:
            for earlier in range(first, writes.size()):
                if writes[0][earlier].variable == row.variable:
                    old = writes[0][earlier].value
            if row.op == VALUE_DIVIDE and value == 0:
                fail(m, FAULT_DIVISION, unit, 0, 0)
            value = combine(m, row.op, old, value)
            if not isfinite(value):
                fail(m, FAULT_NO_VALUE, unit, 0, 0)
        writes.push_back(VariableWrite(unit, row.variable, value))
        note(m, EVENT_SET, unit, row.variable, old, value)
    return True


cdef int keep_stranded(State* m, Captured target) except -1 nogil:
    """A phone that goes, and whose stress or tone no piece has taken over, stays as a mark that holds them."""
    cdef Rewriter* r = &m.rewriter
    cdef int index, unit, piece, word, kind
    cdef Mask left
    cdef uint64_t any_left
    for index in range(target.size):
        unit = target.first[index * target.step]
        if not is_free(m, unit) or not is_phone(m, unit):
            continue
        left, any_left = bits_of(m, unit)[0], 0
        for piece in range(<int>r.pieces.size()):
            kind = kind_of_piece(m, &r.pieces[piece])
            for word in range(WORDS if inherits_from(m, &r.pieces[piece], unit) else 0):
                left.words[word] &= ~m.kinds.all[kind].bits.words[word]
        for word in range(WORDS):
            any_left |= left.words[word] & m.p.kept.words[word]
        if any_left:
            r.pieces.push_back(Piece(m.p.keeper, KEEP, NONE, NONE, unit, claim(m, unit), 0, 0, 0, 0, 0))
    return 0


cdef inline bint inherits_from(State* m, const Piece* piece, int unit) noexcept nogil:
    """By merging with it, or by being given a value that a Greek letter may have taken from it."""
    cdef int index
    for index in range(piece.merged, piece.merged + piece.merged_count):
        if m.rewriter.olds[index] == unit:
            return True
    return piece.change != NONE
