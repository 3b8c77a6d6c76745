package org.rodtong.makeup.internal.codec;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rodtong.units.Quantity;

/**
 * Numbers and texts that are stored under their names. A reader passes over the names that it does
 * not know and has a default for those that are missing, so a field can be added without a new
 * version of the format. Every number keeps all its bits.
 */
final class Fields {
  private final Map<String, Double> numbers = new LinkedHashMap<>();
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** Adds a number. NaN is left out, since that is how a missing number reads. */
  Fields put(String name, double number) {
    if (!Double.isNaN(number)) {
      numbers.put(name, number);
    }
    return this;
  }

  Fields put(String name, @Nullable Quantity quantity) {
    return quantity == null ? this : put(name, quantity.si());
  }

  Fields put(String name, String text) {
    texts.put(name, text);
    return this;
  }

  double number(String name, double otherwise) {
    return numbers.getOrDefault(name, otherwise);
  }

  /** Returns a number that must be there. */
  double number(String name) throws IOException {
    return required(name, numbers.get(name));
  }

  /** Returns a text that must be there. */
  String text(String name) throws IOException {
    return required(name, texts.get(name));
  }

  private static <T> T required(String name, @Nullable T value) throws IOException {
    if (value == null) {
      throw new IOException("The field " + name + " is missing");
    }
    return value;
  }

  /** Writes the names before the values, since like next to like compresses better. */
  void write(DataOutputStream out) throws IOException {
    Bytes.writeSmall(out, texts.size());
    for (Map.Entry<String, String> text : texts.entrySet()) {
      out.writeUTF(text.getKey());
      out.writeUTF(text.getValue());
    }
    out.writeUTF(String.join(" ", numbers.keySet()));
    for (double number : numbers.values()) {
      out.writeDouble(number);
    }
  }

  static Fields read(DataInputStream in) throws IOException {
    Fields fields = new Fields();
    for (long left = Bytes.readSmall(in); left > 0; left--) {
      fields.put(in.readUTF(), in.readUTF());
    }
    String names = in.readUTF();
    for (String name : names.isEmpty() ? new String[0] : names.split(" ", -1)) {
      fields.put(name, in.readDouble());
    }
    return fields;
  }
}
