package org.rodtong.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.rodtong.driver.Event;
import org.rodtong.driver.Fieldbus;
import org.rodtong.driver.Hardware;
import org.rodtong.driver.Output;
import org.rodtong.driver.Profile;
import org.rodtong.testing.Peer;

/**
 * The driver beside libmodbus's C client, both against libmodbus's server: the time of a TCP read,
 * the rate on a paced RTU line, and how soon "run off" leaves. The clients take turns, so that a
 * change in the machine's load falls on both.
 */
public final class FieldbusBenchmark {
  private static final int TCP_ROUNDS = 20;
  private static final int TCP_READS = 10_000;
  private static final int RTU_ROUNDS = 5;
  private static final int RTU_READS = 400;
  private static final int DUMPS = 1000;
  private static final long SECOND_NANOS = 1_000_000_000;

  /** 8 and 9 characters of 10 bits at 115,200 baud, and two gaps of 1.75 ms. */
  private static final double RTU_LIMIT_PER_SECOND = 1 / (17 * 10 / 115_200.0 + 2 * 1.75e-3);

  private static final String RIG =
      """
      tong = { rated_torque_nm = 2100, rated_pressure_mpa = 14 }
      inputs.pressure = { table = "input", address = 100, type = "float32", order = "CDAB", unit = "psi" }
      links.bus = { timeout_ms = 1000, %s }
      """;
  private static final String RUN = "outputs.run = { address = 4 }";

  private FieldbusBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory("fieldbus");
    try (Peer tcp = Peer.libmodbus(folder, "tcp-server");
        Peer rtu = Peer.libmodbus(folder, "paced-server")) {
      String port = tcp.line();
      String link = "type = 'modbus-tcp', host = '127.0.0.1', port = " + port;
      tcpReads(folder, port, profile(link + ", poll_ms = 0", ""));
      dumps("TCP", profile(link, RUN));
      String pty = rtu.line();
      link = "type = 'modbus-rtu', baud = 115200, device = '" + pty + "'";
      rtuRate(folder, pty, profile(link, ""));
      dumps("RTU", profile(link, RUN));
    } finally {
      delete(folder);
    }
  }

  private static Profile profile(String link, String rest) {
    return Profile.parse(RIG.formatted(link) + rest, "benchmark");
  }

  private static void tcpReads(Path folder, String port, Profile profile) throws Exception {
    Histogram theirs = new Histogram(3);
    Histogram ours = new Histogram(3);
    for (int round = 0; round <= TCP_ROUNDS; round++) {
      if (round == 1) {
        theirs.reset();
        ours.reset();
      }
      Peer.libmodbus(folder, "tcp-client", port, TCP_READS)
          .finish()
          .forEach(nanos -> theirs.recordValue(Long.parseLong(nanos)));
      try (Hardware hardware = Fieldbus.open(profile)) {
        // From the start of one read to the start of the next, so that decoding and queueing count.
        long last = sentNanos(nextReading(hardware));
        for (int read = 0; read < TCP_READS; read++) {
          long sent = sentNanos(drainedInBatches(hardware));
          ours.recordValue(sent - last);
          last = sent;
        }
      }
    }
    print("Modbus TCP, %,d reads of two registers each, back to back", ours.getTotalCount());
    print("  libmodbus  %s", percentiles(theirs));
    print("  rodtong    %s", percentiles(ours));
    print("  ratio      p50 %.2f, p99 %.2f", ratio(ours, theirs, 50), ratio(ours, theirs, 99));
  }

  /** The C client hands its readings to no other thread, so this one is not woken for each. */
  private static Event.Reading drainedInBatches(Hardware hardware) throws InterruptedException {
    Event event = hardware.next(hardware.nanoTime());
    while (event == null) {
      Thread.sleep(20);
      event = hardware.next(hardware.nanoTime());
    }
    return reading(event);
  }

  private static void rtuRate(Path folder, String pty, Profile profile) throws Exception {
    long theirNanos = 0;
    long ourNanos = 0;
    for (int round = 0; round < RTU_ROUNDS; round++) {
      theirNanos +=
          Long.parseLong(Peer.libmodbus(folder, "rtu-client", pty, RTU_READS).finish().get(0));
      try (Hardware hardware = Fieldbus.open(profile)) {
        long first = nextReading(hardware).nanos();
        long last = first;
        for (int read = 0; read < RTU_READS; read++) {
          last = nextReading(hardware).nanos();
        }
        ourNanos += last - first;
      }
    }
    print("Modbus RTU paced at 115,200 baud, which allows %.1f reads/s", RTU_LIMIT_PER_SECOND);
    print("  libmodbus  %s", rate(theirNanos));
    print("  rodtong    %s", rate(ourNanos));
  }

  private static void dumps(String name, Profile profile) {
    Random random = new Random(1);
    print("From write() to \"run off\" leaving, %s, %,d dumps each", name, DUMPS);
    try (Hardware hardware = Fieldbus.open(profile)) {
      for (boolean announced : new boolean[] {true, false}) {
        Histogram delays = new Histogram(3);
        for (int dump = 0; dump < DUMPS; dump++) {
          confirmed(hardware, 1);
          long due = hardware.nanoTime() + 8_000_000 + random.nextInt(5_000_000);
          if (announced) {
            hardware.keepClearAt(due);
          }
          while (hardware.nanoTime() < due) {
            hardware.next(due);
          }
          long asked = hardware.nanoTime();
          delays.recordValue(confirmed(hardware, 0).sentNanos() - asked);
        }
        print("  %-11s %s", announced ? "announced" : "unannounced", percentiles(delays));
      }
    }
  }

  private static Event.Written confirmed(Hardware hardware, double run) {
    hardware.write(Output.RUN, run);
    while (true) {
      Event event = hardware.next(hardware.nanoTime() + SECOND_NANOS);
      if (event instanceof Event.Written written) {
        return written;
      }
      reading(event);
    }
  }

  private static Event.Reading nextReading(Hardware hardware) {
    return reading(hardware.next(hardware.nanoTime() + 2 * SECOND_NANOS));
  }

  private static Event.Reading reading(Event event) {
    if (event instanceof Event.Reading reading) {
      return reading;
    }
    throw new IllegalStateException("Expected a reading, not " + event);
  }

  private static long sentNanos(Event.Reading reading) {
    return reading.nanos() - reading.roundTripNanos() / 2;
  }

  private static String rate(long nanos) {
    double perSecond = 1e9 * RTU_ROUNDS * RTU_READS / nanos;
    return String.format(
        Locale.ROOT, "%.1f reads/s, %.1f %%", perSecond, 100 * perSecond / RTU_LIMIT_PER_SECOND);
  }

  private static String percentiles(Histogram nanos) {
    return String.format(
        Locale.ROOT,
        "p50 %.1f us, p99 %.1f us, max %.0f us",
        nanos.getValueAtPercentile(50) / 1e3,
        nanos.getValueAtPercentile(99) / 1e3,
        nanos.getMaxValue() / 1e3);
  }

  private static double ratio(Histogram ours, Histogram theirs, double percentile) {
    return (double) ours.getValueAtPercentile(percentile) / theirs.getValueAtPercentile(percentile);
  }

  private static void print(String format, Object... args) {
    System.out.println(String.format(Locale.ROOT, format, args));
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
