package org.rosin.ui.editor;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.rosin.core.InputException;
import org.rosin.model.io.Documents;
import org.rosin.model.io.FileReferences;
import org.rosin.ui.FileInput;
import org.rosin.ui.Listeners;
import org.rosin.ui.Messages;
import org.rosin.ui.Workspace;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.InputErrors;

/** Lets the editor of one document follow what is typed into those of others. */
public final class OpenDocuments {
  private static final Listeners LISTENERS = new Listeners();

  private OpenDocuments() {}

  /** Hears of every change in any editor, and of an editor that closes. */
  public static void onChange(Widget owner, Runnable listener) {
    LISTENERS.add(owner, listener);
  }

  /**
   * Changes whenever a file does that an editor's document refers to, on the disk or in its own
   * editor.
   */
  public static List<Object> referenced(DocumentEditor<?> editor) {
    var all = new ArrayList<Object>();
    for (Path file : FileReferences.targets(editor.document(), editor.file()).values()) {
      all.add(List.of(file, file.toFile().lastModified(), file.toFile().length()));
      if (editor.getSite().getPage().findEditor(new FileInput(file))
          instanceof DocumentEditor<?> open) {
        all.add(ByteBuffer.wrap(Documents.bytes(open.document())));
        all.add(open.editing().problems().stream().map(InputException::input).toList());
      }
    }
    return all;
  }

  /** The files whose editors have unsaved edits, or text that could not be read. */
  public static Set<Path> unsaved() {
    return editors()
        .filter(open -> open.isDirty() || open.editing().unreadFault().isPresent())
        .map(DocumentEditor::file)
        .collect(Collectors.toSet());
  }

  /** Whether every editor could read what was typed into it. If not, the user is told. */
  public static boolean isAllRead() {
    return editors()
        .allMatch(
            open ->
                isAllRead(open.editing(), open.getPartName() + " cannot be saved as it is typed"));
  }

  /** The same for one object. {@code failure} says what did not happen. */
  public static boolean isAllRead(Editing<?> editing, String failure) {
    Optional<InputException> unread = editing.unreadFault();
    unread.ifPresent(
        fault ->
            Messages.error(
                failure, new InputException("", "{}", InputErrors.titled(editing.root(), fault))));
    return unread.isEmpty();
  }

  private static Stream<DocumentEditor<?>> editors() {
    return Arrays.stream(Workspace.page().getEditorReferences())
        .flatMap(
            reference ->
                reference.getEditor(false) instanceof DocumentEditor<?> open
                    ? Stream.of(open)
                    : Stream.empty());
  }

  static void changed() {
    LISTENERS.fire();
  }
}
