package org.rosin.measurement;

import java.nio.file.Path;
import java.util.Optional;
import org.rosin.model.input.Validation;
import org.rosin.model.io.Resolver;
import org.rosin.model.sound.Sound;
import org.rosin.sound.Sounds;

/** Reads the sounds that a trial names. */
final class TrialSounds {
  private TrialSounds() {}

  /** The sound document in this file, or a new one for a bare recording. */
  static Sound load(Path file, Resolver files) {
    Sound sound =
        Sounds.isDocument(file)
            ? files.source().document(file, Sound.class)
            : Sounds.create(file, file);
    Validation.require(sound);
    return sound;
  }

  /** The settings of its first analysis of this kind. */
  static <A> Optional<A> settings(Sound sound, Class<A> kind) {
    return sound.getAnalyses().stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }
}
