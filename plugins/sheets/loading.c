#include "loading.h"

#include "error_list.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { TEXT_BLOCK = 1 << 14, FIRST_CAPACITY = 4 };

static void fail_for_good(loading *load, lehr_status status, const char *message) {
    load->failed_in = 0;
    load->status = load->context->host->fail(load->context, status, "%s", message);
}

void loading_record(loading *load, lehr_status status, const char *message) {
    const bool is_held = load->attempts > 0 && status == LEHR_BAD_INPUT;
    if (is_held && loading_ok(load)) {
        load->status = status;
        load->failed_in = load->attempts;
        load->failure = loading_format(load, "%s", message);
    } else if (!is_held && (loading_ok(load) || load->failed_in > 0)) {
        if (status == LEHR_BAD_INPUT && load->errors) {
            error_list_add(load, loading_format(load, "%s", message), 0);
            loading_stop_at_errors(load);
        } else {
            fail_for_good(load, status, message);
        }
    }
}

void loading_begin_attempt(loading *load) {
    load->attempts++;
}

const char *loading_end_attempt(loading *load) {
    if (load->attempts-- != load->failed_in) {
        return NULL;
    }
    load->status = LEHR_OK;
    load->failed_in = 0;
    load->gathered_count = 0;
    return load->failure;
}

void loading_begin_row(loading *load) {
    if (load->attempts == load->listing) {
        load->listing++;
        loading_begin_attempt(load);
    }
}

bool loading_end_row(loading *load, int32_t row) {
    if (load->attempts != load->listing) {
        return loading_ok(load);
    }
    load->listing--;
    const char *failure = loading_end_attempt(load);
    if (failure && !error_list_add(load, failure, row)) {
        loading_stop_at_errors(load);
    }
    return !failure && loading_ok(load);
}

bool loading_stop_at_errors(loading *load) {
    if (load->errors && loading_ok(load)) {
        fail_for_good(load, LEHR_BAD_INPUT, error_list_failure(load));
    }
    return loading_ok(load);
}

void loading_fail(loading *load, const char *format, ...) {
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    loading_record(load, LEHR_BAD_INPUT, message);
}

void loading_fail_memory(loading *load) {
    loading_record(load, LEHR_NO_MEMORY, "out of memory");
}

void *loading_alloc(loading *load, size_t count, size_t size) {
    void *memory = load->context->host->alloc(load->context, count, size);
    if (!memory) {
        loading_fail_memory(load);
    }
    return memory;
}

static char *cut_text(loading *load, size_t length) {
    if (length >= TEXT_BLOCK / 4) {
        return NEW(load, char, length + 1);
    }
    if (length >= load->spare_size) {
        char *block = NEW(load, char, TEXT_BLOCK);
        if (!block) {
            return NULL;
        }
        load->spare = block;
        load->spare_size = TEXT_BLOCK;
    }
    char *text = load->spare;
    load->spare += length + 1;
    load->spare_size -= length + 1;
    return text;
}

char *loading_copy(loading *load, const char *bytes, size_t size) {
    char *text = cut_text(load, size);
    if (text && size > 0) {
        memcpy(text, bytes, size);
    }
    return text;
}

const char *loading_format(loading *load, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    char *text = length < 0 ? NULL : cut_text(load, (size_t)length);
    if (!text) {
        loading_fail_memory(load);
        return "";
    }
    va_start(arguments, format);
    (void)vsnprintf(text, (size_t)length + 1, format, arguments);
    va_end(arguments);
    return text;
}

/* The capacity is implied: it doubles whenever the count reaches a power of two. */
void *loading_grow(loading *load, void *array, int32_t count, size_t size) {
    if (count > 0 && (count < FIRST_CAPACITY || (count & (count - 1)) != 0)) {
        return array;
    }
    void *grown = loading_alloc(load, count ? 2 * (size_t)count : FIRST_CAPACITY, size);
    if (grown && count > 0) {
        memcpy(grown, array, (size_t)count * size);
    }
    return grown;
}

bool gather(loading *load, int32_t index) {
    if (load->gathered_count == load->gathered_capacity) {
        int32_t *grown = loading_grow(load, load->gathered, load->gathered_count, sizeof *grown);
        if (!grown) {
            return false;
        }
        load->gathered = grown;
        load->gathered_capacity = load->gathered_count ? 2 * load->gathered_count : FIRST_CAPACITY;
    }
    load->gathered[load->gathered_count++] = index;
    return true;
}

bool gather_all(loading *load, lehr_indices indices) {
    for (int32_t i = 0; i < indices.count; i++) {
        if (!gather(load, indices.at[i])) {
            return false;
        }
    }
    return true;
}

static int compare_indices(const void *a, const void *b) {
    const int32_t left = *(const int32_t *)a;
    const int32_t right = *(const int32_t *)b;
    return (left > right) - (left < right);
}

bool gather_finish(loading *load, lehr_indices *list) {
    const int32_t count = load->gathered_count;
    load->gathered_count = 0;
    *list = (lehr_indices){0};
    if (count == 0) {
        return loading_ok(load);
    }
    int32_t *kept = NEW(load, int32_t, count);
    if (!kept) {
        return false;
    }
    qsort(load->gathered, (size_t)count, sizeof *kept, compare_indices);
    for (int32_t i = 0; i < count; i++) {
        if (i == 0 || load->gathered[i] != load->gathered[i - 1]) {
            kept[list->count++] = load->gathered[i];
        }
    }
    list->at = kept;
    return loading_ok(load);
}
