package org.rodtong.makeup.internal.model;

public final class Tune {
  public static final java.util.Map<String, Double> V =
      new java.util.concurrent.ConcurrentHashMap<>();

  public static double of(String name, double usual) {
    Double v = V.get(name);
    if (v == null) {
      v = Double.parseDouble(System.getProperty(name, "" + usual));
      V.put(name, v);
    }
    return v;
  }
}
