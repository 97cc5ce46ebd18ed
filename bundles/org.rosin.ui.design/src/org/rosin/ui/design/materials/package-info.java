/** Material views. */
@NullMarked
package org.rosin.ui.design.materials;

import org.jspecify.annotations.NullMarked;
