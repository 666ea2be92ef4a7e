apiVersion: apps/v1
kind: Deployment
metadata:
  name: suffixmill-server
spec:
  replicas: 2
  selector:
    matchLabels: { app: suffixmill, part: server }
  template:
    metadata:
      labels: { app: suffixmill, part: server }
    spec:
      terminationGracePeriodSeconds: 20
      securityContext: { runAsNonRoot: true, fsGroup: 1000 }
      containers:
        - name: server
          image: suffixmill
          args: [serve, --host, 0.0.0.0]
          envFrom:
            - configMapRef: { name: suffixmill }
            - secretRef: { name: suffixmill-tokens }
            - secretRef: { name: suffixmill-s3, optional: true }
          ports: [{ name: http, containerPort: 7700 }]
          livenessProbe:
            httpGet: { path: /healthz, port: http }
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            timeoutSeconds: 5
          # Gives the Service time to stop sending requests here.
          lifecycle:
            preStop:
              exec: { command: [sleep, "5"] }
          resources:
            requests: { cpu: "1", memory: 4Gi }
            limits: { memory: 4Gi }
          securityContext: { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true }
          volumeMounts:
            - { name: cache, mountPath: /data }
            - { name: temporary, mountPath: /tmp }
      volumes:
        - { name: cache, emptyDir: {} }
        - { name: temporary, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata:
  name: suffixmill-server
spec:
  selector: { app: suffixmill, part: server }
  ports: [{ name: http, port: 7700, targetPort: http }]
