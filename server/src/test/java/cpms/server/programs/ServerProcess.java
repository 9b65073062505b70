package cpms.server.programs;

import cpms.server.endtoend.Stage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An outside server that runs in the foreground, on loopback, until it is closed. */
public final class ServerProcess implements AutoCloseable {
    private final Path log;
    private final Process process;

    /** Returns once it listens on the port. */
    public ServerProcess(Path folder, int port, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(Programs.require(program).getPath()));
        command.addAll(List.of(arguments));
        log = Files.createTempFile(folder, program, ".log");
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Stage.await(program + " listens").until(() -> !process.isAlive() || listens(port));
        if (!process.isAlive()) {
            throw new IOException(program + " has exited: " + log());
        }
    }

    /** An nginx that ends TLS on the port, with a certificate and its key in one file. It logs to {@code access.log}. */
    public static ServerProcess nginx(Path certificate, int port, String locations) throws IOException {
        Path folder = certificate.getParent();
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; error_log stderr;
                events {}
                http {
                  access_log access.log;
                  client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
                  server {
                    listen 127.0.0.1:%d ssl;
                    ssl_certificate "%2$s"; ssl_certificate_key "%2$s";
                    %3$s
                  }
                }
                """.formatted(port, certificate, locations));
        return new ServerProcess(folder, port, "nginx", "-p", folder.toString(), "-c", "nginx.conf");
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static boolean listens(int port) {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }
}
