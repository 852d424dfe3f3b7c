/** The command line. */
@NullMarked
package org.furrow.cli;

import org.jspecify.annotations.NullMarked;
