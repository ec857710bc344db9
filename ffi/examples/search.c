/* Chooses an algorithm by name, and runs it in our own buffer while watching it. */
#include <nqueens.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 200 };

static int32_t watch(const nq_search *search, void *calls) {
    uint64_t best;
    nq_search_stat(search, NQ_STAT_BEST_CONFLICTS, &best);
    if (++*(int *)calls % 20 == 1) printf("%llu conflicts\n", (unsigned long long)best);
    return 0; /* Anything else pauses the search. */
}

int main(void) {
    NQ_BUFFER(settings_buffer, NQ_SETTINGS_BYTES);
    nq_settings *settings;
    nq_search *search;
    uint32_t columns[N];
    size_t bytes = 0;
    int calls = 0;

    nq_status status = nq_settings_init("min-conflicts", N, settings_buffer, sizeof settings_buffer, &settings);
    if (status == NQ_OK) status = nq_settings_set(settings, "init", "random");
    if (status == NQ_OK) status = nq_settings_set_option(settings, NQ_OPTION_SEED, 1);
    if (status == NQ_OK) status = nq_search_bytes(settings, &bytes);
    void *buffer = malloc(bytes);
    if (status == NQ_OK) status = nq_search_init(settings, columns, buffer, bytes, &search);
    if (status == NQ_OK) status = nq_search_run_observed(search, UINT64_MAX, watch, &calls);
    puts(nq_status_message(status));
    free(buffer);
    return status != NQ_OK;
}
