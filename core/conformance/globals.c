#include "core/conformance/globals.h"

#include <link.h>

/* AddressSanitizer forbids reading the gaps that it leaves between variables. */
#define READS_GAPS __attribute__((no_sanitize("address", "undefined")))

typedef struct segment_copy {
    const volatile unsigned char *live;
    unsigned char *bytes;
    size_t size;
    uintptr_t address_in_file;
    struct segment_copy *next;
} segment_copy;

typedef struct segment_search {
    const char *descriptor;
    arena *memory;
    globals *copy;
    bool is_whole;
} segment_search;

static bool holds(const struct dl_phdr_info *object, const char *pointer) {
    for (size_t i = 0; i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *header = &object->dlpi_phdr[i];
        if (header->p_type == PT_LOAD &&
            (uintptr_t)pointer - (object->dlpi_addr + header->p_vaddr) < header->p_memsz) {
            return true;
        }
    }
    return false;
}

READS_GAPS static bool copy_segment(segment_search *work, uintptr_t base,
                                    const ElfW(Phdr) * header) {
    segment_copy *segment = ARENA_NEW(work->memory, segment_copy, 1);
    unsigned char *bytes = ARENA_NEW(work->memory, unsigned char, header->p_memsz);
    if (!segment || !bytes) {
        return false;
    }
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the dynamic loader gives numbers */
    const unsigned char *live = (const unsigned char *)(base + header->p_vaddr);
    *segment = (segment_copy){live, bytes, header->p_memsz, header->p_vaddr, work->copy->segments};
    for (size_t i = 0; i < segment->size; i++) {
        bytes[i] = segment->live[i];
    }
    work->copy->segments = segment;
    work->copy->size += segment->size;
    return true;
}

static int visit(struct dl_phdr_info *object, size_t size, void *data) {
    (void)size;
    segment_search *work = data;
    const bool found = holds(object, work->descriptor);
    for (size_t i = 0; found && work->is_whole && i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *header = &object->dlpi_phdr[i];
        if (header->p_type == PT_LOAD && (header->p_flags & PF_W)) {
            work->is_whole = copy_segment(work, object->dlpi_addr, header);
        }
    }
    return found;
}

bool globals_copy(globals *copy, arena *memory, const loaded_plugin *plugin) {
    *copy = (globals){0};
    if (!plugin || !plugin->path) {
        return true;
    }
    segment_search work = {(const char *)plugin->original, memory, copy, true};
    dl_iterate_phdr(visit, &work);
    return work.is_whole;
}

READS_GAPS uintptr_t globals_changed(const globals *copy) {
    for (const segment_copy *segment = copy->segments; segment; segment = segment->next) {
        for (size_t i = 0; i < segment->size; i++) {
            if (segment->live[i] != segment->bytes[i]) {
                return segment->address_in_file + i;
            }
        }
    }
    return 0;
}
