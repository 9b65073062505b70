package cpms.config.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import cpms.config.InputException;
import cpms.config.text.Text;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The blocks of a PEM file. Text between them, such as OpenSSL's bag attributes, is passed over. */
public final class PemFile {
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern BEGIN = Pattern.compile("-----BEGIN ([A-Z0-9 ]{1,40})-----");
    private static final Pattern SPACE = Pattern.compile("[\\s\\h\\x00]+|\\\\[nr]");

    /** What stands between a BEGIN and its END. */
    record Block(String label, int line, String body) {}

    private final Text text;
    private final List<Block> blocks = new ArrayList<>();

    PemFile(Text text) {
        this.text = text;
        String content = text.content();
        Matcher begin = BEGIN.matcher(content);
        int line = 1;
        for (int counted = 0, from = 0; begin.find(from); counted = begin.start()) {
            line += (int) content.substring(counted, begin.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            from = content.indexOf("-----END " + begin.group(1) + "-----", begin.end());
            if (from < 0) {
                throw text.error(line, "this " + begin.group(1) + " has no END line; copy the whole file");
            }
            blocks.add(new Block(begin.group(1), line, content.substring(begin.end(), from)));
        }
    }

    public static PemFile read(Path file) {
        byte[] bytes = Text.bytes(file, MAX_BYTES);
        if (bytes.length > 1 && bytes[0] == Der.SEQUENCE && bytes[1] < 0) {
            throw new InputException(file + ": it is binary, not PEM; convert DER with `openssl x509 -inform der` or"
                    + " `openssl pkey -inform der`, and PKCS#12 with `openssl pkcs12 -nodes`");
        }
        return new PemFile(Text.decode(bytes, file.toString(), MAX_BYTES, ISO_8859_1));
    }

    /** At least one, in the order written. */
    public List<X509Certificate> certificates() {
        List<X509Certificate> certificates = blocks.stream()
                .filter(block -> block.label().matches("(X509 |TRUSTED )?CERTIFICATE"))
                .map(this::certificate)
                .toList();
        if (certificates.isEmpty()) {
            throw text.error(holds() + " no certificate; name a PEM file with -----BEGIN CERTIFICATE----- in it");
        }
        return certificates;
    }

    /** The one private key, which is not encrypted. */
    Block privateKey() {
        List<Block> keys = blocks.stream()
                .filter(block -> block.label().endsWith("PRIVATE KEY"))
                .toList();
        if (keys.isEmpty()) {
            throw text.error(holds() + " no private key; set tls.key to the PEM file that has it");
        }
        if (keys.size() > 1) {
            throw text.error(keys.get(1).line(), "this is a second private key; give each a file of its own");
        }
        Block key = keys.get(0);
        if (key.label().startsWith("ENCRYPTED") || key.body().contains("DEK-Info:")) {
            throw text.error(
                    key.line(),
                    "the key is encrypted; write a copy without a passphrase, which only this"
                            + " user can read, with `openssl pkey -in ENCRYPTED -out PLAIN`");
        }
        if (!key.label().matches("(RSA |EC )?PRIVATE KEY")) {
            throw text.error(
                    key.line(), "TLS cannot use this " + key.label() + "; give the certificate's RSA or EC key");
        }
        return key;
    }

    byte[] bytesOf(Block block) {
        try {
            return Base64.getDecoder().decode(SPACE.matcher(block.body()).replaceAll(""));
        } catch (IllegalArgumentException e) {
            throw damaged(block);
        }
    }

    Text text() {
        return text;
    }

    private X509Certificate certificate(Block block) {
        try {
            return (X509Certificate) CertificateFactory.getInstance("X.509")
                    .generateCertificate(new ByteArrayInputStream(bytesOf(block)));
        } catch (CertificateException e) {
            throw damaged(block);
        }
    }

    private InputException damaged(Block block) {
        return text.error(block.line(), "this " + block.label() + " is damaged; copy the file again");
    }

    private String holds() {
        return blocks.isEmpty()
                ? "it holds"
                : "it holds a block of " + blocks.get(0).label() + ", but";
    }
}
