/** Opens the example project in the workbench. */
@NullMarked
package org.rosin.ui.example;

import org.jspecify.annotations.NullMarked;
