package cpms.ocpp;

import static cpms.ocpp.rpc.OcppVersion.V16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cpms.ocpp.operations.Notice;
import cpms.ocpp.rpc.OcppVersion;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NoticesTest extends ServerFixture {

    @ParameterizedTest
    @EnumSource
    void noticeIsKeptHoweverItIsWritten(OcppVersion version) {
        ready(version);

        assertThat(List.of(
                        charger.call("FirmwareStatusNotification", "{'Status':'Installed','requestId':'7'}"),
                        charger.call("LogStatusNotification", "{'status':[],'requestId':-1}"),
                        charger.call(
                                "SecurityEventNotification",
                                "{'type':'Tamper','timestamp':'2026-03-10 10:30:00+0100','techInfo':'a\\u0000b'}"),
                        charger.call("SecurityEventNotification", "{'timestamp':{}}")))
                .containsOnly("{}");

        assertThat(backend.notices)
                .extracting(Notice::kind, Notice::status, Notice::reference, Notice::detail, Notice::at)
                .containsExactly(
                        tuple(Notice.Kind.FIRMWARE, "Installed", 7L, null, START),
                        tuple(Notice.Kind.LOG, "Unknown", null, null, START),
                        tuple(Notice.Kind.SECURITY, "Tamper", null, "a b", START.minusSeconds(1800)),
                        tuple(Notice.Kind.SECURITY, "Unknown", null, null, START));
    }

    @ParameterizedTest
    @EnumSource
    void requestForACertificateIsAcceptedOnlyIfItIsKeptWhole(OcppVersion version) {
        ready(version);
        String request = "A".repeat(5500);

        assertThat(charger.call("SignCertificate", "{'csr':'" + request + "'}")).isEqualTo("{'status':'Accepted'}");
        assertThat(charger.call("SignCertificate", "{'csr':'" + request + "A'}"))
                .isEqualTo("{'status':'Rejected'}");
        assertThat(backend.notices).extracting(Notice::detail).containsExactly(request);
    }

    @Test
    void noticeThatCannotBeStoredIsNotAcknowledged() {
        ready(V16);
        backend.commit = CompletableFuture.failedFuture(new IllegalStateException("the disk is full"));

        assertThat(charger.call("SecurityEventNotification", "{'type':'Tamper'}"))
                .isEqualTo("DISCONNECTED");
    }
}
