package org.rodtong.rod;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.rodtong.units.Length;
import org.rodtong.units.Stress;
import org.rodtong.units.Torque;

/** A target's stored form. It holds the whole size, so it outlives any change to the catalogue. */
public final class TargetJson {
  private TargetJson() {}

  public static ObjectNode write(Target target) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("torque_nm", target.torque().si());
    json.put("maximum_torque_nm", target.maximum() == null ? null : target.maximum().si());
    json.set("size", write(target.size()));
    json.put("grade", target.grade());
    json.put(
        "yield_mpa", target.yieldStrength() == null ? null : target.yieldStrength().megapascals());
    json.put("basis", target.basis().name().toLowerCase(Locale.ROOT));
    json.put("table", target.table() == null ? null : target.table().id());
    json.put("thread_friction", target.friction().thread());
    json.put("face_friction", target.friction().face());
    target.warnings().forEach(json.putArray("warnings")::add);
    return json;
  }

  private static ObjectNode write(RodSize size) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("name", size.name())
        .put("body_diameter_mm", size.bodyDiameter().millimetres())
        .put("shoulder_diameter_mm", size.shoulderDiameter().millimetres())
        .put("pin_area_mm2", size.pinAreaMm2())
        .put("face_area_mm2", size.faceAreaMm2())
        .put("pitch_diameter_mm", size.pitchDiameter().millimetres())
        .put("face_diameter_mm", size.faceDiameter().millimetres())
        .put("undercut_length_mm", size.undercutLength().millimetres())
        .put("thread_pitch_mm", size.threadPitch().millimetres())
        .put("preload_factor", size.preloadFactor());
  }

  public static Target read(JsonNode json) {
    return new Target(
        new Torque(json.required("torque_nm").asDouble()),
        json.hasNonNull("maximum_torque_nm")
            ? new Torque(json.path("maximum_torque_nm").asDouble())
            : null,
        size(json.required("size")),
        json.path("grade").textValue(),
        json.hasNonNull("yield_mpa")
            ? Stress.ofMegapascals(json.path("yield_mpa").asDouble())
            : null,
        Target.Basis.valueOf(json.required("basis").asText().toUpperCase(Locale.ROOT)),
        json.hasNonNull("table") ? TorqueTable.named(json.path("table").asText()) : null,
        new Friction(
            json.required("thread_friction").asDouble(), json.required("face_friction").asDouble()),
        json.path("warnings").valueStream().map(JsonNode::asText).toList());
  }

  private static RodSize size(JsonNode json) {
    return new RodSize(
        json.required("name").asText(),
        length(json, "body_diameter_mm"),
        length(json, "shoulder_diameter_mm"),
        json.required("pin_area_mm2").asDouble(),
        json.required("face_area_mm2").asDouble(),
        length(json, "pitch_diameter_mm"),
        length(json, "face_diameter_mm"),
        length(json, "undercut_length_mm"),
        length(json, "thread_pitch_mm"),
        json.required("preload_factor").asDouble());
  }

  private static Length length(JsonNode json, String key) {
    return Length.ofMillimetres(json.required(key).asDouble());
  }
}
