// The vector type: eight floats as one value, in the widest instructions that this module is compiled for.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>

constexpr int LANES = 8;

#ifdef __AVX2__
#include <immintrin.h>

#include "lanes_avx2.h"
#else
#include "lanes_portable.h"
#endif
