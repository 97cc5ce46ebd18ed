/** The vocabulary of a drawing: shapes, dimensions, arrows, and labels that find their place. */
@NullMarked
package org.rosin.design.drawing.sketch;

import org.jspecify.annotations.NullMarked;
