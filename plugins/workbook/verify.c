#include "verify.h"

#include <expat.h>
#include <zip.h>

static bool parses(zip_file_t *part, XML_Parser parser) {
    char bytes[16384];
    zip_int64_t size = 0;
    do {
        size = zip_fread(part, bytes, sizeof bytes);
        if (size < 0 || XML_Parse(parser, bytes, (int)size, size == 0) != XML_STATUS_OK) {
            return false;
        }
    } while (size > 0);
    return true;
}

static bool part_is_whole(zip_t *archive, zip_uint64_t index) {
    zip_file_t *part = zip_fopen_index(archive, index, 0);
    if (!part) {
        return false;
    }
    XML_Parser parser = XML_ParserCreate(NULL);
    const bool whole = parser && parses(part, parser);
    XML_ParserFree(parser);
    return zip_fclose(part) == 0 && whole;
}

bool workbook_is_whole(const char *path) {
    zip_t *archive = zip_open(path, ZIP_RDONLY, NULL);
    if (!archive) {
        return false;
    }
    bool whole = true;
    for (zip_int64_t i = 0; whole && i < zip_get_num_entries(archive, 0); i++) {
        whole = part_is_whole(archive, (zip_uint64_t)i);
    }
    zip_discard(archive);
    return whole;
}
