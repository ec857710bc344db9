/* Scores populations, against one board at a time. */
#include <nqueens.h>
#include <string.h>

#include "check.h"

enum { COUNT = 150, MOST_N = 140, UNWRITTEN = 123456 };

static uint32_t by_board[COUNT * MOST_N], by_row[COUNT * MOST_N];
static uint64_t scores[COUNT], others[COUNT];

static void shuffle_boards(uint32_t n) {
    static uint32_t state = 1;
    for (uint32_t *board = by_board; board < by_board + COUNT * n; board += n) {
        for (uint32_t row = 0; row < n; row++) {
            state = state * 1664525 + 1013904223;
            uint32_t other = (state >> 16) % (row + 1);
            board[row] = board[other];
            board[other] = row;
        }
    }
    for (uint32_t i = 0; i < COUNT * n; i++) by_row[i % n * COUNT + i / n] = by_board[i];
}

static uint64_t conflicts_alone(uint32_t *columns, uint32_t n, uint32_t objective) {
    static NQ_BUFFER(buffer, 1024);
    nq_board *board;
    uint64_t conflicts;
    IS(nq_board_init(columns, n, objective, buffer, sizeof buffer, &board), NQ_OK);
    IS(nq_board_conflicts(board, &conflicts), NQ_OK);
    return conflicts;
}

static void both_layouts_give_each_boards_conflicts(uint32_t n, uint32_t objective) {
    size_t bytes;
    shuffle_boards(n);
    IS(nq_conflicts(by_board, n, COUNT, objective, scores), NQ_OK);
    for (size_t i = 0; i < COUNT; i++) IS(scores[i], conflicts_alone(by_board + i * n, n, objective));
    IS(nq_conflicts_bytes(n, COUNT, objective, &bytes), NQ_OK);
    void *buffer = malloc(bytes);
    IS(nq_conflicts_in(by_row, n, COUNT, NQ_LAYOUT_BY_ROW, objective, buffer, bytes - 1, others), NQ_SHORT_BUFFER);
    IS(nq_conflicts_in(by_row, n, COUNT, 2, objective, buffer, bytes, others), NQ_UNKNOWN_NUMBER);
    IS(nq_conflicts_in(by_row, n, COUNT, NQ_LAYOUT_BY_ROW, objective, buffer, bytes, others), NQ_OK);
    IS(memcmp(scores, others, sizeof scores), 0);
    free(buffer);
}

static void a_wrong_call_writes_no_score(void) {
    size_t bytes;
    shuffle_boards(8);
    scores[0] = UNWRITTEN;
    by_board[COUNT * 8 - 1] = 8;
    IS(nq_conflicts(by_board, 8, COUNT, NQ_OBJECTIVE_PAIRS, scores), NQ_OUTSIDE_BOARD);
    by_board[COUNT * 8 - 1] = by_board[COUNT * 8 - 2];
    IS(nq_conflicts(by_board, 8, COUNT, NQ_OBJECTIVE_CROWDED, scores), NQ_REPEATED_COLUMN);
    IS(nq_conflicts(by_board, 8, COUNT, 3, scores), NQ_UNKNOWN_NUMBER);
    IS(nq_conflicts(by_board, 0, COUNT, NQ_OBJECTIVE_PAIRS, scores) < 0, 1);
    IS(nq_conflicts(NULL, 8, COUNT, NQ_OBJECTIVE_PAIRS, scores), NQ_NULL_POINTER);
    IS(nq_conflicts(by_board, 8, 0, NQ_OBJECTIVE_PAIRS, scores), NQ_OK);
    IS(nq_conflicts_bytes(8, SIZE_MAX, NQ_OBJECTIVE_PAIRS, &bytes), NQ_OUT_OF_MEMORY);
    IS(scores[0], UNWRITTEN);
    IS(nq_conflicts(by_board, 8, COUNT, NQ_OBJECTIVE_PAIRS, scores), NQ_OK);
}

int main(void) {
    const uint32_t objectives[] = {NQ_OBJECTIVE_ADJACENT, NQ_OBJECTIVE_PAIRS, NQ_OBJECTIVE_CROWDED};
    for (uint32_t n = 1; n <= MOST_N; n += 1 + n / 3)
        for (size_t i = 0; i < 3; i++) both_layouts_give_each_boards_conflicts(n, objectives[i]);
    a_wrong_call_writes_no_score();
    return 0;
}
