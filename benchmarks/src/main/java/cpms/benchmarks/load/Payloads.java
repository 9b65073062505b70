package cpms.benchmarks.load;

import java.time.Instant;

/** What a charger says. */
final class Payloads {
    static final String BOOT = "{\"chargePointVendor\":\"cpms\",\"chargePointModel\":\"load\"}";
    static final String CONFIGURATION = """
            {"configurationKey":[
            {"key":"ChargingScheduleAllowedChargingRateUnit","readonly":true,"value":"Current,Power"},
            {"key":"ChargingScheduleMaxPeriods","readonly":true,"value":"24"},
            {"key":"ChargeProfileMaxStackLevel","readonly":true,"value":"3"},
            {"key":"NumberOfConnectors","readonly":true,"value":"1"},
            {"key":"MeterValueSampleInterval","readonly":false,"value":"10"},
            {"key":"MeterValuesSampledData","readonly":false,"value":"Energy.Active.Import.Register,Power.Active.Import"}]}
            """;

    private Payloads() {}

    static String answer(String status) {
        return "{\"status\":\"" + status + "\"}";
    }

    static String status(String status) {
        return "{\"connectorId\":1,\"errorCode\":\"NoError\",\"status\":\"" + status + "\"}";
    }

    static String start(long timeMs, long registerWh) {
        return "{\"connectorId\":1,\"idTag\":\"CAR\",\"meterStart\":" + registerWh + ",\"timestamp\":\""
                + Instant.ofEpochMilli(timeMs) + "\"}";
    }

    static String stop(int transaction, long timeMs, long registerWh) {
        return "{\"transactionId\":" + transaction + ",\"meterStop\":" + registerWh + ",\"timestamp\":\""
                + Instant.ofEpochMilli(timeMs) + "\"}";
    }

    static String reading(int transaction, long timeMs, long registerWh, long powerW) {
        return "{\"connectorId\":1,\"transactionId\":" + transaction
                + ",\"meterValue\":[{\"timestamp\":\"" + Instant.ofEpochMilli(timeMs)
                + "\",\"sampledValue\":[{\"value\":\"" + registerWh
                + "\",\"measurand\":\"Energy.Active.Import.Register\",\"unit\":\"Wh\"},{\"value\":\"" + powerW
                + "\",\"measurand\":\"Power.Active.Import\",\"unit\":\"W\"}]}]}";
    }
}
