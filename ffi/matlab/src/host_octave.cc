// The host calls in Octave, where errors and Ctrl-C are C++ exceptions.
#include <exception>
#include <memory>
#include <utility>

#include <octave-config.h>

#include <error.h>
#include <mxarray.h>
#include <ov.h>
#include <quit.h>
#include <uint32NDArray.h>
#include <version.h>

#include <mexproto.h>

extern "C" {
#include "host.h"
}

// What a signal threw while the library was on the stack.
static std::exception_ptr postponed;

void host_raise(const char *identifier, const char *message) {
    error_with_id(identifier, "%s", message);
}

bool host_interrupted(void) {
    try {
        octave_quit();
    } catch (...) {
        postponed = std::current_exception();
    }
    return bool(postponed);
}

void host_leave_if_interrupted(void) {
    if (host_interrupted()) std::rethrow_exception(std::exchange(postponed, nullptr));
}

// Octave stores 1:n and eye(n) in a few numbers until their entries are asked for.
const void *host_entries(const mxArray *value) {
    try {
        return mxGetData(value);
    } catch (const std::bad_alloc &) {
        return nullptr;
    } catch (const octave::execution_exception &) {
        return nullptr;
    }
}

#if OCTAVE_MAJOR_VERSION <= 9 && !defined(OCTAVE_HAVE_STD_PMR_POLYMORPHIC_ALLOCATOR)

// These builds clear a second array on small pages and copy a MEX result into it, which takes
// several times as long as the search. Only a value of the interpreter's own is returned as it is.
// So make one around untouched memory, and pass it through a cast that changes nothing: what comes
// back shares the memory, and is freed after an error like any other array.
template <typename T, typename Value>
static mxArray *shared_matrix(size_t rows, size_t columns, const char *cast) {
    T *memory = std::allocator<T>().allocate(rows * columns);
    mxArray value(false, octave_value(Value(Array<T>(memory, dim_vector(rows, columns)))));
    mxArray *arguments[] = {mxCreateString(cast), &value}, *result;
    mexCallMATLAB(1, &result, 2, arguments, "builtin");
    return result;
}

mxArray *host_matrix(size_t rows, size_t columns, mxClassID type) {
    const size_t worth_sharing = 4096;
    if (rows * columns < worth_sharing) return mxCreateUninitNumericMatrix(rows, columns, type, mxREAL);
    return type == mxDOUBLE_CLASS ? shared_matrix<double, NDArray>(rows, columns, "double")
                                  : shared_matrix<octave_uint32, uint32NDArray>(rows, columns, "uint32");
}

#else

mxArray *host_matrix(size_t rows, size_t columns, mxClassID type) {
    return mxCreateUninitNumericMatrix(rows, columns, type, mxREAL);
}

#endif
