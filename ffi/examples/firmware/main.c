/* Solves and verifies a board with no heap, a slice at a time, as a main loop would. */
#include "nqueens.h"
#include "platform.h"

static uint32_t columns[QUEENS];
/* The search has ended when the check begins, so one buffer serves both. */
static NQ_BUFFER(buffer, NQ_COMPACT_BYTES(QUEENS) > NQ_VERIFY_BYTES(QUEENS)
                             ? NQ_COMPACT_BYTES(QUEENS) : NQ_VERIFY_BYTES(QUEENS));

void nq_on_panic(void) { platform_exit(99); }

int main(void) {
    nq_search *search;
    uint64_t pairs;
    uint32_t slices = 0;
    nq_status status = nq_compact_init(QUEENS, 3, columns, buffer, sizeof buffer, &search);
    if (status != NQ_OK) return 2;
    do {
        status = nq_search_run(search, 100);
        slices++; /* Read the sensors and feed the watchdog here. */
    } while (status == NQ_PAUSED);
    if (status != NQ_OK) return 1;
    if (nq_verify_in(columns, QUEENS, buffer, sizeof buffer, &pairs) != NQ_OK || pairs != 0) return 1;
    platform_report("queens", QUEENS);
    platform_report("slices", slices);
    return 0;
}
