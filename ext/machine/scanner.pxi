# Runs passes. A scan reads a tape: the visible units in scan order, so right-to-left needs no code of its own.

cdef enum:
    TIED = -2  # in place of a unit's `claimed` stamp

cdef struct Edit:
    # The position in the string at which it starts; then its old and new units, in `edit_units`.
    int position, units, old_count, new_count

cdef cppclass Scanner:
    vector[int]* tape
    vector[int] view, output, rebuilt
    int view_version, view_test
    bint backward, view_is_backward, reads_output
    const int* attempted  # where the rule in hand is being tried
    const int* target_end  # of the last rule that applied
    vector[Edit] edits
    vector[int] edit_units
    vector[pair[int, int]] tied  # units of the edit in hand, and the floating marks that follow them
    vector[Reading] readings
    vector[intptr_t] saved_registers
    Search except_behind, except_ahead
    # For each pass and symbol, the rules that can start with it, ending in NONE.
    vector[vector[int]] candidate_places
    vector[int] candidates
    vector[char] possible  # by rule: whether the string has what it needs


cdef int run_pass(State* m, int number) except -1 nogil:
    cdef const PassRow* row = m.p.passes + number
    m.current_pass, m.current_rule = number, NONE
    if row.kind == PASS_FIX_WORDS:
        return fix_words(m, row.stretch)
    if not row.repeats:
        return run_rules(m, row)
    # Brent's method finds a cycle of any length with one remembered state.
    cdef uint64_t before, after = string_digest(m), remembered = after
    cdef int64_t rounds = 0, most_rounds = 1000 + 10 * <int64_t>string_length(m)
    while True:
        run_rules(m, row)
        before, after = after, string_digest(m)
        if after == before:
            return 0
        if after == remembered:
            fail(m, FAULT_CYCLE, 0, 0, 0)
        rounds += 1
        if rounds >= most_rounds:
            fail(m, FAULT_CYCLE, 0, 0, rounds)
        if not rounds & (rounds - 1):
            remembered = after
        spend(m, 20 + m.string.size() * (1 + (row.rule_count + m.p.slot_count) // 8))


cdef uint64_t string_digest(State* m) noexcept nogil:
    cdef uint64_t digest = 0, raw = 0
    cdef int position, slot, unit
    for position in range(1, string_length(m) + 1):
        unit = m.string[position]
        digest = (digest ^ digest >> 29 ^ m.units[unit].kind) * 0x9E3779B97F4A7C15ULL + 1
        for slot in range(m.p.slot_count):
            memcpy(&raw, &m.variables[<size_t>unit * m.p.slot_count + slot], sizeof(raw))
            digest = (digest ^ digest >> 29 ^ raw) * 0xD6E8FEB86659FD93ULL + 1
    return digest


cdef int run_rules(State* m, const PassRow* row) except -1 nogil:
    cdef const int* rules = m.p.lists + row.rules
    cdef int index, version = m.version
    cdef bint any_possible = False
    if row.kind == PASS_ORDERED:
        for index in range(row.rule_count):
            if could_match(m, rules[index]):
                version = m.version
                scan_one(m, row, rules[index])
                if row.persistent_count and m.version != version:
                    persist(m, row)
        return 0
    for index in range(row.rule_count):
        m.scanner.possible[rules[index]] = could_match(m, rules[index])
        any_possible |= m.scanner.possible[rules[index]]
    if not any_possible:
        return 0
    begin_scan(m, row, row.visible)
    for index in range(row.rule_count):
        # In a directional scan, a rule may need what an earlier match has only just written.
        m.scanner.possible[rules[index]] |= m.scanner.reads_output
        if m.scanner.possible[rules[index]]:
            prepare_rule(m, m.p.rules + rules[index])
        if rules[index] == m.record.watched and not m.scanner.reads_output:
            rehearse_watched(m)
    if row.kind == PASS_CHEAPEST:
        split_stretches(m, row)
    else:
        scan_all(m, row)
    end_scan(m)
    return persist(m, row) if row.persistent_count and m.version != version else 0


cdef int persist(State* m, const PassRow* row) except -1 nogil:
    """Runs the persistent passes once more. They do not set each other off."""
    cdef int index, number = m.current_pass
    if m.is_persisting:
        return 0
    m.is_persisting = True
    for index in range(row.persistent_count):
        run_pass(m, m.p.lists[row.persistent + index])
    m.is_persisting, m.current_pass = False, number
    return 0


cdef inline bint could_match(State* m, int number) noexcept nogil:
    cdef const RuleRow* rule = m.p.rules + number
    cdef const NeedRow* need
    cdef int index, found = 0
    for index in range(rule.need_count):
        need = m.p.needs + rule.needs + index
        found |= m.present[need.word >> 2] >> 16 * (need.word & 3) & need.mask
        if need.ends_group:
            if not found:
                return number == m.record.watched
            found = 0
    return True


cdef inline int prepare_rule(State* m, const RuleRow* rule) except -1 nogil:
    if rule.index_count:
        prepare_indexes(m, rule)
    # Other scans change nothing until they end, and can wait until a rule matches.
    if rule.reads_time and m.scanner.reads_output:
        lay_out(m)
    return 0


cdef int begin_scan(State* m, const PassRow* row, int tier) except -1 nogil:
    cdef Scanner* s = &m.scanner
    cdef int position, unit, length = string_length(m)
    cdef ReadyTest* visible = NULL
    s.backward = row.direction == DIRECTION_RIGHT_TO_LEFT
    s.reads_output = row.direction != DIRECTION_SIMULTANEOUS
    s.tape = &m.string if tier == NONE and not s.backward else &s.view
    if s.tape == &s.view and (s.view_version != m.version or s.view_test != tier or s.view_is_backward != s.backward):
        s.view_version, s.view_test, s.view_is_backward = m.version, tier, s.backward
        s.view.assign(1, 0)
        if tier != NONE:
            visible = ready_test(m, tier)
        for position in range(1, length + 1):
            unit = m.string[length + 1 - position if s.backward else position]
            if not visible or passes(m, visible, unit):
                s.view.push_back(unit)
        s.view.push_back(0)
    if s.reads_output:
        s.output.assign(1, 0)
    m.chance.declined_place = NULL
    s.edits.clear()
    s.edit_units.clear()
    m.rewriter.changed_kinds = m.rewriter.changed_timing = False
    forget_visits(&m.matcher)
    m.matcher.target.low = m.matcher.ahead.low = s.tape.data()
    m.matcher.ahead.high = s.tape.data() + s.tape.size()
    m.matcher.target.high = m.matcher.ahead.high - 1
    return 0


cdef inline bint guards_pass(State* m, const RuleRow* rule, const int* place) noexcept nogil:
    if rule.guard_here != NONE and not holds(m, rule.guard_here, place[0]):
        return False
    if rule.guard_behind != NONE and not holds(m, rule.guard_behind,
                                               m.scanner.output.back() if m.scanner.reads_output else (place - 1)[0]):
        return False
    return rule.guard_next == NONE or holds(m, rule.guard_next, place[1])


cdef inline const int* skip_to_guard(State* m, const RuleRow* rule, const int* place, const int* limit) noexcept nogil:
    """Most of the time of a scan goes here, so it asks just one guard."""
    cdef int behind = rule.guard_here == NONE
    cdef int guard = rule.guard_behind if behind else rule.guard_here
    if guard == NONE or (behind and m.scanner.reads_output):
        return place
    cdef ReadyTest* ready = ready_test(m, guard)
    cdef const Unit* units = m.units.data()
    cdef const Kind* kinds = m.kinds.all.data()
    cdef const char* by_symbol = ready.by_symbol
    place, limit = place - behind, limit - behind
    if not ready.asks_features:
        while place < limit and by_symbol[units[place[0]].symbol] == FAILS:
            place += 1
    elif ready.is_simple:
        # With no branch inside, since a wrong guess costs the processor more than the whole test.
        while place < limit and not by_symbol[units[place[0]].symbol] & (
                HOLDS | DEPENDS * meets(ready, &kinds[units[place[0]].kind].bits)):
            place += 1
    else:
        while place < limit and not passes(m, ready, place[0]):
            place += 1
    return place + behind


cdef int scan_one(State* m, const PassRow* row, int number) except -1 nogil:
    cdef const RuleRow* rule = m.p.rules + number
    begin_scan(m, row, row.visible if rule.visible == NONE else rule.visible)
    cdef const int* place = m.scanner.tape.data() + 1
    cdef const int* limit = m.matcher.target.high + (rule.target == NONE)
    cdef const int* found
    cdef bint watched = number == m.record.watched, prepared = False
    while place < limit:
        found = place if watched else skip_to_guard(m, rule, place, limit)
        if found == limit:
            break
        if m.scanner.reads_output:
            m.scanner.output.insert(m.scanner.output.end(), place, found)
        place = found
        if guards_pass(m, rule, place) or watched:
            if not prepared:
                prepared = prepare_rule(m, rule) == 0
            if attempt(m, number, place, NULL):
                found = m.scanner.target_end
                accept(m, rule, place, found)
        place = found if found != place else pass_over(m, place)
    return end_scan(m) if prepared else 0


cdef int scan_all(State* m, const PassRow* row) except -1 nogil:
    cdef const int* place = m.scanner.tape.data() + 1
    cdef const int* limit = m.matcher.target.high
    cdef const int* end
    cdef const RuleRow* rule
    cdef int candidate, number
    cdef bint inserted
    while place <= limit:
        end = NULL
        inserted = False
        candidate = first_candidate(m, row, place[0])
        while not end and m.scanner.candidates[candidate] != NONE:
            number = m.scanner.candidates[candidate]
            rule = m.p.rules + number
            candidate += 1
            if (inserted if rule.target == NONE else place == limit) or not m.scanner.possible[number]:
                continue
            if (guards_pass(m, rule, place) or number == m.record.watched) and attempt(m, number, place, NULL):
                end = m.scanner.target_end
                accept(m, rule, place, end)
            if end == place:
                end = NULL
                inserted = True
        place = end if end else pass_over(m, place)
    return 0


cdef inline int first_candidate(State* m, const PassRow* row, int unit) except -1 nogil:
    cdef vector[int]* places = &m.scanner.candidate_places[row - m.p.passes]
    # The last place is for all the rules, which is what a watched run tries.
    cdef int symbol = m.units[unit].symbol if m.record.watched == NONE else m.p.symbol_count
    if places.empty():
        places.assign(m.p.symbol_count + 1, NONE)
    if places[0][symbol] == NONE:
        places[0][symbol] = list_candidates(m, row, symbol)
    return places[0][symbol]


cdef int list_candidates(State* m, const PassRow* row, int symbol) except -1 nogil:
    cdef int index, number, guard, first = m.scanner.candidates.size()
    for index in range(row.rule_count):
        number = m.p.lists[row.rules + index]
        guard = m.p.rules[number].guard_here
        if symbol == m.p.symbol_count or guard == NONE or ready_test(m, guard).by_symbol[symbol] != FAILS:
            m.scanner.candidates.push_back(number)
    m.scanner.candidates.push_back(NONE)
    return first


cdef inline const int* pass_over(State* m, const int* place) except NULL nogil:
    if m.scanner.reads_output:
        m.scanner.output.push_back(place[0])
    return place + 1


cdef int accept(State* m, const RuleRow* rule, const int* place, const int* end) except -1 nogil:
    """Notes the result of a rule that has applied."""
    cdef Scanner* s = &m.scanner
    cdef vector[int]* result = &m.rewriter.result
    cdef Captured target = captured(m, 0)
    cdef int index, position, count = result.size()
    cdef bint same_units = count == target.size
    for index in range(count if same_units else 0):
        same_units &= result[0][index] == target.first[index * target.step]
    if not same_units:
        if target.size:
            position = m.units[target.first[0]].position
        elif rule.inserts_behind != s.backward:
            position = m.units[place[s.backward - 1]].position + 1
        else:
            position = m.units[place[-s.backward]].position or string_length(m) + 1
        s.edits.push_back(Edit(position, s.edit_units.size(), target.size, count))
        for index in range(target.size):
            s.edit_units.push_back(target.first[index * target.step])
        s.edit_units.insert(s.edit_units.end(), result.begin(), result.end())
    if rule.leaves_marks:
        leave_marks(m, place, end)
    if s.reads_output:
        commit_writes(m)
        for index in range(count):
            s.output.push_back(result[0][count - 1 - index if s.backward else index])
    return 0


cdef int end_scan(State* m) except -1 nogil:
    commit_writes(m)
    if not m.scanner.edits.empty():
        apply_edits(m)
    elif m.rewriter.changed_kinds:
        m.version += 1
    m.times_are_stale |= m.rewriter.changed_kinds or m.rewriter.changed_timing
    return take_snapshot(m)


cdef int tie_floating_marks(State* m, const Edit* edit, int position) except -1 nogil:
    """A floating mark inside a target goes with the last unit before it that the result keeps."""
    cdef Scanner* s = &m.scanner
    cdef const int* old = &s.edit_units[edit.units]
    cdef int done = 0, kept = NONE, index, unit
    s.tied.clear()
    if m.p.floating_marks == NONE or edit.old_count < 2:
        return 0
    m.rewriter.stamp += 1
    for index in range(edit.new_count):
        m.units[old[edit.old_count + index]].targeted = m.rewriter.stamp
    while done < edit.old_count:
        unit = m.string[position]
        position += 1
        if unit == old[done]:
            kept = unit if m.units[unit].targeted == m.rewriter.stamp else kept
            done += 1
        elif kept != NONE and holds(m, m.p.floating_marks, unit):
            s.tied.push_back(pair[int, int](kept, unit))
            m.units[unit].claimed = TIED
    return spend(m, s.tied.size() * edit.new_count)


cdef inline int put_units(State* m, const int* units, int count) except -1 nogil:
    cdef Scanner* s = &m.scanner
    cdef int index
    cdef size_t mark
    for index in range(count):
        s.rebuilt.push_back(units[index])
        for mark in range(s.tied.size()):
            if s.tied[mark].first == units[index]:
                s.rebuilt.push_back(s.tied[mark].second)
    return 0


cdef int apply_edits(State* m) except -1 nogil:
    cdef Scanner* s = &m.scanner
    cdef const Edit* edit
    cdef const int* old
    cdef const int* made
    cdef int number, done, position = 0, count = s.edits.size()
    s.rebuilt.clear()
    for number in range(count):
        edit = &s.edits[count - 1 - number if s.backward else number]
        old = &s.edit_units[edit.units]
        made = old + edit.old_count
        while position < edit.position:
            s.rebuilt.push_back(m.string[position])
            position += 1
        tie_floating_marks(m, edit, position)
        if edit.old_count != edit.new_count:
            put_units(m, made, edit.new_count)
        # Other hidden units inside the target keep their places if the lengths agree, and else follow the result.
        done = 0
        while done < edit.old_count:
            if m.string[position] == old[done]:
                if edit.old_count == edit.new_count:
                    put_units(m, made + done, 1)
                done += 1
            elif s.tied.empty() or m.units[m.string[position]].claimed != TIED:
                s.rebuilt.push_back(m.string[position])
            else:
                m.units[m.string[position]].claimed = 0
            position += 1
    s.rebuilt.insert(s.rebuilt.end(), m.string.begin() + position, m.string.end())
    m.string.swap(s.rebuilt)
    if m.string.size() > m.most_units:
        fail(m, FAULT_GROWTH, 0, 0, m.most_units)
    note_new_order(m)
    return 0


cdef int fix_words(State* m, int showing) except -1 nogil:
    """Numbers the stretches between word boundaries that have something to show."""
    cdef int position, word = 0, start = 1, member
    cdef Unit* unit
    cdef bint shown = False
    for position in range(1, string_length(m) + 2):
        unit = &m.units[m.string[position]]
        if unit.symbol > BOUNDARY:
            if holds(m, showing, m.string[position]):
                shown = True
                m.word_parts.push_back(WordPart(word, unit.phone, has_bit(bits_of(m, m.string[position]), 0),
                                                unit.origin_start, unit.origin_end))
            continue
        for member in range(start, position if shown else start):
            m.units[m.string[member]].word = word
        word += shown
        start, shown = position + 1, False
    return 0
