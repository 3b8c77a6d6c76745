package org.rodtong.makeup;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.makeup.internal.control.Pull;
import org.rodtong.makeup.internal.model.Normal;
import org.rodtong.makeup.internal.model.TongMemory;
import org.rodtong.makeup.internal.model.Trait;
import org.rodtong.units.Length;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Temperature;
import org.rodtong.units.Torque;

/**
 * Gives the controller a tick each millisecond, with readings that the test sets. No physics stands
 * behind them, so each limit can be met exactly. The tong gives 150 N·m a megapascal less 30 N·m,
 * and is rated at 14 MPa. The target is 750 N·m, and an input may be silent for 50 ms.
 */
public final class Script {
  static final int NEVER = -1;
  private static final long START_MICROS = 7_000_000;

  public Strategy strategy = Strategy.HAND_SET_RELIEF;
  public final Set<Signal> fitted = EnumSet.of(Signal.PRESSURE, Signal.LEVER, Signal.ESTOP);
  Torque rated = new Torque(2100);
  Duration valveDelay;
  Duration frozenAfter = Duration.ofMillis(40);
  double targetNm = 750;
  double stopShare = 1;
  double windowPercent = 5;
  int shoulders = 1;
  CardWindow card;
  public Torque couplingLimit;
  public boolean slowEarly;
  Temperature curveOil;
  TongMemory memory;

  double megapascals;
  double megapascalsPerSecond;
  double noiseMegapascals;
  double radians;
  double radiansPerSecond;
  double couplingNm;
  double couplingNmPerSecond;
  public double celsius = 45;
  boolean lever;
  boolean reverse;
  boolean estop;
  boolean frozen;
  int sampleMillis = 1;
  int silenceMillis = 50;
  final Set<Signal> silent = EnumSet.noneOf(Signal.class);

  Consumer<Controller> eachTick = state -> {};
  Controller controller;
  FinishedPull finished;
  long micros = START_MICROS;
  private final Map<Signal, Long> counts = new EnumMap<>(Signal.class);
  private final SplittableRandom random = new SplittableRandom(1);
  private int samples;

  public Setup setup() {
    Map<Signal, Duration> limits = new EnumMap<>(Signal.class);
    fitted.forEach(signal -> limits.put(signal, Duration.ofMillis(silenceMillis)));
    Pressure rating = Pressure.ofMegapascals(14);
    return new Setup(
        new Equipment(strategy, rated, rating, valveDelay, frozenAfter, limits),
        new Rod("3/4", Length.ofMillimetres(38.1), shoulders, card),
        Window.around(new Torque(targetNm), windowPercent, null),
        new Torque(stopShare * targetNm),
        "script",
        new TorqueCurve(-30, 150, 0, Pressure.ofMegapascals(1), rating),
        new Speed(0),
        curveOil,
        couplingLimit,
        slowEarly);
  }

  /** Gives the tong a known noise and zero, as earlier joints would. */
  Script remembering(double noiseNm, double zeroMegapascals) {
    memory =
        TongMemory.blank(setup())
            .with(Trait.NOISE, Normal.of(noiseNm, 0))
            .with(Trait.ZERO, Normal.of(1e6 * zeroMegapascals, 0));
    return this;
  }

  Script start() {
    controller = Controller.safe(setup().rig(), micros);
    return this;
  }

  Script give() {
    controller =
        controller.given(setup(), new Memory(memory == null ? TongMemory.blank(setup()) : memory));
    return this;
  }

  /** Starts, rests, and asks to be armed. */
  Script ask() {
    return start().run(300).give().tell(Command.ARM);
  }

  Script arm() {
    ask().untilArmed();
    return expect(Phase.ARMED);
  }

  /** Arms, and spins a rod in at 0.6 MPa until the surge is long over. */
  Script runIn() {
    double spinning = radiansPerSecond;
    radiansPerSecond = 0;
    arm();
    radiansPerSecond = spinning;
    lever = true;
    return ramp(0.6, 30).run(900).expect(Phase.PULLING);
  }

  /**
   * Runs in, and climbs to 420 N·m, which is well past the shoulder and well short of the target.
   */
  Script load() {
    return runIn().ramp(3, 300);
  }

  Script ramp(double toMegapascals, int millis) {
    megapascalsPerSecond = (toMegapascals - megapascals) * 1000 / millis;
    run(millis);
    megapascalsPerSecond = 0;
    return this;
  }

  Script run(int millis) {
    for (int i = 0; i < millis; i++) {
      tell(Command.NONE);
    }
    return this;
  }

  /** Returns after how many milliseconds something holds, or {@link #NEVER} within the limit. */
  int until(Predicate<Controller> holds, int limitMillis) {
    for (int millis = 1; millis <= limitMillis; millis++) {
      if (holds.test(tell(Command.NONE).controller)) {
        return millis;
      }
    }
    return NEVER;
  }

  int untilArmed() {
    return until(state -> state.phase() == Phase.ARMED, 3000);
  }

  int untilFault() {
    return until(state -> state.fault() != null, 6000);
  }

  int untilStopped() {
    return until(state -> state.phase() != Phase.PULLING, 3000);
  }

  int untilClosed() {
    return until(state -> state.finished() != null, 20_000);
  }

  String fault() {
    return controller.fault() == null ? "" : controller.fault().code();
  }

  Pull pull() {
    return controller.pulling().pull();
  }

  /** Lets go, and judges the pull once it has closed. */
  Judgement release() {
    lever = false;
    radiansPerSecond = 0;
    ramp(0, 20).untilClosed();
    return finished.judge();
  }

  Script tell(Command command) {
    return tick(command, null);
  }

  Script tick(Command command, Finding failure) {
    micros += 1000;
    megapascals += megapascalsPerSecond / 1000;
    radians += radiansPerSecond / 1000;
    couplingNm += couplingNmPerSecond / 1000;
    List<Reading> readings = new ArrayList<>();
    for (Signal signal : fitted) {
      boolean due = signal != Signal.PRESSURE || micros / 1000 % sampleMillis == 0;
      if (due && !silent.contains(signal)) {
        long now = Reading.of(signal, micros, value(signal), true).counts();
        Long before = counts.put(signal, now);
        readings.add(new Reading(signal, micros, now, before == null || before != now));
      }
    }
    controller = controller.after(new Tick(micros, readings, command, failure));
    eachTick.accept(controller);
    finished = controller.finished() == null ? finished : controller.finished();
    return this;
  }

  private double value(Signal signal) {
    return switch (signal) {
      // A live sensor's last digit never stands still.
      case PRESSURE ->
          1e6 * (megapascals + noiseMegapascals * random.nextGaussian())
              + 100 * ((frozen ? samples : ++samples) % 2);
      case ANGLE -> radians;
      case COUPLING_TORQUE -> couplingNm;
      case OIL_TEMPERATURE -> Temperature.ofCelsius(celsius).si();
      case LEVER -> lever ? 1 : 0;
      case ESTOP -> estop ? 1 : 0;
      case REVERSE -> reverse ? 1 : 0;
    };
  }

  private Script expect(Phase phase) {
    if (controller.phase() != phase) {
      throw new AssertionError(controller.phase() + ", not " + phase + ": " + controller.fault());
    }
    return this;
  }
}
