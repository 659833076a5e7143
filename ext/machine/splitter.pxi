# Cheapest passes: the best path through each stretch, over positions and states.

cdef enum:
    # Keeps the time linear where a rule takes any number of units.
    LONGEST_STEP = 100

cdef struct Arrival:
    double cost
    int rule, position, state  # where the last step came from

cdef cppclass Splitter:
    vector[Arrival] arrivals
    vector[int] reached, settled  # a mask of states for each position
    vector[pair[double, int]] frontier  # a heap of costs and places, both negated
    vector[Arrival] path
    int state_count


cdef int split_stretches(State* m, const PassRow* row) except -1 nogil:
    cdef const int* start = m.scanner.tape.data() + 1
    cdef const int* limit = m.matcher.target.high
    cdef const int* end
    cdef int index, states = 3
    for index in range(row.rule_count):
        states |= m.p.rules[m.p.lists[row.rules + index]].sources | m.p.rules[m.p.lists[row.rules + index]].destinations
    m.splitter.state_count = 0
    while states >> m.splitter.state_count:
        m.splitter.state_count += 1
    while start < limit:
        end = start
        while end < limit and holds(m, row.stretch, end[0]):
            end += 1
        if end != start:
            find_paths(m, row, start, end - start)
            apply_cheapest_path(m, start, end - start)
        start = end + 1
    return 0


cdef int find_paths(State* m, const PassRow* row, const int* start, int size) except -1 nogil:
    """Dijkstra's method, so that costly guesses are never explored while known morphs will do."""
    cdef Splitter* s = &m.splitter
    cdef const RuleRow* rule
    cdef int position, state, candidate, number, settled
    s.reached.assign(size + 1, 0)
    s.settled.assign(size + 1, 0)
    s.arrivals.resize(max(s.arrivals.size(), <size_t>(size + 1) * s.state_count))
    s.reached[0] = 1 << START_STATE
    s.arrivals[START_STATE].cost = 0
    s.frontier.assign(1, pair[double, int](0, -START_STATE))
    while not s.frontier.empty():
        pop_heap(s.frontier.begin(), s.frontier.end())
        position, state = -s.frontier.back().second >> 5, -s.frontier.back().second & 31
        s.frontier.pop_back()
        settled = s.settled[position]
        s.settled[position] |= 1 << state
        if position == size and state == END_STATE:
            break
        if position == size or settled >> state & 1:
            continue
        m.matcher.target.high = start + min(size, position + LONGEST_STEP)
        candidate = first_candidate(m, row, start[position])
        while m.scanner.candidates[candidate] != NONE:
            number = m.scanner.candidates[candidate]
            rule = m.p.rules + number
            candidate += 1
            # A rule that could leave from a state settled earlier has already done so more cheaply.
            if rule.sources >> state & 1 and not rule.sources & settled and m.scanner.possible[number] and (
                    guards_pass(m, rule, start + position) or number == m.record.watched):
                take_steps(m, number, start, position, state)
    return 0


cdef int take_steps(State* m, int number, const int* start, int position, int source) except -1 nogil:
    cdef Splitter* s = &m.splitter
    cdef const RuleRow* rule = m.p.rules + number
    cdef const Arrival* here = &s.arrivals[<size_t>position * s.state_count]
    cdef Arrival* there
    cdef int state, index, end
    cdef double cost
    m.current_rule = number
    begin_trial(m)
    for index in range(read_target(m, rule, start + position, False)):
        if not fits(m, rule, start + position, &m.scanner.readings[index]):
            continue
        cost = here[source].cost + step_cost(m, rule)
        forget_unfinished_events(m)
        end = m.scanner.readings[index].end - start
        for state in range(0 if isnan(cost) else s.state_count):
            there = &s.arrivals[<size_t>end * s.state_count + state]
            if rule.destinations >> state & 1 and (not s.reached[end] >> state & 1 or cost < there.cost - 1e-9):
                s.reached[end] |= 1 << state
                there[0] = Arrival(cost, number, position, source)
                s.frontier.push_back(pair[double, int](-cost, -(end << 5 | state)))
                push_heap(s.frontier.begin(), s.frontier.end())
    return end_trial(m, start + position)


cdef double step_cost(State* m, const RuleRow* rule) except? -1e300 nogil:
    cdef double cost = 0 if rule.cost == NONE else checked(m, rule.cost)
    cdef int slot, entry
    for slot in range(rule.target_captures):
        entry = m.matcher.registers[4 * slot + SLOT_ENTRY] - 1
        if entry != NONE:
            cost += m.p.numbers[m.p.entries[entry].cost]
    return 0 if cost < 0 else cost


cdef int apply_cheapest_path(State* m, const int* start, int size) except -1 nogil:
    cdef Splitter* s = &m.splitter
    cdef int position = size, state = END_STATE
    cdef const int* end
    cdef Arrival step
    if not s.reached[size] >> END_STATE & 1:
        return 0
    s.path.clear()
    while position:
        s.path.push_back(s.arrivals[<size_t>position * s.state_count + state])
        position, state = s.path.back().position, s.path.back().state
    while not s.path.empty():
        step = s.path.back()
        s.path.pop_back()
        end = m.matcher.target.high = start + (size if s.path.empty() else s.path.back().position)
        if attempt(m, step.rule, start + step.position, end):
            accept(m, m.p.rules + step.rule, start + step.position, end)
    return 0
