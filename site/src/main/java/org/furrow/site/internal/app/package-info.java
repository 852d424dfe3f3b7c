/**
 * The local web app. Not part of the public interface.
 *
 * <p>Its addresses are public, and keep working in later releases. {@code Routes} lists them. A form's field has the
 * name of its command-line option, except that {@code print --site} is {@code only-site}, since on a plan's page {@code
 * site} chooses the map.
 *
 * <p>Work that takes more than 1.5 seconds gets a page of progress, and four pieces run at once. {@code RequestCheck}
 * refuses a Host other than 127.0.0.1, localhost or [::1], and an Origin other than its own. The content security
 * policy allows scripts from the app's own file only, and nothing from another host.
 */
@NullMarked
package org.furrow.site.internal.app;

import org.jspecify.annotations.NullMarked;
