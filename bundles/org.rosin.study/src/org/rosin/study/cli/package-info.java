/** The commands that optimize, sweep and scatter. */
@NullMarked
package org.rosin.study.cli;

import org.jspecify.annotations.NullMarked;
