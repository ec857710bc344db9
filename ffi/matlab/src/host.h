/* What MATLAB and Octave do differently. host_matlab.c and host_octave.cc each provide all of it.
 * Include the MEX API first. */
#ifndef HOST_H
#define HOST_H

#include <stdbool.h>
#include <stddef.h>

#ifdef _MSC_VER
#define NO_RETURN __declspec(noreturn)
#else
#define NO_RETURN __attribute__((noreturn))
#endif

/* Octave loads MEX files into one namespace, where these short names could clash. */
#if defined(__GNUC__) && !defined(_WIN32)
#define BEGIN_HIDDEN _Pragma("GCC visibility push(hidden)")
#define END_HIDDEN _Pragma("GCC visibility pop")
#else
#define BEGIN_HIDDEN
#define END_HIDDEN
#endif

BEGIN_HIDDEN

/* Leaves the gateway with an error. The host frees every mxMalloc buffer and array. */
NO_RETURN void host_raise(const char *identifier, const char *message);

/* Whether Ctrl-C was pressed. It always returns, so a callback of the library may ask. */
bool host_interrupted(void);

/* Leaves the gateway if it was. */
void host_leave_if_interrupted(void);

/* The entries of an argument, or null if there is no memory to spell them out. */
const void *host_entries(const mxArray *value);

/* A double or uint32 matrix whose memory is still untouched, and is not copied when returned. */
mxArray *host_matrix(size_t rows, size_t columns, mxClassID type);

END_HIDDEN

#endif
