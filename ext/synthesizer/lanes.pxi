# Eight stretches of an utterance are computed side by side, one in each lane of a vector.

cdef extern from "lanes.h" nogil:
    enum: LANES

    cppclass Lanes:
        Lanes() noexcept
        Lanes operator+(Lanes)
        Lanes operator-(Lanes)
        Lanes operator*(Lanes)
        Lanes operator/(Lanes)
        Lanes operator+(float)
        Lanes operator-(float)
        Lanes operator*(float)

    Lanes operator+(float, Lanes)
    Lanes operator-(float, Lanes)
    Lanes operator*(float, Lanes)
    Lanes operator/(float, Lanes)

    Lanes every "Lanes"(float value)
    Lanes load(const float* values)
    void store(Lanes lanes, float* values)
    void store_by_lane(const Lanes* samples, int16_t* rows, int row_length)
    # Both give the second where the first is NaN.
    Lanes lesser(Lanes, Lanes)
    Lanes greater(Lanes, Lanes)
    Lanes magnitude(Lanes)
    Lanes root(Lanes)
    Lanes truncated(Lanes)
    Lanes if_positive(Lanes test, Lanes yes, Lanes no)

    cppclass Generators:
        Generators() noexcept
        Generators(const uint32_t* seeds) noexcept
        Lanes next()


cdef inline Lanes clamped(Lanes x, float low, float high) noexcept nogil:
    return lesser(greater(x, every(low)), every(high))


cdef inline Lanes between(Lanes early, Lanes late, float share) noexcept nogil:
    return early + (late - early) * share
