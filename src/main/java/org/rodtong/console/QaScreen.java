package org.rodtong.console;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.rodtong.qa.Chronicle;
import org.rodtong.qa.Selection;
import org.rodtong.qa.Transfers;
import org.rodtong.qa.Words;
import org.rodtong.report.job.JobReport;
import org.rodtong.report.pdf.Tone;
import org.rodtong.store.JobFile;
import org.rodtong.store.Jobs;
import org.rodtong.workshop.Standing;

/** The jobs on record, and what leaves this machine: reports, exports and backups. */
final class QaScreen implements Screen {
  private static final String CHOSEN = "qa.job";

  private enum Tab {
    JOBS,
    SUMMARY,
    JOINTS,
    STATISTICS,
    ENTRIES
  }

  private final Desk desk;
  private final Notice notice;
  private final Notice loading;
  private final DataTable<Jobs.Listed> jobs;
  private final Node jobsTab;
  private final Tabs<Tab> tabs;
  private final Label title = Ui.styled(Ui.named(new Label(), "qa.title"), "heading", "users-text");
  private final Label badge;
  private final Label altered;
  private final HBox actions;
  private final VBox node;
  private @Nullable JobRecord record;

  QaScreen(Desk desk) {
    this.desk = desk;
    notice = new Notice(desk);
    loading = new Notice(desk);
    jobs =
        new DataTable<Jobs.Listed>(desk, "qa.jobs")
            .text(desk.text("qa.job"), 24, listed -> title(desk, listed))
            .text(desk.text("job.well"), 18, Jobs.Listed::well)
            .count(desk.text("qa.pulls"), Jobs.Listed::pulls)
            .text(desk.text("common.date"), 12, listed -> Words.time(listed.created()));
    jobs.setPlaceholder(Ui.empty(desk, "qa.empty"));
    jobs.onSelect(() -> jobs.selected().ifPresent(listed -> read(listed.reference())));
    TextField search = Ui.named(new TextField(), "qa.find_job");
    search.setPromptText(desk.text("qa.find_job"));
    search
        .textProperty()
        .addListener(
            (text, old, now) ->
                jobs.filter(listed -> contains(listed.reference() + " " + listed.well(), now)));
    jobsTab =
        Ui.column(
            Ui.row(
                Ui.shared(search),
                notice.button("qa.import", this::importJob),
                desk.button("qa.verify", () -> VerifySheet.open(desk)),
                notice.button("qa.backup", this::backUp)),
            jobs);
    tabs = new Tabs<>(desk, "qa.tab", Tab.JOBS, this::build);
    jobs.setOnMouseClicked(
        click -> {
          if (click.getClickCount() == 2 && click.getTarget() instanceof TableCell<?, ?>) {
            tabs.show(Tab.SUMMARY);
          }
        });
    badge = Ui.word(desk.text("common.simulated"), "badge");
    altered = Ui.callout(desk.text("qa.altered"), Tone.BAD);
    actions =
        Ui.row(
            notice.button("qa.transfer", this::transfer),
            desk.button("qa.export", this::export),
            notice.button("qa.report", this::report, "accent"));
    actions.setMinWidth(Region.USE_PREF_SIZE);
    tabs.buttons().setMinWidth(Region.USE_PREF_SIZE);
    VBox card = Ui.grown(Ui.card(tabs.node()));
    card.setMinHeight(0);
    node =
        Ui.styled(
            Ui.column(
                Ui.row(tabs.buttons(), Ui.gap(), title, badge, actions),
                altered,
                card,
                loading,
                notice),
            "screen");
    show(null);
  }

  static boolean contains(String text, String part) {
    return text.toLowerCase(Locale.ROOT).contains(part.strip().toLowerCase(Locale.ROOT));
  }

  static String title(Desk desk, Jobs.Listed listed) {
    return (listed.simulated() ? desk.text("common.simulated") + " · " : "") + listed.reference();
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public void shown() {
    Object wanted =
        desk.shell().drafts().getOrDefault(CHOSEN, desk.preferences().get(RigSetup.JOB));
    loading.run(
        desk.reading(database -> new ArrayList<>(new Jobs(database).list())),
        all -> {
          Collections.reverse(all);
          jobs.getSelectionModel().clearSelection();
          jobs.fill(all);
          jobs.select(listed -> listed.reference().equals(wanted));
          if (all.isEmpty()) {
            show(null);
          }
        });
  }

  private void read(String reference) {
    desk.shell().drafts().put(CHOSEN, reference);
    loading.run(desk.reading(database -> JobRecord.read(database, reference)), this::show);
  }

  private void show(@Nullable JobRecord read) {
    record = read;
    title.setText(read == null ? "" : read.reference());
    Ui.present(badge, read != null && read.job().simulated());
    Ui.present(altered, read != null && !read.intact());
    actions.setDisable(read == null);
    tabs.rebuild();
  }

  private Screen build(Tab tab) {
    JobRecord read = record;
    if (read == null) {
      return () -> jobsTab;
    }
    JointSheets sheets = new JointSheets(desk, read.reference(), job -> read(read.reference()));
    return switch (tab) {
      case JOBS -> () -> jobsTab;
      case SUMMARY -> new QaSummary(desk, read);
      case JOINTS -> new QaJoints(desk, read, sheets);
      case STATISTICS -> new QaStatistics(desk, read);
      case ENTRIES -> entries(read, sheets);
    };
  }

  private void export() {
    JobRecord read = Objects.requireNonNull(record);
    ExportSheet.open(
        desk,
        read.job().name(),
        database -> new Selection(database, read.reference(), null, null),
        notice);
  }

  private Screen entries(JobRecord read, JointSheets sheets) {
    List<Chronicle.Line> lines = Chronicle.of(read.job(), desk.words());

    VBox list = Ui.column();
    for (Chronicle.Line line : lines) {
      String heading =
          Stream.of(
                  Words.time(line.time()),
                  line.pull() == 0 ? "" : desk.text("qa.curve", line.pull()),
                  line.by())
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(" · "));
      String text = line.kind().equals("note") ? line.text() : desk.said(line.text());
      list.getChildren()
          .add(Ui.styled(new VBox(Ui.label(heading, "muted"), Ui.label(text)), "field"));
    }
    if (lines.isEmpty()) {
      list.getChildren().add(desk.label("qa.entries", "muted"));
    }
    Node node =
        Ui.column(
            Ui.grown(Ui.scrolled(list)), Ui.row(desk.button("job.note", () -> sheets.note(null))));
    return () -> node;
  }

  private void report() {
    JobRecord read = Objects.requireNonNull(record);
    notice.save(
        "qa.report",
        read.job().name(),
        ".pdf",
        file ->
            desk.reading(
                database -> JobReport.write(database, read.reference(), file, desk.units())));
  }

  private void transfer() {
    JobRecord read = Objects.requireNonNull(record);
    notice.save(
        "qa.transfer",
        read.job().name(),
        ".rodtong",
        file ->
            desk.reading(
                (database, progress) ->
                    Transfers.exportJob(database, read.reference(), file, progress)));
  }

  private void importJob() {
    desk.fileToOpen("qa.import", "*.rodtong")
        .ifPresent(
            file ->
                notice.run(
                    desk.writing((database, progress) -> JobFile.read(database, file, progress)),
                    imported -> {
                      notice.tell(
                          desk.text("qa.imported", imported.reference(), imported.added()),
                          Tone.GOOD);
                      desk.shell().drafts().put(CHOSEN, imported.reference());
                      tabs.show(Tab.SUMMARY);
                      shown();
                    }));
  }

  private void backUp() {
    desk.fileToSave("qa.backup", "rodtong-" + Standing.dayOf(Instant.now()), ".db")
        .ifPresent(
            file ->
                notice.run(
                    desk.reading(
                        (database, progress) -> Transfers.backUp(database, file, progress)),
                    check -> {
                      notice.tell(desk.text("common.saved", file), Tone.GOOD);
                      if (!check.intact()) {
                        notice.show(VerifySheet.outcome(desk, check));
                      }
                    }));
  }
}
