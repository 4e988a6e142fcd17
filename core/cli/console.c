#include "core/cli/console.h"

#include <errno.h>
#include <inttypes.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { LINE_SIZE = 8192, MOST_CELLS = 24, FEWEST_CELLS = 6 };
static const double redraw_seconds = 0.1;

/* There is one stderr, whichever thread writes to it. */
static struct {
    pthread_mutex_t lock;
    bool quiet, wants_bar, coloured;
    char bar[256]; /* as it is on the screen; empty if it is not */
    double next_redraw;
} screen = {.lock = PTHREAD_MUTEX_INITIALIZER};

/* All but the last column, in which some terminals wrap. */
static int usable_width(void) {
    struct winsize window;
    const bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    return (known ? window.ws_col : 80) - 1;
}

static void erase_bar(void) {
    if (screen.bar[0]) {
        (void)fprintf(stderr, "\r%*s\r", (int)strnlen(screen.bar, (size_t)usable_width()), "");
    }
}

static void draw_bar(void) {
    if (screen.bar[0]) {
        (void)fprintf(stderr, screen.coloured ? "\033[36m%s\033[0m" : "%s", screen.bar);
    }
}

static void show(const char *label, const char *line) {
    pthread_mutex_lock(&screen.lock);
    erase_bar();
    (void)fprintf(stderr, "%s%s\n", label, line);
    draw_bar();
    pthread_mutex_unlock(&screen.lock);
}

static void show_log(void *user, lehr_log_level level, const char *line) {
    (void)user;
    if (!screen.quiet || level >= LEHR_LOG_WARN) {
        show("", line);
    }
}

/* On a narrow terminal the cells give way to the figures. */
static void compose_bar(const lehr_progress *report) {
    char figures[sizeof screen.bar - MOST_CELLS - sizeof "[] "];
    const int room = usable_width();
    const int length =
        snprintf(figures, sizeof figures, "%3.0f%%  %.0f s  best %.8g  hard %" PRId64 "  %s",
                 report->percent_done, report->seconds, report->best_cost, report->hard_violations,
                 lehr_phase_name(report->phase));
    const int spare = room - length - (int)strlen("[] ");
    const int count = spare < MOST_CELLS ? spare : MOST_CELLS;
    char cells[MOST_CELLS + 1] = "";
    for (int i = 0; i < count; i++) {
        cells[i] = (i + 0.5) * 100 / count <= report->percent_done ? '#' : '.';
    }
    if (count >= FEWEST_CELLS) {
        (void)snprintf(screen.bar, sizeof screen.bar, "[%s] %s", cells, figures);
    } else {
        (void)snprintf(screen.bar, sizeof screen.bar, "%.*s", room, figures);
    }
}

static bool show_progress(void *user, const lehr_progress *report) {
    (void)user;
    pthread_mutex_lock(&screen.lock);
    if (screen.wants_bar && report->seconds >= screen.next_redraw) {
        screen.next_redraw = report->seconds + redraw_seconds;
        erase_bar();
        compose_bar(report);
        draw_bar();
    }
    pthread_mutex_unlock(&screen.lock);
    return true;
}

void console_attach(lehr_solver *solver, bool quiet) {
    const char *no_colour = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    screen.quiet = quiet;
    screen.wants_bar = !quiet && isatty(STDERR_FILENO);
    screen.coloured = !(no_colour && *no_colour) && terminal && strcmp(terminal, "dumb") != 0;
    lehr_on_log(solver, show_log, NULL);
    lehr_on_progress(solver, screen.wants_bar ? show_progress : NULL, NULL);
}

void console_end_progress(void) {
    pthread_mutex_lock(&screen.lock);
    erase_bar();
    screen.bar[0] = '\0';
    screen.wants_bar = false;
    pthread_mutex_unlock(&screen.lock);
}

/* To stdout without a label. It allocates nothing, for it also serves after a crash. */
LEHR_PRINTF(2, 0) static void print_line(const char *label, const char *format, va_list arguments) {
    char text[LINE_SIZE];
    char line[LINE_SIZE];
    (void)vsnprintf(text, sizeof text, format, arguments);
    lehr_printable(line, sizeof line, text);
    if (label) {
        show(label, line);
    } else {
        (void)puts(line);
    }
}

void console_print(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_line(NULL, format, arguments);
    va_end(arguments);
}

void console_note(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_line("", format, arguments);
    va_end(arguments);
}

void console_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_line("lehr: error: ", format, arguments);
    va_end(arguments);
}

int console_flush(void) {
    static int first_problem;
    if ((fflush(stdout) != 0 || ferror(stdout)) && !first_problem) {
        first_problem = errno ? errno : EIO;
    }
    return first_problem;
}

int text_columns(const char *text) {
    int columns = 0;
    for (; *text; text++) {
        columns += ((unsigned char)*text & 0xc0U) != 0x80U;
    }
    return columns;
}

const char *plural(int64_t count) {
    return count == 1 ? "" : "s";
}
