/* What solving and verifying costs in stack and instructions. */
#include "counters.h"
#include "nqueens.h"
#include "platform.h"

enum { BUDGET = 100 };
static uint32_t columns[QUEENS];
#ifdef DEFAULT_SEARCH
enum { PAINTED_WORDS = 4000, SPARE_BYTES = 1 << 18 };
#else
enum { PAINTED_WORDS = 500, SPARE_BYTES = 1024 };
#endif
static NQ_BUFFER(buffer, NQ_VERIFY_BYTES(QUEENS) + SPARE_BYTES);

int main(void) {
    uint32_t solving = 0, longest = 0;
    nq_search *search;
    uint64_t pairs;
    start_clock();
    volatile uint32_t *stack = paint_stack(PAINTED_WORDS);

#ifdef DEFAULT_SEARCH
    static NQ_BUFFER(settings_buffer, NQ_SETTINGS_BYTES);
    nq_settings *settings;
    if (nq_settings_init(NULL, QUEENS, settings_buffer, sizeof settings_buffer, &settings)) return 1;
    if (nq_search_init(settings, columns, buffer, sizeof buffer, &search)) return 1;
#else
    if (nq_compact_init(QUEENS, 3, columns, buffer, sizeof buffer, &search)) return 1;
#endif
    for (nq_status status = NQ_PAUSED; status == NQ_PAUSED;) {
        uint32_t began = now();
        status = nq_search_run(search, BUDGET);
        uint32_t slice = since(began);
        solving += slice;
        if (slice > longest) longest = slice;
    }
    uint32_t began = now();
    if (nq_verify_in(columns, QUEENS, buffer, sizeof buffer, &pairs) || pairs) return 1;
    uint32_t verifying = since(began);

    platform_report("stack", used_stack(stack, PAINTED_WORDS));
    platform_report("solve", solving / QUEENS);
    platform_report("verify", verifying / QUEENS);
    platform_report("slice", longest);
    return 0;
}
