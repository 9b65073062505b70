package cpms.config.settings;

import static cpms.config.InputException.quote;

import cpms.config.InputException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A range of IP addresses: those that begin with the same bits as one of them. */
public record Network(InetAddress address, int prefixBits) {
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

    /** Only literal addresses, so that reading one never asks a name server. */
    private static final Pattern WRITTEN = Pattern.compile("(?:(?<v4>" + OCTET + "(?:\\." + OCTET
            + "){3})|(?<v6>[0-9a-fA-F]{0,4}:[0-9a-fA-F:]{1,37}))(?:/(?<bits>\\d{1,3}))?");

    static Network read(Entry entry) {
        Matcher written = WRITTEN.matcher(entry.text());
        if (!written.matches()) {
            throw notANetwork(entry);
        }
        try {
            String v4 = written.group("v4");
            InetAddress address = InetAddress.getByName(v4 != null ? v4 : "[" + written.group("v6") + "]");
            int allBits = Byte.SIZE * address.getAddress().length;
            int bits = written.group("bits") == null ? allBits : Integer.parseInt(written.group("bits"));
            if (bits > allBits) {
                throw notANetwork(entry);
            }
            return new Network(address, bits);
        } catch (UnknownHostException e) {
            throw notANetwork(entry);
        }
    }

    public boolean contains(InetAddress other) {
        byte[] ours = address.getAddress();
        byte[] theirs = other.getAddress();
        return ours.length == theirs.length
                && new BigInteger(1, ours).xor(new BigInteger(1, theirs)).bitLength()
                        <= Byte.SIZE * ours.length - prefixBits;
    }

    @Override
    public String toString() {
        return address.getHostAddress() + "/" + prefixBits;
    }

    private static InputException notANetwork(Entry entry) {
        return entry.error(quote(entry.text())
                + " is not a network; give an IP address or a range, like 192.168.7.20 or 192.168.7.0/24");
    }
}
