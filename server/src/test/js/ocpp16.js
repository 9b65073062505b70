/** A charger that speaks OCPP 1.6 and takes amperes. Its settings are ones that the backend will want to change. */
export function ocpp16(call) {
  const settings = {
    ChargingScheduleAllowedChargingRateUnit: 'Current',
    ChargingScheduleMaxPeriods: '24',
    ChargeProfileMaxStackLevel: '2',
    MeterValueSampleInterval: '0',
    MeterValuesSampledData: 'Voltage',
  };
  const connectorId = 1;
  const now = () => new Date().toISOString();
  const accept = () => ({ status: 'Accepted' });
  const status = (status) => call('StatusNotification', { connectorId, status, errorCode: 'NoError', timestamp: now() });
  let meterWh = 10_000;
  let transactionId;

  return {
    plugged: 'Preparing',
    writeSetting: 'ChangeConfiguration',
    remoteStart: 'RemoteStartTransaction',
    tagOf: (remoteStart) => remoteStart.idTag,
    grantsPower: ({ csChargingProfiles: profile }, id) =>
      profile.transactionId === id && profile.chargingSchedule.chargingSchedulePeriod.some(({ limit }) => limit > 0),

    answers: {
      GetConfiguration: ({ key: keys = Object.keys(settings) }) => ({
        configurationKey: keys.filter((key) => key in settings).map((key) => ({ key, readonly: false, value: settings[key] })),
        unknownKey: keys.filter((key) => !(key in settings)),
      }),
      ChangeConfiguration: accept,
      SetChargingProfile: accept,
      ClearChargingProfile: () => ({ status: 'Unknown' }),
      TriggerMessage: () => ({ status: 'Rejected' }),
      RemoteStartTransaction: accept,
    },

    status,
    boot: () => call('BootNotification', { chargePointVendor: 'Example', chargePointModel: 'Judge' }),
    authorize: async (idTag) => (await call('Authorize', { idTag })).idTagInfo.status,

    async start(idTag) {
      ({ transactionId } = await call('StartTransaction', { connectorId, idTag, meterStart: meterWh, timestamp: now() }));
      await status('SuspendedEVSE');
      return transactionId;
    },

    async charge(energyWh) {
      await status('Charging');
      meterWh += energyWh;
      const sampledValue = [
        { measurand: 'Energy.Active.Import.Register', unit: 'Wh', value: String(meterWh) },
        { measurand: 'Power.Active.Import', unit: 'W', value: '6578' },
      ];
      await call('MeterValues', { connectorId, transactionId, meterValue: [{ timestamp: now(), sampledValue }] });
    },

    stop: () => call('StopTransaction', { transactionId, meterStop: meterWh, timestamp: now(), reason: 'EVDisconnected' }),
  };
}
