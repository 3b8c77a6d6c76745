package org.rodtong.station;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.rodtong.calibration.TorqueCurve;
import org.rodtong.driver.Input;
import org.rodtong.driver.Output;
import org.rodtong.driver.Profile;
import org.rodtong.makeup.Controller;
import org.rodtong.makeup.Equipment;
import org.rodtong.makeup.FinishedPull;
import org.rodtong.makeup.Memory;
import org.rodtong.makeup.Phase;
import org.rodtong.makeup.Rod;
import org.rodtong.makeup.Setup;
import org.rodtong.makeup.Signal;
import org.rodtong.makeup.Strategy;
import org.rodtong.makeup.Window;
import org.rodtong.simulator.Rig;
import org.rodtong.simulator.RodSpec;
import org.rodtong.simulator.SensorFault;
import org.rodtong.simulator.SteppedLink;
import org.rodtong.simulator.TongSpec;
import org.rodtong.units.Length;
import org.rodtong.units.Pressure;
import org.rodtong.units.Speed;
import org.rodtong.units.Torque;

/**
 * Runs the controller through a few simulated pulls before it is given a tong, and keeps nothing of
 * them. Code that Java has yet to load and compile would hold up a real dump by tens of
 * milliseconds.
 */
final class Rehearsal {
  private static final Set<Strategy> REHEARSED = ConcurrentHashMap.newKeySet();
  private static final Torque TARGET = new Torque(600);

  private Rehearsal() {}

  static void before(Profile profile) {
    Strategy strategy = ProfileMapping.equipment(profile).strategy();
    if (!REHEARSED.add(strategy)) {
      return;
    }
    Set<Input> inputs = Set.of(Input.PRESSURE, Input.ANGLE, Input.LEVER);
    Map<Signal, Duration> limits = new EnumMap<>(Signal.class);
    inputs.forEach(input -> limits.put(TickBuilder.signal(input), Duration.ofMillis(50)));
    // The other strategies use only code that this one does too.
    Strategy rehearsed =
        strategy == Strategy.PROPORTIONAL_RELIEF ? strategy : Strategy.SLOW_THEN_DUMP;
    Equipment equipment =
        new Equipment(rehearsed, new Torque(2100), TongSpec.RATED_PRESSURE, null, null, limits);
    TongSpec tong = TongSpec.typical();
    Rig rig = new Rig(tong, RodSpec.typical(TARGET), 0);
    ControlLoop loop =
        new ControlLoop(new SteppedLink(rig, inputs, 0), equipment, Set.of(Output.values()), null);
    double restNm = tong.stallTorque(new Pressure(0)).si();
    TorqueCurve curve =
        new TorqueCurve(
            restNm,
            tong.stallTorque(Pressure.ofMegapascals(1)).si() - restNm,
            0,
            new Pressure(0),
            TongSpec.RATED_PRESSURE);
    Setup setup =
        new Setup(
            equipment,
            new Rod("", Length.ofMillimetres(38), 1, null),
            Window.around(TARGET, Window.DEFAULT_PERCENT, null),
            TARGET,
            "",
            curve,
            new Speed(0),
            null,
            null);
    Memory memory = Memory.blank(setup);
    for (int joint = 0; joint < 3; joint++) {
      loop.arm(setup, memory);
      Controller state = loop.turn();
      while (state.finished() == null && state.phase() != Phase.FAULT) {
        if (joint == 2 && state.dumpMicros() != Long.MAX_VALUE) {
          rig.failSensor(SensorFault.NOT_A_NUMBER);
        }
        state = loop.turn();
      }
      FinishedPull finished = state.finished();
      memory = finished == null || joint > 0 ? memory : finished.judge().memory();
    }
  }
}
