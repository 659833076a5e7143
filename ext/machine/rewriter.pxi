# Builds a rule's result. Changes to existing units wait in a list, so that a simultaneous rule reads the old string.

cdef enum:
    KEEP = -1

cdef struct Piece:
    # `symbol` and `upper` may be KEEP. `base` is the unit inherited from, and `heir` says if the piece takes its place.
    int symbol, upper, entry, change, base, heir
    # New symbols from the same capture are matched up with its units together. An entry's all stand for all of them.
    int source, stands_for_all
    # The old units whose flags and origin it takes, in `olds`.
    int merged, merged_count
    int drops_floating  # another piece has taken over the stress and tone of their old unit

cdef struct KindWrite:
    int unit, kind, origin_start, origin_end

cdef struct VariableWrite:
    int unit, variable
    double value

cdef cppclass Rewriter:
    vector[Piece] pieces
    vector[int] olds, text, text_units, cuts
    vector[int] result  # in the order of the string
    vector[KindWrite] kind_writes
    vector[VariableWrite] variable_writes
    int stamp
    bint changed_kinds, changed_timing


cdef inline void forget_writes(State* m) noexcept nogil:
    m.rewriter.kind_writes.clear()
    m.rewriter.variable_writes.clear()


cdef void commit_writes(State* m) noexcept nogil:
    cdef Rewriter* r = &m.rewriter
    cdef KindWrite* write
    cdef VariableWrite* assignment
    cdef size_t index
    for index in range(r.kind_writes.size()):
        write = &r.kind_writes[index]
        give_kind(m, write.unit, write.kind)
        m.units[write.unit].origin_start, m.units[write.unit].origin_end = write.origin_start, write.origin_end
        r.changed_kinds = True
    for index in range(r.variable_writes.size()):
        assignment = &r.variable_writes[index]
        m.variables[<size_t>assignment.unit * m.p.slot_count + m.p.slots[assignment.variable]] = assignment.value
        r.changed_timing |= assignment.variable < TIMING_VARIABLES
    forget_writes(m)


cdef int rewrite(State* m, const RuleRow* rule, const int* place) except -1 nogil:
    """Fills `result` and does the actions. Returns False, with nothing done, if a needed unit is not there."""
    cdef Rewriter* r = &m.rewriter
    cdef Captured target = captured(m, 0)
    cdef size_t kinds = r.kind_writes.size(), variables = r.variable_writes.size(), units = m.units.size()
    cdef int index
    if m.p.passes[m.current_pass].chance != NONE and is_declined(m, place):
        reach(m, STAGE_DECLINED, NULL)
        forget_unfinished_events(m)
        return False
    r.result.clear()
    if rule.result_count == NONE:
        for index in range(target.size):
            r.result.push_back(target.first[index * target.step])
    if (rule.result_count == NONE or build_result(m, rule, target, place)) and act(m, rule):
        m.rules_met[m.current_rule >> 6] |= 1ULL << (m.current_rule & 63)
        if m.record.is_on:
            note_application(m, rule, target)
        return True
    r.kind_writes.resize(kinds)
    r.variable_writes.resize(variables)
    m.units.resize(units)
    m.variables.resize(units * m.p.slot_count)
    forget_unfinished_events(m)
    return False


cdef int build_result(State* m, const RuleRow* rule, Captured target, const int* place) except -1 nogil:
    cdef Rewriter* r = &m.rewriter
    cdef int index, end, first = m.evaluator.first, last = m.evaluator.last
    cdef Piece* piece
    cdef const ResultRow* row = m.p.results + rule.results
    if rule.result_count == 1 and row.op == RESULT_COPY and row.a == 0 and row.b == 0:
        return change_in_place(m, target, row.change)
    r.stamp += 1
    r.pieces.clear()
    r.olds.clear()
    for index in range(target.size):
        m.units[target.first[index * target.step]].targeted = r.stamp
    gather_pieces(m, rule.results, rule.result_count)
    # An end of the input is a boundary already.
    if took_part(m, rule.end_slot) and not r.pieces.empty() and r.pieces.back().symbol == BOUNDARY:
        r.pieces.pop_back()
    if took_part(m, rule.start_slot) and not r.pieces.empty() and r.pieces.front().symbol == BOUNDARY:
        r.pieces.erase(r.pieces.begin())
    for index in range(<int>r.pieces.size()):
        if r.pieces[index].base != NONE:
            r.pieces[index].heir = claim(m, r.pieces[index].base)
    index = 0
    while index < <int>r.pieces.size():
        piece, end = &r.pieces[index], index + 1
        if piece.base == NONE:
            while (end < <int>r.pieces.size() and r.pieces[end].base == NONE and r.pieces[end].source == piece.source
                   and r.pieces[end].stands_for_all == piece.stands_for_all):
                end += 1
            pair_with_old_units(m, piece, end - index)
        index = end
    if m.p.keeper != NONE:
        keep_stranded(m, target)
    for index in range(<int>r.pieces.size()):
        if not make_unit(m, &r.pieces[index], target, place):
            return False
        m.evaluator.first, m.evaluator.last = first, last
    return spend(m, r.pieces.size()) == 0


cdef inline bint took_part(State* m, int slot) noexcept nogil:
    return slot and m.matcher.registers[4 * slot + SLOT_BEGIN]


cdef int change_in_place(State* m, Captured target, int change) except -1 nogil:
    """The commonest result, a matrix alone, in which every unit stays itself."""
    cdef Piece piece = Piece(KEEP, KEEP, NONE, change, 0, True, 0, 0, 0, 0, 0)
    cdef int index, kind, first = m.evaluator.first, last = m.evaluator.last
    cdef Unit* unit
    for index in range(target.size):
        piece.base = m.evaluator.first = m.evaluator.last = target.first[index * target.step]
        m.rewriter.result.push_back(piece.base)
        if change == NONE:
            continue
        unit = &m.units[piece.base]
        kind = kind_of_piece(m, &piece) if m.p.changes[change].alters_features else unit.kind
        if kind != unit.kind:
            note_misspelling(m, piece.base, unit.kind, kind)
            m.rewriter.kind_writes.push_back(KindWrite(piece.base, kind, unit.origin_start, unit.origin_end))
            note(m, EVENT_CHANGED, piece.base, NONE, unit.kind, kind)
        if m.p.changes[change].assignment_count and not assign(m, m.p.changes + change, piece.base, m.kinds.all[kind].phone):
            return False
    m.evaluator.first, m.evaluator.last = first, last
    return spend(m, target.size) == 0


cdef inline bint is_free(State* m, int unit) noexcept nogil:
    return m.units[unit].targeted == m.rewriter.stamp and m.units[unit].claimed != m.rewriter.stamp


cdef inline bint claim(State* m, int unit) noexcept nogil:
    """The first piece to ask for a unit of the target is that unit; any other is a copy."""
    if not is_free(m, unit):
        return False
    m.units[unit].claimed = m.rewriter.stamp
    return True


cdef int gather_pieces(State* m, int offset, int count) except -1 nogil:
    cdef Rewriter* r = &m.rewriter
    cdef const ResultRow* row
    cdef const int* option
    cdef Captured capture
    cdef int number, index, entry, code, unit, change
    cdef bint is_letter, is_changed, seeks_head
    for number in range(offset, offset + count):
        row = m.p.results + number
        if r.pieces.size() > m.most_units:
            fail(m, FAULT_GROWTH, 0, 0, m.most_units)
        if row.op == RESULT_NEW:
            r.pieces.push_back(Piece(row.a >> 1, 1 if row.a & 1 else KEEP, NONE, row.change, NONE, 0, row.source, 0, 0, 0, 0))
        elif row.op == RESULT_CHOICE:
            option = m.p.lists + row.b + 2 * m.matcher.registers[4 * row.a + SLOT_CHOICE]
            gather_pieces(m, option[0], option[1])
        elif row.op == RESULT_PHONES:
            cut_into_phones(m, captured(m, row.a), row.change)
        else:
            entry = m.matcher.registers[4 * row.a + SLOT_ENTRY] - 1 if row.op == RESULT_ENTRY else NONE
            if entry != NONE and m.p.entries[entry].value_length != NONE:
                for index in range(m.p.entries[entry].value_length):
                    code = m.p.lists[m.p.entries[entry].value + index]
                    is_letter = m.p.symbols[phone_of(m, code >> 1).symbol].sort == SORT_LETTER
                    r.pieces.push_back(Piece(code >> 1, code & 1 if is_letter else KEEP,
                                             entry, row.change, NONE, 0, row.a, 1, 0, 0, 0))
                continue
            capture, seeks_head = captured(m, row.a), True
            for index in range(capture.size):
                unit = capture.first[index * capture.step]
                if unit:
                    is_changed = row.b == 0 or (seeks_head and holds(m, row.b - 1, unit))
                    seeks_head &= not is_changed
                    change = row.change if is_changed else NONE
                    r.pieces.push_back(Piece(KEEP, KEEP, entry, change, unit, 0, 0, 0, 0, 0, 0))
    return 0


cdef int cut_into_phones(State* m, Captured capture, int change) except -1 nogil:
    cdef Rewriter* r = &m.rewriter
    cdef Phone* phone
    cdef int index, unit, length, symbol, code = 0
    cdef bint is_plain = True
    r.text.clear()
    r.text_units.clear()
    r.cuts.clear()
    for index in range(capture.size):
        unit = capture.first[index * capture.step]
        phone = phone_of(m, m.units[unit].phone)
        r.text.insert(r.text.end(), phone.spelling.begin(), phone.spelling.end())
        r.text_units.resize(r.text.size(), unit)
    index = 0
    while index < <int>r.text.size():
        length = longest_spelling(m.p.trie, PHONES_ROOT, &r.text[index], r.text.size() - index, &code)
        r.cuts.push_back(index)
        r.cuts.push_back(code >> 1 if length else NONE)
        is_plain &= length != 0
        index += max(length, 1)
    if not is_plain and m.p.composed != NONE:
        ask_to_cut(m, &r.text, &r.cuts)
    for index in range(0, <int>r.cuts.size(), 2):
        unit, symbol = r.text_units[r.cuts[index]], r.cuts[index + 1]
        # A unit that is no phone stays, once.
        if symbol != NONE or not r.cuts[index] or r.text_units[r.cuts[index] - 1] != unit:
            r.pieces.push_back(Piece(KEEP if symbol == NONE else symbol, KEEP, NONE, change, unit, 0, 0, 0, 0, 0, 0))
    return 0


cdef int pair_with_old_units(State* m, Piece* pieces, int count) except -1 nogil:
    """Decides which old unit each new symbol inherits from."""
    cdef Rewriter* r = &m.rewriter
    cdef Captured capture = captured(m, pieces.source)
    cdef int first = r.olds.size(), index, old, unit, size
    for index in range(capture.size):
        unit = capture.first[index * capture.step]
        # An entry inherits from its whole key, even if a symbol written before it has taken a unit's place.
        if is_free(m, unit) or pieces.stands_for_all and m.units[unit].targeted == r.stamp:
            r.olds.push_back(unit)
    size = r.olds.size() - first
    if size != count and count > 1 and not pieces.stands_for_all:
        # In `t a -> t j a`, the t and the a stay themselves.
        for index in range(count):
            for old in range(first, first + size):
                if m.units[r.olds[old]].phone == pieces[index].symbol:
                    pieces[index].base, pieces[index].heir = r.olds[old], claim(m, r.olds[old])
                    r.olds.erase(r.olds.begin() + old)
                    size -= 1
                    break
    cdef Piece* piece = NULL
    old = 0
    for index in range(count if size else 0):
        if pieces[index].base == NONE:
            piece = pieces + index
            piece.merged = first if piece.stands_for_all else first + min(old, size - 1)
            piece.merged_count = size if piece.stands_for_all else 1
            piece.base = r.olds[piece.merged]
            piece.heir = claim(m, piece.base)
            old += 1
    if piece:
        piece.merged_count = first + size - piece.merged
    return choose_bearers(m, pieces, count) if m.p.composed != NONE and count > 1 else 0


cdef int choose_bearers(State* m, Piece* pieces, int count) except -1 nogil:
    """Where one unit becomes several, its stress and tone go to the first that can bear them, or else to the first."""
    cdef int index, start = 0, bearer, end
    cdef const Phone* phone
    while start < count:
        end, bearer = start + 1, start
        while end < count and pieces[end].base == pieces[start].base:
            end += 1
        for index in range(end - 1, start - 1 if m.p.bearers != NONE else end - 1, -1):
            phone = phone_of(m, pieces[index].symbol)
            if work_out(m.p, m.p.bearers, phone.symbol, &phone.bits):
                bearer = index
        for index in range(start, end):
            pieces[index].drops_floating = index != bearer
        start = end
    return 0


cdef int make_unit(State* m, const Piece* piece, Captured target, const int* place) except -1 nogil:
    cdef Rewriter* r = &m.rewriter
    cdef int base = piece.base, unit = base, kind = kind_of_piece(m, piece), index
    cdef KindWrite write = KindWrite(unit, kind, 0, 0)
    cdef Unit* anchor
    cdef Unit* made
    cdef bint inherits_place = base != NONE and m.units[base].targeted == r.stamp
    if not piece.heir:
        unit = add_unit(m, base)
        made, anchor = &m.units[unit], &m.units[base if inherits_place else m.evaluator.first]
        made.position, made.start, made.end = anchor.position, anchor.start, anchor.end
        made.word = anchor.word if anchor.word != NONE or inherits_place else nearby_word(m, target, place)
        write.origin_start = write.origin_end = anchor.origin_start
    if inherits_place:
        write.origin_start, write.origin_end = m.units[base].origin_start, m.units[base].origin_end
    for index in range(piece.merged, piece.merged + piece.merged_count):
        write.origin_start = min(write.origin_start, m.units[r.olds[index]].origin_start)
        write.origin_end = max(write.origin_end, m.units[r.olds[index]].origin_end)
    note_misspelling(m, unit, NONE if base == NONE else m.units[base].kind, kind)
    if not piece.heir:
        give_kind(m, unit, kind)
        m.units[unit].origin_start, m.units[unit].origin_end = write.origin_start, write.origin_end
        note(m, EVENT_MADE, unit, base, 0, kind)
    elif kind != m.units[unit].kind or piece.merged_count > 1:
        r.kind_writes.push_back(write)
        if kind != m.units[unit].kind:
            note(m, EVENT_CHANGED, unit, NONE, m.units[unit].kind, kind)
    r.result.push_back(unit)
    if inherits_place:
        m.evaluator.first = m.evaluator.last = base
    return piece.change == NONE or assign(m, m.p.changes + piece.change, unit, m.kinds.all[kind].phone)


cdef int nearby_word(State* m, Captured target, const int* place) noexcept nogil:
    cdef int index
    for index in range(target.size):
        if m.units[target.first[index * target.step]].word != NONE:
            return m.units[target.first[index * target.step]].word
    return NONE if target.size else max(m.units[place[0]].word, m.units[(place - 1)[0]].word)
