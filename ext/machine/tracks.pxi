# Gathers what rules put on the tracks, and renders it into frames.

cdef double FRAME_MS = 5.0
# Points closer than this are at the same time.
cdef double SAME_TIME_MS = 0.01

cdef enum:
    MOST_MARKS = 30_000_000

cdef struct Point:
    double time, value
    int order, label, rule, application

cdef struct Overlay:
    # A clear, set, add or scale; or an action waiting until all of its rule's values are known.
    double time, until, value, last_value
    int op, track, text, order, rule, application, unit

cdef cppclass Tracks:
    vector[vector[Point]] points
    vector[Overlay] overlays, waiting
    int order


cdef int clear_tracks(State* m) except -1 nogil:
    cdef int track
    if m.tracks.order or m.tracks.points.empty():
        m.tracks.points.resize(m.p.track_count)
        for track in range(m.p.track_count):
            m.tracks.points[track].clear()
        m.tracks.overlays.clear()
        m.tracks.order = 0
    return 0


cdef int act(State* m, const RuleRow* rule) except -1 nogil:
    """Does all of a rule's actions; or none, returning False, if a needed unit is not there."""
    cdef Tracks* t = &m.tracks
    cdef const ActionRow* row
    cdef Overlay* done
    cdef double time = 0, until = 0, value = 0, last_value = 0
    cdef int index, known_time = NONE, known_until = NONE
    if not rule.action_count:
        return True
    t.waiting.resize(max(t.waiting.size(), <size_t>rule.action_count))
    for index in range(rule.action_count):
        row = m.p.actions + rule.actions + index
        # The members of a group mostly share their times.
        if row.time != NONE and row.time != known_time:
            time, known_time = checked(m, row.time), row.time
        if row.until != NONE and row.until != known_until:
            until, known_until = checked(m, row.until), row.until
        if row.value != NONE:
            value = checked(m, row.value)
            last_value = value if row.last_value == NONE else checked(m, row.last_value)
        if isnan(time) or isnan(until) or isnan(value) or isnan(last_value):
            return False
        t.waiting[index] = Overlay(time, until, value, last_value, row.op, row.track, row.text, t.order + index,
                                   m.current_rule, m.record.applications.size(), m.evaluator.first)
    t.order += rule.action_count
    if t.order > MOST_MARKS:
        fail(m, FAULT_WORK, 0, 0, 0)
    for index in range(rule.action_count):
        done = &t.waiting[index]
        if done.op == ACTION_POINT:
            check_range(m, done, done.value)
            t.points[done.track].push_back(Point(done.time, done.value, done.order, done.text, done.rule, done.application))
        elif done.op < ACTION_WARN:
            t.overlays.push_back(done[0])
        elif done.op == ACTION_WARN:
            m.notices.push_back(Notice(done.rule, done.text, m.units[m.evaluator.first].origin_start,
                                       m.units[m.evaluator.last].origin_end))
        else:
            m.units[done.unit].origin_end = m.units[m.evaluator.last].origin_end
            fail(m, FAULT_REJECTED, done.unit, done.text, 0)
    return True


cdef inline int check_range(State* m, const Overlay* cause, double value) except -1 nogil:
    cdef const TrackRow* track = m.p.tracks + cause.track
    if not m.p.numbers[track.low] - 1e-3 <= value <= m.p.numbers[track.high] + 1e-3:
        m.current_rule = cause.rule
        fail(m, FAULT_RANGE, cause.unit, cause.track, value)
    return 0


cdef extern from *:
    """
    template <class P> static inline void sort_by_time(P* first, P* last) {
        std::sort(first, last, [](const P& a, const P& b) { return a.time < b.time; });
    }
    template <class P> static inline P* first_from(P* first, P* last, double time) {
        return std::lower_bound(first, last, time, [](const P& a, double t) { return a.time < t; });
    }
    """
    # Templates, so that the comparison is inlined.
    void sort_by_time(Point* first, Point* last) noexcept nogil
    Point* first_from(Point* first, Point* last, double time) noexcept nogil


cdef int settle_points(State* m) except -1 nogil:
    """Puts each track's points in time order, without those that were cleared or replaced."""
    cdef vector[Point]* points
    cdef const Overlay* overlay
    cdef Point* point
    cdef Point* end
    cdef size_t index, kept
    cdef int track
    for track in range(m.p.track_count):
        points = &m.tracks.points[track]
        sort_by_time(points.data(), points.data() + points.size())
    for index in range(m.tracks.overlays.size()):
        overlay = &m.tracks.overlays[index]
        if overlay.op == ACTION_CLEAR:
            m.current_rule, points = overlay.rule, &m.tracks.points[overlay.track]
            end = points.data() + points.size()
            point = first_from(points.data(), end, overlay.time - SAME_TIME_MS)
            while point != end and point.time <= overlay.until + SAME_TIME_MS:
                if point.order < overlay.order:
                    point.order = NONE
                point += 1
                spend(m, 1)
    for track in range(m.p.track_count):
        points, kept = &m.tracks.points[track], 0
        point = points.data()
        for index in range(points.size()):
            if point[index].order == NONE:
                continue
            if not kept or point[index].time - point[kept - 1].time >= SAME_TIME_MS:
                point[kept] = point[index]
                kept += 1
            elif point[index].order > point[kept - 1].order:
                point[kept - 1] = point[index]
        points.resize(kept)
    return 0


cdef inline int frame_from(double time, int frame_count) noexcept nogil:
    """The first frame at or after this time."""
    cdef double frames = time / FRAME_MS - 1e-6
    if frames <= 0:
        return 0
    return frame_count if frames >= frame_count else <int>frames + 1


cdef inline float half_cosine(float share) noexcept nogil:
    # (1 - cos(pi x)) / 2 by the series of the sine, within 0.000002; unlike cos() it vectorises.
    cdef float x = (share - <float>0.5) * <float>3.14159265, square = x * x
    return <float>0.5 + x * (<float>0.5 + square * (<float>(-1.0 / 12) + square * (<float>(1.0 / 240) + square * (
        <float>(-1.0 / 10080) + square * <float>(1.0 / 743000)))))


cdef void render_track(const Point* points, size_t count, int shape, float fallback, float* frames,
                       int frame_count) noexcept nogil:
    cdef int frame = 0, end, offset
    cdef size_t index
    cdef float value = points[0].value if count else fallback, rise, share, step
    cdef double length
    for index in range(count):
        end = frame_from(points[index].time, frame_count)
        rise = <float>points[index].value - value
        if not index or shape == SHAPE_STEP or rise == 0:
            for offset in range(frame, end):
                frames[offset] = value
        elif end > frame:
            length = 1 / (points[index].time - points[index - 1].time)
            share, step = (frame * FRAME_MS - points[index - 1].time) * length, FRAME_MS * length
            if shape == SHAPE_COSINE:
                for offset in range(end - frame):
                    frames[frame + offset] = value + rise * half_cosine(share + offset * step)
            else:
                for offset in range(end - frame):
                    frames[frame + offset] = value + rise * (share + offset * step)
        frame, value = end, points[index].value
    for offset in range(frame, frame_count):
        frames[offset] = value


cdef int render(State* m, float* frames, int frame_count, int bare_track) except -1 nogil:
    """`bare_track` is left without its overlays."""
    cdef const Overlay* overlay
    cdef const TrackRow* row
    cdef float* values
    cdef int track, frame, first, end
    cdef size_t index
    cdef double value, slope
    for track in range(m.p.track_count):
        row = m.p.tracks + track
        render_track(m.tracks.points[track].data(), m.tracks.points[track].size(), row.shape,
                     m.p.numbers[row.default_value], frames + <size_t>track * frame_count, frame_count)
    for index in range(m.tracks.overlays.size()):
        overlay = &m.tracks.overlays[index]
        first, end = frame_from(overlay.time, frame_count), frame_from(overlay.until, frame_count)
        if overlay.op == ACTION_CLEAR or overlay.track == bare_track or end <= first:
            continue
        m.current_rule = overlay.rule
        spend(m, (end - first) >> 2)
        values = frames + <size_t>overlay.track * frame_count
        slope = (overlay.last_value - overlay.value) / (overlay.until - overlay.time)
        for frame in range(first, end):
            value = overlay.value + slope * (frame * FRAME_MS - overlay.time)
            if overlay.op != ACTION_SET:
                value = values[frame] + value if overlay.op == ACTION_ADD else values[frame] * value
            check_range(m, overlay, value)
            values[frame] = value
    return 0
