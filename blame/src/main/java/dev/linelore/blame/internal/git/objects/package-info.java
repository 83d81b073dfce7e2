/**
 * Objects as git shows them: those of {@code storage}, with grafts and replacements applied and a
 * partial clone's missing ones fetched. The package {@code content} reads trees and blobs from
 * here.
 */
@NullMarked
package dev.linelore.blame.internal.git.objects;

import org.jspecify.annotations.NullMarked;
