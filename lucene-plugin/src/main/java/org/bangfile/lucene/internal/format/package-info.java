/**
 * The bytes on disk: field metadata, directory pages and buckets, each with its writer beside its
 * reader.
 */
@NullMarked
package org.bangfile.lucene.internal.format;

import org.jspecify.annotations.NullMarked;
