# A backtracking matcher. It remembers where it has been, so no pattern takes exponential time,
# and where it can it keeps that memory from one position to the next, so that a scan is linear.

cdef enum:
    # Short searches are faster without the memory.
    FORGETFUL_STEPS = 48
    MOST_VISITS = 4_000_000
    # In a Greek letter's byte: only -α has been met so far, and the value is the one that α must not have.
    ANY_OTHER = 128

# Each of a rule's 64 captures has four registers.
cdef enum:
    SLOT_BEGIN, SLOT_END, SLOT_CHOICE, SLOT_ENTRY
    REGISTER_COUNT = 256

cdef enum:
    FRAME_RETRY, FRAME_RESTORE, FRAME_VISIT, FRAME_ENTRY

cdef enum:
    UNSEEN, LEADS_NOWHERE, LEADS_TO_MATCH

cdef struct Frame:
    int type, next, slot, entry
    const int* place
    uint64_t saved  # bindings, or the register's old value

cdef struct Visit:
    uint64_t where, bindings
    int search, epoch, outcome

cdef cppclass Search:
    vector[Frame] stack
    const int* low
    const int* high
    int step
    # 0 shares the memory with the other searches of this scan; `on_success` is then left along a matching path.
    int serial, on_success
    int64_t steps
    # Where the last match ended, and the Greek letters bound by then, a byte each.
    const int* place
    uint64_t bindings
    # The furthest unit that did not fit.
    const int* blocked

cdef cppclass Matcher:
    Search target, behind, ahead
    intptr_t registers[REGISTER_COUNT]
    vector[Visit] visits
    size_t visit_count
    int epoch, serial


cdef inline void forget_visits(Matcher* matcher) noexcept nogil:
    if matcher.visit_count:
        matcher.epoch += 1
        matcher.visit_count = 0
    matcher.serial = 0


cdef inline Visit* find_visit(Matcher* matcher, uint64_t where, uint64_t bindings, int search) noexcept nogil:
    cdef size_t last = matcher.visits.size() - 1
    cdef uint64_t mixed = (where + bindings * 0xD6E8FEB86659FD93ULL + (<uint64_t>search << 24)) * 0x9E3779B97F4A7C15ULL
    cdef size_t place = (mixed ^ mixed >> 32) & last
    cdef Visit* visits = matcher.visits.data()
    while visits[place].epoch == matcher.epoch + 1 and (
            visits[place].where != where or visits[place].bindings != bindings or visits[place].search != search):
        place = (place + 1) & last
    return visits + place


cdef Visit* visit(State* m, Search* s, int instruction, const int* place, uint64_t bindings) except NULL nogil:
    cdef Matcher* matcher = &m.matcher
    cdef vector[Visit] old
    cdef size_t index
    if 2 * matcher.visit_count >= matcher.visits.size():
        if matcher.visit_count > 2 * MOST_VISITS:
            fail(m, FAULT_WORK, 0, 0, 0)
        old.swap(matcher.visits)
        matcher.visits.resize(max(<size_t>1024, 2 * old.size()))
        for index in range(old.size()):
            if old[index].epoch == matcher.epoch + 1:
                find_visit(matcher, old[index].where, old[index].bindings, old[index].search)[0] = old[index]
    bindings = with_compared_captures(m, bindings)
    cdef uint64_t where = <uint64_t>instruction << 32 | (place - s.low)
    cdef Visit* found = find_visit(matcher, where, bindings, s.serial)
    if found.epoch != matcher.epoch + 1:
        found[0] = Visit(where, bindings, s.serial, matcher.epoch + 1, UNSEEN)
        matcher.visit_count += 1
    return found


cdef inline int begin_search(State* m, Search* s, int code, const int* place, uint64_t bindings, bint shares,
                             int on_success) except -1 nogil:
    m.matcher.serial += not shares
    s.serial = 0 if shares else m.matcher.serial
    s.on_success = on_success if shares else LEADS_NOWHERE
    s.steps = 0
    s.blocked = NULL
    s.stack.clear()
    s.stack.push_back(Frame(FRAME_RETRY, code, 0, 0, place, bindings))
    return 0


cdef inline int set_register(State* m, Search* s, int slot, intptr_t value) except -1 nogil:
    s.stack.push_back(Frame(FRAME_RESTORE, 0, slot, 0, NULL, <uint64_t>m.matcher.registers[slot]))
    m.matcher.registers[slot] = value
    return 0


cdef int next_match(State* m, Search* s) except -1 nogil:
    """Finds the search's next match, in order of preference. Returns whether there was one."""
    cdef Frame frame
    cdef int64_t steps_before = s.steps
    cdef bint found = False
    cdef size_t index
    while not found and not s.stack.empty():
        frame = s.stack.back()
        s.stack.pop_back()
        if frame.type == FRAME_RESTORE:
            m.matcher.registers[frame.slot] = <intptr_t>frame.saved
        elif frame.type != FRAME_VISIT:
            if frame.type == FRAME_ENTRY:
                set_register(m, s, frame.slot, frame.entry + 1)
            found = follow(m, s, frame.next, frame.place, frame.saved)
    if found and s.steps > FORGETFUL_STEPS and s.on_success != LEADS_NOWHERE:
        for index in range(s.stack.size()):
            if s.stack[index].type == FRAME_VISIT:
                visit(m, s, s.stack[index].next, s.stack[index].place, s.stack[index].saved).outcome = s.on_success
    spend(m, s.steps - steps_before)
    return found


cdef inline int follow(State* m, Search* s, int counter, const int* place, uint64_t bindings) except -1 nogil:
    """Runs one path until it matches or fails. A place is the gap before the unit that it points at."""
    cdef const Instruction* instruction
    cdef const int* limit = s.high if s.step > 0 else s.low
    cdef int behind = s.step < 0
    cdef Visit* seen
    while counter != NONE:
        instruction = m.p.code + counter
        counter += 1
        s.steps += 1
        if instruction.op == MATCH_UNIT:
            if place == limit or not holds(m, instruction.a, place[-behind]):
                if m.record.watched != NONE and place != limit and (not s.blocked or (place - behind - s.blocked) * s.step > 0):
                    s.blocked = place - behind
                return False
            place += s.step
        elif instruction.op == MATCH_ACCEPT:
            break
        elif instruction.op == MATCH_SPLIT:
            s.stack.push_back(Frame(FRAME_RETRY, instruction.b, 0, 0, place, bindings))
            counter = instruction.a
        elif instruction.op == MATCH_JUMP:
            counter = instruction.a
        elif instruction.op == MATCH_JOIN:
            if s.steps > FORGETFUL_STEPS:
                seen = visit(m, s, counter, place, bindings)
                if seen.outcome == LEADS_TO_MATCH:
                    break
                if seen.outcome == LEADS_NOWHERE:
                    return False
                seen.outcome = LEADS_NOWHERE
                s.stack.push_back(Frame(FRAME_VISIT, counter, 0, 0, place, bindings))
        elif instruction.op == MATCH_SAVE:
            set_register(m, s, instruction.a, <intptr_t>place)
        elif instruction.op == MATCH_CHOSE:
            set_register(m, s, instruction.a, instruction.b)
        elif instruction.op == MATCH_AGREE:
            if not agree(m, instruction, place[behind - 1], &bindings):
                if m.record.watched != NONE:
                    s.blocked = place + behind - 1
                return False
        elif instruction.op == MATCH_KEY:
            offer_keys(m, s, instruction, counter, place, bindings)
            return False
        elif instruction.op == MATCH_END:
            if place != (s.low + 1 if instruction.a else s.high):
                return False
        elif instruction.op == MATCH_BREAK:
            if is_at_break(m, s, instruction.a, place) != instruction.b:
                return False
        else:
            place = refer_back(m, s, instruction, place)
            if not place:
                return False
    s.place, s.bindings = place, bindings
    return True


cdef inline const int* follow_straight(State* m, Search* s, int counter, const int* place) noexcept nogil:
    """For code with no choice in it, which needs no stack. Returns where the match ends, or NULL."""
    cdef const Instruction* instruction = m.p.code + counter
    cdef const int* limit = s.high if s.step > 0 else s.low
    cdef int step = s.step, behind = step < 0
    while instruction.op != MATCH_ACCEPT:
        if instruction.op == MATCH_SAVE:
            m.matcher.registers[instruction.a] = <intptr_t>place
        elif place == limit or not holds(m, instruction.a, place[-behind]):
            return NULL
        else:
            place += step
        instruction += 1
    m.work += instruction - (m.p.code + counter)
    return place


cdef bint agree(State* m, const Instruction* instruction, int unit, uint64_t* bindings) noexcept nogil:
    """Binds or compares Greek letters. Plus is 1, minus is 2, and a feature's values count from 1."""
    cdef const Mask* bits = bits_of(m, unit)
    cdef const AlphaRow* alpha
    cdef int index, bit
    cdef uint64_t value, bound, other
    for index in range(instruction.b):
        alpha = m.p.alphas + instruction.a + index
        value = 2 if alpha.type == FEATURE_FLAG else 0
        for bit in range(alpha.width):
            if has_bit(bits, alpha.first_bit + bit):
                value = bit + 1
        if not value:
            return False
        bound = bindings[0] >> 8 * alpha.letter & 255
        other = value | <uint64_t>ANY_OTHER
        if alpha.inverted and alpha.type == FEATURE_VALUED:
            if bound == value:
                return False
            value = bound if bound else other
        elif bound > <uint64_t>ANY_OTHER and alpha.width < ANY_OTHER:
            if bound == other:
                return False
        else:
            value = 3 - value if alpha.inverted else value
            if bound and bound != value:
                return False
        bindings[0] ^= (bound ^ value) << 8 * alpha.letter
    return True


cdef int offer_keys(State* m, Search* s, const Instruction* instruction, int counter, const int* start,
                    uint64_t bindings) except -1 nogil:
    """Stacks each key that begins here, so that the longest is tried first."""
    cdef Trie* trie = m.p.trie
    cdef const int* limit = s.high if s.step > 0 else s.low
    cdef const int* place = start
    cdef int node = LEXICON_ROOTS + instruction.a, backward = instruction.a & 1, behind = s.step < 0, entry
    while place != limit:
        node = child_of(trie, node, m.units[place[-behind]].phone)
        if not node:
            break
        place += s.step
        s.steps += 1
        entry = trie.nodes[node].value
        while entry != NONE and not entry_fits(m, m.p.entries + entry, instruction.b, start - behind, s.step, backward):
            entry = trie.next_entry[2 * entry + backward]
        if entry != NONE:
            m.entries_met[entry >> 6] |= 1ULL << (entry & 63)
            s.stack.push_back(Frame(FRAME_ENTRY, counter, instruction.c, entry, place, bindings))
    return 0


cdef bint entry_fits(State* m, const EntryRow* entry, int test, const int* first, int step, bint backward) noexcept nogil:
    cdef int index, code
    for index in range(entry.key_length):
        code = m.p.lists[entry.key + (entry.key_length - 1 - index if backward else index)]
        if code & 1 and not has_bit(bits_of(m, first[index * step]), 0):
            return False
    return work_out(m.p, test, UNKNOWN, m.p.masks + entry.set)


cdef struct Captured:
    const int* first  # in the order of the string; NULL if the capture did not take part
    int size, step


cdef inline Captured captured(State* m, int slot) noexcept nogil:
    cdef const int* begin = <const int*>m.matcher.registers[4 * slot + SLOT_BEGIN]
    cdef const int* end = <const int*>m.matcher.registers[4 * slot + SLOT_END]
    if not begin:
        return Captured(NULL, 0, 1)
    if end < begin:
        begin, end = end, begin
    return Captured(end - 1, end - begin, -1) if m.scanner.backward else Captured(begin, end - begin, 1)
