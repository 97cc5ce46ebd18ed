/** The kinds of device that come with the design feature, with their drawings and templates. */
@NullMarked
package org.rosin.design.kinds;

import org.jspecify.annotations.NullMarked;
