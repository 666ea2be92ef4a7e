# The autoscaler sets the number of replicas. A worker takes its threads and memory from its limits.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: suffixmill-worker
spec:
  selector:
    matchLabels: { app: suffixmill, part: worker }
  template:
    metadata:
      labels: { app: suffixmill, part: worker }
    spec:
      # Longer than a worker takes to finish its shard or hand it back.
      terminationGracePeriodSeconds: 40
      securityContext: { runAsNonRoot: true, fsGroup: 1000 }
      containers:
        - name: worker
          image: suffixmill
          args: [worker]
          envFrom:
            - configMapRef: { name: suffixmill }
            - secretRef: { name: suffixmill-s3, optional: true }
          resources:
            limits: { cpu: "4", memory: 8Gi }
          securityContext: { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true }
          volumeMounts:
            - { name: cache, mountPath: /data }
            - { name: temporary, mountPath: /tmp }
      volumes:
        - { name: cache, emptyDir: {} }
        - { name: temporary, emptyDir: {} }
