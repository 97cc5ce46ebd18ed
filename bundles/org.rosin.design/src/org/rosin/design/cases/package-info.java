/** The operating cases of a design, and the worst of them for each check. */
@NullMarked
package org.rosin.design.cases;

import org.jspecify.annotations.NullMarked;
