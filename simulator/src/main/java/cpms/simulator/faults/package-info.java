/**
 * Drives the real site agents through seeded faults, among models of chargers, hosts, disks and links, and checks the
 * promise against what the chargers truly draw. Start reading at {@link cpms.simulator.faults.Trial}. Times and
 * durations are milliseconds of true time unless a name says otherwise.
 */
@NullMarked
package cpms.simulator.faults;

import org.jspecify.annotations.NullMarked;
