/** Turns payloads into message objects and back, leniently on the way in and strictly on the way out. */
@NullMarked
package cpms.ocpp.binding;

import org.jspecify.annotations.NullMarked;
