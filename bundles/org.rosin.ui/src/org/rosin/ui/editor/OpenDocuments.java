package org.rosin.ui.editor;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.rosin.core.InputException;
import org.rosin.model.io.Documents;
import org.rosin.model.io.FileReferences;
import org.rosin.ui.FileInput;
import org.rosin.ui.Listeners;
import org.rosin.ui.Workspace;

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

  /** The files whose editors have unsaved edits. */
  public static Set<Path> unsaved() {
    return Arrays.stream(Workspace.page().getDirtyEditors())
        .flatMap(
            editor ->
                editor instanceof DocumentEditor<?> open ? Stream.of(open.file()) : Stream.empty())
        .collect(Collectors.toSet());
  }

  static void changed() {
    LISTENERS.fire();
  }
}
