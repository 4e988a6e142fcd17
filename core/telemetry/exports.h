/* Has the model and the exporters write a solution. Errors go to the runtime's fault. */
#ifndef LEHR_CORE_EXPORTS_H
#define LEHR_CORE_EXPORTS_H

#include "core/runtime/runtime.h"
#include "core/telemetry/folder.h"

#define RESULT_FILE "result.json"
#define CHECKPOINT_FILE "checkpoint.bin"

typedef struct solution_text {
    char *bytes; /* NULL if the model writes none; else NUL-terminated and in `memory` */
    size_t size;
    char *second_bytes; /* likewise, of the model's second file */
    size_t second_size; /* 0 if this problem has none */
} solution_text;

lehr_status solution_write(runtime *run, activity *doing, const lehr_value *values, arena *memory,
                           solution_text *text);

/* Runs one exporter, and puts its files in place if it succeeds. `content` needs no callbacks.
 * `second_file` is the name of the solution's second file, or NULL if this problem has none. */
lehr_status exporter_run(runtime *run, activity *doing, const unit *exporter,
                         const lehr_export *content, const char *second_file,
                         const output_folder *folder);

#endif
