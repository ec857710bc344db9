/* The library's table of algorithms, as a struct array. */
#include "gateway.h"

uint32_t find_algorithm(const mxArray *name) {
    char wanted[NQ_TEXT_BYTES], known[NQ_TEXT_BYTES];
    read_text(name, "Algorithm", wanted);
    for (uint32_t algorithm = 0; algorithm < nq_algorithm_count(); algorithm++) {
        check(nq_algorithm_text(algorithm, NQ_TEXT_NAME, known, sizeof known));
        if (same_name(wanted, known)) return algorithm;
    }
    fail("unknownAlgorithm", "No algorithm is called '%s'. nqueens.algorithms lists them.", wanted);
}

static mxArray *new_parameters(uint32_t algorithm) {
    static const uint32_t TEXTS[] = {NQ_TEXT_NAME, NQ_TEXT_DEFAULT, NQ_TEXT_RANGE, NQ_TEXT_HELP};
    const char *fields[] = {"name", "default", "range", "help"};
    char text[NQ_TEXT_BYTES];
    uint32_t count;
    check(nq_parameter_count(algorithm, &count));
    mxArray *parameters = mxCreateStructMatrix(1, count, 4, fields);
    for (uint32_t parameter = 0; parameter < count; parameter++) {
        for (int field = 0; field < 4; field++) {
            check(nq_parameter_text(algorithm, parameter, TEXTS[field], text, sizeof text));
            mxSetFieldByNumber(parameters, parameter, field, mxCreateString(text));
        }
    }
    return parameters;
}

/* The subject is a cell with one name, or with none for every algorithm. */
mxArray *run_algorithms(const mxArray *subject, const mxArray *options) {
    static const uint32_t TEXTS[] = {NQ_TEXT_NAME, NQ_TEXT_HELP, NQ_TEXT_SOURCE};
    const char *fields[] = {"name", "summary", "source", "parameters"};
    char text[NQ_TEXT_BYTES];
    bool is_named = mxIsCell(subject) && !mxIsEmpty(subject);
    uint32_t first = is_named ? find_algorithm(mxGetCell(subject, 0)) : 0,
             count = is_named ? 1 : nq_algorithm_count();
    mxArray *table = mxCreateStructMatrix(1, count, 4, fields);
    (void)options;
    for (uint32_t i = 0; i < count; i++) {
        for (int field = 0; field < 3; field++) {
            check(nq_algorithm_text(first + i, TEXTS[field], text, sizeof text));
            mxSetFieldByNumber(table, i, field, mxCreateString(text));
        }
        mxSetFieldByNumber(table, i, 3, new_parameters(first + i));
    }
    return table;
}
