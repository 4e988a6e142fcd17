#include "core/loader/descriptors.h"

#include "core/config/names.h"
#include "core/config/resolver.h"
#include "core/config/value.h"
#include "core/runtime/text.h"

#include <math.h>
#include <string.h>

static const char no_memory[] = "out of memory";
static const char no_size[] = "its `size` is not set to the size of its struct";

LEHR_PRINTF(2, 3) static const char *say(arena *memory, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(memory, format, arguments);
    va_end(arguments);
    return text ? text : no_memory;
}

static uint32_t declared_size(const void *descriptor) {
    return *(const uint32_t *)descriptor;
}

static bool is_plausible(uint32_t size) {
    return size >= 2 * sizeof(void *) && size % sizeof(void *) == 0;
}

/* A plugin built on older headers has a shorter struct, and what it lacks reads as zero. */
static void *pad(arena *memory, const void *given, size_t size) {
    void *padded = arena_alloc(memory, 1, size);
    if (padded) {
        memcpy(padded, given, declared_size(given) < size ? declared_size(given) : size);
    }
    return padded;
}

/* A name has to be written in the heading of a section, or as a key. */
static bool is_usable(const char *name, const char *forbidden) {
    for (const char *at = name; *at; at += utf8_length(at)) {
        if ((unsigned char)*at < ' ' || strchr(forbidden, *at) || utf8_length(at) == 0) {
            return false;
        }
    }
    return name[0] && name[0] != ' ' && name[strlen(name) - 1] != ' ';
}

static const char *name_flaw(const char *name) {
    if (!name) {
        return "it has no name";
    }
    return is_usable(name, "") ? NULL : "its name must be one line of UTF-8, with no outer blanks";
}

static const char *option_flaw(arena *memory, const lehr_option *option) {
    lehr_setting fallback;
    if (!is_usable(option->name, "=:.[]#;")) {
        return "has a name that cannot be written as a key";
    }
    if ((uint32_t)option->type > LEHR_CLOCK) {
        return "has an unknown type";
    }
    if (option->type == LEHR_CHOICE && (!option->words || !option->words[0])) {
        return "is a choice without words";
    }
    if (!(option->min <= option->max)) {
        return "has a `min` above its `max` (which may be INFINITY)";
    }
    if (!value_default(memory, option, &fallback)) {
        return say(memory, "has the default '%s', but must be %s", option->fallback,
                   value_range(memory, option));
    }
    return NULL;
}

const char *options_flaw(arena *memory, const lehr_option *options) {
    for (int32_t i = 0; i < option_count(options); i++) {
        const char *flaw = option_flaw(memory, &options[i]);
        for (int32_t earlier = 0; earlier < i; earlier++) {
            if (names_equal(options[earlier].name, options[i].name)) {
                flaw = "has a duplicate name, which another key of its section has already";
            }
        }
        if (flaw) {
            return say(memory, "the option '%s' %s", options[i].name, flaw);
        }
    }
    return NULL;
}

const char *plugin_read(arena *memory, const lehr_plugin *given, lehr_plugin *padded) {
    if (given->abi_major != LEHR_ABI_MAJOR || given->abi_minor > LEHR_ABI_MINOR) {
        return say(memory,
                   "it was built for ABI version %d.%d, but this Lehr has ABI version %d.%d; "
                   "rebuild it against this Lehr's headers",
                   given->abi_major, given->abi_minor, LEHR_ABI_MAJOR, LEHR_ABI_MINOR);
    }
    if (!is_plausible(given->size)) {
        return no_size;
    }
    memcpy(padded, given, given->size < sizeof *padded ? given->size : sizeof *padded);
    padded->version = padded->version ? padded->version : "";
    const char *flaw = name_flaw(padded->name);
    return flaw ? flaw : options_flaw(memory, padded->options);
}

static const char *read_scorer(arena *memory, const lehr_scorer **scorer, bool wraps) {
    if (!is_plausible((*scorer)->size)) {
        return "its scorer's `size` is not set to the size of its struct";
    }
    const lehr_scorer *padded = *scorer = pad(memory, *scorer, sizeof **scorer);
    if (!padded) {
        return no_memory;
    }
    if (!padded->score && !padded->evaluate) {
        return "a callback is missing: it needs `score` or `evaluate`";
    }
    if (wraps && (!padded->score || !padded->evaluate)) {
        return "a callback is missing: to wrap scorers it needs `score` and `evaluate`";
    }
    if (!wraps && padded->score && padded->evaluate) {
        return "it has both `score` and `evaluate`, and may have only one";
    }
    if (padded->delta && !padded->evaluate) {
        return "a callback is missing: `delta` needs `evaluate`";
    }
    return padded->scale >= 0 && isfinite(padded->scale) ? NULL
                                                         : "its scale is negative or not finite";
}

static const char *weight_flaw(double weight) {
    return weight >= 0 && isfinite(weight) ? NULL : "its weight is negative or not finite";
}

/* Fills in what every kind but the index and the model has under the same names. */
#define READ_COMMON(read, own)                                      \
    ((read)->part.needs = (own)->needs, (read)->help = (own)->help, \
     (read)->options = (own)->options)

static bool is_file_name(const char *name) {
    return name && name[0] != '.' && is_usable(name, "/");
}

static const char *read_model(arena *memory, void *padded, catalog_entry *read) {
    (void)memory;
    const lehr_model *model = read->part.as.model = padded;
    read->help = model->help;
    if (!model->load) {
        return "the callback `load` is missing";
    }
    const char *file = model->solution_file;
    if (model->write && !is_file_name(file)) {
        return "it has `write`, so its `solution_file` must be the plain name of a file";
    }
    if (model->write_second && (!model->write || !is_file_name(model->second_file) ||
                                strcmp(file, model->second_file) == 0)) {
        return "it has `write_second`, so it needs `write`, and its `second_file` must be the "
               "plain name of another file";
    }
    return NULL;
}

static const char *read_constraint(arena *memory, void *padded, catalog_entry *read) {
    lehr_constraint *constraint = padded;
    read->part.as.constraint = constraint;
    READ_COMMON(read, constraint);
    read->flags = constraint->flags;
    read->part.hard = constraint->flags & LEHR_HARD;
    read->part.weight = constraint->weight != 0 ? constraint->weight : 10;
    if (constraint->flags & LEHR_INPUT_WEIGHT) {
        read->part.weight = WEIGHT_FROM_INPUT;
    }
    if (!constraint->scorer && !constraint->rung) {
        return "its callbacks are missing: it needs a scorer or a rung";
    }
    if (constraint->scorer && constraint->rung) {
        return "it has both a scorer and a rung, and may have only one";
    }
    if (constraint->rung && !constraint->definition) {
        return "it names a rung, but its definition is missing";
    }
    if ((uint32_t)constraint->combine > LEHR_RECIPROCAL) {
        return "its `combine` is unknown";
    }
    const char *flaw = weight_flaw(constraint->weight);
    return flaw || constraint->rung ? flaw : read_scorer(memory, &constraint->scorer, false);
}

static const char *read_generator(arena *memory, void *padded, catalog_entry *read) {
    (void)memory;
    const lehr_generator *generator = read->part.as.generator = padded;
    READ_COMMON(read, generator);
    read->flags = generator->flags;
    read->part.weight = generator->weight != 0 ? generator->weight : 1;
    return generator->propose ? weight_flaw(generator->weight)
                              : "the callback `propose` is missing";
}

static const char *read_signature(arena *memory, void *padded, catalog_entry *read) {
    (void)memory;
    const lehr_signature *signature = read->part.as.signature = padded;
    READ_COMMON(read, signature);
    return signature->compute ? NULL : "the callback `compute` is missing";
}

static const char *read_exporter(arena *memory, void *padded, catalog_entry *read) {
    (void)memory;
    const lehr_exporter *exporter = read->part.as.exporter = padded;
    READ_COMMON(read, exporter);
    read->flags = exporter->flags;
    return exporter->write ? NULL : "the callback `write` is missing";
}

static const char *read_rung(arena *memory, void *padded, catalog_entry *read) {
    lehr_rung *rung = padded;
    read->part.as.rung = rung;
    READ_COMMON(read, rung);
    return rung->scorer ? read_scorer(memory, &rung->scorer, rung->wraps_scorers)
                        : "its scorer is missing";
}

static const char *read_index(arena *memory, void *padded, catalog_entry *read) {
    (void)memory;
    read->part.as.index = padded;
    return NULL;
}

const char *offer_read(arena *memory, part_kind kind, const void *given, catalog_entry *read) {
    static const struct {
        size_t size;
        const char *(*read)(arena *memory, void *padded, catalog_entry *read);
    } readers[KIND_COUNT] = {[KIND_MODEL] = {sizeof(lehr_model), read_model},
                             [KIND_CONSTRAINT] = {sizeof(lehr_constraint), read_constraint},
                             [KIND_MOVE] = {sizeof(lehr_generator), read_generator},
                             [KIND_SIGNATURE] = {sizeof(lehr_signature), read_signature},
                             [KIND_EXPORTER] = {sizeof(lehr_exporter), read_exporter},
                             [KIND_RUNG] = {sizeof(lehr_rung), read_rung},
                             [KIND_INDEX] = {sizeof(lehr_index), read_index}};
    if (!is_plausible(declared_size(given))) {
        return no_size;
    }
    char *padded = pad(memory, given, readers[kind].size);
    if (!padded) {
        return no_memory;
    }
    /* Every kind starts with its size and its name. */
    memcpy(&read->part.name, padded + offsetof(lehr_index, name), sizeof read->part.name);
    const char *flaw = name_flaw(read->part.name);
    flaw = flaw ? flaw : readers[kind].read(memory, padded, read);
    return flaw ? flaw : options_flaw(memory, read->options);
}
