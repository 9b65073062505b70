/** Reads certificates and private keys from PEM files, as people really have them. */
@NullMarked
package cpms.config.tls;

import org.jspecify.annotations.NullMarked;
