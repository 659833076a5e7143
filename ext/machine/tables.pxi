# The compiled program, read-only and shared between threads. Codes and rows mirror rulsys/compiler/tables.py,
# which says for each op what its operands a, b and c hold.

cdef enum:
    NONE = -1
    WORDS = 8  # 64-bit words in a feature mask
    EDGE = 0
    BOUNDARY = 1
    UNKNOWN = 2
    START_STATE = 0
    END_STATE = 1
    DECIMAL_POINT = 10

cdef enum:
    SORT_SPECIAL, SORT_PHONE, SORT_LETTER, SORT_MARK, SORT_PAUSE

cdef enum:
    TEST_SYMBOLS, TEST_BITS, TEST_ALL, TEST_ANY, TEST_NOT

cdef enum:
    MATCH_UNIT, MATCH_AGREE, MATCH_SPLIT, MATCH_JUMP, MATCH_JOIN, MATCH_SAVE, MATCH_CHOSE, MATCH_KEY, MATCH_ACCEPT
    MATCH_AGAIN, MATCH_COMPARE, MATCH_END, MATCH_BREAK

cdef enum:
    FEATURE_BINARY, FEATURE_FLAG, FEATURE_VALUED

cdef enum:
    RESULT_NEW, RESULT_COPY, RESULT_CHOICE, RESULT_ENTRY, RESULT_PHONES

cdef enum:
    VALUE_NUMBER, VALUE_VARIABLE, VALUE_START, VALUE_END, VALUE_ADD, VALUE_SUBTRACT, VALUE_MULTIPLY, VALUE_DIVIDE
    VALUE_POWER, VALUE_MIN, VALUE_MAX, VALUE_MOD, VALUE_EQUAL, VALUE_UNEQUAL, VALUE_LESS, VALUE_AT_MOST
    VALUE_AND, VALUE_OR, VALUE_NOT, VALUE_IF, VALUE_OTHERWISE, VALUE_ABS, VALUE_ROUND, VALUE_FLOOR, VALUE_SQRT
    VALUE_LOG, VALUE_EXP, VALUE_IS, VALUE_EXISTS, VALUE_LENGTH, VALUE_DIGITS, VALUE_COUNT, VALUE_COUNT_BEFORE
    VALUE_COUNT_AFTER, VALUE_SPAN_START, VALUE_SPAN_END, VALUE_THIS, VALUE_THIS_LAST, VALUE_CAPTURED
    VALUE_CAPTURED_LAST, VALUE_NEXT, VALUE_PREVIOUS, VALUE_FIRST, VALUE_LAST
    VALUE_SUM, VALUE_MEAN, VALUE_LEAST, VALUE_GREATEST

cdef enum:
    ACTION_POINT, ACTION_CLEAR, ACTION_SET, ACTION_ADD, ACTION_SCALE, ACTION_WARN, ACTION_REJECT

cdef enum:
    PASS_ORDERED, PASS_FIRST_MATCH, PASS_CHEAPEST, PASS_FIX_WORDS

cdef enum:
    DIRECTION_SIMULTANEOUS, DIRECTION_LEFT_TO_RIGHT, DIRECTION_RIGHT_TO_LEFT

cdef enum:
    SHAPE_LINEAR, SHAPE_COSINE, SHAPE_STEP

cdef struct Mask:
    uint64_t words[WORDS]

cdef struct SymbolRow:
    int sort, bits, digit, spelling, length

cdef struct SpellingRow:
    int for_phones, text, length, code

cdef struct TestRow:
    int op, a, b

cdef struct Instruction:
    int op, a, b, c

cdef struct AlphaRow:
    int letter, first_bit, width, type, inverted

cdef struct LikenessRow:
    int capture, test, compared, ignored, negated

cdef struct ContextRow:
    int behind, ahead, behind_captures, ahead_captures

cdef struct ResultRow:
    int op, a, b, source, change

cdef struct ChangeRow:
    int alters_features, clear, set, named, alphas, alpha_count, assignments, assignment_count

cdef struct AssignmentRow:
    int variable, op, value

cdef struct ActionRow:
    int op, track, text, time, until, value, last_value

cdef struct NeedRow:
    int word, mask, ends_group

cdef struct EntryRow:
    int key, key_length, value, value_length, clear, set, cost

cdef struct LexiconRow:
    int entries, entry_count, backward_too

cdef struct TrackRow:
    int shape, default_value, low, high

cdef struct RuleRow:
    int target, target_branches, contexts, context_count, exceptions, exception_count, condition
    int results, result_count, actions, action_count, guard_behind, guard_here, guard_next, needs, need_count
    int captures, target_captures, has_alphas, same_from_any_start, inserts_behind, sources, destinations, cost
    int indexes, index_count, reads_time, compared, compared_count, start_slot, end_slot
    int visible, leaves_marks, yields_from, yields_in

cdef struct PassRow:
    int kind, direction, repeats, visible, stretch, rules, rule_count, output, chance, salt, persistent, persistent_count

cdef struct Program:
    const int* lists
    const double* numbers
    const Mask* masks
    const SymbolRow* symbols
    const SpellingRow* spellings
    const TestRow* tests
    const Instruction* code
    const AlphaRow* alphas
    const LikenessRow* likenesses
    const ContextRow* contexts
    const ResultRow* results
    const ChangeRow* changes
    const AssignmentRow* assignments
    const Instruction* values
    const ActionRow* actions
    const NeedRow* needs
    const EntryRow* entries
    const LexiconRow* lexicons
    const TrackRow* tracks
    const RuleRow* rules
    const PassRow* passes
    const double* defaults
    const int* slots
    const Mask* defining
    const Mask* flags
    const Mask* identifying  # the features that tell phones apart
    const Mask* minus
    const Mask* floating
    # The symbol that stands for every phone with diacritics; whether a change may bring others with it; and the test
    # for the phones that floating features belong on.
    int composed, adjusts, bearers
    int seed, has_chance
    # The mark on which a deleted phone leaves its `kept` features.
    int keeper
    const Mask* kept
    int floating_marks  # a test
    int symbol_count, test_count, track_count, rule_count, entry_count, pass_count, variable_count, slot_count
    Trie* trie
    const char* is_straight  # by instruction: whether only units and saves lie between it and the end


cdef class Tables:
    cdef Program program
    cdef dict buffers
    cdef vector[char] is_straight

    def __cinit__(self, dict buffers):
        cdef Program* p = &self.program
        cdef int counter
        self.buffers = dict(buffers)
        p.lists = <const int*>self.start("lists")
        p.numbers = <const double*>self.start("numbers")
        p.masks = <const Mask*>self.start("masks")
        p.symbols = <const SymbolRow*>self.start("symbols")
        p.spellings = <const SpellingRow*>self.start("spellings")
        p.tests = <const TestRow*>self.start("tests")
        p.code = <const Instruction*>self.start("code")
        p.alphas = <const AlphaRow*>self.start("alphas")
        p.likenesses = <const LikenessRow*>self.start("likenesses")
        p.contexts = <const ContextRow*>self.start("contexts")
        p.results = <const ResultRow*>self.start("results")
        p.changes = <const ChangeRow*>self.start("changes")
        p.assignments = <const AssignmentRow*>self.start("assignments")
        p.values = <const Instruction*>self.start("values")
        p.actions = <const ActionRow*>self.start("actions")
        p.needs = <const NeedRow*>self.start("needs")
        p.entries = <const EntryRow*>self.start("entries")
        p.lexicons = <const LexiconRow*>self.start("lexicons")
        p.tracks = <const TrackRow*>self.start("tracks")
        p.rules = <const RuleRow*>self.start("rules")
        p.passes = <const PassRow*>self.start("passes")
        p.defaults = <const double*>self.start("defaults")
        p.slots = <const int*>self.start("slots")
        cdef const int* special = <const int*>self.start("special")
        p.defining, p.flags, p.identifying = p.masks + special[0], p.masks + special[1], p.masks + special[2]
        p.minus, p.floating = p.masks + special[3], p.masks + special[4]
        p.composed, p.adjusts, p.bearers = special[5], special[6], special[7]
        p.seed, p.keeper, p.kept = special[8], special[9], p.masks + special[10]
        p.floating_marks = special[11]
        p.symbol_count = self.count("symbols", sizeof(SymbolRow))
        p.test_count = self.count("tests", sizeof(TestRow))
        p.track_count = self.count("tracks", sizeof(TrackRow))
        p.entry_count = self.count("entries", sizeof(EntryRow))
        p.rule_count = self.count("rules", sizeof(RuleRow))
        p.pass_count = self.count("passes", sizeof(PassRow))
        p.has_chance = any([p.passes[number].chance != NONE for number in range(p.pass_count)])
        p.variable_count = self.count("slots", sizeof(int))
        p.slot_count = 1 + max([p.slots[variable] for variable in range(p.variable_count)])
        self.is_straight.resize(self.count("code", sizeof(Instruction)) + 1)
        for counter in range(<int>self.is_straight.size() - 2, -1, -1):
            self.is_straight[counter] = p.code[counter].op == MATCH_ACCEPT or (
                (p.code[counter].op == MATCH_UNIT or p.code[counter].op == MATCH_SAVE) and self.is_straight[counter + 1])
        p.is_straight = self.is_straight.data()
        p.trie = new Trie()
        build_trie(p, self.count("spellings", sizeof(SpellingRow)), self.count("lexicons", sizeof(LexiconRow)),
                   self.count("entries", sizeof(EntryRow)))

    def __dealloc__(self):
        del self.program.trie

    cdef const char* start(self, str name) except NULL:
        return PyBytes_AsString(self.buffers[name])

    cdef int count(self, str name, int row_size) except -1:
        return len(self.buffers[name]) // row_size
