/* Stands in for what the suite cannot have: MATLAB's libut, and counts that would take years. */
#include <stdbool.h>
#include <stdlib.h>

#include "nqueens.h"

bool utIsInterruptPending(void) {
    const char *pending = getenv("INTERRUPT_PENDING");
    return pending && *pending;
}

/* The linker sends the gateway's calls here. TOTAL holds the low and the high half. */
nq_status __wrap_nq_count_wide(uint32_t n, uint32_t unique, uint32_t threads, nq_progress progress, void *user,
                               uint64_t *total) {
    char *rest;
    (void)n, (void)unique, (void)threads, (void)progress, (void)user;
    total[0] = strtoull(getenv("TOTAL"), &rest, 10);
    total[1] = strtoull(rest, NULL, 10);
    return NQ_OK;
}
