/** The command that shows how a table is read. */
@NullMarked
package org.rosin.cli.table;

import org.jspecify.annotations.NullMarked;
