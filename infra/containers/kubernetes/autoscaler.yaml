# Needs KEDA, and a Prometheus that scrapes the servers' /metrics with the read-only token.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: suffixmill-worker
spec:
  scaleTargetRef:
    name: suffixmill-worker
  minReplicaCount: 1
  maxReplicaCount: 100
  pollingInterval: 15
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus.monitoring:9090
        # Every server reports the whole queue, so their figures must not be added up.
        query: sum(max by (queue, state) (suffixmill_queue_depth{state=~"waiting|active"}))
        # One worker for every two steps.
        threshold: "2"
        # No figure means that Redis is down, and not that there is no work.
        ignoreNullValues: "false"
