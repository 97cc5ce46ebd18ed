/** Material library. */
@NullMarked
package org.rosin.design.materials;

import org.jspecify.annotations.NullMarked;
