/**
 * The pull under way: when to slow, when to dump, and what is a fault. Not offered to users'
 * programs.
 */
@NullMarked
package org.rodtong.makeup.internal.control;

import org.jspecify.annotations.NullMarked;
