#include "core/telemetry/exports.h"

#include "core/runtime/thread_state.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct open_file {
    FILE *stream;
    const char *name;
    struct open_file *next;
} open_file;

typedef struct hosted_export {
    lehr_export seen; /* first, so that the exporter's pointer leads here */
    thread_state *own;
    const part *exporter;
    batch *files;
    open_file **opened;
    const char *second_file;
} hosted_export;

typedef lehr_status (*model_writer)(lehr_context *context, const lehr_value *values, FILE *stream);

static lehr_status write_to_memory(lehr_context *context, model_writer write,
                                   const lehr_value *values, arena *memory, char **bytes,
                                   size_t *size) {
    thread_state *own = thread_state_of(context);
    FILE *stream = open_memstream(bytes, size);
    if (!stream) {
        return fault_no_memory(own->run->environment.error);
    }
    const call_site *where = thread_state_enter(own, own->run->model.part, "write");
    const lehr_status status =
        where ? thread_state_leave(own, where, write(context, values, stream)) : LEHR_NO_MEMORY;
    const bool failed = ferror(stream) != 0;
    const bool closed = fclose(stream) == 0;
    return !arena_defer(memory, free, *bytes) || failed || !closed
               ? fault_no_memory(own->run->environment.error)
               : status;
}

lehr_status solution_write(runtime *run, activity *doing, const lehr_value *values, arena *memory,
                           solution_text *text) {
    const lehr_model *model = run->model.part->as.model;
    *text = (solution_text){0};
    if (!model->write) {
        return LEHR_OK;
    }
    thread_state own;
    thread_state_open(&own, run, doing);
    lehr_context *context = thread_state_context(&own, &run->model);
    lehr_status status =
        context ? write_to_memory(context, model->write, values, memory, &text->bytes, &text->size)
                : LEHR_NO_MEMORY;
    if (status == LEHR_OK && model->write_second) {
        status = write_to_memory(context, model->write_second, values, memory, &text->second_bytes,
                                 &text->second_size);
    }
    thread_state_close(&own);
    if (status != LEHR_OK) {
        *text = (solution_text){0};
    }
    return status;
}

/* A name stays inside the folder, and leaves the host's and the model's files alone. */
static bool is_allowed(const hosted_export *output, const char *name) {
    const char *slash = strchr(name, '/');
    const char *file = slash ? slash + 1 : name;
    const char *solution = output->own->run->model.part->as.model->solution_file;
    return name[0] != '.' && name[0] != '/' && file[0] && !strchr(file, '/') &&
           strcmp(file, ".") != 0 && strcmp(file, "..") != 0 && strcmp(name, RESULT_FILE) != 0 &&
           strcmp(name, CHECKPOINT_FILE) != 0 && !(solution && strcmp(name, solution) == 0) &&
           !(output->second_file && strcmp(name, output->second_file) == 0);
}

static const char *service_path(const lehr_export *output, const char *name) {
    const hosted_export *inner = (const hosted_export *)output;
    atomic_fetch_add_explicit(&inner->own->doing->heartbeats, 1, memory_order_relaxed);
    if (!name || !is_allowed(inner, name)) {
        runtime_blame(inner->own->run, inner->exporter, "may not write a file named '%s'",
                      name ? name : "");
        return NULL;
    }
    return batch_path(inner->files, name);
}

static FILE *service_open(const lehr_export *output, const char *name) {
    const hosted_export *inner = (const hosted_export *)output;
    const char *path = service_path(output, name);
    if (!path) {
        return NULL;
    }
    open_file *file = ARENA_NEW(&inner->files->memory, open_file, 1);
    const char *copy = arena_format(&inner->files->memory, "%s", name);
    FILE *stream = file && copy ? fopen(path, "wbe") : NULL;
    if (!stream) {
        batch_refuse(inner->files, name, file && copy ? errno : ENOMEM);
        return NULL;
    }
    *file = (open_file){stream, copy, *inner->opened};
    *inner->opened = file;
    return stream;
}

static void close_all(const batch *files, const open_file *file) {
    for (; file; file = file->next) {
        const bool failed = ferror(file->stream) != 0;
        if (fclose(file->stream) != 0) {
            batch_refuse(files, file->name, errno);
        } else if (failed) {
            batch_refuse(files, file->name, EIO);
        }
    }
}

lehr_status exporter_run(runtime *run, activity *doing, const unit *exporter,
                         const lehr_export *content, const char *second_file,
                         const output_folder *folder) {
    thread_state own;
    thread_state_open(&own, run, doing);
    batch files = {.folder = folder, .error = run->environment.error};
    open_file *opened = NULL;
    hosted_export output = {*content, &own, exporter->part, &files, &opened, second_file};
    output.seen.size = sizeof output.seen;
    output.seen.open = service_open;
    output.seen.path = service_path;
    lehr_context *context = thread_state_context(&own, exporter);
    const call_site *where = thread_state_enter(&own, exporter->part, "write");
    if (context && where) {
        const lehr_status returned = exporter->part->as.exporter->write(context, &output.seen);
        activity_enter(doing, NULL);
        close_all(&files, opened);
        thread_state_leave(&own, where, returned);
    }
    thread_state_close(&own);
    lehr_status status = fault_status(run->environment.error);
    status = status == LEHR_OK ? batch_commit(&files) : status;
    batch_end(&files);
    return status;
}
