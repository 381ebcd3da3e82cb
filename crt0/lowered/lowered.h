// The head of every lowered module: all that tools/toolchain/lower/ may name.
#pragma once

#include "float.h"
#include "integer.h"
#include "native.h"
#include "standard.h"

#ifdef EXACT_MEMORY
#include "exact-memory.h"
#else
#include "direct-memory.h"
#endif
