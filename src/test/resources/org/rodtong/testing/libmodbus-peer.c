/* A Modbus device and a Modbus client made of libmodbus, for tests and benchmarks.
 *
 *   tcp-server               prints its port, and serves one connection at a time
 *   rtu-server PATH          serves unit 1 on a serial port
 *   paced-server             prints a pty's path, and answers as late as a 115,200 baud line would
 *   tcp-client PORT COUNT    prints the nanoseconds that each of COUNT reads took
 *   rtu-client PATH COUNT    prints the nanoseconds that COUNT reads took, keeping the frame gap
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <modbus/modbus.h>
#include <netinet/in.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { BAUD = 115200, GAP_NS = 1750000, CHARACTER_NS = 1000000000 / (BAUD / 10) };

static long long now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void sleep_until(long long ns) {
  struct timespec time = {ns / 1000000000, ns % 1000000000};
  clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
}

static void require(int ok, const char *what) {
  if (!ok) {
    perror(what);
    exit(1);
  }
}

/* 1500.5 as float32 CDAB at input register 100, and discrete input 3 on. */
static modbus_mapping_t *registers(void) {
  modbus_mapping_t *map = modbus_mapping_new_start_address(4, 1, 3, 1, 10, 2, 100, 2);
  map->tab_input_registers[0] = 0x9000;
  map->tab_input_registers[1] = 0x44BB;
  map->tab_input_bits[0] = 1;
  return map;
}

static void serve_tcp(void) {
  modbus_t *bus = modbus_new_tcp("127.0.0.1", 0);
  modbus_mapping_t *map = registers();
  int listener = modbus_tcp_listen(bus, 8);
  struct sockaddr_in address;
  socklen_t size = sizeof address;
  require(getsockname(listener, (struct sockaddr *)&address, &size) == 0, "listen");
  printf("%d\n", ntohs(address.sin_port));
  fflush(stdout);
  while (modbus_tcp_accept(bus, &listener) >= 0) {
    uint8_t request[MODBUS_MAX_ADU_LENGTH];
    for (int length; (length = modbus_receive(bus, request)) >= 0;) {
      modbus_reply(bus, request, length, map);
    }
    modbus_close(bus);
  }
}

static modbus_t *rtu(const char *path) {
  modbus_t *bus = modbus_new_rtu(path, BAUD, 'N', 8, 1);
  modbus_set_slave(bus, 1);
  return bus;
}

/* When paced, it answers a read of two registers once both frames and the gap between them would
 * have passed, and exits if a request comes sooner after a reply than the standard allows. */
static void serve_rtu(modbus_t *bus, const char *banner, int paced) {
  modbus_mapping_t *map = registers();
  long long replied = 0;
  puts(banner);
  fflush(stdout);
  for (;;) {
    uint8_t request[MODBUS_MAX_ADU_LENGTH];
    int length = modbus_receive(bus, request);
    if (length <= 0) {
      usleep(1000);
      continue;
    }
    if (paced) {
      long long heard = now();
      require(heard - replied >= GAP_NS, "the client cut the frame gap short");
      sleep_until(heard + (length + 9) * CHARACTER_NS + GAP_NS);
      replied = now();
    }
    modbus_reply(bus, request, length, map);
  }
}

static void serve_paced(void) {
  int master = posix_openpt(O_RDWR | O_NOCTTY);
  require(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0, "pty");
  /* Held open, so that the pty outlives each client. */
  int slave = open(ptsname(master), O_RDWR | O_NOCTTY);
  struct termios raw;
  tcgetattr(slave, &raw);
  cfmakeraw(&raw);
  tcsetattr(slave, TCSANOW, &raw);
  prctl(PR_SET_TIMERSLACK, 1);
  modbus_t *bus = rtu("unused");
  modbus_set_socket(bus, master);
  serve_rtu(bus, ptsname(master), 1);
}

static void read_pressure(modbus_t *bus) {
  uint16_t words[2];
  require(modbus_read_input_registers(bus, 100, 2, words) == 2, "read");
}

static void time_tcp(int port, int count) {
  modbus_t *bus = modbus_new_tcp("127.0.0.1", port);
  long long *took = calloc(count, sizeof *took);
  require(modbus_connect(bus) == 0, "connect");
  for (int i = 0; i < count; i++) {
    long long start = now();
    read_pressure(bus);
    took[i] = now() - start;
  }
  for (int i = 0; i < count; i++) {
    printf("%lld\n", took[i]);
  }
}

static void time_rtu(const char *path, int count) {
  modbus_t *bus = rtu(path);
  require(modbus_connect(bus) == 0, "connect");
  long long start = now();
  for (int i = 0; i < count; i++) {
    sleep_until(now() + GAP_NS);
    read_pressure(bus);
  }
  printf("%lld\n", now() - start);
  modbus_close(bus);
}

int main(int argc, char **argv) {
  if (argc == 2 && !strcmp(argv[1], "tcp-server")) {
    serve_tcp();
  } else if (argc == 3 && !strcmp(argv[1], "rtu-server")) {
    modbus_t *bus = rtu(argv[2]);
    require(modbus_connect(bus) == 0, "connect");
    serve_rtu(bus, "ready", 0);
  } else if (argc == 2 && !strcmp(argv[1], "paced-server")) {
    serve_paced();
  } else if (argc == 4 && !strcmp(argv[1], "tcp-client")) {
    time_tcp(atoi(argv[2]), atoi(argv[3]));
  } else if (argc == 4 && !strcmp(argv[1], "rtu-client")) {
    time_rtu(argv[2], atoi(argv[3]));
  } else {
    return 2;
  }
  return 0;
}
