/** The REST call that shows what composites cover and gain, and what still needs the plugin. */
@NullMarked
package org.bangfile.opensearch.internal.status;

import org.jspecify.annotations.NullMarked;
