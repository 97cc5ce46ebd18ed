/** Dimensioned drawings of devices, and the schematic of a machine. */
@NullMarked
package org.rosin.design.drawing;

import org.jspecify.annotations.NullMarked;
