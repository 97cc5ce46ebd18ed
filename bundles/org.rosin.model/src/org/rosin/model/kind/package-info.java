/** The registry of extensions, and what a feature tells the platform about a kind of document. */
@NullMarked
package org.rosin.model.kind;

import org.jspecify.annotations.NullMarked;
