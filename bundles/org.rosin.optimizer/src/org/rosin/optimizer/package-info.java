/**
 * Constrained nonlinear optimization: SQP, constrained steepest descent, branch and bound, and
 * Pareto fronts.
 */
@NullMarked
package org.rosin.optimizer;

import org.jspecify.annotations.NullMarked;
