/* A member of its own in each firmware library, so it is linked only if the firmware has none. */
#include "nqueens.h"

void nq_on_panic(void) { __builtin_trap(); }
