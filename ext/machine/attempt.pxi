# Tries one rule at one place: its target, then its contexts, exceptions and condition.

# How far an attempt got. In the order of `Stage` in rulsys/engine/derivation.py.
cdef enum:
    STAGE_TARGET, STAGE_BEHIND, STAGE_AHEAD, STAGE_EXCEPTION, STAGE_CONDITION, STAGE_ELSEWHERE, STAGE_OUTRUN
    STAGE_RESULT, STAGE_DECLINED, STAGE_APPLIED

cdef struct Reading:
    const int* end
    uint64_t bindings
    size_t registers  # where its captures are saved


cdef inline bint is_longer(Reading first, Reading second) noexcept nogil:
    if first.end != second.end:
        return first.end > second.end
    return first.bindings < second.bindings if first.bindings != second.bindings else first.registers < second.registers


cdef inline void aim_behind(State* m) noexcept nogil:
    cdef vector[int]* tape = &m.scanner.output if m.scanner.reads_output else m.scanner.tape
    m.matcher.behind.low, m.matcher.behind.high = tape.data(), tape.data() + tape.size()


cdef inline const int* behind_place(State* m, const int* place) noexcept nogil:
    return m.matcher.behind.high if m.scanner.reads_output else place


cdef int read_target(State* m, const RuleRow* rule, const int* place, bint shares) except -1 nogil:
    """Gathers the ways in which the target matches here, longest first. Returns how many there are."""
    cdef Scanner* scanner = &m.scanner
    cdef Search* s = &m.matcher.target
    cdef intptr_t* registers = m.matcher.registers
    cdef const ContextRow* context
    cdef int index
    cdef size_t kept = 0
    if m.matcher.visit_count > MOST_VISITS:
        forget_visits(&m.matcher)
    memset(registers, 0, 4 * rule.captures * sizeof(intptr_t))
    scanner.readings.clear()
    scanner.saved_registers.clear()
    aim_behind(m)
    # A target such as Letter+ is long, and what is behind it rules out most places at once.
    if rule.target_branches and not rule.has_alphas and m.record.watched == NONE:
        for index in range(rule.context_count):
            context = m.p.contexts + rule.contexts + index
            if context.behind == NONE or find_side(m, &m.matcher.behind, context.behind, context.behind_captures,
                                                   behind_place(m, place), 0, True):
                break
        else:
            return 0
        memset(registers, 0, 4 * rule.captures * sizeof(intptr_t))
    begin_search(m, s, rule.target, place, 0, shares and m.record.watched == NONE, LEADS_NOWHERE)
    while next_match(m, s):
        if s.place != place or rule.target == NONE:
            scanner.readings.push_back(Reading(s.place, s.bindings, scanner.saved_registers.size()))
            scanner.saved_registers.insert(scanner.saved_registers.end(), registers, registers + 4 * rule.captures)
        if not rule.target_branches:
            break
    if scanner.readings.size() > 1:
        sort(scanner.readings.begin(), scanner.readings.end(), is_longer)
        for index in range(1, <int>scanner.readings.size()):
            if (rule.compared_count or scanner.readings[index].end != scanner.readings[kept].end
                    or scanner.readings[index].bindings != scanner.readings[kept].bindings):
                kept += 1
                scanner.readings[kept] = scanner.readings[index]
        scanner.readings.resize(kept + 1)
    reach(m, STAGE_TARGET, s.blocked)
    return scanner.readings.size()


cdef inline int find_side(State* m, Search* s, int code, bint captures, const int* place, uint64_t bindings,
                          bint shares) except -1 nogil:
    if code == NONE:
        s.stack.clear()
        s.bindings = bindings
        s.blocked = NULL
        return True
    if m.p.is_straight[code] and m.record.watched == NONE:
        s.stack.clear()
        s.bindings = bindings
        return follow_straight(m, s, code, place) != NULL
    # A remembered success would skip the captures.
    begin_search(m, s, code, place, bindings, shares, UNSEEN if captures else LEADS_TO_MATCH)
    return next_match(m, s)


cdef int fits(State* m, const RuleRow* rule, const int* place, const Reading* reading) except -1 nogil:
    """Whether the rule may apply with this reading of its target. If so, the captures are left set."""
    cdef Search* behind = &m.matcher.behind
    cdef Search* ahead = &m.matcher.ahead
    cdef intptr_t* registers = m.matcher.registers
    cdef const ContextRow* context
    cdef bint plain = not rule.has_alphas, found
    cdef int index
    for index in range(rule.context_count):
        context = m.p.contexts + rule.contexts + index
        memcpy(registers, &m.scanner.saved_registers[reading.registers], 4 * rule.captures * sizeof(intptr_t))
        registers[SLOT_BEGIN], registers[SLOT_END] = <intptr_t>place, <intptr_t>reading.end
        found = find_side(m, behind, context.behind, context.behind_captures, behind_place(m, place), reading.bindings, plain)
        reach(m, STAGE_BEHIND, behind.blocked)
        while found:
            found = find_side(m, ahead, context.ahead, context.ahead_captures, reading.end, behind.bindings, plain)
            reach(m, STAGE_AHEAD, ahead.blocked)
            while found:
                m.evaluator.bindings = ahead.bindings
                if is_allowed(m, rule, place, reading.end):
                    return True
                # Only other values of the Greek letters could make a difference.
                found = not plain and next_match(m, ahead)
            found = not plain and next_match(m, behind)
    return False


cdef int is_allowed(State* m, const RuleRow* rule, const int* place, const int* end) except -1 nogil:
    cdef size_t events = m.record.events.size() if m.record.is_on else 0
    reach(m, STAGE_EXCEPTION, NULL)
    if rule.exception_count and is_excepted(m, rule, place, end):
        return False
    reach(m, STAGE_CONDITION, NULL)
    focus_on_target(m, place, end)
    if rule.yields_from != NONE and yields(m, rule, place, end):
        reach(m, STAGE_ELSEWHERE, NULL)
        return False
    if rule.reads_time:
        lay_out(m)
    if rule.condition != NONE and not is_true(checked(m, rule.condition)):
        m.record.events.resize(events)
        return False
    reach(m, STAGE_OUTRUN, NULL)
    return True


cdef int is_excepted(State* m, const RuleRow* rule, const int* place, const int* end) except -1 nogil:
    cdef Search* behind = &m.scanner.except_behind
    cdef Search* ahead = &m.scanner.except_ahead
    cdef const ContextRow* context
    cdef intptr_t registers[REGISTER_COUNT]
    cdef bint plain = not rule.has_alphas, found, excepted = False
    cdef int index
    behind.low, behind.high, behind.step = m.matcher.behind.low, m.matcher.behind.high, -1
    ahead.low, ahead.high, ahead.step = m.matcher.ahead.low, m.matcher.ahead.high, 1
    memcpy(registers, m.matcher.registers, 4 * rule.captures * sizeof(intptr_t))
    for index in range(rule.exception_count):
        context = m.p.contexts + rule.exceptions + index
        found = find_side(m, behind, context.behind, False, behind_place(m, place), m.evaluator.bindings, plain)
        while found and not excepted:
            excepted = find_side(m, ahead, context.ahead, False, end, behind.bindings, plain)
            found = not plain and next_match(m, behind)
        if excepted:
            break
    memcpy(m.matcher.registers, registers, 4 * rule.captures * sizeof(intptr_t))
    return excepted


cdef inline void focus_on_target(State* m, const int* place, const int* end) noexcept nogil:
    """An insertion speaks of the unit on its right, or at the very end of the one on its left."""
    cdef bint backward = m.scanner.backward
    if place == end:
        m.evaluator.first = m.evaluator.last = place[-backward] or place[backward - 1]
    elif backward:
        m.evaluator.first, m.evaluator.last = (end - 1)[0], place[0]
    else:
        m.evaluator.first, m.evaluator.last = place[0], (end - 1)[0]


cdef inline int attempt(State* m, int number, const int* place, const int* only_end) except -1 nogil:
    """Applies the rule here if it can, and returns whether it did."""
    cdef const RuleRow* rule = m.p.rules + number
    m.current_rule, m.scanner.attempted = number, place
    if (rule.has_alphas or rule.context_count > 1 or m.record.watched != NONE
            or (rule.target != NONE and not m.p.is_straight[rule.target])):
        return attempt_readings(m, rule, place, only_end)
    # There is just one way to match, so nothing needs saving for another try.
    if m.matcher.visit_count > MOST_VISITS:
        forget_visits(&m.matcher)
    spend(m, 1)
    cdef const ContextRow* context = m.p.contexts + rule.contexts
    cdef intptr_t* registers = m.matcher.registers
    cdef const int* end = place
    cdef int slot
    for slot in range(rule.captures):
        registers[4 * slot + SLOT_BEGIN] = registers[4 * slot + SLOT_ENTRY] = 0
    if rule.target != NONE:
        end = follow_straight(m, &m.matcher.target, rule.target, place)
        if not end or end == place:
            return False
    registers[SLOT_BEGIN], registers[SLOT_END] = <intptr_t>place, <intptr_t>end
    aim_behind(m)
    m.evaluator.bindings, m.scanner.target_end = 0, end
    return (find_side(m, &m.matcher.behind, context.behind, context.behind_captures, behind_place(m, place), 0, True)
            and find_side(m, &m.matcher.ahead, context.ahead, context.ahead_captures, end, 0, True)
            and is_allowed(m, rule, place, end) and rewrite(m, rule, place))


cdef int attempt_readings(State* m, const RuleRow* rule, const int* place, const int* only_end) except -1 nogil:
    cdef const Reading* reading
    cdef bint applied = False
    cdef int index
    begin_trial(m)
    for index in range(read_target(m, rule, place, rule.same_from_any_start and not only_end)):
        reading = &m.scanner.readings[index]
        if (only_end and reading.end != only_end) or not fits(m, rule, place, reading):
            continue
        reach(m, STAGE_RESULT, NULL)
        if rewrite(m, rule, place):
            reach(m, STAGE_APPLIED, NULL)
            applied, m.scanner.target_end = True, reading.end
            break
    end_trial(m, place)
    return applied


cdef int rehearse_watched(State* m) except -1 nogil:
    """Tries the watched rule everywhere without applying it, to learn where others of its pass get in first."""
    cdef const RuleRow* rule = m.p.rules + m.record.watched
    cdef const int* place = m.matcher.target.low + 1
    cdef int index
    m.current_rule = m.record.watched
    while place < m.matcher.target.high:
        begin_trial(m)
        for index in range(read_target(m, rule, place, False)):
            if fits(m, rule, place, &m.scanner.readings[index]):
                break
        forget_unfinished_events(m)
        end_trial(m, place)
        place += 1
    return 0
