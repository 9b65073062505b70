/** OCPP 1.6, on the message classes of Java-OCA-OCPP: a handler for each call that we take, and the calls we make. */
@NullMarked
package cpms.ocpp.v16;

import org.jspecify.annotations.NullMarked;
