#include "core/telemetry/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#define STAGING_PREFIX ".lehr-partial-"

/* A file or folder at the top of a batch. */
typedef struct staged {
    const char *name;
    bool is_folder;
    bool is_removal;
    struct staged *next;
} staged;

int folders_make_for(const char *path) {
    char part[PATH_MAX];
    if (snprintf(part, sizeof part, "%s", path) >= (int)sizeof part) {
        return ENAMETOOLONG;
    }
    for (char *slash = strchr(part, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (*part && access(part, F_OK) != 0 && mkdir(part, 0777) != 0 && errno != EEXIST) {
            return errno;
        }
        *slash = '/';
    }
    return 0;
}

static int remove_entry(const char *path, const struct stat *file, int type, struct FTW *place) {
    (void)file, (void)type, (void)place;
    (void)remove(path);
    return 0;
}

static void remove_tree(const char *path) {
    (void)nftw(path, remove_entry, 8, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

void folder_sweep(const output_folder *folder) {
    DIR *listing = opendir(folder->path);
    for (const struct dirent *entry; listing && (entry = readdir(listing));) {
        char path[PATH_MAX];
        if (strncmp(entry->d_name, STAGING_PREFIX, strlen(STAGING_PREFIX)) == 0 &&
            snprintf(path, sizeof path, "%s/%s", folder->path, entry->d_name) < (int)sizeof path) {
            remove_tree(path);
        }
    }
    if (listing) {
        closedir(listing);
    }
}

static int write_all(int descriptor, const char *bytes, size_t size) {
    while (size > 0) {
        const ssize_t written = write(descriptor, bytes, size);
        if (written < 0 && errno != EINTR) {
            return errno;
        }
        bytes += written > 0 ? written : 0;
        size -= written > 0 ? (size_t)written : 0;
    }
    return 0;
}

static int write_file(const char *path, const void *bytes, size_t size, bool durably) {
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        return errno;
    }
    int problem = write_all(descriptor, bytes, size);
    if (!problem && durably && fdatasync(descriptor) != 0 && errno != EINVAL) {
        problem = errno;
    }
    return close(descriptor) != 0 && !problem ? errno : problem;
}

static lehr_status try_writing(const output_folder *folder, fault *error) {
    static const char filler[8192] = "Is there room?";
    batch trial = {.folder = folder, .error = error};
    const char *path = batch_path(&trial, "trial");
    const int problem = path ? write_file(path, filler, sizeof filler, false) : 0;
    if (problem) {
        batch_refuse(&trial, "", problem);
    }
    batch_end(&trial);
    return fault_status(error);
}

lehr_status folder_open(output_folder *folder, const char *path, fault *error) {
    int problem = folders_make_for(path);
    if (!problem && access(path, F_OK) != 0 && mkdir(path, 0777) != 0 && errno != EEXIST) {
        problem = errno;
    }
    const int descriptor = problem ? -1 : open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) {
        return fault_set(error, LEHR_BAD_OUTPUT, "cannot use the output folder %s: %s", path,
                         strerror(problem ? problem : errno));
    }
    /* Some network file systems have no locks, which is no reason to refuse them. */
    if (flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        close(descriptor);
        return fault_set(error, LEHR_BAD_OUTPUT,
                         "the output folder %s is busy: it is in use by another run", path);
    }
    *folder = (output_folder){path, descriptor, true};
    folder_sweep(folder);
    return try_writing(folder, error);
}

lehr_status folder_need_room(const output_folder *folder, size_t size, fault *error) {
    struct statvfs disk;
    if (fstatvfs(folder->descriptor, &disk) != 0 || disk.f_blocks == 0 ||
        (double)disk.f_bfree * (double)disk.f_frsize >= (double)size) {
        return LEHR_OK;
    }
    return fault_set(error, LEHR_BAD_OUTPUT, "cannot write %s/: %s (saving needs %zu kB)",
                     folder->path, strerror(ENOSPC), size / 1000 + 1);
}

void folder_close(output_folder *folder) {
    if (folder->is_open) {
        close(folder->descriptor);
        folder->is_open = false;
    }
}

lehr_status batch_refuse(const batch *files, const char *name, int problem) {
    return fault_set(files->error, LEHR_BAD_OUTPUT, "cannot write %s/%s: %s", files->folder->path,
                     name, strerror(problem));
}

static const char *joined(batch *files, const char *folder, const char *name) {
    const char *path = arena_format(&files->memory, "%s/%s", folder, name);
    if (!path) {
        fault_no_memory(files->error);
    }
    return path;
}

static bool begin_staging(batch *files) {
    char *staging =
        arena_format(&files->memory, "%s/" STAGING_PREFIX "XXXXXX", files->folder->path);
    if (!staging) {
        fault_no_memory(files->error);
    } else if (!(files->staging = mkdtemp(staging))) {
        batch_refuse(files, "", errno);
    }
    return files->staging != NULL;
}

static bool note_entry(batch *files, const char *name) {
    const size_t length = strcspn(name, "/");
    staged **link = &files->entries;
    for (; *link; link = &(*link)->next) {
        if (strncmp((*link)->name, name, length) == 0 && !(*link)->name[length]) {
            return true;
        }
    }
    staged *entry = ARENA_NEW(&files->memory, staged, 1);
    const char *top = arena_format(&files->memory, "%.*s", (int)length, name);
    const char *path = top ? joined(files, files->staging, top) : NULL;
    if (!entry || !path) {
        fault_no_memory(files->error);
        return false;
    }
    *entry = (staged){.name = top, .is_folder = name[length] == '/'};
    if (entry->is_folder && mkdir(path, 0777) != 0) {
        batch_refuse(files, top, errno);
        return false;
    }
    *link = entry;
    return true;
}

const char *batch_path(batch *files, const char *name) {
    const bool ready = (files->staging || begin_staging(files)) && note_entry(files, name);
    return ready ? joined(files, files->staging, name) : NULL;
}

lehr_status batch_write(batch *files, const char *name, const void *bytes, size_t size) {
    const char *path = batch_path(files, name);
    const int problem = path ? write_file(path, bytes, size, true) : 0;
    return problem ? batch_refuse(files, name, problem) : path ? LEHR_OK : LEHR_BAD_OUTPUT;
}

lehr_status batch_remove(batch *files, const char *name) {
    if (!batch_path(files, name)) {
        return LEHR_BAD_OUTPUT;
    }
    for (staged *entry = files->entries; entry; entry = entry->next) {
        entry->is_removal |= strcmp(entry->name, name) == 0;
    }
    return LEHR_OK;
}

/* The old folder ends up in the batch, and goes with it. */
static int replace_folder(const char *from, const char *to, const char *aside) {
    if (renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_EXCHANGE) == 0) {
        return 0;
    }
    return rename(to, aside) == 0 && rename(from, to) == 0 ? 0 : errno;
}

lehr_status batch_commit(batch *files) {
    for (const staged *entry = files->entries; entry; entry = entry->next) {
        const char *from = joined(files, files->staging, entry->name);
        const char *to = joined(files, files->folder->path, entry->name);
        const char *aside = from ? arena_format(&files->memory, "%s.old", from) : NULL;
        if (!to || !aside) {
            return fault_no_memory(files->error);
        }
        int problem = (entry->is_removal ? unlink(to) : rename(from, to)) == 0 ? 0 : errno;
        problem = entry->is_removal && problem == ENOENT ? 0 : problem;
        if (entry->is_folder && (problem == ENOTEMPTY || problem == EEXIST)) {
            problem = replace_folder(from, to, aside);
        }
        if (problem) {
            return batch_refuse(files, entry->name, problem);
        }
    }
    return LEHR_OK;
}

void batch_end(batch *files) {
    if (files->staging) {
        remove_tree(files->staging);
    }
    arena_clear(&files->memory);
    files->staging = NULL;
    files->entries = NULL;
}
