#include "core/conformance/option_guard.h"

#include "core/config/resolver.h"

#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* A process may have only so many mappings, and an input thousands of instances. */
enum { MOST_FOR_A_RULE = 8, NEAR_NULL = 4096 };

/* A signal handler can reach nothing but globals. */
static _Thread_local option_guard *active;
static struct {
    pthread_mutex_t lock;
    int32_t users;
    struct sigaction previous;
} handling = {.lock = PTHREAD_MUTEX_INITIALIZER};

static bool are_of_one_rule(const part *a, const part *b) {
    return a == b || (a->origin && b->origin && a->as.constraint->name == b->as.constraint->name);
}

static void unmap(void *resource) {
    const guarded_options *guarded = resource;
    munmap(guarded->start, (size_t)(guarded->page - guarded->start) + guarded->page_size);
}

/* The page holds unset settings, so that the part can go on once it has been noticed. */
static void guard_settings(option_guard *guard, guarded_options wanted,
                           const lehr_setting **settings) {
    const size_t page_size = (size_t)sysconf(_SC_PAGESIZE);
    const size_t size = (size_t)wanted.declared * sizeof **settings;
    const size_t before = (size + page_size - 1) / page_size * page_size;
    guarded_options *guarded = ARENA_NEW(guard->memory, guarded_options, 1);
    unsigned char *start = guarded ? mmap(NULL, before + page_size, PROT_READ | PROT_WRITE,
                                          MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)
                                   : MAP_FAILED;
    if (start == MAP_FAILED) {
        return;
    }
    *guarded = (guarded_options){wanted.reader, wanted.of_plugin, wanted.declared, -1,
                                 start,         start + before,   page_size,       guard->first};
    lehr_setting *beyond = (lehr_setting *)(void *)guarded->page;
    for (size_t i = 0; i < page_size / sizeof *beyond; i++) {
        beyond[i] = (lehr_setting){.word = -1, .text = "", .origin = "default"};
    }
    if (size > 0) {
        memcpy(beyond - wanted.declared, *settings, size);
    }
    if (arena_defer(guard->memory, unmap, guarded) && mprotect(beyond, page_size, PROT_NONE) == 0) {
        guard->first = guarded;
        *settings = beyond - wanted.declared;
    }
}

void option_guard_inspect(void *guard, const part *reader, lehr_context *context) {
    option_guard *self = guard;
    const lehr_option *options = NULL;
    if (strcmp(reader->kind, kind_name(KIND_CONSTRAINT)) == 0) {
        options = reader->as.constraint->options;
    } else if (strcmp(reader->kind, kind_name(KIND_MOVE)) == 0) {
        options = reader->as.generator->options;
    } else if (strcmp(reader->kind, kind_name(KIND_SIGNATURE)) == 0) {
        options = reader->as.signature->options;
    } else {
        return;
    }
    int32_t alike = 0;
    for (const guarded_options *other = self->first; other; other = other->next) {
        alike += !other->of_plugin && are_of_one_rule(other->reader, reader);
    }
    if (alike < MOST_FOR_A_RULE) {
        const lehr_plugin *plugin = &catalog_plugin(self->loaded, reader->plugin)->descriptor;
        guard_settings(self, (guarded_options){reader, .declared = option_count(options)},
                       &context->options);
        guard_settings(self,
                       (guarded_options){reader, true, .declared = option_count(plugin->options)},
                       &context->plugin_options);
    }
}

/* Any other fault happens again on return, and then goes to the earlier handler. */
static void on_fault(int number, siginfo_t *details, void *machine) {
    (void)machine;
    const bool is_access = details->si_code > 0;
    const uintptr_t address = (uintptr_t)details->si_addr;
    for (guarded_options *at = active && is_access ? active->first : NULL; at; at = at->next) {
        const uintptr_t offset = address - (uintptr_t)at->page;
        if (offset < at->page_size && at->read < 0) {
            at->read = at->declared + (int32_t)(offset / sizeof(lehr_setting));
            mprotect(at->page, at->page_size, PROT_READ);
            return;
        }
    }
    sigaction(number, &handling.previous, NULL);
    if (!is_access) {
        (void)raise(number);
    } else if (active && active->on_null && address < NEAR_NULL) {
        active->on_null(active->listener);
    }
}

void option_guard_begin(option_guard *guard) {
    const struct sigaction action = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    active = guard;
    pthread_mutex_lock(&handling.lock);
    if (handling.users++ == 0) {
        sigaction(SIGSEGV, &action, &handling.previous);
    }
    pthread_mutex_unlock(&handling.lock);
}

void option_guard_end(void) {
    pthread_mutex_lock(&handling.lock);
    if (--handling.users == 0) {
        sigaction(SIGSEGV, &handling.previous, NULL);
    }
    pthread_mutex_unlock(&handling.lock);
    active = NULL;
}

const guarded_options *option_guard_finding(const option_guard *guard, const part *reader) {
    const guarded_options *at = guard->first;
    while (at && (at->read < 0 || !are_of_one_rule(at->reader, reader))) {
        at = at->next;
    }
    return at;
}
