package org.rodtong.driver.wire;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A serial port. The port's own timeouts come in steps of 100 ms, so a thread of its own blocks on
 * it and notes when bytes arrive, and readers wait for that thread to their exact deadline.
 */
public final class SerialWire implements Wire {
  private static final int BUFFER_BYTES = 4096;
  private static final long CLOSE_WAIT_MS = 500;

  private final SerialPort port;
  private final Thread listener;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition arrived = lock.newCondition();
  private final ByteBuffer incoming = ByteBuffer.allocate(BUFFER_BYTES).flip();
  private volatile long lastByteNanos = System.nanoTime();
  private volatile boolean gone;

  @SuppressWarnings("ThreadPriorityCheck") // Only for latency, on Windows.
  private SerialWire(SerialPort port) {
    this.port = port;
    listener = new Thread(this::listen, "serial " + port.getSystemPortName());
    listener.setDaemon(true);
    listener.setPriority(Thread.MAX_PRIORITY);
  }

  /** Opens the port for this program alone. A failure's message is worded for the user. */
  public static SerialWire open(SerialSettings settings) throws IOException {
    SerialWire wire = new SerialWire(SerialPorts.open(settings));
    wire.listener.start();
    return wire;
  }

  @Override
  public void send(byte[] bytes) throws IOException {
    if (gone || port.writeBytes(bytes, bytes.length) != bytes.length) {
      throw unplugged();
    }
  }

  @Override
  public boolean await(long deadlineNanos) throws IOException {
    lock.lock();
    try {
      while (!incoming.hasRemaining()) {
        if (gone) {
          throw unplugged();
        }
        long leftNanos = deadlineNanos - System.nanoTime();
        if (leftNanos <= 0) {
          return false;
        }
        arrived.awaitNanos(leftNanos);
      }
      return true;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException("the wait was interrupted", interrupted);
    } finally {
      lock.unlock();
    }
  }

  @Override
  public int read(long deadlineNanos) throws IOException {
    lock.lock();
    try {
      return await(deadlineNanos) ? incoming.get() & 0xFF : -1;
    } finally {
      lock.unlock();
    }
  }

  @Override
  public void discard() {
    lock.lock();
    try {
      incoming.clear().flip();
    } finally {
      lock.unlock();
    }
  }

  @Override
  public long lastByteNanos() {
    return lastByteNanos;
  }

  /** Waits a bounded time only, because closing a device that was unplugged can hang. */
  @Override
  public void close() {
    gone = true;
    try {
      listener.join(CLOSE_WAIT_MS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void listen() {
    byte[] chunk = new byte[BUFFER_BYTES / 8];
    while (!gone) {
      int count = port.readBytes(chunk, chunk.length);
      if (count > 0) {
        lastByteNanos = System.nanoTime();
        deliver(chunk, count);
      } else if (count < 0 || port.bytesAvailable() < 0) {
        gone = true;
      }
    }
    deliver(chunk, 0);
    SerialPorts.close(port);
  }

  private void deliver(byte[] chunk, int count) {
    lock.lock();
    try {
      // Only noise can fill the buffer: no frame is a quarter of its size.
      incoming.compact().put(chunk, 0, Math.min(count, incoming.remaining())).flip();
      arrived.signal();
    } finally {
      lock.unlock();
    }
  }

  private static IOException unplugged() {
    return new IOException("the port is gone");
  }

  /** Returns this computer's serial ports, or none if the library cannot be loaded. */
  public static List<String> ports() {
    try {
      return SerialPorts.present();
    } catch (LinkageError unloadable) {
      // Opening a port explains that.
      return List.of();
    }
  }
}
