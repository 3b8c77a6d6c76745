package org.rodtong.console;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.rodtong.qa.Words;
import org.rodtong.rod.Catalogue;
import org.rodtong.rod.Friction;
import org.rodtong.rod.JointDesign;
import org.rodtong.rod.Target;
import org.rodtong.rod.TargetRequest;
import org.rodtong.rod.TorqueTable;
import org.rodtong.units.Dimension;
import org.rodtong.units.Force;
import org.rodtong.units.Torque;
import org.rodtong.workshop.Rods;

/** The calculator: one joint's target with its load diagram, and the chart of all of them. */
final class TargetScreen implements Screen {
  private static final String KEPT = "target.last";

  private enum Tab {
    JOINT,
    CHART
  }

  private final Desk desk;
  private final Notice notice;
  private final VBox inputs = Ui.column();
  private final VBox joint = Ui.column();
  private final VBox chart = Ui.column();
  private final Tabs<Tab> tabs;
  private final Node node;

  TargetScreen(Desk desk) {
    this.desk = desk;
    notice = new Notice(desk);
    Node jointTab = Ui.scrolled(joint);
    Node chartTab = Ui.scrolled(chart);
    tabs =
        new Tabs<>(
            desk, "target.tab", Tab.JOINT, tab -> () -> tab == Tab.JOINT ? jointTab : chartTab);
    node =
        Ui.styled(
            Ui.across(
                Ui.wide(Ui.card(Ui.grown(Ui.scrolled(inputs))), 22),
                Ui.shared(Ui.card(tabs.buttons(), notice, tabs.node()))),
            "screen");
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void shown() {
    tabs.shown();
    notice.run(progress -> Rods.catalogue(desk.folder()), this::build);
  }

  private void build(Catalogue catalogue) {
    Form form = new Form(desk, 1);
    TargetFields fields = new TargetFields(desk, form, catalogue);
    if (desk.shell().drafts().get(KEPT) instanceof Target kept) {
      fields.set(kept);
    }
    Field load = form.quantity("target.load", Dimension.FORCE).kept();
    Form friction = new Form(desk, 2);
    Field thread = friction.text("target.thread_friction").setSi(Friction.USUAL.thread()).kept();
    Field face = friction.text("target.face_friction").setSi(Friction.USUAL.face()).kept();
    Runnable update =
        notice.guarding(
            () -> {
              joint.getChildren().clear();
              chart.getChildren().clear();
              Friction chosen = new Friction(thread.si(), face.si());
              showChart(catalogue, chosen);
              Target target = catalogue.target(fields.request(chosen), desk.units());
              desk.shell().drafts().put(KEPT, target);
              showJoint(target, new Force(load.isEmpty() ? 0 : load.positive()), fields.note());
            });
    fields.onChange(update);
    Stream.of(load, thread, face).forEach(field -> field.onChange(update));
    inputs.getChildren().setAll(form, friction);
    update.run();
  }

  private void showJoint(Target target, Force load, String note) {
    List<String> warnings = new ArrayList<>(target.warnings());
    JointDesign design = target.design().orElse(null);
    if (design != null) {
      warnings.addAll(design.failures(target.torque(), load, desk.units()));
    }
    if (!note.isEmpty()) {
      warnings.add(note);
    }
    List<List<String>> published = new ArrayList<>();
    published.add(List.of(desk.text("target.published"), desk.text("common.torque")));
    for (TorqueTable table : TorqueTable.values()) {
      published.add(
          List.of(
              desk.said(table.title()),
              table
                  .range(target.size())
                  .map(range -> desk.figures(range.format(desk.units())))
                  .orElse(Words.NONE)));
    }
    Label basis = Ui.label(desk.said(target.describeBasis()), "muted");
    VBox figures = Ui.wide(Ui.column(Ui.grid(published)), 29);
    Node diagram = desk.label("target.no_steel", "muted");
    if (design != null) {
      figures.getChildren().add(0, formula(design, load));
      diagram =
          new PlotView(desk, "target-diagram")
              .show(LoadDiagram.of(desk, design, target.torque(), load));
    }
    joint
        .getChildren()
        .setAll(
            Ui.styled(
                Ui.row(
                    Ui.named(Ui.word(desk.show(target.torque()), "headline"), "target.torque"),
                    basis),
                "baseline"),
            Ui.warnings(desk, warnings),
            Ui.across(figures, diagram));
  }

  private Node formula(JointDesign design, Force load) {
    List<Torque> torques = List.of(design.optimalTorque(), design.maximumTorque());
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, Function<JointDesign.UnderLoad, String>> row =
        (key, value) ->
            rows.add(
                Stream.concat(
                        Stream.of(desk.text(key)),
                        torques.stream().map(torque -> value.apply(design.underLoad(torque, load))))
                    .toList());
    rows.add(
        Stream.of("target.formula", "target.optimal", "target.maximum").map(desk::text).toList());
    rows.add(
        List.of(desk.text("common.torque"), desk.show(torques.get(0)), desk.show(torques.get(1))));
    row.accept("target.preload", state -> desk.show(state.preload()));
    row.accept("target.stress", state -> desk.show(state.pinStress()));
    row.accept("target.safety", state -> "%.2f".formatted(state.safetyFactor()));
    row.accept("target.opening", state -> desk.show(state.openingLoad()));
    return Ui.grid(rows);
  }

  private void showChart(Catalogue catalogue, Friction friction) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of(desk.text("job.steel")),
                catalogue.sizes().stream().map(size -> desk.said(size.label())))
            .toList());
    for (List<Target> steel :
        catalogue.chart(new TargetRequest("", null, null, null, null, friction), desk.units())) {
      rows.add(
          Stream.concat(
                  Stream.of(desk.said(steel.get(0).describeSteel(desk.units()))),
                  steel.stream()
                      .map(
                          target ->
                              (target.warnings().isEmpty() ? "" : "!  ")
                                  + desk.number(target.torque())))
              .toList());
    }
    GridPane grid = Ui.grid(rows);
    grid.getChildren().stream()
        .filter(cell -> ((Label) cell).getText().startsWith("!"))
        .forEach(cell -> Ui.styled(cell, "ink-caution"));
    chart
        .getChildren()
        .setAll(
            Ui.label(
                desk.text("target.chart.hint", Dimension.TORQUE.shownIn(desk.units()).symbol()),
                "muted"),
            grid);
  }
}
