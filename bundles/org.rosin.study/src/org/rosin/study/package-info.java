/** Document studies. */
@NullMarked
package org.rosin.study;

import org.jspecify.annotations.NullMarked;
