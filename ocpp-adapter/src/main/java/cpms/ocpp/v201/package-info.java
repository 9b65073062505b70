/** OCPP 2.0.1, on records of our own: a handler for each call that we take, and the calls we make. */
@NullMarked
package cpms.ocpp.v201;

import org.jspecify.annotations.NullMarked;
