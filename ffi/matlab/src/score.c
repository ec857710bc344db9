/* Judges boards, for verify, conflicts and show. */
#include <string.h>

#include "gateway.h"

/* The library judges only boards with a queen in each row. */
static uint64_t pairs_among(square_list queens, size_t n) {
    uint32_t *counters = allocate(6.0 * n * sizeof *counters);
    uint64_t pairs = 0;
    memset(counters, 0, 6 * n * sizeof *counters);
    for (size_t i = 0; i < queens.count; i++) {
        size_t row = queens.at[i].row, column = queens.at[i].column;
        size_t lines[] = {row, n + column, 2 * n + row + column, 5 * n + row - column};
        for (int line = 0; line < 4; line++) pairs += counters[lines[line]]++;
    }
    return pairs;
}

static size_t workspace_bytes(uint32_t n, uint32_t objective) {
    size_t bytes;
    /* Room for every counter lets a board with many attacks be judged in one pass. */
    if (objective == NQ_OBJECTIVE_PAIRS) return NQ_VERIFY_BYTES(n) + 24 * (size_t)n;
    if (nq_board_bytes(n, &bytes) != NQ_OK) fail("badBoard", "The board is too large for this Objective.");
    return bytes;
}

static mxArray *new_scores(const board_argument *boards, uint32_t objective) {
    uint32_t n = boards->n;
    /* For one board the library's own memory is best: it takes counters only if it needs them. */
    bool is_alone = boards->count == 1 && objective == NQ_OBJECTIVE_PAIRS;
    size_t bytes = is_alone ? 0 : workspace_bytes(n, objective);
    reserve(4.0 * n + 16.0 * boards->count + bytes);
    uint32_t *columns = allocate(4.0 * n);
    uint64_t *scores = allocate(8.0 * boards->count);
    void *workspace = allocate_workspace((double)bytes);
    for (size_t i = 0; i < boards->count; i++) {
        read_columns(boards, i, columns);
        if (is_alone) {
            check(nq_verify(columns, n, &scores[i]));
        } else if (objective == NQ_OBJECTIVE_PAIRS) {
            check(nq_verify_in(columns, n, workspace, bytes, &scores[i]));
        } else {
            nq_board *board;
            nq_status status = nq_board_init(columns, n, objective, workspace, bytes, &board);
            if (status == NQ_REPEATED_COLUMN)
                fail("badBoard", "Board %.0f repeats a column, which only the Objective 'pairs' can score.",
                     i + 1.0);
            check(status);
            check(nq_board_conflicts(board, &scores[i]));
        }
    }
    return new_counts(scores, boards->count, 1);
}

static mxArray *judge(const mxArray *subject, uint32_t objective) {
    board_argument boards = inspect_boards(subject, "q");
    mxArray *result = new_struct();
    bool is_full = true;
    if (boards.is_grid && objective == NQ_OBJECTIVE_PAIRS) {
        square_list queens = read_squares(&boards);
        is_full = queens.count == boards.n;
        put(result, "scores", new_count(pairs_among(queens, boards.n)));
    } else {
        put(result, "scores", new_scores(&boards, objective));
    }
    put(result, "is_full", mxCreateLogicalScalar(is_full));
    return result;
}

mxArray *run_score(const mxArray *subject, const mxArray *options) {
    static const char *const NAMES[] = {"pairs", "adjacent", "crowded", NULL};
    static const uint32_t OBJECTIVES[] = {NQ_OBJECTIVE_PAIRS, NQ_OBJECTIVE_ADJACENT, NQ_OBJECTIVE_CROWDED};
    return judge(subject, OBJECTIVES[read_choice(options, "Objective", NAMES)]);
}

/* The queens of a board in any form, and its blocked squares, one [row, column] a row. */
mxArray *run_queens(const mxArray *subject, const mxArray *options) {
    board_argument board = inspect_board(subject, "q");
    square_list queens = read_squares(&board);
    square_list blocked = read_blocked(options, board.n);
    mxArray *result = new_struct();
    put(result, "n", new_count(board.n));
    put(result, "squares", new_boards((const uint32_t *)queens.at, queens.count, 2, mxDOUBLE_CLASS));
    put(result, "blocked", new_boards((const uint32_t *)blocked.at, blocked.count, 2, mxDOUBLE_CLASS));
    put(result, "pairs", new_count(pairs_among(queens, board.n)));
    return result;
}
