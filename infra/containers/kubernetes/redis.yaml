apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: suffixmill-redis
spec:
  serviceName: suffixmill-redis
  selector:
    matchLabels: { app: suffixmill, part: redis }
  template:
    metadata:
      labels: { app: suffixmill, part: redis }
    spec:
      containers:
        - name: redis
          image: redis:7.4-alpine
          args: [--appendonly, "yes", --appendfsync, always, --maxmemory-policy, noeviction]
          ports: [{ name: redis, containerPort: 6379 }]
          readinessProbe:
            exec: { command: [sh, -c, redis-cli ping | grep -q PONG] }
          resources:
            requests: { cpu: 250m, memory: 512Mi }
          volumeMounts: [{ name: data, mountPath: /data }]
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 10Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: suffixmill-redis
spec:
  clusterIP: None
  selector: { app: suffixmill, part: redis }
  ports: [{ port: 6379, targetPort: redis }]
---
# This Redis has no password, so only our own pods may reach it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: suffixmill-redis
spec:
  podSelector:
    matchLabels: { app: suffixmill, part: redis }
  ingress:
    - from:
        - podSelector:
            matchLabels: { app: suffixmill }
