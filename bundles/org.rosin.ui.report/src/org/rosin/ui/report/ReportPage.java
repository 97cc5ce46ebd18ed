package org.rosin.ui.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.model.document.Document;
import org.rosin.model.io.FileReferences;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.report.ReportFormat;
import org.rosin.report.ReportOptions;
import org.rosin.report.Reports;
import org.rosin.report.content.Report;
import org.rosin.report.render.Paper;
import org.rosin.report.render.Pdf;
import org.rosin.report.render.PdfPages;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Units;
import org.rosin.ui.Workspace;
import org.rosin.ui.editor.DocumentEditor;
import org.rosin.ui.editor.EditorPage;
import org.rosin.ui.editor.OpenDocuments;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.result.GridCell;
import org.rosin.ui.result.TextGrid;
import org.rosin.ui.run.BackgroundRunner;

/** The Report page of any document's editor: the PDF as it will be printed, and its export. */
public final class ReportPage implements EditorPage {
  private static final int SIDE_WIDTH = 270;

  private final DocumentEditor<?> editor;
  private @Nullable Content content;

  /** Shared by the preview and the export until anything changes, so the studies run once. */
  private final Map<List<?>, Function<Progress, Report>> drafts = new HashMap<>();

  /** Whether anything has changed since the preview was last started. */
  private boolean outdated = true;

  public ReportPage(DocumentEditor<?> editor) {
    this.editor = editor;
  }

  @Override
  public String id() {
    return "report";
  }

  @Override
  public String title() {
    return "Report";
  }

  @Override
  public void create(Composite body) {
    content = new Content(body);
  }

  @Override
  public void shown() {
    refresh();
  }

  private void refresh() {
    drafts.clear();
    if (content != null) {
      outdated = false;
      content.preview.setStale(true);
      content.soon.restart();
    }
  }

  /** The report on the document as it stands in the editor, saved or not. */
  private Function<Progress, Report> report() {
    Debouncer.flushAll();
    ReportOptions options = ReportSettings.options();
    Optional<InputException> unread = editor.editing().unreadFault();
    if (unread.isPresent()) {
      String text = InputErrors.titled(editor.document(), unread.get());
      return progress -> {
        throw new InputException("", "{}", text);
      };
    }
    return drafts.computeIfAbsent(
        List.of(options, OpenDocuments.referenced(editor)),
        key -> {
          Document document = editor.editing().snapshot();
          return Reports.draft(document, Workspace.resolver(document, editor.file()), options);
        });
  }

  private final class Content {
    private final BackgroundRunner runner;
    private final Debouncer soon;
    private final PagePreview preview;
    private final TextGrid contents;

    Content(Composite body) {
      runner = new BackgroundRunner(body, "The preview");
      soon = new Debouncer(body, this::render);
      Composite panes = Forms.fill(Forms.grid(body, 2));
      Composite side = Forms.scrolled(panes);
      GridDataFactory.fillDefaults().hint(SIDE_WIDTH, 100).applyTo(side.getParent());
      preview = Forms.id(Forms.fill(new PagePreview(panes)), "report-preview");

      Composite options = Forms.fillWidth(Forms.grid(Forms.section(side, "Options"), 2));
      ReportSettings.addControls(
          options,
          DocumentKinds.of(editor.document()).role() == DocumentKind.Role.CHECKED,
          ReportPage.this::refresh);
      Forms.label(options, "Zoom");
      Combo zoom =
          Forms.choice(
              options,
              "report-zoom",
              Arrays.stream(PagePreview.Zoom.values()).map(z -> z.label).toList());
      zoom.select(0);
      zoom.addListener(
          SWT.Selection,
          event -> preview.setZoom(PagePreview.Zoom.values()[zoom.getSelectionIndex()]));

      Composite buttons = Forms.grid(Forms.section(side, "Export"), ReportFormat.values().length);
      for (ReportFormat format : ReportFormat.values()) {
        Forms.button(buttons, format + "…", "report-" + format.extension(), () -> export(format));
      }

      contents = Forms.id(new TextGrid(Forms.section(side, "Contents"), 0), "report-contents");

      Runnable ifInFront =
          () -> {
            drafts.clear();
            outdated = true;
            preview.setStale(true);
            if (body.isVisible()) {
              refresh();
            }
          };
      // The page also comes into view when its editor does, and is not told of that.
      preview.addListener(
          SWT.Paint,
          event -> {
            if (outdated) {
              refresh();
            }
          });
      editor.editing().onChange(body, ifInFront);
      Units.onChange(body, ifInFront);
      Workspace.onFilesChange(body, ifInFront);
      OpenDocuments.onChange(
          body,
          () -> {
            if (!FileReferences.of(editor.document()).isEmpty()) {
              ifInFront.run();
            }
          });
    }

    private void export(ReportFormat format) {
      String stem = String.valueOf(editor.file().getFileName()).replaceFirst("\\.[^.]*$", "");
      ReportExport.ask("Export Report", stem, List.of(format), report());
    }

    private void render() {
      Function<Progress, Report> report = report();
      Paper paper = ReportSettings.paper();
      runner.run(
          progress -> new PdfPages(Pdf.of(report.apply(progress), paper, progress)),
          this::display,
          fault -> {
            preview.setMessage(
                "The report cannot be made until this is corrected.\n"
                    + InputErrors.titled(editor.document(), fault));
            contents.setRows(List.of());
          });
    }

    private void display(PdfPages pages) {
      preview.setPages(pages);
      preview.setStale(outdated);
      contents.setRows(
          pages.contents().stream()
              .map(
                  entry ->
                      new TextGrid.Row(
                          List.of(
                              GridCell.of(entry.title()),
                              GridCell.number(String.valueOf(entry.page() + 1)).muted()),
                          "",
                          () -> preview.showPlace(entry.page(), entry.down())))
              .toList());
    }
  }
}
