/* Checks the test vectors, on a desktop or in firmware. vectors.inc is made from vectors.tsv. */
#include "nqueens.h"

static const struct vector {
    uint32_t n;
    const char *algorithm;
    uint64_t seed;
    uint32_t hash;
} vectors[] = {
#include "vectors.inc"
};

enum verdict { MATCHES, DIFFERS, TOO_LARGE };

/* The columns and the search share `memory`. */
static enum verdict check_vector(const struct vector *vector, uint64_t *memory, size_t bytes) {
    NQ_BUFFER(buffer, NQ_SETTINGS_BYTES);
    nq_settings *settings;
    nq_search *search;
    uint32_t *columns = (uint32_t *)memory;
    size_t needed, column_words = vector->n / 2 + 1;
    uint64_t hash = 0;
    nq_status status;
    if (nq_settings_init(vector->algorithm, vector->n, buffer, sizeof buffer, &settings) ||
        nq_settings_set_option(settings, NQ_OPTION_SEED, vector->seed) ||
        nq_search_bytes(settings, &needed))
        return DIFFERS;
    if (needed + 8 * column_words > bytes) return TOO_LARGE;
    if (nq_search_init(settings, columns, memory + column_words, needed, &search)) return DIFFERS;
    do status = nq_search_run(search, 999); while (status == NQ_PAUSED);
    for (uint32_t row = 0; row < vector->n; row++)
        hash = (hash * 65599 + columns[row] + 1) % 4294967291u;
    return status == NQ_OK && hash == vector->hash ? MATCHES : DIFFERS;
}
