import { randomUUID } from 'node:crypto';

/** A charger that speaks OCPP 2.0.1 and takes watts. Its settings are ones that the backend will want to change. */
export function ocpp201(call) {
  const settings = {
    RateUnit: 'W',
    PeriodsPerSchedule: '24',
    ProfileStackLevel: '2',
    TxUpdatedInterval: '0',
    TxUpdatedMeasurands: 'Voltage',
    TxStartPoint: 'EnergyTransfer',
  };
  const evse = { id: 1, connectorId: 1 };
  const now = () => new Date().toISOString();
  const accept = () => ({ status: 'Accepted' });
  let meterWh = 10_000;
  let transactionId;
  let seqNo;

  const meter = (powerW) => [
    {
      timestamp: now(),
      sampledValue: [
        { measurand: 'Energy.Active.Import.Register', value: meterWh },
        { measurand: 'Power.Active.Import', value: powerW, unitOfMeasure: { unit: 'W' } },
      ],
    },
  ];
  const event = (eventType, triggerReason, info, rest) =>
    call('TransactionEvent', {
      eventType,
      triggerReason,
      timestamp: now(),
      seqNo: seqNo++,
      evse,
      transactionInfo: { transactionId, ...info },
      ...rest,
    });

  return {
    plugged: 'Occupied',
    writeSetting: 'SetVariables',
    remoteStart: 'RequestStartTransaction',
    tagOf: (remoteStart) => remoteStart.idToken.idToken,
    grantsPower: ({ chargingProfile: profile }, id) =>
      profile.transactionId === id && profile.chargingSchedule[0].chargingSchedulePeriod.some(({ limit }) => limit > 0),

    answers: {
      GetVariables: ({ getVariableData }) => ({
        getVariableResult: getVariableData.map(({ component, variable }) => ({
          component,
          variable,
          attributeStatus: variable.name in settings ? 'Accepted' : 'UnknownVariable',
          attributeValue: settings[variable.name],
        })),
      }),
      SetVariables: ({ setVariableData }) => ({
        setVariableResult: setVariableData.map(({ component, variable }) => ({ component, variable, attributeStatus: 'Accepted' })),
      }),
      SetChargingProfile: accept,
      ClearChargingProfile: () => ({ status: 'Unknown' }),
      TriggerMessage: () => ({ status: 'Rejected' }),
      RequestStartTransaction: accept,
    },

    status: (connectorStatus) => call('StatusNotification', { timestamp: now(), connectorStatus, evseId: 1, connectorId: 1 }),
    boot: () => call('BootNotification', { reason: 'PowerUp', chargingStation: { vendorName: 'Example', model: 'Judge' } }),
    authorize: async (idToken) => (await call('Authorize', { idToken: { idToken, type: 'ISO14443' } })).idTokenInfo.status,

    async start(tag, remoteStart) {
      transactionId = randomUUID();
      seqNo = 0;
      await event(
        'Started',
        remoteStart ? 'RemoteStart' : 'Authorized',
        { chargingState: 'SuspendedEVSE', remoteStartId: remoteStart?.remoteStartId },
        { idToken: remoteStart?.idToken ?? { idToken: tag, type: 'ISO14443' }, meterValue: meter(0) },
      );
      return transactionId;
    },

    async charge(energyWh) {
      await event('Updated', 'ChargingStateChanged', { chargingState: 'Charging' });
      meterWh += energyWh;
      await event('Updated', 'MeterValuePeriodic', {}, { meterValue: meter(6600) });
      await call('MeterValues', { evseId: 1, meterValue: meter(6600) });
    },

    stop: () => event('Ended', 'EVCommunicationLost', { stoppedReason: 'EVDisconnected' }, { meterValue: meter(0) }),
  };
}
