/** The commands that calculate, create, change and analyse a design. */
@NullMarked
package org.rosin.design.cli;

import org.jspecify.annotations.NullMarked;
