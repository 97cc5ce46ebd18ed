/** The example project, which uses every feature. */
@NullMarked
package org.rosin.example;

import org.jspecify.annotations.NullMarked;
