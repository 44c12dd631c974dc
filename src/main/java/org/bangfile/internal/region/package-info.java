/**
 * Region arithmetic. Scales say where each dimension is halved, a space halves its dimensions in
 * turn, and the halves taken give a region its number.
 */
@NullMarked
package org.bangfile.internal.region;

import org.jspecify.annotations.NullMarked;
