#include "core/telemetry/log.h"

#include "core/config/names.h"
#include "core/config/sections.h"
#include "core/runtime/text.h"
#include "core/telemetry/document.h"
#include "core/telemetry/folder.h"

#include <lehr/exporter.h>

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <time.h>

/* A shorter secret would be found in every other word. */
enum { SHORTEST_SECRET = sizeof MASKED_SECRET - 1 };
enum { LINE_SIZE = 4 * FAULT_MESSAGE_SIZE + 64 };

static const char *const level_names[] = {"debug", "info", "warn", "error"};

size_t lehr_printable(char *buffer, size_t size, const char *text) {
    size_t total = 0;
    size_t written = 0;
    while (*text) {
        const unsigned char byte = (unsigned char)*text;
        const size_t length = utf8_length(text);
        const bool plain = length > 0 && !lehr_control_at(text, NULL);
        const char escape[] = {'\\', 'x', "0123456789abcdef"[byte >> 4],
                               "0123456789abcdef"[byte & 15]};
        const size_t piece = plain ? length : sizeof escape;
        if (total + piece < size) {
            memcpy(buffer + total, plain ? text : escape, piece);
            written = total + piece;
        }
        total += piece;
        text += plain ? length : 1;
    }
    if (size > 0) {
        buffer[written] = '\0';
    }
    return total;
}

static lehr_status open_file(logger *log, const lehr_setting *file, fault *error) {
    int problem = folders_make_for(file->text);
    log->file = problem ? NULL : fopen(file->text, "ae");
    problem = problem ? problem : errno;
    return log->file ? LEHR_OK
                     : fault_set(error, LEHR_BAD_OUTPUT, "%s: cannot write the log file %s: %s",
                                 file->origin, file->text, strerror(problem));
}

lehr_status log_open(logger *log, const lehr_setting *settings, const resolved_section *sections,
                     fault *error) {
    const lehr_setting *output = &settings[LOGGING_OUTPUT];
    const lehr_setting *file = &settings[LOGGING_FILE];
    const bool paced = settings[LOGGING_SECONDS].is_set ||
                       strcmp(settings[LOGGING_INTERVAL].origin, "default") != 0;
    log->least_level = settings[LOGGING_LEVEL].word;
    log->to_console = strcmp(output->text, "file") != 0;
    log->as_json = strcmp(settings[LOGGING_FORMAT].text, "json") == 0;
    log->sections = sections;
    log->progress_gap = paced ? 0 : 2;
    log->next_progress = 0;
    if (strcmp(output->text, "console") != 0) {
        return file->is_set ? open_file(log, file, error)
                            : fault_set(error, LEHR_BAD_SETTINGS,
                                        "%s: [logging] output = %s needs the key 'file'",
                                        output->origin, output->text);
    }
    if (file->is_set && strcmp(output->origin, "default") == 0) {
        log_format(log, LEHR_LOG_WARN, "%s: [logging] file is used only with output = file or both",
                   file->origin);
    }
    return LEHR_OK;
}

void log_close(logger *log) {
    pthread_mutex_lock(&log->lock);
    if (log->file) {
        (void)fclose(log->file);
    }
    log->file = NULL;
    log->sections = NULL;
    pthread_mutex_unlock(&log->lock);
}

static void mask(char *message, const char *secret) {
    const size_t length = strlen(secret);
    for (char *at = message; length >= SHORTEST_SECRET && (at = strstr(at, secret));) {
        memmove(at + SHORTEST_SECRET, at + length, strlen(at + length) + 1);
        at = mempcpy(at, MASKED_SECRET, SHORTEST_SECRET);
    }
}

void log_mask(const logger *log, char *message) {
    for (const resolved_section *section = log->sections; section; section = section->next) {
        for (int32_t i = 0; section->options[i].name; i++) {
            const lehr_setting *setting = &section->settings[i];
            if (name_is_secret(section->options[i].name)) {
                mask(message, setting->text);
                for (int32_t item = 0; item < setting->item_count; item++) {
                    mask(message, setting->items[item]);
                }
            }
        }
    }
}

/* "2027-01-31T08:15:00.250Z" */
static void write_time(char *text, size_t size) {
    struct timespec now;
    struct tm parts;
    clock_gettime(CLOCK_REALTIME, &now);
    const size_t length = strftime(text, size, "%Y-%m-%dT%H:%M:%S", gmtime_r(&now.tv_sec, &parts));
    (void)snprintf(text + length, size - length, ".%03dZ", (int)(now.tv_nsec / 1000000));
}

/* In JSON too, only printable characters go out: as escapes, all others read back the same. */
static void write_json(char *line, const char *time, lehr_log_level level, const char *message,
                       json_t *details) {
    json_t *entry = json_pack("{ss ss so}", "time", time, "level", level_names[level], "message",
                              document_text(message));
    entry = details ? document_merge(entry, json_incref(details)) : entry;
    const size_t length =
        json_dumpb(entry, line, LINE_SIZE - 1, JSON_ENSURE_ASCII | JSON_REAL_PRECISION(15));
    line[length < LINE_SIZE ? length : 0] = '\0';
    json_decref(entry);
}

static void write_to_file(logger *log, const char *prefix, const char *line) {
    if (log->file && (fprintf(log->file, "%s%s\n", prefix, line) < 0 || fflush(log->file) != 0)) {
        (void)fclose(log->file);
        log->file = NULL;
        if (log->console) {
            log->console(log->console_user, LEHR_LOG_WARN,
                         "warning: the log file cannot be written any more");
        }
    }
}

static void emit(logger *log, lehr_log_level level, const char *text, json_t *details,
                 bool to_console) {
    static const char *const labels[] = {"debug: ", "", "warning: ", "error: "};
    char message[FAULT_MESSAGE_SIZE];
    char time[32];
    char line[LINE_SIZE];
    char prefix[sizeof time + 16] = "";
    (void)snprintf(message, sizeof message, "%s", text);
    pthread_mutex_lock(&log->lock);
    log_mask(log, message);
    write_time(time, sizeof time);
    const size_t label_length = log->as_json ? 0 : strlen(labels[level]);
    if (log->as_json) {
        write_json(line, time, level, message, details);
    } else {
        (void)snprintf(prefix, sizeof prefix, "%s %-5s ", time, level_names[level]);
        memcpy(line, labels[level], label_length);
        lehr_printable(line + label_length, sizeof line - label_length, message);
    }
    write_to_file(log, prefix, line + label_length);
    if (to_console && log->console) {
        log->console(log->console_user, level, line);
    }
    pthread_mutex_unlock(&log->lock);
}

static bool is_wanted(const logger *log, lehr_log_level level) {
    return (int32_t)level >= log->least_level;
}

void log_message(void *log, lehr_log_level level, const char *message) {
    level = (uint32_t)level > LEHR_LOG_ERROR ? LEHR_LOG_ERROR : level;
    if (is_wanted(log, level)) {
        emit(log, level, message, NULL, ((logger *)log)->to_console);
    }
}

void log_format(logger *log, lehr_log_level level, const char *format, ...) {
    char message[FAULT_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    log_message(log, level, message);
}

void log_failure(logger *log, const char *message) {
    if (is_wanted(log, LEHR_LOG_ERROR)) {
        emit(log, LEHR_LOG_ERROR, message, NULL, false);
    }
}

static json_t *progress_details(const lehr_progress *report) {
    return json_pack(
        "{sI ss so so so so so sI sI sI sI sI sI sI sI sI so so}", "iteration",
        (json_int_t)report->iteration, "phase", lehr_phase_name(report->phase), "current_cost",
        document_number(report->current_cost), "best_cost", document_number(report->best_cost),
        "initial_cost", document_number(report->initial_cost), "improvement_percent",
        document_number(report->improvement_percent), "temperature",
        document_number(report->temperature), "hard_violations",
        (json_int_t)report->hard_violations, "soft_violations", (json_int_t)report->soft_violations,
        "tabu_hits", (json_int_t)report->tabu_hits, "tabu_size", (json_int_t)report->tabu_size,
        "reheats", (json_int_t)report->reheats, "accepted_moves",
        (json_int_t)report->accepted_moves, "rejected_moves", (json_int_t)report->rejected_moves,
        "stagnation", (json_int_t)report->stagnation, "best_iteration",
        (json_int_t)report->best_iteration, "percent_done", document_number(report->percent_done),
        "seconds", document_number(report->seconds));
}

void log_progress(logger *log, const lehr_progress *report) {
    if (!is_wanted(log, LEHR_LOG_INFO) || report->seconds < log->next_progress) {
        return;
    }
    log->next_progress = report->seconds + log->progress_gap;
    char message[256];
    (void)snprintf(message, sizeof message,
                   "%.1f s, %s, iteration %" PRId64 ": best %.8g with %" PRId64
                   " hard, current %.8g, temperature %.3g",
                   report->seconds, lehr_phase_name(report->phase), report->iteration,
                   report->best_cost, report->hard_violations, report->current_cost,
                   report->temperature);
    json_t *details = log->as_json ? progress_details(report) : NULL;
    emit(log, LEHR_LOG_INFO, message, details, log->to_console);
    json_decref(details);
}
