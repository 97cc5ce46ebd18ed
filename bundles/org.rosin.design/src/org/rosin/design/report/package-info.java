/** The chapter on a design. */
@NullMarked
package org.rosin.design.report;

import org.jspecify.annotations.NullMarked;
