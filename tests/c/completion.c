/* Completion through the C API, in buffers of exactly the size asked for. */
#include <nqueens.h>

#include "check.h"

static NQ_BUFFER(problem_buffer, NQ_PROBLEM_BYTES);
static nq_problem *problem;
static nq_completion *completion;
static uint32_t columns[300];

static void *begin(uint32_t n, uint32_t list, const uint32_t *entries, size_t count, uint32_t method) {
    size_t bytes;
    IS(nq_problem_init(n, problem_buffer, sizeof problem_buffer, &problem), NQ_OK);
    IS(nq_problem_set_list(problem, list, entries, count), NQ_OK);
    IS(nq_problem_set_search(problem, method, 1), NQ_OK);
    IS(nq_completion_bytes(problem, &bytes), NQ_OK);
    void *buffer = malloc(bytes);
    IS(nq_completion_init(problem, columns, buffer, bytes - 8, &completion), NQ_SHORT_BUFFER);
    IS(nq_completion_init(problem, columns, buffer, bytes, &completion), NQ_OK);
    return buffer;
}

static uint64_t count(uint32_t list, const uint32_t *entries, size_t length) {
    uint64_t found;
    nq_status status;
    void *buffer = begin(8, list, entries, length, NQ_METHOD_EXACT);
    do status = nq_completion_count(completion, 5, &found);
    while (status == NQ_PAUSED);
    IS(status, NQ_OK);
    free(buffer);
    return found;
}

static int32_t stop(uint64_t done, uint64_t all, void *user) {
    (void)done, (void)all, (void)user;
    return 1;
}

/* Rows 1 and 4 have only column 7. */
static void reasons(void) {
    uint32_t blocks[28], reason, count, directions[2], lines[3];
    for (uint32_t i = 0; i < 14; i++) blocks[2 * i] = i < 7 ? 1 : 4, blocks[2 * i + 1] = i % 7;
    void *buffer = begin(8, NQ_BLOCKED_SQUARES, blocks, 14, NQ_METHOD_AUTO);
    IS(nq_completion_shortage(completion, directions, lines), NQ_INCONSISTENT);
    IS(nq_completion_next(completion, UINT64_MAX), NQ_UNSOLVABLE);
    IS(nq_completion_reason(completion, &reason, &count), NQ_OK);
    IS(reason == NQ_REASON_SHORTAGE && count == 2, 1);
    IS(nq_completion_shortage(completion, directions, lines), NQ_OK);
    IS(directions[0] == NQ_LINE_ROW && directions[1] == NQ_LINE_COLUMN, 1);
    IS(lines[0] * 100 + lines[1] * 10 + lines[2], 147);
    free(buffer);
}

static void threads_and_plain(void) {
    /* The first release asked for this much, and programs may have it in a static buffer. */
    static NQ_BUFFER(released, 3368);
    const uint32_t corner[] = {0, 0};
    uint64_t found;
    size_t bytes;
    free(begin(8, NQ_GIVEN_QUEENS, corner, 1, NQ_METHOD_EXACT));
    IS(nq_completion_init(problem, columns, released, sizeof released, &completion), NQ_OK);
    IS(nq_completion_plain_bytes(problem, &bytes), NQ_OK);
    IS(nq_completion_plain_init(problem, columns, released, bytes - 8, &completion), NQ_SHORT_BUFFER);
    IS(nq_completion_plain_init(problem, columns, released, bytes, &completion), NQ_OK);
    IS(nq_completion_count(completion, UINT64_MAX, &found), NQ_OK);
    IS(found, 4);

    free(begin(16, NQ_GIVEN_QUEENS, corner, 1, NQ_METHOD_EXACT));
    IS(nq_problem_set_threads(problem, 2), NQ_OK);
    IS(nq_completion_bytes(problem, &bytes), NQ_OK);
    void *buffer = malloc(bytes);
    IS(nq_completion_prepare(problem, columns, buffer, bytes, NULL, NULL, &completion), NQ_OK);
    IS(nq_completion_count_all(completion, stop, NULL, &found), NQ_PAUSED);
    IS(nq_completion_count_all(completion, NULL, NULL, &found), NQ_OK);
    IS(found, 436228);
    free(buffer);
}

static void a_queen_given_twice(void) {
    static NQ_BUFFER(buffer, 1 << 16);
    const uint32_t twice[] = {1, 4, 1, 4};
    IS(nq_problem_init(8, problem_buffer, sizeof problem_buffer, &problem), NQ_OK);
    IS(nq_problem_set_list(problem, NQ_GIVEN_QUEENS, twice, 2), NQ_OK);
    columns[0] = columns[1] = 9;
    IS(nq_completion_init(problem, columns, buffer, sizeof buffer, &completion), NQ_INCONSISTENT);
    IS(nq_completion_prepare(problem, columns, buffer, sizeof buffer, NULL, NULL, &completion), NQ_INCONSISTENT);
    IS(columns[0] == 9 && columns[1] == 9, 1);
}

int main(void) {
    const uint32_t nauck[] = {3, 3, 4, 1}, attacking[] = {0, 1, 2, 3}, corner[] = {0, 0}, outside[] = {0, 8};
    uint32_t queens, squares[4];
    uint64_t pairs;
    size_t bytes;
    reasons();
    a_queen_given_twice();
    threads_and_plain();
    IS(count(NQ_GIVEN_QUEENS, NULL, 0), 92);
    IS(count(NQ_GIVEN_QUEENS, nauck, 2), 2);
    IS(count(NQ_BLOCKED_SQUARES, corner, 1), 88);
    IS(count(NQ_EXCLUDED_SUMS, corner, 1), 88);
    IS(count(NQ_EXCLUDED_DIFFERENCES, corner, 1), 88);

    for (uint32_t method = NQ_METHOD_AUTO; method <= NQ_METHOD_RANDOM; method++) {
        void *buffer = begin(300, NQ_GIVEN_QUEENS, nauck, 2, method);
        IS(nq_completion_next(completion, 10), NQ_PAUSED);
        IS(nq_completion_next(completion, UINT64_MAX), NQ_OK);
        IS(nq_verify(columns, 300, &pairs) || pairs, 0);
        IS(columns[4], 1);
        free(buffer);
    }

    void *buffer = begin(8, NQ_GIVEN_QUEENS, attacking, 2, NQ_METHOD_AUTO);
    IS(nq_completion_next(completion, 0), NQ_UNSOLVABLE);
    IS(nq_completion_contradiction(completion, &queens, squares), NQ_OK);
    IS(queens * 100 + squares[1] * 10 + squares[3], 213);
    free(buffer);

    IS(nq_problem_set_list(problem, 4, corner, 1), NQ_UNKNOWN_NUMBER);
    IS(nq_problem_set_list(problem, NQ_GIVEN_QUEENS, NULL, 1), NQ_NULL_POINTER);
    IS(nq_problem_set_search(problem, 3, 0), NQ_UNKNOWN_NUMBER);
    IS(nq_problem_set_list(problem, NQ_BLOCKED_SQUARES, outside, 1), NQ_OK);
    IS(nq_completion_bytes(problem, &bytes), NQ_OUTSIDE_BOARD);
    return 0;
}
