package org.rodtong.qa;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rodtong.job.Arming;
import org.rodtong.job.Job;
import org.rodtong.job.Joint;
import org.rodtong.job.RodString;
import org.rodtong.job.Taper;
import org.rodtong.makeup.Finding;
import org.rodtong.makeup.JointResult;
import org.rodtong.problem.BadInputException;
import org.rodtong.store.Database;
import org.rodtong.units.Length;
import org.rodtong.units.Quantity;
import org.rodtong.units.UnitSystem;

/** The answer to "how was the joint at this position made up?". */
public record Inquiry(Job job, int position) {
  public Inquiry {
    int last = job.joints().stream().mapToInt(joint -> joint.place().position()).max().orElse(0);
    if (position < 1 || position > Math.max(last, job.plan().string().rods())) {
      throw new BadInputException(
          "Job %s has no position %d. See its string with 'rodtong job show'."
              .formatted(job.name(), position));
    }
  }

  /** Finds the joint nearest to a depth, or refuses if the string does not reach it. */
  public static Inquiry atDepth(Job job, Length depth, Words words) {
    RodString string = job.plan().string();
    if (!string.known()) {
      throw new BadInputException(
          "Job %s has no string, so its joints have no depths. Enter the tapers with 'rodtong job edit'."
              .formatted(job.name()));
    }
    return new Inquiry(
        job,
        string
            .nearest(depth)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The string runs from %s to %s, and does not reach %s. Check the depth and its unit."
                            .formatted(
                                words.depth(string.topDepth()),
                                words.depth(string.depthOf(1).orElseThrow()),
                                words.depth(depth)))));
  }

  /** Returns every pull at the position. The last one is what went into the well. */
  public List<Joint> attempts() {
    return job.attemptsAt(position);
  }

  public String title(Words words) {
    String well = job.plan().details().well();
    return "Job %s%s, position %d%s: %s."
        .formatted(
            job.name(),
            well.isEmpty() ? "" : ", well " + well,
            position,
            job.plan()
                .string()
                .depthOf(position)
                .map(depth -> " at " + words.depth(depth))
                .orElse(""),
            attempts().isEmpty() ? "no pull on record" : Words.count(attempts().size(), "pull"));
  }

  public ObjectNode json() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("job", job.name())
            .put("position", position)
            .put("depth_m", job.plan().string().depthOf(position).map(Length::metres).orElse(null));
    ArrayNode attempts = json.putArray("attempts");
    attempts().forEach(joint -> attempts.add(JointColumns.json(job, joint)));
    return json;
  }

  /** Returns what is known of a pull, in order, under the labels that people see. */
  public static Map<String, String> facts(Database database, Joint joint, Words words) {
    Arming arming = joint.pull().arming();
    JointResult result = joint.pull().result();
    Taper taper = joint.place().taper();
    UnitSystem units = words.units();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Time", Words.time(joint.pull().time()));
    facts.put("Crew", joint.crew());
    facts.put(
        "Rod",
        arming.target().size().label()
            + ", "
            + arming.target().describeSteel(units)
            + (taper == null ? "" : ", " + taper.condition()));
    facts.put(
        "Target", arming.window().target().format(units) + ", " + arming.target().describeBasis());
    facts.put(
        "Window",
        words.number(arming.window().lowest()) + "–" + arming.window().highest().format(units));
    facts.put(
        "Tong",
        "%s, gear %s, profile %s".formatted(arming.tong(), arming.gear(), arming.profile()));
    CalibrationUse calibration = CalibrationUse.of(database, List.of(joint)).get(0);
    facts.put("Calibration", calibration.describe(units));
    facts.put("Its record", String.join(" ", calibration.remarks()));
    put(facts, "Uncertainty, k=2", arming.uncertainty(), units);
    put(facts, "At the shoulder", result.shoulderTorque(), units);
    put(facts, "At shut-off", result.shutOffTorque(), units);
    put(facts, "Speed", result.speed(), units);
    put(facts, "Turn", result.turn(), units);
    put(facts, "Displacement", result.displacement(), units);
    put(facts, "Oil", result.oilTemperature(), units);
    facts.put(
        "Warnings", String.join(" ", result.warnings().stream().map(Finding::message).toList()));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  private static void put(
      Map<String, String> facts, String label, @Nullable Quantity value, UnitSystem units) {
    facts.put(label, value == null ? "" : value.format(units));
  }
}
