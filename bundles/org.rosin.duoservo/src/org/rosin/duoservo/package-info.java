/** The duo-servo drum brake: its statics, its drawing and its template. */
@NullMarked
package org.rosin.duoservo;

import org.jspecify.annotations.NullMarked;
