#include "core/loader/library.h"

#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <ltdl.h>
#include <stdlib.h>
#include <string.h>

/* libltdl keeps one list of handles for the whole process, and does not guard it. */
static pthread_mutex_t ltdl_lock = PTHREAD_MUTEX_INITIALIZER;

static void close_library(void *handle) {
    pthread_mutex_lock(&ltdl_lock);
    lt_dlclose(handle);
    lt_dlexit();
    pthread_mutex_unlock(&ltdl_lock);
}

static lt_dlhandle open_with_ltdl(const char *path, const lehr_plugin **descriptor) {
    lt_dlhandle handle = NULL;
    lt_dladvise advice = NULL;
    pthread_mutex_lock(&ltdl_lock);
    if (lt_dlinit() == 0 && lt_dladvise_init(&advice) == 0) {
        lt_dladvise_local(&advice);
        handle = lt_dlopenadvise(path, advice);
        lt_dladvise_destroy(&advice);
    }
    if (handle) {
        *descriptor = lt_dlsym(handle, LEHR_PLUGIN_SYMBOL);
    } else {
        lt_dlexit();
    }
    pthread_mutex_unlock(&ltdl_lock);
    return handle;
}

/* libltdl binds lazily and calls nearly every failure "file not found", so the file is first
 * opened directly: that resolves every symbol now, and gives the real cause. */
static lehr_status open_library(catalog *all, const char *path, const char *asker) {
    void *probe = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!probe) {
        return fault_set(all->error, LEHR_BAD_PLUGIN, "%s: cannot load the plugin %s: %s", asker,
                         path, dlerror());
    }
    const lehr_plugin *descriptor = NULL;
    lt_dlhandle handle = open_with_ltdl(path, &descriptor);
    dlclose(probe);
    if (!handle) {
        return fault_set(all->error, LEHR_BAD_PLUGIN, "%s: libltdl cannot open %s", asker, path);
    }
    if (!arena_defer(all->memory, close_library, handle)) {
        return fault_no_memory(all->error);
    }
    if (!descriptor) {
        return fault_set(all->error, LEHR_BAD_PLUGIN,
                         "%s: %s is not a Lehr plugin: it does not export the symbol "
                         "'" LEHR_PLUGIN_SYMBOL "', which LEHR_PLUGIN(...) defines",
                         asker, path);
    }
    return catalog_add(all, descriptor, path);
}

lehr_status library_load(catalog *all, const char *path, const char *asker) {
    char resolved[PATH_MAX];
    if (!realpath(path, resolved)) {
        return fault_set(all->error, LEHR_BAD_PLUGIN, "%s: cannot find the plugin %s: %s", asker,
                         path, strerror(errno));
    }
    const char *absolute = arena_format(all->memory, "%s", resolved);
    part *file = ARENA_NEW(all->memory, part, 1);
    call_site *where = ARENA_NEW(all->memory, call_site, 1);
    if (!absolute || !file || !where) {
        return fault_no_memory(all->error);
    }
    /* Opening runs the file's constructors, which may crash or hang like any callback. */
    *file = (part){.kind = "file", .name = absolute, .plugin = strrchr(absolute, '/') + 1};
    *where = (call_site){file, "dlopen"};
    activity_enter(all->doing, where);
    const lehr_status status = open_library(all, absolute, asker);
    activity_enter(all->doing, NULL);
    return status;
}
