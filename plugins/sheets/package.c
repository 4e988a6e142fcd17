#include "package.h"

#include <expat.h>
#include <sys/stat.h>
#include <zip.h>

enum { PIECE_BYTES = 1 << 16, MAX_DEPTH = 64, MAX_TAG_BYTES = 1 << 20, MAX_NAME_BYTES = 1024 };

typedef struct xml_reader {
    const package *file;
    const char *part;
    const xml_handlers *handlers;
    void *data;
    XML_Parser parser;
    int32_t depth;
    int64_t bytes_since_event;
} xml_reader;

static bool check_unpacked_size(const package *file) {
    zip_uint64_t left = MAX_FILE_BYTES;
    const zip_int64_t count = zip_get_num_entries(file->archive, 0);
    for (zip_int64_t i = 0; i < count; i++) {
        zip_stat_t entry;
        if (zip_stat_index(file->archive, (zip_uint64_t)i, 0, &entry) != 0 || entry.size > left) {
            return FAIL(file->load, "%s: too large: it unpacks to more than the limit of %d MB",
                        file->path, MAX_FILE_MB);
        }
        left -= entry.size;
    }
    return true;
}

bool package_open(package *file, loading *load, const char *path) {
    *file = (package){.load = load, .path = path};
    struct stat status;
    if (stat(path, &status) == 0 && status.st_size > MAX_FILE_BYTES) {
        return FAIL(load, "%s: larger than the limit of %d MB", path, MAX_FILE_MB);
    }
    int code = 0;
    file->archive = zip_open(path, ZIP_RDONLY, &code);
    if (!file->archive) {
        zip_error_t error;
        zip_error_init_with_code(&error, code);
        loading_fail(load, "%s: the workbook is damaged or cut short: %s", path,
                     zip_error_strerror(&error));
        zip_error_fini(&error);
        return false;
    }
    return check_unpacked_size(file);
}

void package_close(package *file) {
    if (file->archive) {
        zip_discard(file->archive);
        file->archive = NULL;
    }
}

/* Without "." and "..", and with plain slashes: some programs on Windows write backslashes. */
static void normalise_name(const char *name, char plain[MAX_NAME_BYTES]) {
    size_t size = 0;
    while (*name) {
        const size_t length = strcspn(name, "/\\");
        if (is_among(name, length, "..")) {
            const char *slash = memrchr(plain, '/', size);
            size = slash ? (size_t)(slash - plain) : 0;
        } else if (length > 0 && !is_among(name, length, ".") &&
                   size + length + 1 < MAX_NAME_BYTES) {
            plain[size++] = '/';
            memcpy(plain + size, name, length);
            size += length;
        }
        name += length + (name[length] != '\0');
    }
    plain[size] = '\0';
}

/* Negative if there is no such part. */
static zip_int64_t locate(const package *file, const char *part) {
    zip_int64_t found = zip_name_locate(file->archive, part, ZIP_FL_NOCASE);
    char wanted[MAX_NAME_BYTES];
    char offered[MAX_NAME_BYTES];
    normalise_name(part, wanted);
    const zip_int64_t count = zip_get_num_entries(file->archive, 0);
    for (zip_int64_t i = 0; found < 0 && i < count; i++) {
        const char *name = zip_get_name(file->archive, (zip_uint64_t)i, 0);
        normalise_name(name ? name : "", offered);
        found = wanted[0] && lehr_same_name(wanted, offered) ? i : -1;
    }
    return found;
}

bool package_has(const package *file, const char *part) {
    return locate(file, part) >= 0;
}

static const char *local_name(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *xml_attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2) {
        if (strcmp(local_name(attributes[0]), name) == 0 &&
            strncmp(attributes[0], "xmlns:", 6) != 0) {
            return attributes[1];
        }
    }
    return "";
}

bool xml_flag(const char **attributes, const char *name) {
    const char *value = xml_attribute(attributes, name);
    return xml_is(value, "1") || xml_is(value, "true");
}

static void refuse(const xml_reader *reader, const char *cause) {
    loading_fail(reader->file->load, "%s: the workbook is damaged: %s, line %lu: %s",
                 reader->file->path, text_excerpt(reader->part).text,
                 (unsigned long)XML_GetCurrentLineNumber(reader->parser), cause);
}

static bool goes_on(xml_reader *reader) {
    reader->bytes_since_event = 0;
    if (!loading_ok(reader->file->load)) {
        XML_StopParser(reader->parser, XML_FALSE);
        return false;
    }
    return true;
}

static void on_start(void *data, const char *name, const char **attributes) {
    xml_reader *reader = data;
    if (++reader->depth > MAX_DEPTH) {
        refuse(reader, "its elements are nested too deeply");
    }
    if (goes_on(reader)) {
        reader->handlers->start(reader->data, local_name(name), attributes);
    }
}

static void on_end(void *data, const char *name) {
    xml_reader *reader = data;
    reader->depth--;
    if (goes_on(reader) && reader->handlers->end) {
        reader->handlers->end(reader->data, local_name(name));
    }
}

static void on_text(void *data, const char *bytes, int size) {
    xml_reader *reader = data;
    if (goes_on(reader) && reader->handlers->text) {
        reader->handlers->text(reader->data, bytes, (size_t)size);
    }
}

/* Entities can only be declared in a DOCTYPE, and no workbook has one. */
static void on_doctype(void *data, const char *name, const char *system, const char *public,
                       int has_subset) {
    (void)name, (void)system, (void)public, (void)has_subset;
    refuse(data, "it has a DOCTYPE, and entities are not expanded");
    goes_on(data);
}

static void stream_part(xml_reader *reader, zip_file_t *stream, zip_uint64_t declared) {
    loading *load = reader->file->load;
    for (zip_int64_t size = 1; size > 0 && loading_ok(load);) {
        void *piece = XML_GetBuffer(reader->parser, PIECE_BYTES);
        if (!piece) {
            loading_fail_memory(load);
            return;
        }
        size = zip_fread(stream, piece, PIECE_BYTES);
        reader->bytes_since_event += size;
        if (size < 0) {
            refuse(reader, zip_file_strerror(stream));
        } else if ((zip_uint64_t)size > declared) {
            refuse(reader, "it unpacks too large, beyond the size that it declares");
        } else if (reader->bytes_since_event > MAX_TAG_BYTES) {
            refuse(reader, "a tag is longer than the limit of 1 MB");
        } else if (XML_ParseBuffer(reader->parser, (int)size, size == 0) != XML_STATUS_OK) {
            refuse(reader, XML_ErrorString(XML_GetErrorCode(reader->parser)));
        }
        declared -= (zip_uint64_t)size;
    }
}

bool package_parse(const package *file, const char *part, const xml_handlers *handlers,
                   void *data) {
    zip_stat_t entry;
    const zip_int64_t index = locate(file, part);
    zip_file_t *stream =
        index >= 0 && !zip_stat_index(file->archive, (zip_uint64_t)index, 0, &entry)
            ? zip_fopen_index(file->archive, entry.index, 0)
            : NULL;
    if (!stream) {
        return FAIL(file->load, "%s: the workbook is damaged: %s: %s", file->path,
                    text_excerpt(part).text, zip_strerror(file->archive));
    }
    xml_reader reader = {file, part, handlers, data, XML_ParserCreate(NULL), 0, 0};
    if (reader.parser) {
        XML_SetUserData(reader.parser, &reader);
        XML_SetElementHandler(reader.parser, on_start, on_end);
        XML_SetCharacterDataHandler(reader.parser, on_text);
        XML_SetStartDoctypeDeclHandler(reader.parser, on_doctype);
        stream_part(&reader, stream, entry.size);
        XML_ParserFree(reader.parser);
    } else {
        loading_fail_memory(file->load);
    }
    zip_fclose(stream);
    return loading_ok(file->load);
}
