package org.rodtong.testing;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Stands between a Modbus TCP client and a server on loopback, and spoils frames on demand. */
public final class FaultyProxy implements AutoCloseable {
  /** Where a frame has its unit id. The function code follows. */
  public static final int UNIT = 6;

  private final ServerSocket listener;
  private final int serverPort;
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final AtomicInteger connections = new AtomicInteger();
  private volatile Predicate<byte[]> lost = request -> false;
  private volatile UnaryOperator<byte[]> change = UnaryOperator.identity();
  private volatile Duration delay = Duration.ZERO;
  private volatile Duration drip = Duration.ZERO;
  private volatile boolean cut;
  private volatile boolean echo;

  public FaultyProxy(int serverPort) {
    this.serverPort = serverPort;
    try {
      listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    start(this::accept);
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** Returns how many connections have been made so far. */
  public int connections() {
    return connections.get();
  }

  /** Passes nothing in either direction, and tells neither end, as a pulled cable does. */
  public void cutCable() {
    cut = true;
  }

  /** Closes the present connections, as a device that restarts does. */
  public void dropConnections() {
    sockets.forEach(FaultyProxy::release);
  }

  public void loseRequests(Predicate<byte[]> which) {
    lost = which;
  }

  public void loseReplies() {
    changeReplies(reply -> new byte[0]);
  }

  public void delayReplies(Duration each) {
    delay = each;
  }

  /** Sends replies one byte at a time. */
  public void dripReplies(Duration eachByte) {
    drip = eachByte;
  }

  /** Spoils each reply's function code. Modbus TCP has no checksum that would show bad data. */
  public void corruptReplies() {
    changeReplies(
        reply -> {
          reply[UNIT + 1] ^= 0x20;
          return reply;
        });
  }

  public void changeReplies(UnaryOperator<byte[]> how) {
    change = how;
  }

  /** Returns each request to its sender, in place of passing it on. */
  public void echoRequests() {
    echo = true;
  }

  /** Ends every fault. */
  public void heal() {
    lost = request -> false;
    change = UnaryOperator.identity();
    delay = Duration.ZERO;
    drip = Duration.ZERO;
    cut = false;
    echo = false;
  }

  @Override
  public void close() {
    release(listener);
    dropConnections();
    threads.forEach(Thread::interrupt);
  }

  private void accept() throws IOException {
    while (true) {
      Socket client = listener.accept();
      connections.incrementAndGet();
      start(() -> join(client));
    }
  }

  private void join(Socket client) throws IOException {
    try (client;
        Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort)) {
      for (Socket socket : List.of(client, server)) {
        socket.setTcpNoDelay(true);
        sockets.add(socket);
      }
      start(() -> passReplies(server, client));
      while (true) {
        byte[] request = frame(client);
        if (!cut && !lost.test(request)) {
          (echo ? client : server).getOutputStream().write(request);
        }
      }
    }
  }

  private void passReplies(Socket server, Socket client) throws IOException, InterruptedException {
    try (client) {
      while (true) {
        byte[] arrived = frame(server);
        byte[] reply = cut ? new byte[0] : change.apply(arrived);
        pause(delay);
        Duration pause = drip;
        int step = pause.isZero() ? reply.length : 1;
        for (int at = 0; at < reply.length; at += step) {
          client.getOutputStream().write(reply, at, step);
          pause(pause);
        }
      }
    }
  }

  private static void pause(Duration time) throws InterruptedException {
    if (!time.isZero()) {
      Thread.sleep(time.toMillis());
    }
  }

  private static byte[] frame(Socket from) throws IOException {
    DataInputStream in = new DataInputStream(from.getInputStream());
    byte[] header = new byte[UNIT];
    in.readFully(header);
    byte[] frame = Arrays.copyOf(header, UNIT + (header[UNIT - 1] & 0xFF));
    in.readFully(frame, UNIT, frame.length - UNIT);
    return frame;
  }

  private interface Work {
    void run() throws IOException, InterruptedException;
  }

  private void start(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException | InterruptedException ended) {
                threads.remove(Thread.currentThread());
              }
            },
            "faulty proxy");
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private static void release(Closeable socket) {
    try {
      socket.close();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
