/** The commands that read tables and test logs. */
@NullMarked
package org.rosin.measurement.cli;

import org.jspecify.annotations.NullMarked;
