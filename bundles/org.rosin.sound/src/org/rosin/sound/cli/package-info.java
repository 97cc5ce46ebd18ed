/** The commands that analyse a recording. */
@NullMarked
package org.rosin.sound.cli;

import org.jspecify.annotations.NullMarked;
