# Works out expressions. NaN stands for a value that needs a unit which is not there.

cdef cppclass Index:
    # Where the units that pass one test are, so that every search and count takes constant time.
    int version
    vector[int] rank  # how many lie before each position
    vector[int] positions

cdef cppclass Evaluator:
    vector[Index] indexes  # by test
    int first, last  # what the expression speaks of
    uint64_t bindings
    # The first fault met; raising from here would slow every call.
    int fault


cdef int prepare_indexes(State* m, const RuleRow* rule) except -1 nogil:
    cdef int number, test, position, length = string_length(m)
    cdef Index* index
    cdef ReadyTest* ready
    for number in range(rule.index_count):
        test = m.p.lists[rule.indexes + number]
        index = &m.evaluator.indexes[test]
        if index.version == m.version:
            continue
        index.version = m.version
        index.positions.clear()
        index.rank.resize(length + 2)
        index.rank[0] = 0
        ready = ready_test(m, test)
        for position in range(1, length + 1):
            index.rank[position] = index.positions.size()
            if passes(m, ready, m.string[position]):
                index.positions.push_back(position)
        index.rank[length + 1] = index.positions.size()
    return 0


cdef inline bint is_true(double value) noexcept nogil:
    return value != 0 and not isnan(value)


cdef inline double checked(State* m, int node) except? -1e300 nogil:
    cdef const Instruction* row = m.p.values + node
    if row.op == VALUE_NUMBER:
        return m.p.numbers[row.a]
    m.evaluator.fault = NONE
    cdef double value = evaluate(m, node)
    if m.evaluator.fault != NONE or isinf(value):
        fail(m, FAULT_NO_VALUE if m.evaluator.fault == NONE else m.evaluator.fault, m.evaluator.first, 0, value)
    return value


cdef inline double faulty(State* m, int fault) noexcept nogil:
    if m.evaluator.fault == NONE:
        m.evaluator.fault = fault
    return NAN


cdef inline double evaluate(State* m, int node) noexcept nogil:
    """Most nodes are numbers, or values of the unit in hand, and need no call."""
    cdef const Instruction* row = m.p.values + node
    if row.op == VALUE_NUMBER:
        return m.p.numbers[row.a]
    if row.op <= VALUE_END and m.p.values[row.a].op == VALUE_THIS and not m.record.is_on:
        if row.op == VALUE_VARIABLE:
            return variable_of(m, m.evaluator.first, row.b)
        return m.units[m.evaluator.first].start if row.op == VALUE_START else m.units[m.evaluator.first].end
    return evaluate_row(m, row)


cdef double evaluate_row(State* m, const Instruction* row) noexcept nogil:
    cdef int op = row.op, unit
    cdef double left
    if op <= VALUE_END:
        unit = find_unit(m, row.a)
        if unit == NONE:
            return NAN
        if op != VALUE_VARIABLE:
            return m.units[unit].start if op == VALUE_START else m.units[unit].end
        left = variable_of(m, unit, row.b)
        if m.record.is_on:
            note_quietly(m, EVENT_READ, unit, row.b, left)
        return left
    if op <= VALUE_AT_MOST:
        left = evaluate(m, row.a)
        return combine(m, op, left, evaluate(m, row.b))
    if op >= VALUE_IS:
        return ask_string(m, row)
    left = evaluate(m, row.a)
    if op == VALUE_AND:
        return is_true(left) and is_true(evaluate(m, row.b))
    if op == VALUE_OR:
        return is_true(left) or is_true(evaluate(m, row.b))
    if op == VALUE_NOT:
        return not is_true(left)
    if op == VALUE_IF:
        return evaluate(m, row.b if is_true(left) else row.c)
    if op == VALUE_OTHERWISE:
        return evaluate(m, row.b) if isnan(left) else left
    if op == VALUE_ABS:
        return fabs(left)
    if op == VALUE_ROUND or op == VALUE_FLOOR:
        return floor(left + 0.5 * (op == VALUE_ROUND))
    if op == VALUE_SQRT:
        return faulty(m, FAULT_NO_VALUE) if left < 0 else sqrt(left)
    if op == VALUE_LOG:
        return faulty(m, FAULT_NO_VALUE) if left <= 0 else log(left)
    return faulty(m, FAULT_NO_VALUE) if left > 700 else exp(left)


cdef inline double combine(State* m, int op, double left, double right) noexcept nogil:
    cdef double value
    if op == VALUE_ADD:
        return left + right
    if op == VALUE_SUBTRACT:
        return left - right
    if op == VALUE_MULTIPLY:
        value = left * right
        return faulty(m, FAULT_NO_VALUE) if isinf(value) else value
    if isnan(left) or isnan(right):
        return 0 if op >= VALUE_EQUAL else NAN
    if op == VALUE_DIVIDE or op == VALUE_MOD:
        if right == 0:
            return faulty(m, FAULT_DIVISION)
        return left / right if op == VALUE_DIVIDE else left - right * floor(left / right)
    if op == VALUE_MIN or op == VALUE_MAX:
        return left if (left < right) == (op == VALUE_MIN) else right
    if op == VALUE_POWER:
        value = pow(left, right)
        return value if isfinite(value) else faulty(m, FAULT_NO_VALUE)
    # Times are sums of tenths, so equality allows for rounding.
    if fabs(left - right) < 1e-7:
        return op == VALUE_EQUAL or op == VALUE_AT_MOST
    return op == VALUE_UNEQUAL or (op != VALUE_EQUAL and left < right)


cdef inline void span_around(State* m, int span, int position, int* low, int* high) noexcept nogil:
    """The positions from `low` up to, not including, `high`."""
    cdef Index* index
    cdef size_t before
    low[0], high[0] = 1, string_length(m) + 1
    if span != NONE:
        index = &m.evaluator.indexes[span]
        before = index.rank[position]
        if before:
            low[0] = index.positions[before - 1] + 1
        if before < index.positions.size():
            high[0] = index.positions[before]


cdef inline int find_unit(State* m, int node) noexcept nogil:
    cdef const Instruction* row = m.p.values + node
    if row.op == VALUE_THIS:
        return m.evaluator.first
    return m.evaluator.last if row.op == VALUE_THIS_LAST else seek_unit(m, row)


cdef int seek_unit(State* m, const Instruction* row) noexcept nogil:
    cdef Captured capture
    cdef int unit, position, low, high, rank
    if row.op <= VALUE_CAPTURED_LAST:
        capture = captured(m, row.a)
        if not capture.size:
            return NONE
        return capture.first[0 if row.op == VALUE_CAPTURED else (capture.size - 1) * capture.step] or NONE
    unit = find_unit(m, row.a)
    if unit == NONE:
        return NONE
    cdef Index* index = &m.evaluator.indexes[row.b]
    position = m.units[unit].position
    span_around(m, row.c, position, &low, &high)
    if row.op == VALUE_NEXT or row.op == VALUE_FIRST:
        rank = index.rank[position + 1 if row.op == VALUE_NEXT else low]
    else:
        rank = index.rank[position if row.op == VALUE_PREVIOUS else high] - 1
    return m.string[index.positions[rank]] if index.rank[low] <= rank < index.rank[high] else NONE


cdef double ask_string(State* m, const Instruction* row) noexcept nogil:
    cdef int unit, position, low, high
    if row.op >= VALUE_SUM:
        return aggregate(m, row)
    if row.op == VALUE_LENGTH:
        return captured(m, row.a).size
    if row.op == VALUE_DIGITS:
        return read_digits(m, captured(m, row.a))
    unit = find_unit(m, row.a)
    if row.op == VALUE_IS or row.op == VALUE_EXISTS:
        return unit != NONE and (row.op == VALUE_EXISTS or holds(m, row.b, unit))
    if unit == NONE:
        return NAN
    position = m.units[unit].position
    if row.op >= VALUE_SPAN_START:
        span_around(m, row.b, position, &low, &high)
        return m.units[m.string[(low if row.op == VALUE_SPAN_START else high) - 1]].end
    span_around(m, row.c, position, &low, &high)
    if row.op == VALUE_COUNT_BEFORE:
        high = position
    elif row.op == VALUE_COUNT_AFTER:
        low = position + 1
    cdef Index* index = &m.evaluator.indexes[row.b]
    return max(0, index.rank[high] - index.rank[low])


cdef double aggregate(State* m, const Instruction* row) noexcept nogil:
    """A unit for which the value is not there is left out."""
    cdef const Instruction* search = m.p.values + row.a
    cdef Index* index = &m.evaluator.indexes[search.b]
    cdef int unit = find_unit(m, search.a), first = m.evaluator.first, last = m.evaluator.last
    cdef int low, high, rank, count = 0
    cdef double value, total = 0
    if unit == NONE:
        return NAN
    span_around(m, search.c, m.units[unit].position, &low, &high)
    m.work += index.rank[high] - index.rank[low]
    if m.work > m.most_work:
        return faulty(m, FAULT_WORK)
    for rank in range(index.rank[low], index.rank[high]):
        m.evaluator.first = m.evaluator.last = m.string[index.positions[rank]]
        value = evaluate(m, row.b)
        if isnan(value):
            continue
        if row.op <= VALUE_MEAN:
            total += value
        elif not count or (value < total) == (row.op == VALUE_LEAST):
            total = value
        count += 1
    m.evaluator.first, m.evaluator.last = first, last
    if not count and row.op != VALUE_SUM:
        return NAN
    return total / count if row.op == VALUE_MEAN else total


cdef double read_digits(State* m, Captured capture) noexcept nogil:
    cdef double value = 0, divisor = 1
    cdef bint any_digit = False, in_decimals = False
    cdef int index, digit
    # Further digits would add nothing but an overflow.
    for index in range(min(capture.size, 100)):
        digit = m.p.symbols[m.units[capture.first[index * capture.step]].symbol].digit
        if digit == DECIMAL_POINT:
            in_decimals = True
        elif digit != NONE:
            any_digit = True
            value = 10 * value + digit
            divisor *= 10 if in_decimals else 1
    return value / divisor if any_digit else NAN
