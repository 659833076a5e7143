# Reads the packed units of a finished run. These loops would take Python longer than the run itself.

cdef struct FinalUnit:
    int number, symbol, sort, word, origin_start, origin_end, verdicts, spare
    double start, end


cdef inline Py_ssize_t unit_count(bytes units) noexcept:
    return len(units) // sizeof(FinalUnit)


cdef inline object item(list items, Py_ssize_t index):
    """Bounds are not checked elsewhere in this module."""
    if not 0 <= index < len(items):
        raise IndexError(index)
    return items[index]


def symbol_spellings(bytes packed_units, list symbols):
    cdef const FinalUnit* units = <FinalUnit*><char*>packed_units
    cdef Py_ssize_t position
    return [item(symbols, units[position].symbol).spelling for position in range(unit_count(packed_units))]


def printed_signs(bytes packed_units, list signs):
    cdef const FinalUnit* units = <FinalUnit*><char*>packed_units
    cdef Py_ssize_t count = unit_count(packed_units), position, first, inner
    cdef dict opening = {}
    cdef list covering = [""] * count
    cdef int index, called
    for index in range(min(len(signs), 15)):
        first, called = NONE, 0
        for position in range(count + 1):
            if position < count and not units[position].verdicts >> 2 * index & 1:
                called |= units[position].verdicts >> 2 * index & 2
                first = position if first == NONE and units[position].sort == SORT_PHONE else first
                continue
            if called and first != NONE and first not in opening:
                opening[first] = signs[index]
                for inner in range(first, position):
                    if units[inner].sort == SORT_PHONE and not covering[inner]:
                        covering[inner] = signs[index]
            first, called = NONE, 0
    return opening, covering


def word_members(bytes packed_units, int word_count):
    cdef const FinalUnit* units = <FinalUnit*><char*>packed_units
    cdef list members = [[] for _ in range(word_count)]
    cdef Py_ssize_t position
    cdef int word = 0
    for position in range(unit_count(packed_units) if word_count else 0):
        if units[position].sort == SORT_PHONE:
            word = word if units[position].word == NONE else units[position].word
            item(members, word).append(position)
    return members


def timed_segments(bytes packed_units, list spellings, list stresses, bint has_words, kind):
    cdef const FinalUnit* unit = <FinalUnit*><char*>packed_units
    cdef Py_ssize_t position
    cdef list segments = []
    cdef int word = 0
    make = tuple.__new__
    for position in range(min(unit_count(packed_units), len(spellings), len(stresses))):
        if unit.sort == SORT_PHONE and unit.word != NONE:
            word = unit.word
        if (unit.sort == SORT_PHONE or unit.sort == SORT_PAUSE) and unit.end > unit.start:
            own = word if has_words and unit.sort == SORT_PHONE else None
            segments.append(make(kind, (spellings[position], own, unit.start, unit.end, stresses[position], unit.number)))
        unit += 1
    return segments
