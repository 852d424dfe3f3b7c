/** From the user's sheets to a harvest: roles, matching to a plan or design, traits and covariates. */
@NullMarked
package org.furrow.analyzer.internal.harvest;

import org.jspecify.annotations.NullMarked;
