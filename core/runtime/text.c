#include "core/runtime/text.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct buffer {
    char *bytes;
    size_t size;
} buffer;

/* Reads to the end, for a pipe has no size. Gives an errno value. */
static int read_stream(FILE *stream, size_t max_size, buffer *content) {
    struct stat file;
    if (fstat(fileno(stream), &file) != 0) {
        return errno;
    }
    if ((uintmax_t)file.st_size > max_size && S_ISREG(file.st_mode)) {
        return EFBIG;
    }
    for (size_t capacity = (size_t)file.st_size + 4096;; capacity *= 2) {
        char *grown = realloc(content->bytes, capacity + 1);
        if (!grown) {
            return ENOMEM;
        }
        content->bytes = grown;
        content->size += fread(grown + content->size, 1, capacity - content->size, stream);
        grown[content->size] = '\0';
        if (ferror(stream)) {
            return errno ? errno : EIO;
        }
        if (content->size > max_size) {
            return EFBIG;
        }
        if (content->size < capacity) {
            return 0;
        }
    }
}

/* UTF-16 without a mark shows by its zero bytes, which no other text has. */
static const char *utf16_order(const buffer *content) {
    if (content->size < 2) {
        return NULL;
    }
    const unsigned char first = (unsigned char)content->bytes[0];
    const unsigned char second = (unsigned char)content->bytes[1];
    if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
        return "UTF-16LE";
    }
    if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
        return "UTF-16BE";
    }
    return NULL;
}

static int convert_to_utf8(buffer *content, const char *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return errno;
    }
    size_t room = content->size * 2;
    char *converted = malloc(room + 1);
    char *from = content->bytes;
    char *to = converted;
    int problem = converted ? 0 : ENOMEM;
    if (converted && iconv(converter, &from, &content->size, &to, &room) == (size_t)-1) {
        problem = EILSEQ;
    }
    iconv_close(converter);
    free(content->bytes);
    *content = (buffer){converted, (size_t)(to - converted)};
    if (converted) {
        *to = '\0';
    }
    return problem;
}

static int read_as_utf8(const char *path, size_t max_size, buffer *content) {
    FILE *stream = fopen(path, "rbe");
    if (!stream) {
        return errno;
    }
    int problem = read_stream(stream, max_size, content);
    (void)fclose(stream);
    const char *encoding = problem ? NULL : utf16_order(content);
    if (encoding) {
        problem = convert_to_utf8(content, encoding);
    }
    if (!problem && content->size >= 3 && memcmp(content->bytes, "\xef\xbb\xbf", 3) == 0) {
        content->size -= 3;
        memmove(content->bytes, content->bytes + 3, content->size + 1);
    }
    return problem;
}

char *text_read_file(arena *memory, const char *path, size_t max_size, size_t *size, fault *error,
                     lehr_status blame) {
    buffer content = {0};
    int problem = read_as_utf8(path, max_size, &content);
    if (problem) {
        free(content.bytes);
    } else if (arena_defer(memory, free, content.bytes)) {
        *size = content.size;
        return content.bytes;
    } else {
        problem = ENOMEM;
    }
    if (problem == EFBIG) {
        fault_set(error, blame, "%s: larger than the limit of %.4g MB", path,
                  (double)max_size / (1 << 20));
    } else if (problem == EILSEQ) {
        fault_set(error, blame, "%s: starts like UTF-16 text, but is not valid UTF-16", path);
    } else {
        fault_set(error, problem == ENOMEM ? LEHR_NO_MEMORY : blame, "%s: cannot read: %s", path,
                  strerror(problem));
    }
    return NULL;
}

static int32_t least(int32_t a, int32_t b) {
    return a < b ? a : b;
}

/* Swapping two neighbours counts as one edit. Only the first bytes of long names are compared. */
int32_t text_distance(const char *a, const char *b) {
    enum { COMPARED = 127 };
    const int32_t a_length = (int32_t)strnlen(a, COMPARED);
    const int32_t b_length = (int32_t)strnlen(b, COMPARED);
    int32_t rows[3][COMPARED + 1] = {{0}};
    for (int32_t j = 0; j <= b_length; j++) {
        rows[0][j] = j;
    }
    for (int32_t i = 1; i <= a_length; i++) {
        int32_t *row = rows[i % 3];
        const int32_t *above = rows[(i + 2) % 3];
        const int32_t *two_above = rows[(i + 1) % 3];
        row[0] = i;
        for (int32_t j = 1; j <= b_length; j++) {
            row[j] = least(least(above[j], row[j - 1]) + 1,
                           above[j - 1] + (ascii_lower(a[i - 1]) != ascii_lower(b[j - 1])));
            if (i > 1 && j > 1 && ascii_lower(a[i - 1]) == ascii_lower(b[j - 2]) &&
                ascii_lower(a[i - 2]) == ascii_lower(b[j - 1])) {
                row[j] = least(row[j], two_above[j - 2] + 1);
            }
        }
    }
    return rows[a_length % 3][b_length];
}

uint64_t text_hash(uint64_t hash, const void *bytes, size_t size) {
    const unsigned char *byte = bytes;
    for (size_t i = 0; i < size; i++) {
        hash = (hash ^ byte[i]) * UINT64_C(0x100000001b3);
    }
    return hash;
}

int read_bytes(arena *memory, const char *path, byte_span *content) {
    FILE *stream = fopen(path, "rbe");
    struct stat file;
    if (!stream) {
        return errno;
    }
    const size_t size = fstat(fileno(stream), &file) == 0 ? (size_t)file.st_size : 0;
    unsigned char *bytes = arena_alloc(memory, size + 1, 1);
    *content = (byte_span){bytes, bytes ? fread(bytes, 1, size, stream) : 0};
    const int problem = !bytes ? ENOMEM : ferror(stream) ? errno : 0;
    (void)fclose(stream);
    return problem;
}

size_t utf8_length(const char *text) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80) {
        return 1;
    }
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4) {
        return 0;
    }
    const size_t length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
    uint32_t code = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0U) != 0x80U) {
            return 0;
        }
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    const bool surrogate = code >= 0xd800 && code <= 0xdfff;
    return code < smallest[length] || code > 0x10ffff || surrogate ? 0 : length;
}

const char *text_after_origin(const char *text, const char *origin) {
    const size_t length = origin ? strlen(origin) : 0;
    const bool has_it =
        origin && strncmp(text, origin, length) == 0 && strncmp(text + length, ": ", 2) == 0;
    return has_it ? text + length + 2 : text;
}
