/** Writing files so that nothing is half written and nothing of the user's is replaced. */
@NullMarked
package org.furrow.support.files;

import org.jspecify.annotations.NullMarked;
