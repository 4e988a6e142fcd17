#include "summary.h"

enum { LINE_BYTES = 100 };

log_list log_list_start(lehr_context *context, const char *heading) {
    log_list list = {.context = context};
    (void)snprintf(list.line, sizeof list.line, "%s", heading);
    return list;
}

void log_list_add(log_list *list, const char *format, ...) {
    char item[MESSAGE_SIZE / 2];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(item, sizeof item, format, arguments);
    va_end(arguments);
    size_t used = strlen(list->line);
    const char *separator = list->count++ > 0 ? ", " : " ";
    if (list->count > 1 && used + strlen(item) + strlen(", ,") > LINE_BYTES) {
        list->context->host->log(list->context, LEHR_LOG_INFO, "%s,", list->line);
        used = 0;
        separator = "    ";
    }
    (void)snprintf(list->line + used, sizeof list->line - used, "%s%s", separator, item);
}

void log_list_end(const log_list *list) {
    if (list->count > 0) {
        list->context->host->log(list->context, LEHR_LOG_INFO, "%s", list->line);
    }
}
