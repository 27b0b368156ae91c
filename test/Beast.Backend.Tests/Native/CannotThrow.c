// Generated from Beast source. Compile it with -fno-strict-aliasing, and link it with -lm.
#ifdef __GNUC__
// These warnings would judge the Beast program rather than its translation.
#pragma GCC diagnostic ignored "-Waddress"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#if defined __clang__ || __GNUC__ >= 12
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif
#ifdef __clang__
#pragma GCC diagnostic ignored "-Wincompatible-library-redeclaration"
#pragma GCC diagnostic ignored "-Wself-assign"
#else
#pragma GCC diagnostic ignored "-Wbuiltin-declaration-mismatch"
// GCC cannot tell that a temporary is destroyed only where its flag says that it was built.
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#endif

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static _Thread_local int beast_failure;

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

#define beast_add32(a, b) ((int32_t)((uint32_t)(a) + (uint32_t)(b)))

#define beast_mul32(a, b) ((int32_t)(1u * (uint32_t)(a) * (uint32_t)(b)))

static inline void beast_free(void *pointer)
{
    free(pointer);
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

typedef struct test__Guard test__Guard;
typedef struct std_core_string__String std_core_string__String;

struct std_core_string__String {
    uint8_t *start;
    int64_t size;
    int64_t room;
};

struct test__Guard {
    int32_t level;
};

static int32_t test__start(void);
static int32_t test__main(void);
static int32_t test__twice(int32_t n);
static void test__Guard_dtor(test__Guard *self);
static void std_core_output__print_ebbe46(bool value, const char *beast_site);
static void std_core_output__print_613dc0(std_core_string__String *text, const char *beast_site);
static void std_core_string__String_dtor(std_core_string__String *self);
static inline void std_core_memory__free(void *memory);

_Alignas(16) static const char beast_text_n1[3] = "1";
_Alignas(16) static const char beast_text_n0[3] = "0";

static void std_core_output__print_ebbe46(bool value, const char *beast_site) {
    std_core_string__String t1;
    if (value) {
        t1.start = (void *)beast_text_n1;
        t1.size = 1;
        t1.room = 0;
    } else {
        t1.start = (void *)beast_text_n0;
        t1.size = 1;
        t1.room = 0;
    }
    std_core_output__print_613dc0(&t1, beast_site);
    std_core_string__String_dtor(&t1);
}

static void std_core_output__print_613dc0(std_core_string__String *text, const char *beast_site) {
    beast_print(((std_core_string__String *)beast_nonnull(text, beast_site))->start, ((std_core_string__String *)beast_nonnull(text, beast_site))->size);
}

static void std_core_string__String_dtor(std_core_string__String *self) {
    if (self->room > 0) {
        std_core_memory__free(self->start);
    }
}

static inline void std_core_memory__free(void *memory) {
    beast_free(memory);
}

int main(void) {
    return test__start();
}

static int32_t test__start(void) {
    int32_t status = 0;
    int32_t t1 = test__main();
    status = t1;
    return status;
}

static int32_t test__main(void) {
    int32_t total = 0;
    {
        int32_t i = 0;
        while (i < 3) {
            {
                int32_t t1 = total;
                int32_t t2 = test__twice(i);
                total = beast_add32(t1, t2);
            }
            i = beast_add32(i, 1);
        }
    }
    return total;
}

static int32_t test__twice(int32_t n) {
    test__Guard guard;
    guard.level = n;
    int32_t t1 = beast_mul32(n, 2);
    test__Guard_dtor(&guard);
    return t1;
}

static void test__Guard_dtor(test__Guard *self) {
    std_core_output__print_ebbe46(self->level > 0, "test.be:3");
}
