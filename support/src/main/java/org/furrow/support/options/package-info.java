/**
 * An option's one declaration, which the command line, the web form and the command that is shown all read.
 *
 * <p>A declaration has the option's name, its {@code Syntax}, a setter, its help, its form field and the check that it
 * applies. Only a path has no field. To add an option:
 *
 * <ol>
 *   <li>Declare it in the {@code Declarations} class for planning, printing, reading a file, matching a harvest,
 *       analysis, selection or allocation.
 *   <li>Hold its value in the request beside that class, and read it where it is needed. A count that only some
 *       families of design take needs just a {@code PlanOption} constant, which each of them lists.
 *   <li>Add it to docs/commands.md, and an example to {@code OptionExamples}. {@code DeclaredOptionsTest} sends the
 *       example through the form, requires the result to change, and runs the command that is shown to get the same
 *       result.
 * </ol>
 */
@NullMarked
package org.furrow.support.options;

import org.jspecify.annotations.NullMarked;
