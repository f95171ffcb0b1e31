/**
 * The public API: what is in this package keeps working in every later release. All packages below it are internal.
 */
package org.throng;
