/**
 * The default strategy, {@code auto}, for all three problems. Start at the plugin for a problem:
 *
 * <ul>
 *   <li>{@code AutoIsomorphism} runs an {@code IsomorphismRace}.
 *   <li>{@code AutoAutomorphisms} runs a {@code GroupSearch}, whose exact half is the {@code
 *       OrbitClimb}.
 *   <li>{@code AutoCanonical} runs that too, and then keeps the least nodes level by level.
 * </ul>
 *
 * <p>The searches that they share have a package each: {@code paths} holds nodes against one path,
 * {@code meeting} is the exact square-root search, and {@code walks} is the Monte Carlo one.
 */
@NullMarked
package dev.symtree.strategies.auto;

import org.jspecify.annotations.NullMarked;
