/* Searches, boards and the table through the C API. Buffers are never cleared and have exactly the
 * size asked for, so that the sanitizers see any read or write beyond the contract. */
#include <math.h>
#include <string.h>
#ifdef _WIN32
#include <windows.h>
#else
#include <pthread.h>
#endif

#include "check.h"
#include "vectors.h"

static NQ_BUFFER(settings_buffer, NQ_SETTINGS_BYTES);
static char text[NQ_TEXT_BYTES];

static nq_settings *settings_for(const char *algorithm, uint32_t n) {
    nq_settings *settings;
    IS(nq_settings_init(algorithm, n, settings_buffer, sizeof settings_buffer, &settings), NQ_OK);
    return settings;
}

static void *every_vector(void *unused) {
    for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++) {
        uint64_t *memory = malloc(16 << 20);
        IS(check_vector(vectors + i, memory, 16 << 20), MATCHES);
        free(memory);
    }
    return unused;
}

#ifdef _WIN32
static DWORD WINAPI every_vector_again(void *unused) { return every_vector(unused) != NULL; }

static void vectors_in_two_threads(void) {
    HANDLE other = CreateThread(NULL, 0, every_vector_again, NULL, 0, NULL);
    every_vector(NULL);
    IS(WaitForSingleObject(other, INFINITE), WAIT_OBJECT_0);
}
#else
static void vectors_in_two_threads(void) {
    pthread_t other;
    IS(pthread_create(&other, NULL, every_vector, NULL), 0);
    every_vector(NULL);
    IS(pthread_join(other, NULL), 0);
}
#endif

static void simple_calls(void) {
    uint32_t columns[8], diagonal[] = {0, 1, 2, 3}, outside[] = {0, 4, 2, 3};
    uint64_t pairs = 99;
    IS(nq_solve(3, 0, columns), NQ_UNSOLVABLE);
    IS(nq_solve(0, 0, columns), NQ_OUT_OF_RANGE);
    IS(nq_solve(8, 0, NULL), NQ_NULL_POINTER);
    IS(nq_verify(outside, 4, &pairs), NQ_OUTSIDE_BOARD);
    IS(pairs, 99);
    IS(nq_verify(diagonal, 4, NULL), NQ_NULL_POINTER);
    IS(nq_verify(diagonal, 4, &pairs), NQ_OK);
    IS(pairs, 6);
    for (uint32_t row = 0; row < 8; row++) IS(nq_construct(8, row, columns + row), NQ_OK);
    IS(nq_verify(columns, 8, &pairs) || pairs, 0);
    IS(nq_construct(8, 8, columns), NQ_OUTSIDE_BOARD);
    IS(nq_construct(3, 0, columns), NQ_UNSOLVABLE);
    IS(nq_check_memory(1), NQ_OK);
}

static void the_macros_give_enough(void) {
    for (uint32_t n = 4; n < 3000; n += 1 + n / 40) {
        uint32_t *columns = malloc(n * sizeof *columns);
        void *compact = malloc(NQ_COMPACT_BYTES(n)), *verify = malloc(NQ_VERIFY_BYTES(n));
        nq_search *search;
        uint64_t pairs;
        IS(nq_compact_init(n, n, columns, compact, NQ_COMPACT_BYTES(n), &search), NQ_OK);
        IS(nq_search_run(search, UINT64_MAX), NQ_OK);
        IS(nq_verify_in(columns, n, verify, NQ_VERIFY_BYTES(n), &pairs) || pairs, 0);
        free(columns), free(compact), free(verify);
    }
}

static void the_table_sets_its_own_defaults(void) {
    char name[NQ_TEXT_BYTES];
    uint32_t algorithm, count;
    for (algorithm = 0; algorithm < nq_algorithm_count(); algorithm++) {
        IS(nq_algorithm_text(algorithm, NQ_TEXT_SOURCE, text, sizeof text), NQ_OK);
        IS(nq_algorithm_text(algorithm, NQ_TEXT_NAME, name, sizeof name), NQ_OK);
        nq_settings *settings = settings_for(name, 8);
        IS(nq_parameter_count(algorithm, &count), NQ_OK);
        for (uint32_t parameter = 0; parameter < count; parameter++) {
            IS(nq_parameter_text(algorithm, parameter, NQ_TEXT_NAME, name, sizeof name), NQ_OK);
            IS(nq_parameter_text(algorithm, parameter, NQ_TEXT_HELP, text, sizeof text), NQ_OK);
            IS(nq_parameter_text(algorithm, parameter, NQ_TEXT_DEFAULT, text, sizeof text), NQ_OK);
            IS(nq_settings_set(settings, name, text), NQ_OK);
            IS(nq_settings_set_number(settings, name, NAN), NQ_NOT_A_NUMBER);
            IS(nq_settings_set_number(settings, name, -1), NQ_OUT_OF_RANGE);
            IS(nq_settings_explain(settings, text, sizeof text), NQ_OK);
            IS(strstr(text, " must be ") != NULL, 1);
        }
        IS(nq_parameter_text(algorithm, count, NQ_TEXT_NAME, text, sizeof text), NQ_UNKNOWN_NUMBER);
    }
    IS(nq_parameter_count(algorithm, &count), NQ_UNKNOWN_NUMBER);
    IS(nq_algorithm_text(0, NQ_TEXT_NAME, text, strlen("greedy-repair")), NQ_SHORT_BUFFER);
    IS(strlen(nq_version()) >= 5 && strcmp(nq_simd_level(), "unknown"), 1);
    for (nq_status status = NQ_INTERNAL_ERROR; status <= NQ_LIMIT; status++)
        IS(strcmp(nq_status_message(status), nq_status_message(99)) != 0, 1);
}

static void wrong_calls(void) {
    nq_settings *settings = settings_for(NULL, 4);
    nq_search *search = NULL;
    uint32_t columns[] = {1, 1, 2, 3};
    size_t bytes;
    IS(nq_settings_init("odd", 4, settings_buffer, sizeof settings_buffer, &settings), NQ_UNKNOWN_NAME);
    IS(nq_settings_init("\xff", 4, settings_buffer, sizeof settings_buffer, &settings), NQ_UNKNOWN_NAME);
    IS(nq_settings_set(settings, "odd", "1"), NQ_UNKNOWN_NAME);
    IS(nq_settings_set(settings, NULL, "1"), NQ_NULL_POINTER);
    IS(nq_settings_set_option(settings, 99, 1), NQ_UNKNOWN_NUMBER);
    IS(nq_settings_set_option(settings, NQ_OPTION_REPAIR, 1), NQ_OK);
    IS(nq_search_bytes(settings, &bytes), NQ_OK);
    char *buffer = malloc(bytes + 1);
    IS(nq_search_init(settings, columns, NULL, bytes, &search), NQ_NULL_POINTER);
    IS(nq_search_init(settings, columns, buffer + 1, bytes, &search), NQ_MISALIGNED);
    IS(nq_search_init(settings, columns, buffer, bytes - 1, &search), NQ_SHORT_BUFFER);
    IS(nq_search_init(settings, columns, buffer, 0, &search), NQ_SHORT_BUFFER);
    IS(nq_search_init(settings, columns, buffer, bytes, &search), NQ_REPEATED_COLUMN);
    IS(nq_search_run(search, 1), NQ_NULL_POINTER);
    settings = settings_for("construct", 4);
    IS(nq_settings_set_option(settings, NQ_OPTION_REPAIR, 1), NQ_OK);
    IS(nq_search_bytes(settings, &bytes), NQ_INCONSISTENT);
    free(buffer);
}

static int32_t stop_at_ten(const nq_search *search, void *calls) {
    const uint32_t *columns;
    uint32_t rows;
    IS(nq_search_current(search, &columns, &rows), NQ_OK);
    IS(rows, *(int *)calls);
    IS(nq_search_event(search, text, sizeof text) || text[0], 0);
    return ++*(int *)calls == 10;
}

static void an_observer_stops_the_run(void) {
    NQ_BUFFER(buffer, NQ_COMPACT_BYTES(100));
    uint32_t columns[100];
    nq_search *search;
    uint64_t value;
    double ncca;
    int calls = 0;
    IS(nq_compact_init(100, 1, columns, buffer, sizeof buffer, &search), NQ_OK);
    IS(nq_search_run_observed(search, UINT64_MAX, NULL, NULL), NQ_NULL_POINTER);
    IS(nq_search_run_observed(search, UINT64_MAX, stop_at_ten, &calls), NQ_PAUSED);
    IS(nq_search_stat(search, NQ_STAT_ITERATIONS, &value), NQ_OK);
    IS(value, 9);
    IS(nq_search_stat(search, 99, &value), NQ_UNKNOWN_NUMBER);
    IS(nq_search_ncca(search, &ncca) == NQ_OK && ncca > 0, 1);
    IS(nq_search_stop(search), NQ_LIMIT);
    IS(nq_verify(columns, 100, &value) == NQ_OK && value > 0, 1);
}

static void distinct_solutions(void) {
    uint32_t boards[5][6];
    size_t found;
    IS(nq_solve_distinct(settings_for(NULL, 6), 5, boards[0], &found, NULL, NULL), NQ_UNSOLVABLE);
    IS(found, 4);
    IS(boards[0][0] + boards[1][0] + boards[2][0] + boards[3][0], 1 + 2 + 3 + 4);
}

static void the_board(void) {
    uint32_t columns[] = {3, 1, 0, 2}, rows[4], count;
    int32_t deltas[4];
    int64_t delta;
    uint64_t conflicts;
    nq_board *board;
    size_t bytes;
    IS(nq_board_bytes(4, &bytes), NQ_OK);
    void *buffer = malloc(bytes);
    IS(nq_board_init(columns, 4, 99, buffer, bytes, &board), NQ_UNKNOWN_NUMBER);
    /* The columns lie in the buffer, and then the buffer begins in the columns. */
    IS(nq_board_init((uint32_t *)buffer + 2, 4, NQ_OBJECTIVE_PAIRS, buffer, bytes, &board), NQ_INCONSISTENT);
    IS(nq_board_init(buffer, 4, NQ_OBJECTIVE_PAIRS, (char *)buffer + 8, bytes - 8, &board), NQ_INCONSISTENT);
    IS(nq_board_init(columns, 4, NQ_OBJECTIVE_ADJACENT, buffer, bytes, &board), NQ_OK);
    IS(nq_board_attacked(board, rows, &count), NQ_OK);
    IS(count == 2 && rows[0] == 1 && rows[1] == 2, 1);
    IS(nq_board_swap_delta(board, 0, 1, &delta) || nq_board_swap_deltas(board, 0, deltas), NQ_OK);
    IS(delta == -1 && deltas[1] == -1, 1);
    IS(nq_board_swap(board, 0, 4), NQ_OUTSIDE_BOARD);
    IS(nq_board_swap_deltas(board, 4, deltas), NQ_OUTSIDE_BOARD);
    IS(nq_board_swap(board, 0, 1) || nq_board_conflicts(board, &conflicts) || conflicts, 0);
    IS(columns[0], 1);
    free(buffer);
}

int main(void) {
    vectors_in_two_threads();
    simple_calls();
    the_macros_give_enough();
    the_table_sets_its_own_defaults();
    wrong_calls();
    an_observer_stops_the_run();
    distinct_solutions();
    the_board();
    return 0;
}
