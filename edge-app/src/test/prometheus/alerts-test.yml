# For promtool test rules. Each alert waits out its time, and then fires once however many hubs report it.
rule_files:
  - ../../../../config/hub/alerts.yml
tests:
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_device_trouble{instance="one",device="a",trouble="offline"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="two",device="a",trouble="offline"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="one",device="b",trouble="offline"}', values: '0x70'}
      - {series: 'eeg_hub_broker_connected', values: '1x70'}
    alert_rule_test:
      - {alertname: EegDeviceOffline, eval_time: 9m, exp_alerts: []}
      - alertname: EegDeviceOffline
        eval_time: 11m
        exp_alerts:
          - exp_labels: {device: a, severity: critical}
            exp_annotations: {summary: a is offline}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_device_trouble{instance="one",device="a",trouble="stalled"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="two",device="a",trouble="stalled"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="one",device="b",trouble="stalled"}', values: '0x70'}
      - {series: 'eeg_hub_broker_connected', values: '1x70'}
    alert_rule_test:
      - {alertname: EegDeviceStalled, eval_time: 4m, exp_alerts: []}
      - alertname: EegDeviceStalled
        eval_time: 6m
        exp_alerts:
          - exp_labels: {device: a, severity: critical}
            exp_annotations: {summary: a gets no signal from its EEG board}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_device_trouble{instance="one",device="a",trouble="loose_electrode"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="two",device="a",trouble="loose_electrode"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="one",device="b",trouble="loose_electrode"}', values: '0x70'}
      - {series: 'eeg_hub_broker_connected', values: '1x70'}
    alert_rule_test:
      - {alertname: EegElectrodeLoose, eval_time: 1m, exp_alerts: []}
      - alertname: EegElectrodeLoose
        eval_time: 3m
        exp_alerts:
          - exp_labels: {device: a, severity: warning}
            exp_annotations: {summary: a has a loose electrode}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_device_trouble{instance="one",device="a",trouble="backlog"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="two",device="a",trouble="backlog"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="one",device="b",trouble="backlog"}', values: '0x70'}
      - {series: 'eeg_hub_broker_connected', values: '1x70'}
    alert_rule_test:
      - {alertname: EegDeviceBacklog, eval_time: 29m, exp_alerts: []}
      - alertname: EegDeviceBacklog
        eval_time: 31m
        exp_alerts:
          - exp_labels: {device: a, severity: warning}
            exp_annotations: {summary: a is not catching up with its backlog}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_device_trouble{instance="one",device="a",trouble="not_worn"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="two",device="a",trouble="not_worn"}', values: '1x70'}
      - {series: 'eeg_hub_device_trouble{instance="one",device="b",trouble="not_worn"}', values: '0x70'}
      - {series: 'eeg_hub_broker_connected', values: '1x70'}
    alert_rule_test:
      - {alertname: EegDeviceNotWorn, eval_time: 59m, exp_alerts: []}
      - alertname: EegDeviceNotWorn
        eval_time: 61m
        exp_alerts:
          - exp_labels: {device: a, severity: warning}
            exp_annotations: {summary: a has not been worn for days}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_device_trouble{device="a",trouble="offline"}', values: '1x70'}
      - {series: 'eeg_hub_broker_connected', values: '0x70'}
    alert_rule_test:
      - {alertname: EegDeviceOffline, eval_time: 60m, exp_alerts: []}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_device_missing_messages{device="a"}', values: '0x60 5x60'}
      - {series: 'eeg_hub_device_missing_messages{device="filled"}', values: '0x60 5x5 0x55'}
      - {series: 'eeg_hub_device_missing_messages{device="old"}', values: '9x120'}
    alert_rule_test:
      - {alertname: EegMessagesMissing, eval_time: 80m, exp_alerts: []}
      - alertname: EegMessagesMissing
        eval_time: 95m
        exp_alerts:
          - exp_labels: {device: a, severity: warning}
            exp_annotations: {summary: Messages of a have not reached the hub}
  - interval: 1m
    input_series:
      - {series: 'up{job="eeg-edge-hub",instance="one"}', values: '1x4 0x9'}
    alert_rule_test:
      - {alertname: EegHubDown, eval_time: 5m, exp_alerts: []}
      - alertname: EegHubDown
        eval_time: 8m
        exp_alerts:
          - exp_labels: {job: eeg-edge-hub, instance: one, severity: critical}
            exp_annotations: {summary: A hub does not answer}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_storing{instance="one"}', values: '1x4 0x9'}
    alert_rule_test:
      - {alertname: EegHubNotStoring, eval_time: 5m, exp_alerts: []}
      - alertname: EegHubNotStoring
        eval_time: 8m
        exp_alerts:
          - exp_labels: {instance: one, severity: critical}
            exp_annotations: {summary: The hub one cannot use its store}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_storing{instance="one"}', values: '1x14'}
      - {series: 'eeg_hub_broker_connected{instance="one"}', values: '1x4 0x9'}
    alert_rule_test:
      - {alertname: EegHubNotReceiving, eval_time: 5m, exp_alerts: []}
      - alertname: EegHubNotReceiving
        eval_time: 8m
        exp_alerts:
          - exp_labels: {instance: one, severity: critical}
            exp_annotations: {summary: The hub one cannot reach its broker}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_malformed_total{instance="one"}', values: '0x4 3x9'}
    alert_rule_test:
      - {alertname: EegHubSkipsMessages, eval_time: 4m, exp_alerts: []}
      - alertname: EegHubSkipsMessages
        eval_time: 8m
        exp_alerts:
          - exp_labels: {instance: one, severity: warning}
            exp_annotations: {summary: The hub one is skipping malformed messages}
  - interval: 1m
    input_series:
      - {series: 'eeg_hub_person_wears_without_result{person="p1"}', values: '2x70'}
      - {series: 'eeg_hub_person_wears_without_result{person="p2"}', values: '1x70'}
      - {series: 'eeg_hub_broker_connected', values: '1x70'}
      - {series: 'eeg_hub_digest_failing{instance="one"}', values: '1x70'}
    alert_rule_test:
      - {alertname: EegPersonWithoutResult, eval_time: 59m, exp_alerts: []}
      - alertname: EegPersonWithoutResult
        eval_time: 61m
        exp_alerts:
          - exp_labels: {person: p1, severity: warning}
            exp_annotations: {summary: The last wears of p1 were missed or did not work}
      - alertname: EegDigestFailing
        eval_time: 31m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: The daily digest cannot be sent}
