# Alerts for the eeg-edge hub. Name this file under rule_files in prometheus.yml, and call the hub's job eeg-edge-hub.
# Every hub of a store reports every device, and max makes one alert of that.
groups:
  - name: eeg-edge-people
    rules:
      - alert: EegPersonWithoutResult
        expr: max by (person) (eeg_hub_person_wears_without_result) >= 2 and on () max(eeg_hub_broker_connected) == 1
        for: 1h
        labels:
          severity: warning
        annotations:
          summary: "The last wears of {{ $labels.person }} were missed or did not work"

  - name: eeg-edge-devices
    rules:
      # A hub without its broker hears no device, and has an alert of its own.
      # A device that is meant to be off between wears never has this trouble.
      - alert: EegDeviceOffline
        expr: max by (device) (eeg_hub_device_trouble{trouble="offline"}) == 1 and on () max(eeg_hub_broker_connected) == 1
        for: 10m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.device }} is offline"
      - alert: EegDeviceStalled
        expr: max by (device) (eeg_hub_device_trouble{trouble="stalled"}) == 1
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.device }} gets no signal from its EEG board"
      - alert: EegElectrodeLoose
        expr: max by (device) (eeg_hub_device_trouble{trouble="loose_electrode"}) == 1
        for: 2m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.device }} has a loose electrode"
      - alert: EegDeviceBacklog
        expr: max by (device) (eeg_hub_device_trouble{trouble="backlog"}) == 1
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.device }} is not catching up with its backlog"
      - alert: EegDeviceNotWorn
        expr: max by (device) (eeg_hub_device_trouble{trouble="not_worn"}) == 1
        for: 1h
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.device }} has not been worn for days"
      # A hole that a backlog or another hub soon fills does not count.
      - alert: EegMessagesMissing
        expr: max by (device) (eeg_hub_device_missing_messages - eeg_hub_device_missing_messages offset 1h) > 0
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: "Messages of {{ $labels.device }} have not reached the hub"

  - name: eeg-edge-hub
    rules:
      - alert: EegHubDown
        expr: up{job="eeg-edge-hub"} == 0 or absent(up{job="eeg-edge-hub"})
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "A hub does not answer"
      - alert: EegHubNotStoring
        expr: eeg_hub_storing == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "The hub {{ $labels.instance }} cannot use its store"
      - alert: EegHubNotReceiving
        expr: eeg_hub_broker_connected == 0 and eeg_hub_storing == 1
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "The hub {{ $labels.instance }} cannot reach its broker"
      - alert: EegHubSkipsMessages
        expr: increase(eeg_hub_malformed_total[15m]) > 0
        for: 0m
        labels:
          severity: warning
        annotations:
          summary: "The hub {{ $labels.instance }} is skipping malformed messages"
      - alert: EegDigestFailing
        expr: max(eeg_hub_digest_failing) == 1
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: "The daily digest cannot be sent"
