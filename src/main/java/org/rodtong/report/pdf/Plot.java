package org.rodtong.report.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A vector plot whose axes fit its data. Layers are drawn in the order of adding, and each one with
 * a name appears in the legend. Values are in the units that the axis labels name. A point that is
 * not finite is left out.
 */
public final class Plot {
  /** How a layer is drawn. */
  public enum Shape {
    LINE,
    DASHED,
    POINTS,
    RINGS,
    CROSSES,
    BAND,
    BARS
  }

  /** A band has a second y, and a bar a second x, in {@code other}. Elsewhere it repeats y. */
  public static final class Layer {
    final Shape shape;
    final String name;
    final Tone tone;
    final double[] x;
    final double[] y;
    final double[] other;

    private Layer(Shape shape, String name, Tone tone, double[] x, double[] y, double[] other) {
      if (x.length != y.length || x.length != other.length) {
        throw new IllegalArgumentException("Each x of '" + name + "' needs a y");
      }
      this.shape = shape;
      this.name = name;
      this.tone = tone;
      this.x = x.clone();
      this.y = y.clone();
      this.other = other.clone();
    }

    public Shape shape() {
      return shape;
    }

    public String name() {
      return name;
    }

    public Tone tone() {
      return tone;
    }

    public int size() {
      return x.length;
    }

    public double x(int index) {
      return x[index];
    }

    public double y(int index) {
      return y[index];
    }

    public double other(int index) {
      return other[index];
    }
  }

  /** A dashed line right across the plot. */
  public record Rule(boolean upright, double at, Tone tone) {}

  final String title;
  final String xLabel;
  final String yLabel;
  final List<Layer> layers = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();
  private boolean xLogarithmic;
  private boolean yLogarithmic;

  public Plot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  public Plot line(String name, Tone tone, double[] x, double[] y) {
    return add(new Layer(Shape.LINE, name, tone, x, y, y));
  }

  public Plot dashed(String name, Tone tone, double[] x, double[] y) {
    return add(new Layer(Shape.DASHED, name, tone, x, y, y));
  }

  public Plot points(String name, Tone tone, double[] x, double[] y) {
    return add(new Layer(Shape.POINTS, name, tone, x, y, y));
  }

  public Plot rings(String name, Tone tone, double[] x, double[] y) {
    return add(new Layer(Shape.RINGS, name, tone, x, y, y));
  }

  public Plot crosses(String name, Tone tone, double[] x, double[] y) {
    return add(new Layer(Shape.CROSSES, name, tone, x, y, y));
  }

  /** Shades the area between two lines. */
  public Plot band(String name, Tone tone, double[] x, double[] low, double[] high) {
    return add(new Layer(Shape.BAND, name, tone, x, low, high));
  }

  /** Adds bars that rise from zero. */
  public Plot bars(String name, Tone tone, double[] from, double[] to, double[] height) {
    return add(new Layer(Shape.BARS, name, tone, from, height, to));
  }

  public Plot horizontal(Tone tone, double y) {
    rules.add(new Rule(false, y, tone));
    return this;
  }

  public Plot vertical(Tone tone, double x) {
    rules.add(new Rule(true, x, tone));
    return this;
  }

  /**
   * Says which axes are given the common logarithms of their values, and are marked with the
   * values.
   */
  public Plot logarithmic(boolean x, boolean y) {
    xLogarithmic = x;
    yLogarithmic = y;
    return this;
  }

  /** Returns the ticks of the x axis, or else of the y axis. */
  public List<Axis.Mark> marks(Axis axis, boolean xs) {
    return (xs ? xLogarithmic : yLogarithmic) ? axis.logarithmicMarks() : axis.marks();
  }

  /** Returns this plot without its title and its legend, for a small space. */
  public Plot bare() {
    Plot bare = new Plot("", xLabel, yLabel).logarithmic(xLogarithmic, yLogarithmic);
    layers.forEach(
        layer -> bare.add(new Layer(layer.shape, "", layer.tone, layer.x, layer.y, layer.other)));
    bare.rules.addAll(rules);
    return bare;
  }

  public String title() {
    return title;
  }

  public String xLabel() {
    return xLabel;
  }

  public String yLabel() {
    return yLabel;
  }

  public List<Layer> layers() {
    return List.copyOf(layers);
  }

  public List<Rule> rules() {
    return List.copyOf(rules);
  }

  /** Returns every value that the x axis, or else the y axis, has to hold. */
  public DoubleStream extent(boolean xs) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Layer layer : layers) {
      Arrays.stream(xs ? layer.x : layer.y).forEach(values);
      if ((layer.shape == Shape.BARS) == xs) {
        Arrays.stream(layer.other).forEach(values);
      }
      if (layer.shape == Shape.BARS && !xs) {
        values.add(0);
      }
    }
    rules.stream().filter(rule -> rule.upright() == xs).forEach(rule -> values.add(rule.at()));
    return values.build();
  }

  private Plot add(Layer layer) {
    if (layer.x.length > 0) {
      layers.add(layer);
    }
    return this;
  }
}
