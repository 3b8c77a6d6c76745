package org.rodtong.station;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rodtong.calibration.Accuracy;
import org.rodtong.calibration.Instrument;
import org.rodtong.calibration.Model;
import org.rodtong.calibration.Tong;
import org.rodtong.calibration.Validity;
import org.rodtong.calibration.Weights;
import org.rodtong.driver.Profile;
import org.rodtong.job.CardCheck;
import org.rodtong.job.Details;
import org.rodtong.job.Job;
import org.rodtong.job.Joint;
import org.rodtong.job.Plan;
import org.rodtong.job.RodString;
import org.rodtong.job.Taper;
import org.rodtong.makeup.CardWindow;
import org.rodtong.makeup.Verdict;
import org.rodtong.problem.HardwareException;
import org.rodtong.rod.Catalogue;
import org.rodtong.rod.RodSize;
import org.rodtong.rod.Target;
import org.rodtong.rod.TargetRequest;
import org.rodtong.simulator.Easing;
import org.rodtong.simulator.LiveRig;
import org.rodtong.simulator.Rig;
import org.rodtong.simulator.RodSpec;
import org.rodtong.simulator.TongSpec;
import org.rodtong.simulator.Truth;
import org.rodtong.simulator.modbus.TcpServer;
import org.rodtong.store.Database;
import org.rodtong.store.Jobs;
import org.rodtong.store.StoredCalibration;
import org.rodtong.units.Angle;
import org.rodtong.units.Length;
import org.rodtong.units.Torque;
import org.rodtong.units.UnitSystem;
import org.rodtong.workshop.CalibrationRequest;
import org.rodtong.workshop.Equipment;
import org.rodtong.workshop.Standing;

/**
 * The main job on the simulator, served on a free loopback port and reached through the real
 * drivers: first {@link #calibrate}, then {@link #makeUp}.
 */
public final class Demonstration implements AutoCloseable {
  public static final int MOST_JOINTS = 200;

  private static final String TONG = "SIM-1";
  private static final String COUPLING = "SIM-TC";
  private static final String SENSOR = "SIM-PT";

  /** A short, stiff coupling and a run that stops just above the rods keep the wait short. */
  private static final RodSpec TEST_COUPLING =
      new RodSpec(
          new Torque(2100),
          Angle.ofDegrees(18),
          Easing.SMOOTH,
          0.1,
          new Torque(15),
          Angle.ofDegrees(50));

  private static final RunPlan PLAN =
      new RunPlan(5, 3, 1, null, new Torque(780), RunPlan.STANDARD.warmOil());

  /** A busy computer trips the safety rules. This many pulls in a row may be lost to that. */
  private static final int MOST_SETBACKS = 8;

  private final Database database;
  private final UnitSystem units;
  private final Consumer<String> notice;
  private final LiveRig live;
  private final TcpServer server;
  private final Profile profile;
  private final AtomicReference<@Nullable Truth> truth = new AtomicReference<>();
  private final Crew quiet = new Quiet();

  /**
   * A pull, with what the controller never sees.
   *
   * @param trueTorque that the simulated joint was left with; null if the pull was cut short
   */
  public record Shown(Job job, Joint joint, @Nullable Torque trueTorque) {}

  /** Starts the simulator. {@code notice} hears of each pull that has to be made again. */
  public Demonstration(Database database, UnitSystem units, Consumer<String> notice) {
    this.database = database;
    this.units = units;
    this.notice = notice;
    Rig rig = new Rig(TongSpec.typical(), TEST_COUPLING, 0);
    rig.pauseBetweenJoints(0);
    rig.onPull(truth::set);
    Profile patient =
        Profile.parse(
            Profile.shippedText("simulator")
                .replaceAll("(timeout|frozen_after)_ms = \\d+", "$1_ms = 1000"),
            "simulator");
    live = LiveRig.start(rig);
    server = TcpServer.start(0, LiveRig.UNIT_ID, live);
    profile = patient.withTcpPort(server.port());
  }

  public int port() {
    return server.port();
  }

  /** Makes a guided run on the test coupling, and stores its curve. */
  public StoredCalibration calibrate(Consumer<GuidedRun.Made> eachPull) {
    register();
    RunOrder order = new RunOrder(TONG, null, COUPLING, SENSOR, PLAN);
    try (GuidedRun run = GuidedRun.open(database, profile, order, units, quiet, Station::open)) {
      while (!run.isComplete()) {
        eachPull.accept(persistently(run.station(), run::pull));
      }
      return run.finish(Demonstration::request).stored();
    }
  }

  /** The simulated instruments have no error of scale; these are a laboratory's usual figures. */
  private void register() {
    Equipment equipment = new Equipment(database);
    Profile.Tong rated = profile.tong();
    equipment.saveTong(
        TONG,
        known ->
            new Tong(
                TONG,
                "Simulated",
                "0001",
                "Demonstration",
                rated.ratedTorque(),
                rated.ratedPressure()));
    LocalDate due = Standing.dayOf(Instant.now()).plusYears(1);
    Accuracy accuracy = new Accuracy(0.002, 0);
    equipment.saveInstrument(
        new Instrument(
            COUPLING,
            Instrument.Kind.TORQUE,
            "Simulated",
            "0002",
            "None: simulated",
            due,
            3000.0,
            null,
            accuracy));
    equipment.saveInstrument(
        new Instrument(
            SENSOR,
            Instrument.Kind.PRESSURE,
            "Simulated",
            "0003",
            "None: simulated",
            due,
            20e6,
            null,
            accuracy));
  }

  private static CalibrationRequest request(GuidedRun.Measured taken) {
    return new CalibrationRequest(
        TONG,
        null,
        taken.points(),
        Model.AUTO,
        Weights.RELATIVE,
        taken.conditions(),
        COUPLING,
        SENSOR,
        taken.provenance(),
        Validity.USUAL);
  }

  /** Returns the curve's largest error against the simulator's own, as a share of the torque. */
  public static double trueError(StoredCalibration stored) {
    return stored.calibration().budgets().stream()
        .mapToDouble(
            at ->
                Math.abs(at.torque().si() / TongSpec.typical().stallTorque(at.pressure()).si() - 1))
        .max()
        .orElseThrow();
  }

  /** Creates a job of two tapers, under a name that is not taken. */
  public Job createJob(int joints) {
    List<Taper> tapers = new ArrayList<>(List.of(taper("3/4", (joints + 1) / 2)));
    if (joints > 1) {
      tapers.add(taper("7/8", joints / 2));
    }
    Jobs jobs = new Jobs(database);
    String name = "Demo";
    for (int number = 2; jobs.exists(name); number++) {
      name = "Demo " + number;
    }
    return jobs.create(
        name,
        new Plan(
            new Details("Demo 1", "Demonstration", "Simulator", "Simulated operator", ""),
            new RodString(tapers, new Length(0)),
            Plan.NONE.cardInterval()));
  }

  private Taper taper(String size, int count) {
    Target target = Catalogue.standard().target(TargetRequest.ofGrade(size, "C"), units);
    // The simulated rod's card: no maker's figures are shipped.
    Length usual = displacement(rods(target).turn(), target.size());
    return new Taper(
        target, false, count, Taper.USUAL_ROD, new CardWindow(usual.times(0.8), usual.times(1.2)));
  }

  private static RodSpec rods(Target target) {
    RodSpec usual = RodSpec.typical(target.torque());
    return new RodSpec(
        usual.target(),
        usual.turn(),
        usual.knee(),
        usual.kneeShare(),
        usual.runIn(),
        Angle.ofDegrees(120));
  }

  private static Length displacement(Angle turn, RodSize size) {
    return size.shoulderDiameter().times(turn.si() / 2);
  }

  /** Makes up the job's string, remaking any joint that is not accepted, as a crew would. */
  public Job makeUp(Job job, Consumer<Shown> eachPull) {
    Order order = Order.of(TONG, null);
    try (Makeup makeup =
        Makeup.open(database, profile, job.name(), order, units, quiet, Station::open)) {
      int setbacks = 0;
      while (!makeup.job().complete() && setbacks < MOST_SETBACKS) {
        Taper taper =
            makeup.job().plan().string().taperAt(makeup.job().next().position()).orElseThrow();
        live.with(rig -> rig.changeRods(rods(taper.target())));
        truth.set(null);
        Joint joint = persistently(makeup.station(), makeup::pull).joint();
        Truth real = truth.get();
        boolean accepted = joint.pull().result().verdict() == Verdict.ACCEPTED;
        setbacks = accepted ? 0 : setbacks + 1;
        eachPull.accept(new Shown(makeup.job(), joint, real == null ? null : real.torque()));
        if (accepted && real != null) {
          checkCard(makeup.job(), joint, taper, real);
        }
      }
      return makeup.job();
    }
  }

  /** The simulated crew measures the scribed line whenever a card check is due. */
  private void checkCard(Job job, Joint joint, Taper taper, Truth real) {
    CardWindow card = taper.card();
    RodSize size = taper.target().size();
    if (card != null && job.cardCheckDue(size).isPresent()) {
      CardCheck check =
          new CardCheck(
              Instant.now(),
              joint.pull().number(),
              displacement(real.turn(), size),
              card,
              "Simulated operator");
      new Jobs(database).append(job.name(), unused -> check);
    }
  }

  /** Makes a pull. The demonstration is its own operator, so it clears a fault and tries again. */
  private <T> T persistently(Station station, Supplier<T> pull) {
    for (int setbacks = 1; ; setbacks++) {
      try {
        if (station.fault() != null) {
          pause();
          station.clearFault();
        }
        return pull.get();
      } catch (HardwareException fault) {
        if (setbacks == MOST_SETBACKS) {
          throw fault;
        }
        notice.accept(fault.getMessage());
      }
    }
  }

  /** Gives the simulated operator time to let go. */
  private static void pause() {
    LockSupport.parkNanos(600_000_000);
  }

  @Override
  public void close() {
    try (live) {
      server.close();
    }
  }

  /** The simulated operator needs no prompts. */
  private final class Quiet implements Crew {
    @Override
    public void tell(String message) {}

    @Override
    public void warn(String warning) {}

    @Override
    public void alarm(String message) {
      notice.accept(message);
    }

    @Override
    public boolean confirm(String prompt) {
      return false;
    }
  }
}
