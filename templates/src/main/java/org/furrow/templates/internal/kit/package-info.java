/**
 * What goes out to the field. The public records here are the data model of the kit's templates.
 *
 * <p>Users' own templates read them too, so their members keep their names. docs/templates.md has the main ones, and
 * these are the rest:
 *
 * <ul>
 *   <li>A site's map: across and down (its parts), cellWidth, nameSize, numbered, note, caption(part), and pages
 *       (lists of parts).
 *   <li>A part: number, width, columns, beside (above, right, below, left), and rows (number, height, arrow, tag,
 *       cells).
 *   <li>A cell: plot and entry, which may be missing; classes, nameSize, mark, tag and first.
 *   <li>A site's land: field, plots and fillers. A link to a site: name, number, page and fieldBook.
 *   <li>The label sheet: name, columns, rows, width, height, columnGap and rowGap.
 *   <li>A label's face: padding, code, textWidth, nameHeight, numberSize, placeSize, smallSize and idSize.
 * </ul>
 */
@NullMarked
package org.furrow.templates.internal.kit;

import org.jspecify.annotations.NullMarked;
