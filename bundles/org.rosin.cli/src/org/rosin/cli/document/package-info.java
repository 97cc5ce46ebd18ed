/** The commands that serve every kind of document. */
@NullMarked
package org.rosin.cli.document;

import org.jspecify.annotations.NullMarked;
