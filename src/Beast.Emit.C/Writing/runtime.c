// The support code of emitted programs, valid as C11 and as C++17. A blank line ends a piece, and a file gets only the
// pieces that it uses. A piece defines the first new name in it that begins with the prefix, and may use earlier ones.
// One that has BITS in it is repeated for each width of integer.

__extension__ typedef __int128 beast_int128;

__extension__ typedef unsigned __int128 beast_uint128;

#define beast_make_uint128(high, low) (((beast_uint128)(high) << 64) | (low))

#define beast_make_int128(high, low) ((beast_int128)beast_make_uint128(high, low))

#define beast_quote(text) #text

#define beast_symbol(prefix) beast_quote(prefix)

// On x64 a function such as printf must be told that it gets floats, which does no harm to any other.
#ifdef __x86_64__
#define beast_maybe_more , ...
#else
#define beast_maybe_more
#endif

// The error that is unwinding, if any.
extern _Thread_local void *beast_error;

// The place that a function called through a pointer blames for a trap.
extern _Thread_local const char *beast_caller;

extern _Thread_local int beast_failure;

extern int beast_argc;

extern char **beast_argv;

static inline void *beast_catch(void)
{
    void *error = beast_error;
    beast_error = NULL;
    return error;
}

struct beast_thrown {
    void *error;
};

_Noreturn static void beast_trap(const char *site, const char *heading, const void *message, int64_t length)
{
    fflush(NULL);
    fputs(site, stderr);
    fputs(*site ? ": " : "", stderr);
    fputs(heading, stderr);
    if (length > 0) {
        fputs(*heading ? ": " : "", stderr);
        fwrite(message, 1, (size_t)length, stderr);
    }
    fputc('\n', stderr);
    fflush(stderr);
    _Exit(70);
}

static inline void *beast_nonnull(void *pointer, const char *site)
{
    if (!pointer)
        beast_trap(site, "null reference", NULL, 0);
    return pointer;
}

#define beast_addBITS(a, b) ((intBITS_t)((uintBITS_t)(a) + (uintBITS_t)(b)))

#define beast_subBITS(a, b) ((intBITS_t)((uintBITS_t)(a) - (uintBITS_t)(b)))

#define beast_mulBITS(a, b) ((intBITS_t)(1u * (uintBITS_t)(a) * (uintBITS_t)(b)))

#define beast_shlBITS(a, count) ((intBITS_t)(1u * (uintBITS_t)(a) << ((count) & (BITS - 1))))

static inline intBITS_t beast_divBITS(intBITS_t a, intBITS_t b, const char *site)
{
    if (b == 0)
        beast_trap(site, "division by zero", NULL, 0);
    return b == -1 ? beast_subBITS(0, a) : (intBITS_t)(a / b);
}

static inline intBITS_t beast_remBITS(intBITS_t a, intBITS_t b, const char *site)
{
    if (b == 0)
        beast_trap(site, "division by zero", NULL, 0);
    return b == -1 ? 0 : (intBITS_t)(a % b);
}

static inline uintBITS_t beast_divisorBITS(uintBITS_t b, const char *site)
{
    if (b == 0)
        beast_trap(site, "division by zero", NULL, 0);
    return b;
}

static inline uintBITS_t beast_rolBITS(uintBITS_t a, unsigned count)
{
    return (uintBITS_t)((1u * a << (count & (BITS - 1))) | (a >> (-count & (BITS - 1))));
}

static inline uintBITS_t beast_rorBITS(uintBITS_t a, unsigned count)
{
    return beast_rolBITS(a, -count);
}

static inline intBITS_t beast_to_intBITS(double x)
{
    const intBITS_t max = (intBITS_t)((uintBITS_t)-1 >> 1);
    const double limit = -(double)(-max - 1);
    return x != x ? 0 : x >= limit ? max : x <= -limit ? (intBITS_t)(-max - 1) : (intBITS_t)x;
}

static inline uintBITS_t beast_to_uintBITS(double x)
{
    const double limit = 2.0 * (double)((uintBITS_t)1 << (BITS - 1));
    return !(x > 0) ? 0 : x >= limit ? (uintBITS_t)-1 : (uintBITS_t)x;
}

static inline double beast_fmod(double a, double b) { return fmod(a, b); }

static inline void *beast_allocate(int64_t size)
{
    return size < 0 ? NULL : malloc(size ? (size_t)size : 1);
}

static inline void *beast_reallocate(void *pointer, int64_t size)
{
    return size < 0 ? NULL : realloc(pointer, size ? (size_t)size : 1);
}

static inline void beast_free(void *pointer)
{
    free(pointer);
}

static inline void beast_copy_memory(void *target, const void *source, int64_t size)
{
    if (size > 0)
        memmove(target, source, (size_t)size);
}

static inline void beast_fill_memory(void *target, uint8_t value, int64_t size)
{
    if (size > 0)
        memset(target, value, (size_t)size);
}

static inline int32_t beast_compare_memory(const void *left, const void *right, int64_t size)
{
    int order = size > 0 ? memcmp(left, right, (size_t)size) : 0;
    return (order > 0) - (order < 0);
}

static inline void beast_set_writable(void *pointer, bool writable)
{
    (void)pointer;
    (void)writable;
}

// Copies what fits of a text, and gives its whole length.
static int64_t beast_give(const char *text, void *buffer, int64_t capacity)
{
    int64_t length = (int64_t)strlen(text);
    beast_copy_memory(buffer, text, length < capacity ? length : capacity);
    return length;
}

// A zero-terminated copy to free, or null if the text has a zero in it.
static char *beast_terminate(const void *text, int64_t length)
{
    char *copy = length > 0 && memchr(text, 0, (size_t)length) ? NULL : (char *)beast_allocate(length + 1);
    if (copy) {
        beast_copy_memory(copy, text, length);
        copy[length] = 0;
    } else
        errno = ENOENT;
    return copy;
}

static bool beast_succeeded(bool success)
{
    if (!success)
        beast_failure = errno;
    return success;
}

static FILE *beast_stream(int64_t handle)
{
    return handle == 0 ? stdin : handle == 1 ? stdout : handle == 2 ? stderr : (FILE *)(intptr_t)handle;
}

static bool beast_write(int64_t handle, const void *bytes, int64_t size)
{
    if (handle == 2)
        fflush(stdout);
    return size <= 0 || beast_succeeded(fwrite(bytes, 1, (size_t)size, beast_stream(handle)) == (size_t)size);
}

static void beast_print(const void *bytes, int64_t size)
{
    beast_write(1, bytes, size);
}

static int64_t beast_read(int64_t handle, void *buffer, int64_t capacity)
{
    int64_t count;
    if (capacity <= 0)
        return 0;
    if (handle != 0) {
        count = (int64_t)fread(buffer, 1, (size_t)capacity, beast_stream(handle));
        return beast_succeeded(count > 0 || !ferror(beast_stream(handle))) ? count : -1;
    }
    fflush(stdout);
    do
        count = read(0, buffer, (size_t)capacity);
    while (count < 0 && errno == EINTR);
    return beast_succeeded(count >= 0) ? count : -1;
}

static int64_t beast_open(const void *path, int64_t length, int32_t mode)
{
    char *name = beast_terminate(path, length);
    FILE *file = name ? fopen(name, mode == 0 ? "rb" : mode == 1 ? "wb" : "ab") : NULL;
    char nothing;
    // A directory opens, and fails only when it is read.
    bool opened = beast_succeeded(file && (mode != 0 || read(fileno(file), &nothing, 0) == 0));
    if (file && !opened)
        fclose(file);
    free(name);
    return opened ? (int64_t)(intptr_t)file : -1;
}

static bool beast_close(int64_t handle)
{
    return beast_succeeded(fclose(beast_stream(handle)) == 0);
}

static bool beast_remove_file(const void *path, int64_t length)
{
    char *name = beast_terminate(path, length);
    bool removed = beast_succeeded(name && unlink(name) == 0);
    free(name);
    return removed;
}

static bool beast_file_exists(const void *path, int64_t length)
{
    char *name = beast_terminate(path, length);
    bool exists = name && access(name, F_OK) == 0;
    free(name);
    return exists;
}

static int64_t beast_last_failure(void *buffer, int64_t capacity)
{
    int64_t length = beast_give(strerror(beast_failure), buffer, capacity);
    return length < capacity ? length : capacity;
}

static int64_t beast_environment(const void *text, int64_t length, void *buffer, int64_t capacity)
{
    char *name = beast_terminate(text, length);
    const char *value = name ? getenv(name) : NULL;
    free(name);
    return value ? beast_give(value, buffer, capacity) : -1;
}

static int64_t beast_argument_count(void)
{
    return beast_argc > 0 ? beast_argc - 1 : 0;
}

static int64_t beast_argument(int64_t index, void *buffer, int64_t capacity)
{
    return beast_give(beast_argv[index + 1], buffer, capacity);
}

static double beast_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

_Noreturn static void beast_exit(int32_t code)
{
    fflush(NULL);
    _Exit(code);
}

static double beast_read_float(const char *text, bool single)
{
    return single ? (double)strtof(text, NULL) : strtod(text, NULL);
}

static int64_t beast_shortest_digits(double value, bool single, void *buffer)
{
    char text[40];
    char *last;
    // Any shorter form of a normal value is this many digits with zeros at the end.
    int decimals = single ? (value < 1.2e-38 ? 0 : 5) : (value < 2.3e-308 ? 0 : 14);
    for (;; decimals++) {
        snprintf(text, sizeof text, "%#.*e", decimals & 31, value);
        last = strchr(text, 'e') - 1;
        // Just above a power of two, the nearest digits can miss while the next ones hit.
        if (beast_read_float(text, single) < value && *last != '9' && *last != '.')
            ++*last;
        if (beast_read_float(text, single) == value)
            break;
    }
    int exponent = atoi(last + 2);
    while (*last == '0')
        last--;
    text[1] = text[0];
    snprintf(last + 1, 12, "e%d", exponent % 1000);
    return beast_give(text + 1, buffer, 32);
}

static int64_t beast_fixed_digits(double value, int32_t decimals, void *buffer, int64_t capacity)
{
    int64_t size = snprintf(NULL, 0, "%.*f", (int)decimals, value) + 1;
    char *text = (char *)beast_allocate(size);
    if (!text)
        return 0;
    snprintf(text, (size_t)size, "%.*f", (int)decimals, value);
    int64_t length = beast_give(text, buffer, capacity);
    free(text);
    return length;
}

static double beast_parse_float(const void *text, int64_t length, bool single)
{
    char *copy = beast_terminate(text, length);
    double value = copy ? beast_read_float(copy, single) : (double)NAN;
    free(copy);
    return value;
}

static inline double beast_sqrt(double x) { return sqrt(x); }

static inline double beast_exp(double x) { return exp(x); }

static inline double beast_log(double x) { return log(x); }

static inline double beast_sin(double x) { return sin(x); }

static inline double beast_cos(double x) { return cos(x); }

static inline double beast_tan(double x) { return tan(x); }

static inline double beast_floor(double x) { return floor(x); }

static inline double beast_ceil(double x) { return ceil(x); }

static inline double beast_pow(double x, double y) { return pow(x, y); }

static inline double beast_atan2(double y, double x) { return atan2(y, x); }
