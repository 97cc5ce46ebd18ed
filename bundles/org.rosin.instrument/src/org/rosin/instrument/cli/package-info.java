/** The commands for guitars and pianos. */
@NullMarked
package org.rosin.instrument.cli;

import org.jspecify.annotations.NullMarked;
