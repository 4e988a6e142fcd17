/* Opens and closes a workbook in the output folder. */
#include "book.h"
#include "verify.h"

#include <libgen.h>

lehr_status book_open(book *out, const lehr_export *output, const char *name) {
    out->name = name;
    out->path = output->path(output, name);
    if (!out->path) {
        return LEHR_BAD_OUTPUT;
    }
    char *folder = out->context->host->format(out->context, "%s", out->path);
    if (!folder) {
        return LEHR_NO_MEMORY;
    }
    /* The library's scratch files go where we know that we can write. */
    out->file = workbook_new_opt(out->path, &(lxw_workbook_options){.tmpdir = dirname(folder)});
    if (book_has(out, out->file)) {
        book_add_styles(out);
    }
    return LEHR_OK;
}

lehr_status book_close(book *out) {
    lehr_context *context = out->context;
    if (out->file) {
        book_note(out, workbook_close(out->file));
    }
    if (out->error != LXW_NO_ERROR) {
        return context->host->fail(context, LEHR_BAD_OUTPUT, "cannot write %s: %s", out->name,
                                   lxw_strerror(out->error));
    }
    if (!workbook_is_whole(out->path)) {
        return context->host->fail(context, LEHR_BAD_OUTPUT,
                                   "cannot write %s: a part of it was cut short; is the disk full?",
                                   out->name);
    }
    return LEHR_OK;
}
