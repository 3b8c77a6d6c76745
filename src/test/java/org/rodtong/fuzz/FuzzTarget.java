package org.rodtong.fuzz;

import java.io.IOException;
import java.util.List;

/** A parser under test. */
public interface FuzzTarget {
  /** Returns sound inputs for the fuzzer to start from. */
  List<byte[]> seeds() throws IOException;

  /** Parses and uses an input, and asserts what must hold of whatever is accepted. */
  void read(byte[] input) throws IOException;
}
