/** SWT widgets that show figures and charts. */
@NullMarked
package org.rosin.ui.chart;

import org.jspecify.annotations.NullMarked;
