# Symbols by their numbers. Past the declared ones come the phones with diacritics, which Python makes up as they are
# met (rulsys/engine/diacritics.py) and which are fetched from there once.

cdef cppclass Phone:
    bint is_known
    int symbol  # the declared symbol by which patterns know it
    int bare  # itself, without floating diacritics
    Mask bits
    Mask cleared  # the floating features that it gives a value
    vector[int] spelling

cdef cppclass Phones:
    vector[Phone] all
    vector[double] defaults  # variable_count for each
    PyObject* source
    # What Python has said that a change makes of a kind.
    unordered_map[int64_t, int] outcomes


cdef int begin_phones(State* m, PyObject* source) except -1:
    cdef const Program* p = m.p
    cdef const SymbolRow* row
    cdef Phone* phone
    cdef int number
    m.phones.source = source
    m.phones.all.resize(p.symbol_count)
    m.phones.defaults.assign(<double*>p.defaults, <double*>p.defaults + p.symbol_count * p.variable_count)
    for number in range(p.symbol_count):
        row, phone = p.symbols + number, &m.phones.all[number]
        phone.is_known, phone.symbol, phone.bare, phone.bits = True, number, number, p.masks[row.bits]
        phone.spelling.assign(<int*>p.lists + row.spelling, <int*>p.lists + row.spelling + row.length)
    return 0


cdef inline Phone* phone_of(State* m, int number) except NULL nogil:
    """The pointer is good until the next call."""
    if <size_t>number >= m.phones.all.size() or not m.phones.all[number].is_known:
        fetch_phone(m, number)
    return &m.phones.all[number]


cdef int fetch_phone(State* m, int number) except -1 with gil:
    cdef bytes bits, cleared
    cdef int bare, variable
    bare, spelling, bits, cleared, values = (<object>m.phones.source).describe(number)
    cdef int symbol = m.p.composed if bare == number else phone_of(m, bare).symbol
    if <size_t>number >= m.phones.all.size():
        m.phones.all.resize(number + 1)
    cdef Phone* phone = &m.phones.all[number]
    phone.symbol, phone.bare, phone.spelling = symbol, bare, spelling
    memcpy(&phone.bits, <char*>bits, sizeof(Mask))
    memcpy(&phone.cleared, <char*>cleared, sizeof(Mask))
    if bare == number:
        m.phones.defaults.resize(max(m.phones.defaults.size(), <size_t>(number + 1) * m.p.variable_count))
        for variable in range(m.p.variable_count):
            m.phones.defaults[<size_t>number * m.p.variable_count + variable] = values[variable]
    phone.is_known = True
    return 0


cdef int ask_for_nearest(State* m, int phone, const Mask* bits, const Mask* named) except -2 with gil:
    return (<object>m.phones.source).nearest(phone, packed(bits, sizeof(Mask)), packed(named, sizeof(Mask)))


cdef int ask_to_cut(State* m, vector[int]* text, vector[int]* pieces) except -1 with gil:
    """Fills `pieces` with the start and the symbol of each, or NONE for one that cannot be read."""
    pieces[0] = (<object>m.phones.source).cut(text[0])
    return 0


cdef bytes packed(const void* start, size_t size):
    return PyBytes_FromStringAndSize(<const char*>start, size)
