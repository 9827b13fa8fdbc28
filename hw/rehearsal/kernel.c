/*
 * Stands in for the kernel's spidev and gpiochip drivers, preloaded into an arm64 JVM. The nodes are ordinary files in
 * qemu's root folder, and a gpiochip's file holds its label. Transfers and edges come from ChipServer.java. What the
 * program asks for is written to $REHEARSAL_LOG.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <poll.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/un.h>
#include <time.h>
#include <unistd.h>

#define REAL(name) ({ static typeof(name) *real; real ?: (real = dlsym(RTLD_NEXT, #name)); })
#define NO_EDGE INT64_MIN
#define NANOS 1000000000LL

enum { GPIO_MAJOR = 254, HEADER_LINES = 54, MAX_FILES = 1024, MAX_TRANSFER = 4096 };
enum { FIRST_DRDY = 26, SECOND_DRDY = 13, SECOND_SELECT = 19 };

static struct file {
    enum { OTHER, SPI, CHIP, EVENTS, OUTPUT, INPUT } kind;
    int number;   /* The chip select, gpiochip or line. */
    int on_header;
    int64_t edge; /* Polled, and not yet read. */
} files[MAX_FILES];

/* As another program may leave them: Pi4J alone would turn this mode 2 into mode 3. */
static struct { uint32_t mode, hz; uint8_t bits, lsb_first; } spi[2] = {
    {SPI_MODE_2, 125000000, 8, 0}, {SPI_MODE_2, 125000000, 8, 0}};
static int second_selected = 1; /* The Pi pulls BCM 19 low until it is told otherwise. */

static int fail(int error) {
    errno = error;
    return -1;
}

static struct file *file_of(int fd) {
    return fd >= 0 && fd < MAX_FILES && files[fd].kind != OTHER ? &files[fd] : NULL;
}

__attribute__((format(printf, 1, 2))) static void note(const char *format, ...) {
    FILE *log = fopen(getenv("REHEARSAL_LOG"), "a");
    va_list arguments;
    va_start(arguments, format);
    vfprintf(log, format, arguments);
    va_end(arguments);
    fclose(log);
}

static int64_t nanos_of(const struct timespec *time) {
    return time->tv_sec * NANOS + time->tv_nsec;
}

static struct timespec timespec_of(int64_t nanos) {
    return (struct timespec){nanos / NANOS, nanos % NANOS};
}

/* From the program's start, its clocks run $REHEARSAL_SLOWDOWN times slower than the host's, so that qemu keeps up. */
static int64_t slowdown = 1, start_nanos[CLOCK_MONOTONIC + 1];

__attribute__((constructor)) static void start_clocks(void) {
    for (clockid_t clock = CLOCK_REALTIME; clock <= CLOCK_MONOTONIC; clock++) {
        struct timespec time;
        REAL(clock_gettime)(clock, &time);
        start_nanos[clock] = nanos_of(&time);
    }
    slowdown = atoi(getenv("REHEARSAL_SLOWDOWN") ?: "1");
}

int clock_gettime(clockid_t clock, struct timespec *time) {
    int result = REAL(clock_gettime)(clock, time);
    if (clock == CLOCK_REALTIME || clock == CLOCK_MONOTONIC) {
        *time = timespec_of(start_nanos[clock] + (nanos_of(time) - start_nanos[clock]) / slowdown);
    }
    return result;
}

/* A deadline's size tells which clock it is by. */
static struct timespec on_host(int64_t deadline_nanos) {
    int64_t start = start_nanos[deadline_nanos > start_nanos[CLOCK_REALTIME] / 2 ? CLOCK_REALTIME : CLOCK_MONOTONIC];
    return timespec_of(start + (deadline_nanos - start) * slowdown);
}

int pthread_cond_timedwait(pthread_cond_t *condition, pthread_mutex_t *mutex, const struct timespec *deadline) {
    struct timespec end = on_host(nanos_of(deadline));
    return REAL(pthread_cond_timedwait)(condition, mutex, &end);
}

static int64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return nanos_of(&time);
}

/* The server answers at once with the time at which the operation ends, and the wait happens here. */
static int64_t ask(char operation, int bus, int64_t argument, void *bytes, size_t length) {
    static int server = -1;
    if (server < 0) {
        struct sockaddr_un address = {.sun_family = AF_UNIX};
        strncpy(address.sun_path, getenv("REHEARSAL_SOCKET"), sizeof address.sun_path - 1);
        server = socket(AF_UNIX, SOCK_STREAM, 0);
        if (connect(server, (struct sockaddr *)&address, sizeof address) < 0) abort();
    }
    struct { int32_t operation, bus; int64_t nanos, argument; char bytes[MAX_TRANSFER]; } request =
        {operation, bus, now(), argument, {0}};
    struct { int64_t end_nanos, result; char bytes[MAX_TRANSFER]; } reply;
    if (length) memcpy(request.bytes, bytes, length);
    ssize_t sent = sizeof request - MAX_TRANSFER + length, expected = sizeof reply - MAX_TRANSFER + length;
    if (write(server, &request, sent) != sent || recv(server, &reply, expected, MSG_WAITALL) != expected) abort();
    if (length) memcpy(bytes, reply.bytes, length);
    struct timespec end = on_host(reply.end_nanos);
    while (now() < reply.end_nanos) clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);
    return reply.result;
}

static int transfer(int select, const struct spi_ioc_transfer *message) {
    static char last[2][2][100];
    char seen[100], bytes[MAX_TRANSFER] = {0};
    if (message->len > MAX_TRANSFER) return fail(EMSGSIZE);
    if (message->tx_buf) memcpy(bytes, (void *)message->tx_buf, message->len);
    int is_command = bytes[0] != 0;
    const char *hold = message->delay_usecs >= 2 ? "delay" : "none";
    snprintf(seen, sizeof seen, "%s spidev0.%d mode=%u hz=%u bits=%u lsb_first=%u hold=%s\n",
             is_command ? "command" : "frame", select, spi[select].mode, message->speed_hz ?: spi[select].hz,
             message->bits_per_word ?: spi[select].bits, spi[select].lsb_first, hold);
    if (strcmp(seen, last[select][is_command]) != 0) note("%s", strcpy(last[select][is_command], seen));
    /* The first chip is on CE0 and the second on its own pin. Unless just one listens, nothing sensible comes back. */
    if (spi[select].mode == SPI_MODE_1 && (second_selected == select || getenv("REHEARSAL_ONE_CHIP"))) {
        ask('T', select, message->len, bytes, message->len);
    } else {
        memset(bytes, 0xFF, message->len);
    }
    if (message->rx_buf) memcpy((void *)message->rx_buf, bytes, message->len);
    return message->len;
}

static int spi_ioctl(int select, uint32_t request, void *argument) {
    uint8_t *byte = argument;
    uint32_t *word = argument;
    switch (request) {
    case SPI_IOC_MESSAGE(1): return transfer(select, argument);
    case SPI_IOC_WR_MODE: spi[select].mode = *byte; return 0;
    case SPI_IOC_WR_MODE32: spi[select].mode = *word; return 0;
    case SPI_IOC_RD_MODE32: *word = spi[select].mode; return 0;
    case SPI_IOC_WR_MAX_SPEED_HZ: spi[select].hz = *word; return 0;
    case SPI_IOC_RD_MAX_SPEED_HZ: *word = spi[select].hz; return 0;
    case SPI_IOC_WR_BITS_PER_WORD: spi[select].bits = *byte; return 0;
    case SPI_IOC_RD_BITS_PER_WORD: *byte = spi[select].bits; return 0;
    case SPI_IOC_WR_LSB_FIRST: spi[select].lsb_first = *byte; return 0;
    case SPI_IOC_RD_LSB_FIRST: *byte = spi[select].lsb_first; return 0;
    default: return fail(ENOTTY);
    }
}

static int claim(const struct file *chip, int kind, uint32_t line, int *fd) {
    const char *busy = getenv("REHEARSAL_BUSY_LINE");
    if (line >= HEADER_LINES) return fail(EINVAL);
    if (busy && atoi(busy) == (int)line) return fail(EBUSY);
    for (int other = 0; other < MAX_FILES; other++) {
        if (files[other].kind >= EVENTS && files[other].number == (int)line) return fail(EBUSY);
    }
    *fd = REAL(open)("/dev/null", O_RDONLY | O_CLOEXEC);
    files[*fd] = (struct file){kind, line, chip->on_header, NO_EDGE};
    return 0;
}

static void set_output(const struct file *line, int value) {
    if (line->on_header && line->number == SECOND_SELECT) second_selected = !value;
    if (line->number != SECOND_SELECT) note("level line=%d value=%d ms=%lld\n", line->number, value, now() / 1000000LL);
}

static int chip_ioctl(int fd, struct file *chip, uint32_t request, void *argument) {
    switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL: {
        struct gpiochip_info *info = memset(argument, 0, sizeof *info);
        snprintf(info->name, sizeof info->name, "gpiochip%d", chip->number);
        info->lines = HEADER_LINES;
        if (pread(fd, info->label, sizeof info->label - 1, 0) < 0) return -1;
        chip->on_header = strncmp(info->label, "pinctrl-", 8) == 0;
        return 0;
    }
    case GPIO_GET_LINEINFO_IOCTL: {
        struct gpioline_info *info = argument;
        *info = (struct gpioline_info){.line_offset = info->line_offset};
        return info->line_offset < HEADER_LINES ? 0 : fail(EINVAL);
    }
    case GPIO_GET_LINEEVENT_IOCTL: {
        struct gpioevent_request *events = argument;
        note("events gpiochip%d line=%u edges=%s\n", chip->number, events->lineoffset,
             events->eventflags == GPIOEVENT_REQUEST_FALLING_EDGE ? "falling" : "other");
        return claim(chip, EVENTS, events->lineoffset, &events->fd);
    }
    case GPIO_GET_LINEHANDLE_IOCTL: {
        struct gpiohandle_request *handle = argument;
        if (handle->lines == 1 && handle->flags == (GPIOHANDLE_REQUEST_INPUT | GPIOHANDLE_REQUEST_BIAS_PULL_UP)) {
            if (chip->on_header && handle->lineoffsets[0] == SECOND_SELECT) second_selected = 0;
            note("pull_up gpiochip%d line=%u\n", chip->number, handle->lineoffsets[0]);
            return claim(chip, INPUT, handle->lineoffsets[0], &handle->fd);
        }
        if (handle->lines != 1 || handle->flags != GPIOHANDLE_REQUEST_OUTPUT) return fail(EINVAL);
        note("output gpiochip%d line=%u value=%u\n", chip->number, handle->lineoffsets[0], handle->default_values[0]);
        if (claim(chip, OUTPUT, handle->lineoffsets[0], &handle->fd) < 0) return -1;
        set_output(&files[handle->fd], handle->default_values[0]);
        return 0;
    }
    default: return fail(EINVAL);
    }
}

int ioctl(int fd, unsigned long request, ...) {
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    struct file *file = file_of(fd);
    if (!file) return REAL(ioctl)(fd, request, argument);
    if (file->kind == SPI) return spi_ioctl(file->number, request, argument);
    if (file->kind == CHIP) return chip_ioctl(fd, file, request, argument);
    if (file->kind == INPUT && (uint32_t)request == GPIOHANDLE_GET_LINE_VALUES_IOCTL) {
        /* The button is down while its file exists. */
        ((struct gpiohandle_data *)argument)->values[0] = REAL(access)(getenv("REHEARSAL_BUTTON"), F_OK) != 0;
        return 0;
    }
    if (file->kind != OUTPUT || (uint32_t)request != GPIOHANDLE_SET_LINE_VALUES_IOCTL) return fail(EINVAL);
    set_output(file, ((struct gpiohandle_data *)argument)->values[0]);
    return 0;
}

#pragma GCC diagnostic ignored "-Wmaybe-uninitialized" /* glibc 2.36 declares fds write-only. */
int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *timeout, const sigset_t *mask) {
    struct file *line = count == 1 ? file_of(fds->fd) : NULL;
    if (!line || line->kind != EVENTS) return REAL(ppoll)(fds, count, timeout, mask);
    if (!timeout || timeout->tv_nsec < 0 || timeout->tv_nsec >= NANOS) return fail(EINVAL);
    if (!line->on_header || (line->number != FIRST_DRDY && line->number != SECOND_DRDY)) {
        return REAL(ppoll)(NULL, 0, timeout, mask);
    }
    if (line->edge == NO_EDGE) {
        line->edge = ask('E', line->number == SECOND_DRDY, timeout->tv_sec * NANOS + timeout->tv_nsec, NULL, 0);
    }
    fds->revents = line->edge == NO_EDGE ? 0 : POLLIN;
    return fds->revents != 0;
}

ssize_t read(int fd, void *buffer, size_t length) {
    struct file *line = file_of(fd);
    if (!line || line->kind != EVENTS) return REAL(read)(fd, buffer, length);
    struct gpioevent_data event = {.timestamp = line->edge, .id = GPIOEVENT_EVENT_FALLING_EDGE};
    if (length < sizeof event) return fail(EINVAL);
    if (line->edge == NO_EDGE) return fail(EAGAIN);
    line->edge = NO_EDGE;
    memcpy(buffer, &event, sizeof event);
    return sizeof event;
}

int open(const char *path, int flags, ...) {
    va_list arguments;
    va_start(arguments, flags);
    int fd = REAL(open)(path, flags, va_arg(arguments, int)), number;
    va_end(arguments);
    if (fd >= 0 && fd < MAX_FILES) {
        if (sscanf(path, "/dev/spidev0.%d", &number) == 1) files[fd] = (struct file){.kind = SPI, .number = number};
        if (sscanf(path, "/dev/gpiochip%d", &number) == 1) files[fd] = (struct file){.kind = CHIP, .number = number};
    }
    return fd;
}

/* Java opens its files by this name. */
int open64(const char *path, int flags, ...) __attribute__((alias("open")));

int close(int fd) {
    struct file *file = file_of(fd);
    if (file) {
        if (file->kind >= EVENTS) note("release line=%d\n", file->number);
        file->kind = OTHER;
    }
    return REAL(close)(fd);
}

/* libgpiod insists on a character device whose numbers are those in sysfs. */
static int as_device(int result, const char *path, struct stat *status) {
    int number;
    if (result == 0 && S_ISREG(status->st_mode) && sscanf(path, "/dev/gpiochip%d", &number) == 1) {
        status->st_mode = S_IFCHR | 0660;
        status->st_rdev = makedev(GPIO_MAJOR, number);
    }
    return result;
}

int stat(const char *path, struct stat *status) {
    return as_device(REAL(stat)(path, status), path, status);
}

int lstat(const char *path, struct stat *status) {
    return as_device(REAL(lstat)(path, status), path, status);
}

/* qemu looks under its root folder for stat, but not for access. */
int access(const char *path, int mode) {
    struct stat status;
    int is_ours = strncmp(path, "/dev/spidev", 11) == 0 || strncmp(path, "/sys/bus/gpio/", 14) == 0;
    return is_ours ? REAL(stat)(path, &status) : REAL(access)(path, mode);
}
