#include "text.h"

#include "plugins/agendas/labels.h"

#include <stdlib.h>
#include <string.h>

bool add_property(icalcomponent *component, icalproperty *property) {
    if (property) {
        icalcomponent_add_property(component, property);
    }
    return property != NULL;
}

bool add_text(icalcomponent *component, icalproperty *property, const char *text) {
    char *clean = add_property(component, property) && text ? strdup(text) : NULL;
    if (!clean) {
        return false;
    }
    blank_out_controls(clean);
    icalvalue *value = icalvalue_new_text(clean);
    free(clean);
    if (value) {
        icalproperty_set_value(property, value);
    }
    return value != NULL;
}

icalcomponent *kept_if(bool whole, icalcomponent *component) {
    if (!whole && component) {
        icalcomponent_free(component);
    }
    return whole ? component : NULL;
}

char *into_lines(lehr_context *context, icalcomponent *component) {
    char *lines = NULL;
    if (component) {
        lines = icalcomponent_as_ical_string_r(component);
        icalcomponent_free(component);
    }
    if (!lines) {
        context->host->fail(context, LEHR_NO_MEMORY, "out of memory");
        return NULL;
    }
    return context->host->defer(context, icalmemory_free_buffer, lines) == LEHR_OK ? lines : NULL;
}
