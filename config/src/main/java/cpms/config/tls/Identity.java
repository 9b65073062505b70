package cpms.config.tls;

import static cpms.config.InputException.quote;

import cpms.config.text.Text;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.EllipticCurve;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A certificate to serve, and the key that is known to belong to it.
 *
 * @param source the certificate's file
 * @param chain the certificate, and then its issuers in order
 */
public record Identity(String source, List<X509Certificate> chain, PrivateKey key) {
    /** What OCPP asks for. */
    private static final int FEWEST_RSA_BITS = 2048;

    private static final String SERVER_AUTH = "1.3.6.1.5.5.7.3.1";
    private static final List<String> CURVES = List.of("secp256r1", "secp384r1", "secp521r1");
    private static final Map<String, String> SIGNATURES = Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA");

    /** The certificates may be in any order: the key says which is ours. */
    static Identity of(PemFile certificates, PemFile keys) {
        List<X509Certificate> all = certificates.certificates();
        PemFile.Block block = keys.privateKey();
        byte[] der = keys.bytesOf(block);
        Text text = certificates.text();
        for (X509Certificate each : all) {
            PublicKey publicKey = each.getPublicKey();
            byte[] pkcs8 = block.label().equals("PRIVATE KEY") ? der : Der.pkcs8(der, publicKey);
            Optional<PrivateKey> key = keyIfPaired(pkcs8, publicKey);
            if (key.isPresent()) {
                checkUse(each, text);
                return new Identity(text.source(), chainFrom(each, all), key.get());
            }
        }
        if (!isUsable(all.get(0).getPublicKey())) {
            throw text.error(
                    "Java's TLS cannot use its kind of key; get a certificate for RSA, or for EC on P-256, P-384 or P-521");
        }
        throw keys.text()
                .error(
                        block.line(),
                        "this key belongs to no certificate in " + text.source()
                                + "; name the key for which the certificate was issued");
    }

    /** Says what is wrong if the chain is not valid all the way from one time to another. */
    public Optional<String> lapse(Instant from, Instant until) {
        for (X509Certificate each : chain) {
            String subject = source + ": the certificate of "
                    + quote(each.getSubjectX500Principal().getName());
            Instant start = each.getNotBefore().toInstant();
            Instant end = each.getNotAfter().toInstant();
            if (start.isAfter(from)) {
                return Optional.of(subject + " is not valid until " + start + "; check this machine's clock");
            }
            if (end.isBefore(until)) {
                return Optional.of(
                        subject + (end.isBefore(from) ? " expired at " : " expires at ") + end + "; renew it");
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return "Identity[" + source + "]";
    }

    private static Optional<PrivateKey> keyIfPaired(byte[] pkcs8, PublicKey publicKey) {
        String kind = publicKey.getAlgorithm();
        if (!isUsable(publicKey)) {
            return Optional.empty();
        }
        try {
            PrivateKey key = KeyFactory.getInstance(kind).generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
            Signature signature = Signature.getInstance(SIGNATURES.get(kind));
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(publicKey);
            return signature.verify(signed) ? Optional.of(key) : Optional.empty();
        } catch (GeneralSecurityException | RuntimeException anotherKindOrDamaged) {
            // The JDK does arithmetic on a key's numbers without first checking them.
            return Optional.empty();
        }
    }

    private static boolean isUsable(PublicKey key) {
        return key instanceof ECPublicKey ec
                ? CURVES.stream().map(Identity::curve).anyMatch(ec.getParams().getCurve()::equals)
                : key.getAlgorithm().equals("RSA");
    }

    private static EllipticCurve curve(String name) {
        try {
            AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
            parameters.init(new ECGenParameterSpec(name));
            return parameters.getParameterSpec(ECParameterSpec.class).getCurve();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java has " + name, e);
        }
    }

    private static void checkUse(X509Certificate certificate, Text text) {
        if (certificate.getPublicKey() instanceof RSAPublicKey rsa
                && rsa.getModulus().bitLength() < FEWEST_RSA_BITS) {
            throw text.error("its RSA key has %d bits; get a certificate for a key of %d or more"
                    .formatted(rsa.getModulus().bitLength(), FEWEST_RSA_BITS));
        }
        if (!isForServers(certificate)) {
            throw text.error("it is not for servers; get a certificate whose extended key usage includes serverAuth");
        }
    }

    private static boolean isForServers(X509Certificate certificate) {
        try {
            List<String> uses = certificate.getExtendedKeyUsage();
            return uses == null || uses.contains(SERVER_AUTH);
        } catch (CertificateParsingException e) {
            return false;
        }
    }

    private static List<X509Certificate> chainFrom(X509Certificate leaf, List<X509Certificate> all) {
        Set<X509Certificate> chain = new LinkedHashSet<>();
        Optional<X509Certificate> next = Optional.of(leaf);
        while (next.isPresent() && chain.add(next.get())) {
            X509Certificate issued = next.get();
            next = all.stream()
                    .filter(issuer -> issuer.getSubjectX500Principal().equals(issued.getIssuerX500Principal()))
                    .findFirst();
        }
        return List.copyOf(chain);
    }
}
