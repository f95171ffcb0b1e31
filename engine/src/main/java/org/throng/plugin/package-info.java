/**
 * Public API: what a plugin implements. A plugin is a jar on the class path of every process that runs the scenario,
 * and is found by {@link java.util.ServiceLoader}.
 */
package org.throng.plugin;
