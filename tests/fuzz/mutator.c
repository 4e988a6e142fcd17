/* Changing single bytes seldom makes a number that is valid but extreme, so this does. */
#include <lehr/random.h>

#include <ctype.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned int seed);

static const char *const EXTREMES[] = {"0",
                                       "-1",
                                       "1",
                                       "33",
                                       "65",
                                       "96",
                                       "1439",
                                       "65536",
                                       "999999",
                                       "2147483647",
                                       "2147483648",
                                       "-2147483648",
                                       "9223372036854775807",
                                       "1e308"};

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned int seed) {
    const uint64_t bits = lehr_mix(seed);
    size_t start = size && (bits & 1U) ? (bits >> 32U) % size : size;
    while (start < size && !isdigit(data[start])) {
        start++;
    }
    size_t end = start;
    while (end < size && isdigit(data[end])) {
        end++;
    }
    const char *number = EXTREMES[(bits >> 1U) % (sizeof EXTREMES / sizeof *EXTREMES)];
    const size_t length = strlen(number);
    const size_t new_size = size - (end - start) + length;
    if (start == end || new_size > max_size) {
        return LLVMFuzzerMutate(data, size, max_size);
    }
    memmove(data + start + length, data + end, size - end);
    for (size_t i = 0; i < length; i++) {
        data[start + i] = (uint8_t)number[i];
    }
    return new_size;
}
