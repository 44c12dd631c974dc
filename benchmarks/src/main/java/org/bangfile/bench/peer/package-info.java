/**
 * Other structures that answer the same boxes, for scale. To add one, implement {@link
 * org.bangfile.bench.peer.BoxIndex} and list it in {@link org.bangfile.bench.peer.Peer}.
 */
@NullMarked
package org.bangfile.bench.peer;

import org.jspecify.annotations.NullMarked;
