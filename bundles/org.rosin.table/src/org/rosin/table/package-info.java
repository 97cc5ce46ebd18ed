/** Reads and writes tables as CSV, TSV and XLSX. */
@NullMarked
package org.rosin.table;

import org.jspecify.annotations.NullMarked;
