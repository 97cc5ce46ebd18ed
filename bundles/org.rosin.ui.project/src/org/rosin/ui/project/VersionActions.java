package org.rosin.ui.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.rosin.core.InputException;
import org.rosin.project.History;
import org.rosin.project.ProjectFolder;
import org.rosin.project.Restoration;
import org.rosin.project.Version;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.Workspace;
import org.rosin.ui.editor.OpenDocuments;

/** Saves, names and restores versions, with the questions that go with each. */
final class VersionActions {
  private VersionActions() {}

  /** One question, which also tells what else a yes will do. */
  static void save() {
    Path folder = Projects.folder();
    Debouncer.flushAll();
    if (!OpenDocuments.isAllRead()) {
      return;
    }
    String edited =
        Arrays.stream(Workspace.page().getDirtyEditors())
            .map(IEditorPart::getTitle)
            .collect(Collectors.joining(", "));
    String question =
        (Projects.current().isEmpty()
                ? "The folder "
                    + folder.getFileName()
                    + " becomes a project, which keeps the versions.\n"
                : "")
            + (edited.isEmpty() ? "" : "Your edits are saved first: " + edited + ".\n")
            + "What changed, and why?";
    FileActions.askText("Save Version", question, "", false)
        .filter(comment -> Workspace.page().saveAllEditors(false))
        .ifPresent(
            comment ->
                BusyIndicator.showWhile(
                    null,
                    () ->
                        save(Projects.current().orElseGet(() -> Projects.make(folder)), comment)));
  }

  private static void save(ProjectFolder project, String comment) {
    Optional<Version> saved = project.history().save(comment);
    Workspace.filesChanged();
    if (saved.isEmpty()) {
      throw new InputException("", "Nothing has changed since the last version.");
    }
    Messages.status("Saved version " + saved.get().number() + ".");
  }

  static void release(ProjectFolder project, Version version) {
    FileActions.askText(
            "Name as Release",
            "Name of version " + version.number() + ", such as Rev B; empty for none:",
            version.release(),
            true)
        .ifPresent(
            name ->
                Messages.attempt(
                    "The version was not named", () -> project.history().release(version, name)));
    Workspace.filesChanged();
  }

  /** Restores one file by its name, or all. */
  static void restore(ProjectFolder project, Version version, Optional<String> name) {
    String question =
        "Bring "
            + name.orElse("all files")
            + " back to version "
            + version.number()
            + "?"
            + (name.isEmpty() ? " Files added since then are removed." : "")
            + " Unversioned work is first saved as a version of its own.";
    if (Messages.ask("Restore", question, "Cancel", "Restore") != 1 || !Workspace.saveAll()) {
      return;
    }
    Messages.attempt(
        "The version was not restored",
        () -> {
          History history = project.history();
          List<Path> before = project.files();
          Restoration restoration =
              name.isPresent() ? history.restore(version, name.get()) : history.restore(version);
          before.stream()
              .filter(file -> !Files.exists(file))
              .forEach(file -> Workspace.closeEditors(file, true));
          Messages.status(
              "Restored version "
                  + version.number()
                  + "."
                  + restoration
                      .saved()
                      .map(work -> " Your work was saved as version " + work.number() + ".")
                      .orElse(""));
          if (!restoration.leftAlone().isEmpty()) {
            MessageDialog.openWarning(
                Messages.shell(),
                "Restore",
                Messages.literal(String.join("\n", restoration.warnings())));
          }
        });
    Workspace.filesChanged();
  }

  static void restoreOne(ProjectFolder project, Version version) {
    Messages.attempt(
        "The version was not read",
        () -> {
          var dialog = new ElementListSelectionDialog(Messages.shell(), new LabelProvider());
          dialog.setTitle("Restore One File");
          dialog.setMessage("The file to bring back from version " + version.number() + ":");
          dialog.setElements(project.history().files(version).toArray());
          dialog.setHelpAvailable(false);
          dialog.open();
          if (dialog.getFirstResult() instanceof String name) {
            restore(project, version, Optional.of(name));
          }
        });
  }
}
