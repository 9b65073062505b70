package cpms.db.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** PostgreSQL's files within the data folder, and the password that opens them. */
record Cluster(Path path, Path passwordFile) {
    private static final String DRAFT_PREFIX = "initdb-";
    private static final int SECRET_BYTES = 32;

    /** Finds the cluster, or makes it. The caller holds the folder's lock. */
    static Cluster prepare(Programs programs) throws IOException {
        Cluster cluster = in(programs.folder());
        if (!Files.exists(cluster.path)) {
            cluster.create(programs);
        }
        cluster.check();
        programs.account().own(cluster.path);
        return cluster;
    }

    static Cluster in(Path folder) {
        return new Cluster(folder.resolve("pgdata"), folder.resolve("password"));
    }

    String password() throws IOException {
        return Files.readString(passwordFile).strip();
    }

    /** The cluster gets its name only when it is whole, so a first start that is cut short leaves just a draft. */
    private void create(Programs programs) throws IOException {
        Path folder = programs.folder();
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT_PREFIX + "[0-9]*")) {
            drafts.forEach(draft -> FileUtils.deleteQuietly(draft.toFile()));
        }
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(passwordFile);
        PrivateFiles.write(passwordFile, HexFormat.of().formatHex(secret).getBytes(UTF_8), false);

        Path draft = Files.createTempDirectory(folder, DRAFT_PREFIX);
        programs.account().own(draft);
        programs.run(
                "initdb",
                draft,
                List.of(
                        "--username=" + EmbeddedServer.USER,
                        "--pwfile=" + passwordFile,
                        "--auth=scram-sha-256",
                        "--encoding=UTF8",
                        "--no-locale",
                        "--no-instructions"));
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        PrivateFiles.syncFolder(folder);
    }

    private void check() throws IOException {
        String version = Files.readString(path.resolve("PG_VERSION")).strip();
        if (!version.equals(Binaries.MAJOR_VERSION)) {
            throw new IOException(
                    "its data are from PostgreSQL " + version + ", and this cpms has version " + Binaries.MAJOR_VERSION
                            + "; take a backup with the cpms that made them, move the folder aside, and restore the backup with this one");
        }
        if (!Files.exists(passwordFile)) {
            throw new IOException(passwordFile + " is missing; put it back from a copy of the folder");
        }
    }
}
