#include "compound_file.h"

#include "bounds.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

enum {
    HEADER_BYTES = 512,
    SECTOR_SHIFT_AT = 30,
    TABLE_SECTOR_COUNT_AT = 44,
    DIRECTORY_AT = 48,
    MINI_TABLE_AT = 60,
    MORE_TABLE_SECTORS_AT = 68,
    TABLE_SECTORS_AT = 76,
    ENTRY_BYTES = 128,
    ENTRY_TYPE_AT = 66,
    ENTRY_START_AT = 116,
    ENTRY_SIZE_AT = 120,
    ENTRY_IS_STREAM = 2,
    MINI_SECTOR_BYTES = 64,
    MINI_STREAM_LIMIT = 4096 /* a shorter stream is in mini sectors */
};
static const uint32_t END_OF_CHAIN = 0xfffffffeU;

typedef struct buffer {
    uint8_t *at;
    size_t size;
} buffer;

/* Sectors, and the table that gives the next of each. */
typedef struct sectors {
    buffer bytes, table;
    size_t sector_size;
} sectors;

typedef struct compound_file {
    loading *load;
    const char *path;
    buffer whole, directory;
    sectors large, mini;
} compound_file;

bool xls_refuse_damaged(loading *load, const char *where, const char *cause) {
    return FAIL(load,
                "%s: the workbook is damaged or cut short: %s; if a spreadsheet opens it, save it "
                "as .xlsx",
                where, cause);
}

bool xls_refuse_password(loading *load, const char *path) {
    return FAIL(load, "%s: the workbook has a password; save it without one", path);
}

static bool refuse(const compound_file *file, const char *cause) {
    xls_refuse_damaged(file->load, file->path, cause);
    return false;
}

static bool allocate(const compound_file *file, buffer *made, size_t size) {
    *made = (buffer){calloc(size + 1, 1), size};
    if (!made->at) {
        loading_fail_memory(file->load);
    }
    return made->at != NULL;
}

static bool read_whole(compound_file *file) {
    struct stat status;
    FILE *stream = fopen(file->path, "rbe");
    if (!stream || fstat(fileno(stream), &status) != 0) {
        loading_fail(file->load, "%s: cannot read: %s", file->path, strerror(errno));
    } else if (status.st_size > MAX_FILE_BYTES) {
        loading_fail(file->load, "%s: larger than the limit of %d MB", file->path, MAX_FILE_MB);
    } else if (allocate(file, &file->whole, (size_t)status.st_size)) {
        file->whole.size = fread(file->whole.at, 1, file->whole.size, stream);
    }
    if (stream) {
        (void)fclose(stream);
    }
    return file->whole.at != NULL;
}

/* How much of a sector is there: some programs leave the last one short. */
static size_t bytes_in(const sectors *from, uint32_t sector) {
    const size_t start = sector * from->sector_size;
    const size_t left = start < from->bytes.size ? from->bytes.size - start : 0;
    return left < from->sector_size ? left : from->sector_size;
}

/* Reads a chain to its end, which must give at least so many bytes. */
static bool read_chain(const compound_file *file, const sectors *from, uint32_t first, size_t least,
                       buffer *chain) {
    size_t size = 0;
    for (uint32_t sector = first; sector != END_OF_CHAIN && (least == 0 || size < least);) {
        const size_t present = bytes_in(from, sector);
        size += present;
        if (sector >= from->table.size / 4 || present == 0 || size > from->bytes.size) {
            return refuse(file, "a chain of its sectors is broken");
        }
        sector = present < from->sector_size ? END_OF_CHAIN
                                             : read_u32(from->table.at + 4 * (size_t)sector);
    }
    if (size < least) {
        return refuse(file, "a stream is shorter than it declares");
    }
    if (!allocate(file, chain, size)) {
        return false;
    }
    uint32_t sector = first;
    for (size_t done = 0; done < size; done += from->sector_size) {
        memcpy(chain->at + done, from->bytes.at + sector * from->sector_size,
               bytes_in(from, sector));
        sector = read_u32(from->table.at + 4 * (size_t)sector);
    }
    chain->size = least ? least : size;
    return true;
}

/* The header lists the table's first sectors; further lists each end with the next one's sector. */
static bool read_table(compound_file *file) {
    const uint8_t *header = file->whole.at;
    sectors *large = &file->large;
    const size_t count = read_u32(header + TABLE_SECTOR_COUNT_AT);
    if (count > large->bytes.size / large->sector_size) {
        return refuse(file, "it declares more sectors than it has");
    }
    if (!allocate(file, &large->table, count * large->sector_size)) {
        return false;
    }
    const uint8_t *list = header + TABLE_SECTORS_AT;
    const uint8_t *list_end = header + HEADER_BYTES;
    uint32_t next_list = read_u32(header + MORE_TABLE_SECTORS_AT);
    for (size_t i = 0; i < count; i++, list += 4) {
        if (list == list_end && bytes_in(large, next_list) == large->sector_size) {
            list = large->bytes.at + next_list * large->sector_size;
            list_end = list + large->sector_size - 4;
            next_list = read_u32(list_end);
        }
        if (list == list_end || bytes_in(large, read_u32(list)) == 0) {
            return refuse(file, "its table of sectors is missing");
        }
        memcpy(large->table.at + i * large->sector_size,
               large->bytes.at + read_u32(list) * large->sector_size,
               bytes_in(large, read_u32(list)));
    }
    return true;
}

static bool read_directory(compound_file *file) {
    const unsigned shift =
        file->whole.size < HEADER_BYTES ? 0 : read_u16(file->whole.at + SECTOR_SHIFT_AT);
    if ((shift != 9 && shift != 12) || file->whole.size < 1U << shift) {
        return refuse(file, "it has no valid header");
    }
    const size_t sector_size = 1U << shift;
    file->large = (sectors){.bytes = {file->whole.at + sector_size, file->whole.size - sector_size},
                            .sector_size = sector_size};
    return read_table(file) &&
           read_chain(file, &file->large, read_u32(file->whole.at + DIRECTORY_AT), 0,
                      &file->directory);
}

/* Its entry in the directory, or NULL. Names are in UTF-16. */
static const uint8_t *find_stream(const compound_file *file, const char *wanted) {
    for (size_t at = 0; at + ENTRY_BYTES <= file->directory.size; at += ENTRY_BYTES) {
        const uint8_t *entry = file->directory.at + at;
        char name[32] = {0};
        for (size_t i = 0; i < sizeof name - 1; i++) {
            name[i] = (char)(entry[2 * i + 1] ? '?' : entry[2 * i]);
        }
        if (entry[ENTRY_TYPE_AT] == ENTRY_IS_STREAM && lehr_same_name(name, wanted)) {
            return entry;
        }
    }
    return NULL;
}

static bool read_stream(const compound_file *file, const sectors *from, const uint8_t *entry,
                        buffer *stream) {
    return read_chain(file, from, read_u32(entry + ENTRY_START_AT), read_u32(entry + ENTRY_SIZE_AT),
                      stream);
}

static bool read_workbook(compound_file *file, buffer *stream) {
    const uint8_t *entry = find_stream(file, "Workbook");
    entry = entry ? entry : find_stream(file, "Book");
    if (!entry) {
        return find_stream(file, "EncryptedPackage")
                   ? xls_refuse_password(file->load, file->path)
                   : FAIL(file->load, "%s: an Office file, but not a workbook", file->path);
    }
    if (read_u32(entry + ENTRY_SIZE_AT) >= MINI_STREAM_LIMIT) {
        return read_stream(file, &file->large, entry, stream);
    }
    sectors *mini = &file->mini;
    mini->sector_size = MINI_SECTOR_BYTES;
    return read_stream(file, &file->large, file->directory.at, &mini->bytes) &&
           read_chain(file, &file->large, read_u32(file->whole.at + MINI_TABLE_AT), 0,
                      &mini->table) &&
           read_stream(file, mini, entry, stream);
}

uint8_t *compound_file_read_workbook(loading *load, const char *path, size_t *size) {
    compound_file file = {.load = load, .path = path};
    buffer stream = {0};
    if (read_whole(&file) && read_directory(&file)) {
        read_workbook(&file, &stream);
    }
    free(file.whole.at);
    free(file.directory.at);
    free(file.large.table.at);
    free(file.mini.bytes.at);
    free(file.mini.table.at);
    *size = stream.size;
    return stream.at;
}
