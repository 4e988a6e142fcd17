#include "tests/fuzz/harness.h"

#include <dlfcn.h>
#include <pthread.h>
#include <sanitizer/common_interface_defs.h>
#include <stdlib.h>

int LLVMFuzzerInitialize(int *argument_count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const target *running;
static lehr_solver *running_solver;

void require(bool condition, const char *what) {
    if (!condition) {
        (void)fprintf(stderr, "fuzz harness: %s\n", what);
        abort();
    }
}

void expect_clean(const lehr_solver *solver, lehr_status status) {
    require(status == LEHR_OK || (status != LEHR_BAD_PLUGIN && !getenv("LEHR_FUZZ_SEEDS")),
            lehr_error(solver));
    require(status == LEHR_OK || lehr_error(solver)[0], "a refusal without a message");
}

void save(const char *path, bytes content) {
    (void)remove(path);
    FILE *stream = fopen(path, "wb");
    require(stream != NULL, path);
    require(fwrite(content.at, 1, content.size, stream) == content.size && !fclose(stream), path);
}

/* Plugins stay loaded, for libFuzzer keeps pointers into them. */
static const lehr_plugin *descriptor_of(const char *name) {
    char file[256];
    (void)snprintf(file, sizeof file, "%s/%s.so", LEHR_PLUGIN_DIR, name);
    void *library = dlopen(file, RTLD_NOW | RTLD_LOCAL);
    require(library != NULL, dlerror());
    return dlsym(library, LEHR_PLUGIN_SYMBOL);
}

lehr_solver *solver_for(const target *chosen) {
    lehr_solver *solver = lehr_solver_new();
    require(solver != NULL, "out of memory");
    lehr_status status = lehr_configure(solver, chosen->preset);
    for (const char *const *name = chosen->plugins; *name && status == LEHR_OK; name++) {
        status = lehr_register(solver, descriptor_of(*name));
    }
    require(status == LEHR_OK, lehr_error(solver));
    return solver;
}

/* FreeXL runs in a child process because it may crash, so that is no finding. */
static void forget_findings(void) {
    __sanitizer_set_death_callback(NULL);
}

int LLVMFuzzerInitialize(int *argument_count, char ***arguments) {
    (void)argument_count, (void)arguments;
    require(pthread_atfork(NULL, NULL, forget_findings) == 0, "out of memory");
    const char *name = getenv("LEHR_FUZZ_TARGET");
    running = name ? target_named(name) : NULL;
    require(running != NULL, "LEHR_FUZZ_TARGET names no target");
    running_solver = solver_for(running);
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    running->run(running, running_solver, (bytes){(const char *)data, size});
    return 0;
}
