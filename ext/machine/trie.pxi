# One trie for spellings and lexicon keys. Its first nodes are the roots: typed text, phones, then two a lexicon.

cdef enum:
    TYPED_ROOT, PHONES_ROOT, LEXICON_ROOTS

cdef struct Branch:
    int node, label, child

cdef struct Node:
    int label, children, child_count
    int value  # a symbol code, or the first entry with this key

cdef cppclass Trie:
    # A node's children lie together, and near it, since a look-up costs what its cache misses cost.
    vector[Node] nodes
    # Only while it is built.
    vector[Branch] branches  # open addressing; child 0 is a free place
    vector[int] value
    vector[int] next_entry  # two an entry, forward and backward: the next with the same key
    size_t used


cdef inline Branch* find_branch(Trie* trie, int node, int label) noexcept nogil:
    cdef size_t last = trie.branches.size() - 1
    cdef size_t place = ((<uint64_t>node * 0x200003 + label) * 0x9E3779B97F4A7C15ULL >> 32) & last
    cdef Branch* branches = trie.branches.data()
    while branches[place].child and (branches[place].node != node or branches[place].label != label):
        place = (place + 1) & last
    return branches + place


cdef int grow_branch(Trie* trie, int node, int label) except -1:
    cdef vector[Branch] old
    cdef Branch moved
    if 2 * trie.used >= trie.branches.size():
        old.swap(trie.branches)
        trie.branches.resize(4 * old.size())
        for moved in old:
            if moved.child:
                find_branch(trie, moved.node, moved.label)[0] = moved
    cdef Branch* branch = find_branch(trie, node, label)
    if not branch.child:
        branch[0] = Branch(node, label, trie.value.size())
        trie.value.push_back(NONE)
        trie.used += 1
    return branch.child


cdef int build_trie(Program* p, int spelling_count, int lexicon_count, int entry_count) except -1:
    cdef Trie* trie = p.trie
    cdef int index, lexicon, backward, node, entry, length
    trie.used = 0
    trie.branches.resize(1024)
    trie.value.assign(LEXICON_ROOTS + 2 * lexicon_count, NONE)
    trie.next_entry.resize(2 * entry_count)
    for entry in range(spelling_count):
        node = p.spellings[entry].for_phones
        for index in range(p.spellings[entry].length):
            node = grow_branch(trie, node, p.lists[p.spellings[entry].text + index])
        # Code 0, the edge, stands for a spelling that only the slow path can read.
        trie.value[node] = max(p.spellings[entry].code, 0)
    for lexicon in range(lexicon_count):
        for backward in range(1 + p.lexicons[lexicon].backward_too):
            entry = p.lexicons[lexicon].entries + p.lexicons[lexicon].entry_count
            while entry > p.lexicons[lexicon].entries:
                entry -= 1
                node = LEXICON_ROOTS + 2 * lexicon + backward
                length = p.entries[entry].key_length
                for index in range(length):
                    node = grow_branch(
                        trie, node, p.lists[p.entries[entry].key + (length - 1 - index if backward else index)] >> 1)
                trie.next_entry[2 * entry + backward] = trie.value[node]
                trie.value[node] = entry
    return pack_trie(trie, LEXICON_ROOTS + 2 * lexicon_count)


cdef int pack_trie(Trie* trie, int root_count) except -1:
    cdef vector[int] first = vector[int](trie.value.size(), NONE), sibling = first, label = first, waiting
    cdef vector[int] built_as
    cdef Branch branch
    cdef int node, child
    for branch in trie.branches:
        if branch.child:
            label[branch.child], sibling[branch.child] = branch.label, first[branch.node]
            first[branch.node] = branch.child
    for node in range(root_count):
        trie.nodes.push_back(Node(NONE, 0, 0, trie.value[node]))
        built_as.push_back(node)
        waiting.push_back(node)
    while not waiting.empty():
        node = waiting.back()
        waiting.pop_back()
        trie.nodes[node].children, child = trie.nodes.size(), first[built_as[node]]
        while child != NONE:
            waiting.push_back(trie.nodes.size())
            trie.nodes.push_back(Node(label[child], 0, 0, trie.value[child]))
            built_as.push_back(child)
            trie.nodes[node].child_count += 1
            child = sibling[child]
    trie.branches = vector[Branch]()
    trie.value = vector[int]()
    return 0


cdef inline int child_of(Trie* trie, int node, int label) noexcept nogil:
    """0 if there is none."""
    cdef const Node* nodes = trie.nodes.data()
    cdef int child
    for child in range(nodes[node].children, nodes[node].children + nodes[node].child_count):
        if nodes[child].label == label:
            return child
    return 0


cdef inline int longest_spelling(Trie* trie, int node, const int* text, int size, int* code) noexcept nogil:
    """The length of the longest spelling that opens `text`, or 0."""
    cdef int index, length = 0
    for index in range(size):
        node = child_of(trie, node, text[index])
        if not node:
            break
        if trie.nodes[node].value != NONE:
            length, code[0] = index + 1, trie.nodes[node].value
    return length
