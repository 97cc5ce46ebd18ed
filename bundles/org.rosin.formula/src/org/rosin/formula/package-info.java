/** Parses and evaluates arithmetic formulas, with or without units. */
@NullMarked
package org.rosin.formula;

import org.jspecify.annotations.NullMarked;
