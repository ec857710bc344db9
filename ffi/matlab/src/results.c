/* Makes structs, counts and boards to return. */
#include <string.h>

#include "gateway.h"

mxArray *new_struct(void) {
    return mxCreateStructMatrix(1, 1, 0, NULL);
}

void put(mxArray *result, const char *name, mxArray *value) {
    mxSetFieldByNumber(result, 0, mxAddField(result, name), value);
}

mxArray *new_count(uint64_t count) {
    return new_counts(&count, 1, 1);
}

mxArray *new_counts(const uint64_t *counts, size_t rows, size_t columns) {
    size_t total = rows * columns, exact = 0;
    while (exact < total && counts[exact] <= (uint64_t)1 << 53) exact++;
    if (exact < total) {
        reserve((double)total * sizeof *counts);
        mxArray *wide = mxCreateNumericMatrix(rows, columns, mxUINT64_CLASS, mxREAL);
        memcpy(mxGetData(wide), counts, total * sizeof *counts);
        return wide;
    }
    mxArray *matrix = new_matrix(rows, columns, mxDOUBLE_CLASS);
    double *entries = mxGetData(matrix);
    for (size_t i = 0; i < total; i++) entries[i] = (double)counts[i];
    return matrix;
}

double matrix_bytes(double entries, mxClassID type) {
    return entries * (type == mxDOUBLE_CLASS ? sizeof(double) : sizeof(uint32_t));
}

mxArray *new_matrix(size_t rows, size_t columns, mxClassID type) {
    double bytes = matrix_bytes((double)rows * (double)columns, type);
    reserve(bytes);
    mxArray *matrix = host_matrix(rows, columns, type);
    prefer_huge_pages(mxGetData(matrix), (size_t)bytes);
    return matrix;
}

mxArray *new_boards(const uint32_t *boards, size_t count, uint32_t n, mxClassID type) {
    /* Boards are turned a few at a time, so that both sides stay in the cache. */
    const size_t group = 64;
    mxArray *matrix = new_matrix(count, n, type);
    void *entries = mxGetData(matrix);
    for (size_t first = 0; first < count; first += group) {
        size_t end = count - first < group ? count : first + group;
        for (size_t row = 0; row < n; row++) {
            if (row % 4096 == 0) host_leave_if_interrupted();
            for (size_t i = first; i < end; i++) {
                uint32_t column = boards[i * n + row] + 1;
                if (type == mxDOUBLE_CLASS) ((double *)entries)[row * count + i] = column;
                else ((uint32_t *)entries)[row * count + i] = column;
            }
        }
    }
    return matrix;
}

/* A row of doubles lends its second half, so that widening from the front overwrites only columns
 * that have been read. */
uint32_t *columns_within(mxArray *row) {
    return (uint32_t *)mxGetData(row) + (mxIsDouble(row) ? mxGetN(row) : 0);
}

/* Loops of a fixed length over a private copy are ones that every compiler vectorises. */
enum { BLOCK = 64 };

static inline void finish_block(const uint32_t *columns, size_t count, bool widen, char *entries) {
    union {
        uint32_t plain[BLOCK];
        int32_t shifted[BLOCK];
    } block;
    memcpy(block.plain, columns, count * sizeof *columns);
    if (widen) {
        /* Before AVX-512 only signed integers convert as vectors. */
        for (size_t i = 0; i < count; i++) block.plain[i] ^= 0x80000000u;
        for (size_t i = 0; i < count; i++) ((double *)entries)[i] = block.shifted[i] + 2147483649.0;
    } else {
        for (size_t i = 0; i < count; i++) ((uint32_t *)entries)[i] = block.plain[i] + 1;
    }
}

void finish_row(mxArray *row) {
    const uint32_t *columns = columns_within(row);
    char *entries = mxGetData(row);
    bool widen = mxIsDouble(row);
    size_t n = mxGetN(row), width = mxGetElementSize(row), done = 0;
    for (; n - done >= BLOCK; done += BLOCK) {
        if (done % (1 << 20) == 0) host_leave_if_interrupted();
        finish_block(columns + done, BLOCK, widen, entries + done * width);
    }
    finish_block(columns + done, n - done, widen, entries + done * width);
}

const char *status_name(nq_status status) {
    return status == NQ_OK ? "solved" : status == NQ_UNSOLVABLE ? "unsolvable" : "limit";
}

mxArray *new_info(uint32_t n, const char *status, double began) {
    mxArray *info = new_struct();
    put(info, "n", new_count(n));
    put(info, "status", mxCreateString(status));
    put(info, "seconds", mxCreateDoubleScalar(clock_seconds() - began));
    return info;
}

mxArray *new_answer(mxArray *value, mxArray *info) {
    mxArray *answer = new_struct();
    put(answer, "value", value);
    put(answer, "info", info);
    return answer;
}
