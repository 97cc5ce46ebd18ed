package org.rosin.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;

/** A file as the input of an editor. */
public record FileInput(Path file) implements IEditorInput {
  public FileInput {
    file = file.toAbsolutePath().normalize();
  }

  @Override
  public boolean exists() {
    return Files.exists(file);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Skin.iconDescriptor(FileGroups.of(file).icon());
  }

  @Override
  public String getName() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type == Path.class ? type.cast(file) : null;
  }
}
