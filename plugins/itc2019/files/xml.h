/* Streams an XML file through a table of elements. Nothing outside the file is ever read. */
#ifndef LEHR_ITC2019_XML_H
#define LEHR_ITC2019_XML_H

#include <lehr/host.h>

typedef struct xml_reader xml_reader;

/* A table of these is an outline of the elements that may occur: each is followed by those that it
 * may hold. A depth of -1 ends the table. */
typedef struct xml_element {
    int32_t depth; /* below XML_MAX_DEPTH */
    const char *name;
    void (*open)(xml_reader *xml);  /* optional */
    void (*close)(xml_reader *xml); /* optional */
    bool skip;                      /* pass over all that it holds */
} xml_element;

enum { XML_MAX_DEPTH = 8 };

struct xml_reader {
    lehr_context *context;
    const char *path;
    const xml_element *elements;
    bool fingerprint; /* whether the bytes identify the problem */
    void *owner;

    lehr_status status; /* after the first failure, the functions below do nothing */
    int32_t line;       /* where the current element opens */

    struct XML_ParserStruct *parser;
    const char **attributes;
    const xml_element *open[XML_MAX_DEPTH];
    int32_t lines[XML_MAX_DEPTH];
    int32_t depth, skipped_depth;
};

/* The caller fills in the first five fields and zeroes the others. */
lehr_status xml_read(xml_reader *xml);

/* Records bad input at `xml->line`. */
void xml_fail(xml_reader *xml, const char *format, ...) LEHR_PRINTF(2, 3);
/* Stops the reading unless an allocation succeeded. True if all is still well. */
bool xml_allocated(xml_reader *xml, bool succeeded);

/* Attributes of the element that has just opened. Only xml_find lets one be absent. */
const char *xml_find(const xml_reader *xml, const char *name);
const char *xml_text(xml_reader *xml, const char *name);
int32_t xml_integer(xml_reader *xml, const char *name, int32_t min, int32_t max);
/* `count` zeros and ones; the leftmost becomes bit 0. */
uint64_t xml_bits(xml_reader *xml, const char *name, int32_t count);

int32_t xml_integer_or(xml_reader *xml, const char *name, int32_t max, int32_t absent);
bool xml_flag_or(xml_reader *xml, const char *name, bool absent);

#endif
