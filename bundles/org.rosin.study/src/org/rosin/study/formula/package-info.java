/** Optimization problems that are given as formulas. */
@NullMarked
package org.rosin.study.formula;

import org.jspecify.annotations.NullMarked;
