/** Several designs side by side. */
@NullMarked
package org.rosin.report.compare;

import org.jspecify.annotations.NullMarked;
