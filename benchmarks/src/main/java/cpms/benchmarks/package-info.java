/** Measures a real cpms process under load, one benchmark to a class. None of this is in the product's jar. */
@NullMarked
package cpms.benchmarks;

import org.jspecify.annotations.NullMarked;
