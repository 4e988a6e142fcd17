#include "xml.h"

#include <errno.h>
#include <expat.h>
#include <iconv.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK_SIZE = 1 << 16, MESSAGE_SIZE = 512 };

static void stop(xml_reader *xml, lehr_status status) {
    xml->status = status;
    if (xml->parser) {
        XML_StopParser(xml->parser, XML_FALSE);
    }
}

void xml_fail(xml_reader *xml, const char *format, ...) {
    if (xml->status != LEHR_OK) {
        return;
    }
    char cause[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    stop(xml, xml->context->host->fail(xml->context, LEHR_BAD_INPUT, "%s:%d: %s", xml->path,
                                       xml->line, cause));
}

bool xml_allocated(xml_reader *xml, bool succeeded) {
    if (!succeeded && xml->status == LEHR_OK) {
        stop(xml, LEHR_NO_MEMORY);
    }
    return xml->status == LEHR_OK;
}

static const char *current_name(const xml_reader *xml) {
    return xml->depth > 0 ? xml->open[xml->depth - 1]->name : "";
}

const char *xml_find(const xml_reader *xml, const char *name) {
    for (const char **pair = xml->attributes; *pair; pair += 2) {
        if (strcmp(pair[0], name) == 0) {
            return pair[1];
        }
    }
    return NULL;
}

const char *xml_text(xml_reader *xml, const char *name) {
    const char *text = xml_find(xml, name);
    if (!text) {
        xml_fail(xml, "<%s> lacks the attribute '%s'", current_name(xml), name);
    }
    return text ? text : "";
}

int32_t xml_integer(xml_reader *xml, const char *name, int32_t min, int32_t max) {
    const char *text = xml_text(xml, name);
    char *end = NULL;
    const long long number = strtoll(text, &end, 10);
    if (end == text || end[strspn(end, " ")] != '\0' || number < min || number > max) {
        xml_fail(xml, "<%s> has %s=\"%s\", which is not a whole number from %d to %d",
                 current_name(xml), name, text, min, max);
        return min;
    }
    return (int32_t)number;
}

int32_t xml_integer_or(xml_reader *xml, const char *name, int32_t max, int32_t absent) {
    return xml_find(xml, name) ? xml_integer(xml, name, 0, max) : absent;
}

bool xml_flag_or(xml_reader *xml, const char *name, bool absent) {
    const char *text = xml_find(xml, name);
    if (text && strcmp(text, "true") != 0 && strcmp(text, "false") != 0) {
        xml_fail(xml, "<%s> has %s=\"%s\", which is neither true nor false", current_name(xml),
                 name, text);
    }
    return text ? strcmp(text, "true") == 0 : absent;
}

uint64_t xml_bits(xml_reader *xml, const char *name, int32_t count) {
    const char *text = xml_text(xml, name);
    if (strspn(text, "01") != (size_t)count || text[count] != '\0') {
        xml_fail(xml, "<%s> has %s=\"%s\", which is not %d zeros and ones", current_name(xml), name,
                 text, count);
        return 0;
    }
    uint64_t bits = 0;
    for (int32_t i = 0; i < count; i++) {
        bits |= (uint64_t)(text[i] == '1') << i;
    }
    return bits;
}

static void note_line(xml_reader *xml) {
    xml->line = (int32_t)XML_GetCurrentLineNumber(xml->parser);
}

/* Among those that the current element may hold. */
static const xml_element *element_named(const xml_reader *xml, const char *name) {
    const xml_element *element = xml->depth > 0 ? xml->open[xml->depth - 1] + 1 : xml->elements;
    for (; element->depth >= xml->depth; element++) {
        if (element->depth == xml->depth && strcmp(element->name, name) == 0) {
            return element;
        }
    }
    return NULL;
}

static void XMLCALL on_open(void *reader, const char *name, const char **attributes) {
    xml_reader *xml = reader;
    if (xml->skipped_depth > 0) {
        xml->skipped_depth++;
        return;
    }
    note_line(xml);
    const xml_element *element = element_named(xml, name);
    if (!element && xml->depth == 0) {
        xml_fail(xml, "the file holds a <%s>, not an ITC 2019 <%s>", name, xml->elements->name);
    } else if (!element) {
        xml_fail(xml, "<%s> does not belong in <%s>", name, current_name(xml));
    } else if (element->skip) {
        xml->skipped_depth = 1;
    } else {
        xml->lines[xml->depth] = xml->line;
        xml->open[xml->depth++] = element;
        xml->attributes = attributes;
        if (element->open) {
            element->open(xml);
        }
    }
}

static void XMLCALL on_close(void *reader, const char *name) {
    (void)name;
    xml_reader *xml = reader;
    if (xml->skipped_depth > 0) {
        xml->skipped_depth--;
    } else if (xml->status == LEHR_OK) {
        const xml_element *element = xml->open[--xml->depth];
        xml->line = xml->lines[xml->depth];
        if (element->close) {
            element->close(xml);
        }
    }
}

static int XMLCALL on_outside_entity(XML_Parser parser, const char *open_entities, const char *base,
                                     const char *system_id, const char *public_id) {
    (void)open_entities, (void)base, (void)public_id;
    xml_reader *xml = XML_GetUserData(parser);
    note_line(xml);
    xml_fail(xml, "the entity \"%s\" lies outside the file, and is not read", system_id);
    return XML_STATUS_ERROR;
}

static void XMLCALL on_unknown_entity(void *reader, const char *name, int is_parameter) {
    if (!is_parameter) {
        note_line(reader);
        xml_fail(reader, "the entity &%s; is not defined in the file", name);
    }
}

/* Teaches expat the one-byte encodings that it lacks, such as windows-1252. */
static int XMLCALL on_encoding(void *unused, const char *name, XML_Encoding *encoding) {
    (void)unused;
    iconv_t converter = iconv_open("WCHAR_T", name);
    if ((intptr_t)converter == -1) {
        return XML_STATUS_ERROR;
    }
    for (int code = 0; code < 256; code++) {
        char byte = (char)code;
        wchar_t letter = 0;
        char *from = &byte;
        char *to = (char *)&letter;
        size_t unread = 1;
        size_t space = sizeof letter;
        (void)iconv(converter, &from, &unread, &to, &space);
        encoding->map[code] = space == 0 ? letter : -1;
    }
    iconv_close(converter);
    return XML_STATUS_OK;
}

static lehr_status unreadable(const xml_reader *xml) {
    return xml->context->host->fail(xml->context, LEHR_BAD_INPUT, "%s: cannot read it: %s",
                                    xml->path, strerror(errno));
}

/* The files that are most often named by mistake. */
static void refuse_other_kinds(xml_reader *xml, const char *start, size_t size) {
    note_line(xml);
    if (size == 0) {
        xml_fail(xml, "the file is empty");
    } else if (size >= 4 && memcmp(start, "PK\3\4", 4) == 0) {
        xml_fail(xml, "this is a workbook or a zip archive; name the %s's XML file instead",
                 xml->elements->name);
    }
}

static void feed(xml_reader *xml, FILE *file) {
    char chunk[CHUNK_SIZE];
    for (bool first = true, last = false; !last && xml->status == LEHR_OK; first = false) {
        const size_t size = fread(chunk, 1, sizeof chunk, file);
        if (ferror(file)) {
            xml->status = unreadable(xml);
            return;
        }
        if (first) {
            refuse_other_kinds(xml, chunk, size);
        }
        last = size < sizeof chunk;
        if (xml->fingerprint) {
            xml->context->host->fingerprint(xml->context, chunk, size);
        }
        if (xml->status == LEHR_OK &&
            XML_Parse(xml->parser, chunk, (int)size, last) == XML_STATUS_ERROR) {
            const enum XML_Error error = XML_GetErrorCode(xml->parser);
            note_line(xml);
            if (error == XML_ERROR_NO_ELEMENTS && xml->depth > 0) {
                xml_fail(xml, "the file ends inside <%s>", current_name(xml));
            }
            xml_fail(xml, "bad XML: %s", XML_ErrorString(error));
        }
    }
}

lehr_status xml_read(xml_reader *xml) {
    FILE *file = fopen(xml->path, "rbe");
    if (!file) {
        return unreadable(xml);
    }
    xml->parser = XML_ParserCreate(NULL);
    if (xml->parser) {
        XML_SetUserData(xml->parser, xml);
        XML_SetElementHandler(xml->parser, on_open, on_close);
        XML_SetExternalEntityRefHandler(xml->parser, on_outside_entity);
        XML_SetSkippedEntityHandler(xml->parser, on_unknown_entity);
        XML_SetUnknownEncodingHandler(xml->parser, on_encoding, NULL);
        feed(xml, file);
        XML_ParserFree(xml->parser);
        xml->parser = NULL;
    } else {
        xml->status = xml->context->host->fail(xml->context, LEHR_NO_MEMORY, "out of memory");
    }
    (void)fclose(file);
    return xml->status;
}
