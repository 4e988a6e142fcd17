/* The shared texts of an .xls workbook. FreeXL can crash or hang on a damaged file, so it runs in
 * a process of its own, with limited time and memory, and sends the texts through a pipe. */
#include "xls_book.h"

#include <errno.h>
#include <fcntl.h>
#include <freexl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    LEAST_SECONDS = 2,
    BYTES_A_SECOND = 1 << 20,
    WAITING_FACTOR = 30, /* on a busy machine, or a slow disk */
    MORE_MEMORY = 1 << 30
};

static void set_limit(int resource, rlim_t limit) {
    (void)setrlimit(resource, &(struct rlimit){limit, limit});
}

static void limit_memory(void) {
    char pages[32] = {0};
    const int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
    if (file >= 0 && read(file, pages, sizeof pages - 1) > 0) {
        set_limit(RLIMIT_AS,
                  strtoul(pages, NULL, 10) * (rlim_t)sysconf(_SC_PAGESIZE) + MORE_MEMORY);
    }
}

/* A crash is to be silent, and to run none of the program's handlers. */
static void confine(size_t stream_size, int output) {
    const unsigned seconds = LEAST_SECONDS + (unsigned)(stream_size / BYTES_A_SECOND);
    for (int number = 1; number < NSIG; number++) {
        (void)signal(number, SIG_DFL);
    }
    sigset_t none;
    (void)sigemptyset(&none);
    (void)sigprocmask(SIG_SETMASK, &none, NULL);
    set_limit(RLIMIT_CORE, 0);
    set_limit(RLIMIT_CPU, seconds);
    limit_memory();
    (void)alarm(WAITING_FACTOR * seconds);
    for (int file = STDOUT_FILENO; file <= STDERR_FILENO; file++) {
        if (file != output) {
            (void)close(file);
        }
    }
}

/* Each text ends with a zero byte. Nothing is freed, for the process ends. */
static void send_texts(const char *path, int32_t sheet, const xls_cell *found, int32_t count,
                       int output) {
    FILE *stream = fdopen(output, "w");
    const void *handle = NULL;
    if (!stream || freexl_open(path, &handle) != FREEXL_OK ||
        freexl_select_active_worksheet(handle, (unsigned short)sheet) != FREEXL_OK) {
        return;
    }
    for (const xls_cell *cell = found; cell < found + count; cell++) {
        FreeXL_CellValue value;
        if (cell->is_shared &&
            (freexl_get_cell_value(handle, cell->row, cell->column, &value) != FREEXL_OK ||
             value.type != FREEXL_CELL_SST_TEXT || !value.value.text_value ||
             fputs(value.value.text_value, stream) == EOF || fputc('\0', stream) == EOF)) {
            break;
        }
    }
    (void)fclose(stream);
}

static void receive_texts(const grid *cells, xls_cell *found, int32_t count, FILE *stream) {
    loading *load = cells->load;
    char *text = NULL;
    size_t room = 0;
    size_t total = 0;
    for (xls_cell *cell = found; cell < found + count && loading_ok(load); cell++) {
        if (!cell->is_shared) {
            continue;
        }
        const ssize_t size = getdelim(&text, &room, '\0', stream);
        total += size > 0 ? (size_t)size : 0;
        if (size < 1 || text[size - 1] != '\0') {
            loading_fail(load,
                         "%s: the texts cannot be read, for the workbook is damaged or has one "
                         "that is too unusual; if a spreadsheet opens it, save it as .xlsx",
                         cells->where);
        } else if (total > MAX_FILE_BYTES) {
            loading_fail(load, "%s: the table is larger than the limit of %d MB", cells->where,
                         MAX_FILE_MB);
        } else {
            cell->content.text =
                size - 1 > MAX_CELL_BYTES ? NULL : text_clean(load, text, (size_t)size - 1);
        }
    }
    free(text);
}

static bool has_shared_text(const xls_cell *found, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        if (found[i].is_shared) {
            return true;
        }
    }
    return false;
}

bool xls_read_shared_texts(const workbook *book, int32_t sheet, const grid *cells, xls_cell *found,
                           int32_t count) {
    if (!has_shared_text(found, count)) {
        return true;
    }
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return FAIL(book->load, "%s: cannot start its reader: %s", book->path, strerror(errno));
    }
    const pid_t child = fork();
    if (child == 0) {
        (void)close(ends[0]);
        confine(((const xls_contents *)book->contents)->size, ends[1]);
        send_texts(book->path, sheet, found, count, ends[1]);
        _exit(0);
    }
    FILE *stream = child > 0 ? fdopen(ends[0], "r") : NULL;
    if (!stream) {
        loading_fail(book->load, "%s: cannot start its reader: %s", book->path, strerror(errno));
        (void)close(ends[0]);
    }
    (void)close(ends[1]);
    if (stream) {
        receive_texts(cells, found, count, stream);
        (void)fclose(stream);
    }
    while (child > 0 && waitpid(child, NULL, 0) < 0 && errno == EINTR) {
    }
    return loading_ok(book->load);
}
