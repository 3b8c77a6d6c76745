package org.rodtong.makeup.internal.codec;

import static org.rodtong.makeup.internal.model.Parameter.LEARNED;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.TongPrior;
import org.rodtong.makeup.internal.model.Values;

/** The stored form of a {@link TongMemory}. Every number keeps all its bits. */
public final class MemoryCodec {
  public static final int VERSION = 1;

  private MemoryCodec() {}

  public static byte[] encode(TongMemory memory) {
    return Bytes.pack(VERSION, out -> write(out, memory));
  }

  public static TongMemory decode(byte[] bytes) {
    return Bytes.unpack("tong memory", VERSION, bytes, in -> read(in, bytes[0]));
  }

  public static void write(DataOutputStream out, TongMemory memory) throws IOException {
    out.writeUTF(memory.strategy.name());
    out.writeUTF(memory.calibration);
    for (int row = 0; row < LEARNED.size(); row++) {
      out.writeDouble(memory.belief.mean().get(LEARNED.get(row)));
      for (int column = 0; column <= row; column++) {
        out.writeDouble(memory.belief.covariance().getEntry(row, column));
      }
    }
    out.writeInt(memory.joints);
    out.writeDouble(memory.habits.noiseNm());
    out.writeDouble(memory.habits.surgeNm());
    out.writeDouble(memory.habits.zeroPa());
    out.writeDouble(memory.habits.dumpDelaySeconds());
    out.writeDouble(memory.habits.overrideNm());
    out.writeDouble(memory.habits.coastNm());
    out.writeInt(memory.habits.puzzles());
    out.writeUTF(memory.taper.name());
    out.writeInt(memory.taper.joints());
    out.writeDouble(memory.taper.logTurn());
    out.writeDouble(memory.taper.scatter());
    out.writeInt(memory.taper.strays());
  }

  public static TongMemory read(DataInputStream in, int version) throws IOException {
    if (version != VERSION) {
      throw new IOException("No such version of a memory: " + version);
    }
    Strategy strategy = Strategy.valueOf(in.readUTF());
    String calibration = in.readUTF();
    double[] means = new double[LEARNED.size()];
    RealMatrix covariance = MatrixUtils.createRealMatrix(means.length, means.length);
    for (int row = 0; row < means.length; row++) {
      means[row] = in.readDouble();
      for (int column = 0; column <= row; column++) {
        covariance.setEntry(row, column, in.readDouble());
        covariance.setEntry(column, row, covariance.getEntry(row, column));
      }
    }
    return new TongMemory(
        strategy,
        calibration,
        new TongPrior(Values.ZERO.with(LEARNED, means), covariance),
        in.readInt(),
        new TongMemory.Habits(
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.readInt()),
        new TongMemory.Taper(
            in.readUTF(), in.readInt(), in.readDouble(), in.readDouble(), in.readInt()));
  }
}
